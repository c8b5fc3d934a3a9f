import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

/** Compiles the SIMD kernel, and gives the binary in base64. */
export async function compileKernel(): Promise<string> {
  const baseDir = fileURLToPath(new URL('.', import.meta.url));
  const flags =
    '-O3 --enable simd --runtime stub --noAssert --initialMemory 11 --maximumMemory 11 --outFile kernel.wasm';
  let binary = '';
  const { error, stderr } = await asc.main(['kernel.as.ts', '--baseDir', baseDir, ...flags.split(' ')], {
    writeFile(_name, contents) {
      binary = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return binary;
}

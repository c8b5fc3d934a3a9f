import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FLAGS = '-O3 --enable simd --runtime stub --noAssert --initialMemory 20 --maximumMemory 20 --outFile kernel.wasm';

/** A portable file of `src` as AssemblyScript: its numbers are 32-bit integers, and its memory is the SIMD one. */
function translate(source: string): string {
  return source
    .replaceAll(/: number\b/g, ': i32')
    .replace("'./memory.js'", "'../../../kernel/memory.as'")
    .replaceAll(".js';", "';");
}

/**
 * V8 does not inline in WebAssembly, so the compiler is told to: the loops of memory.as.ts, which are a few instructions
 * each, and the functions that took a fifth off reading attributes and references.
 */
const LOOPS = /^(export )?function (?!copyPlain)/gm;
const HOT_FUNCTIONS = /^(export )?function (attribute|skipSpace|referenceAt|putCharacter|isAscii32|widen)\(/gm;

/** Compiles the WebAssembly kernel, and gives the binary in base64. */
export async function compileKernel(): Promise<string> {
  const root = fileURLToPath(new URL('..', import.meta.url));
  let binary = '';
  const { error, stderr } = await asc.main(['kernel/kernel.as.ts', ...FLAGS.split(' ')], {
    readFile(name) {
      if (!name.endsWith('.ts') || !existsSync(join(root, name))) return null;
      const source = readFileSync(join(root, name), 'utf8');
      return name.endsWith('memory.as.ts')
        ? source.replace(LOOPS, '@inline $&')
        : translate(source).replace(HOT_FUNCTIONS, '@inline $&');
    },
    writeFile(_name, contents) {
      binary = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return binary;
}

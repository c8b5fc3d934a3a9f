import { writeFileSync } from 'node:fs';
import { compileKernel } from './compile.js';

writeFileSync(
  new URL('../src/engine/kernel/simd-binary.ts', import.meta.url),
  `/** The WebAssembly kernel in base64. \`npm run kernel\` generates this file. */\nexport const SIMD_BINARY: string =\n  '${await compileKernel()}';\n`,
);

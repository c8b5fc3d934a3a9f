import { writeFileSync } from 'node:fs';
import { compileKernel } from './compile.js';

writeFileSync(
  new URL('../src/engine/text/simd-binary.ts', import.meta.url),
  `// Generated from kernel/kernel.as.ts by \`npm run kernel\`.\nexport const SIMD_BINARY: string =\n  '${await compileKernel()}';\n`,
);

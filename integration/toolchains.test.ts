import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject, test } from 'vitest';
import { OUTCOME, printedJson } from './outcome.js';
import { sh } from './shell.js';

const { project } = inject('places');

const TSC = 'node ../node_modules/typescript/bin/tsc --outDir out';
const TSC_5 = 'node ../node_modules/typescript-5/bin/tsc --outDir out --skipLibCheck';
const COMMONJS = `echo '{ "type": "commonjs" }' > package.json`;
const ESBUILD = 'esbuild src/main.ts --bundle --platform=node --target=es2022 --minify --keep-names --outdir=out';

const commands = {
  'tsc 7': `${TSC} && node out/main.js`,
  'tsc 7, to CommonJS': `${COMMONJS} && ${TSC} && node out/main.js`,
  'tsc 5, to CommonJS with node10 resolution': `${COMMONJS} && ${TSC_5} --module commonjs --moduleResolution node10 --typeRoots none && node out/main.js`,
  'tsc 5, to CommonJS with node16 resolution': `${COMMONJS} && ${TSC_5} --module node16 --typeRoots none && node --no-experimental-require-module out/main.js`,
  tsx: 'tsx src/main.ts',
  'tsx, as CommonJS': `${COMMONJS} && tsx src/main.ts`,
  'esbuild, to an ES module': `${ESBUILD} --format=esm && node out/main.js`,
  'esbuild, to CommonJS': `${COMMONJS} && ${ESBUILD} --format=cjs && node out/main.js`,
  swc: 'node swc.js $DIALECT.swcrc && node out/main.js',
  Vitest: 'vitest run',
};

const cases = Object.entries(commands).flatMap(([name, command]) =>
  ['standard', 'legacy'].map((dialect) => [name, dialect, command]),
);

test.concurrent.for(cases)(
  '%s, with %s decorators, gives the same values',
  async ([name, dialect, command], { expect }) => {
    const folder = join(project, `${name}-${dialect}`.replace(/\W+/g, '-'));
    const read = (file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
    cpSync(join(project, 'toolchains'), folder, { recursive: true });
    if (dialect === 'standard') cpSync(join(folder, 'vitest.standard.ts'), join(folder, 'vitest.config.ts'));
    else {
      const config = read('tsconfig.json');
      Object.assign(config.compilerOptions, read('tsconfig.legacy.json').compilerOptions);
      writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    }
    const printed = await sh(command.replace('$DIALECT', dialect), folder);
    expect(printedJson(printed)).toEqual(OUTCOME);
  },
);

import { fileURLToPath } from 'node:url';
import { transform as swc } from '@swc/core';
import { transform as esbuild } from 'esbuild';
import { defineConfig, type Plugin, type TestUserConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`./src/${path}`, import.meta.url));

const alias = [
  { find: /^xmlbind$/, replacement: source('index.ts') },
  { find: /^xmlbind\/(\w+)$/, replacement: source('$1/index.ts') },
];

/** Compiles decorators, which Node cannot run yet. The library's own source always uses the standard dialect. */
function decorators(dialect: 'standard' | 'legacy'): Plugin {
  return {
    name: 'decorators',
    enforce: 'pre',
    async transform(code, id) {
      if (!id.endsWith('.ts') || id.includes('/node_modules/') || !/(^|[\s{;])@[A-Z]\w*\(/.test(code)) return null;
      if (dialect === 'standard' || id.startsWith(source('').replaceAll('\\', '/'))) {
        return esbuild(code, { loader: 'ts', target: 'es2022', sourcefile: id, sourcemap: true, keepNames: true });
      }
      return swc(code, {
        filename: id,
        sourceMaps: true,
        jsc: {
          target: 'es2022',
          keepClassNames: true,
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      });
    },
  };
}

/** These change or depend on the state of modules or globals, so each has a process of its own. */
const ISOLATED = [
  'test/decorators/defaults.test.ts',
  'test/engine/kernel/*.test.ts',
  'test/engine/large-pieces.test.ts',
  'test/engine/input/without-node.test.ts',
  'test/binding/types/{built-in,round-trip}.test.ts',
];

/** These start many processes or read large files. `npm run test:slow` runs them, so that `npm test` stays quick. */
const SLOW = [
  'test/cli/models.test.ts',
  'test/codegen/infer/corpus.test.ts',
  'test/engine/limits.test.ts',
  'test/samples/workers.test.ts',
];

/** Other files share their modules. Loading the library again for each would take half of the run. */
function project(name: string, dialect: 'standard' | 'legacy', files: TestUserConfig) {
  return {
    plugins: [decorators(dialect)],
    resolve: { alias },
    test: {
      name,
      isolate: false,
      setupFiles: ['test/support/set-up.ts'],
      env: { DIALECT: dialect },
      testTimeout: 60_000,
      hookTimeout: 120_000,
      ...files,
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      project('standard', 'standard', { include: ['test/**/*.test.ts'], exclude: [...ISOLATED, ...SLOW] }),
      project('isolated', 'standard', { include: ISOLATED, isolate: true }),
      project('slow', 'standard', { include: SLOW }),
      project('legacy', 'legacy', { include: ['test/decorators/models/**/*.test.ts'] }),
    ],
  },
});

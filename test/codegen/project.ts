import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { failureOf } from '../support/programs.js';

const repository = fileURLToPath(new URL('../../', import.meta.url));

export { failureOf };

const tool = (path, args, cwd) => failureOf([join(repository, 'node_modules', path), ...args], cwd);

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export const temporaryFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'xmlbind-')));

const STRICT = {
  target: 'ES2022',
  module: 'NodeNext',
  types: [],
  strict: true,
  noUnusedLocals: true,
  noImplicitOverride: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  rootDir: 'src',
};

const DIALECTS = {
  standard: { declaration: true },
  legacy: { experimentalDecorators: true, emitDecoratorMetadata: true },
  stripped: { rootDir: 'no-decorators', erasableSyntaxOnly: true, rewriteRelativeImportExtensions: true },
  // A field in JavaScript cannot say that it is filled later.
  javascript: { rootDir: 'js', checkJs: true, strictPropertyInitialization: false },
};

/** A user's project with the built xmlbind linked in. Node itself loads its modules, so their order of evaluation is real. */
export class Project {
  outer = temporaryFolder();
  folder = join(this.outer, 'project');
  require = createRequire(join(this.folder, 'package.json'));

  install() {
    symlinkSync(join(repository, 'node_modules'), join(this.outer, 'node_modules'), 'junction');
    writeFiles(this.folder, {
      'package.json': '{ "type": "module" }',
      'node_modules/cents/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/cents/index.js':
        'export const cents = { parse: (text) => BigInt(Math.round(text * 100)), format: (n) => (Number(n) / 100).toFixed(2) };',
      'node_modules/cents/index.d.ts':
        'export const cents: { parse(text: string): bigint; format(n: bigint): string };',
      'biome.json': JSON.stringify({
        formatter: { indentStyle: 'space', lineWidth: 120 },
        javascript: { formatter: { quoteStyle: 'single' } },
      }),
    });
    symlinkSync(repository, join(this.folder, 'node_modules/xmlbind'), 'junction');
  }

  /** Compiles a dialect's sources into the folder named for the dialect. Gives the compiler's complaints. */
  compile(dialect) {
    const compilerOptions = { ...STRICT, ...DIALECTS[dialect], outDir: dialect };
    writeFiles(this.folder, {
      [`${dialect}.json`]: JSON.stringify({ compilerOptions, include: [compilerOptions.rootDir] }),
    });
    return tool('typescript/bin/tsc', ['-p', `${dialect}.json`], this.folder);
  }

  /** Biome's complaints about the format, the imports and the style of the sources. */
  lint() {
    const sources = ['src', 'no-decorators', 'js'].filter((name) => existsSync(join(this.folder, name)));
    return tool('@biomejs/biome/bin/biome', ['ci', '--error-on-warnings', '--colors=off', ...sources], this.folder);
  }

  remove() {
    rmSync(this.outer, { recursive: true });
  }
}

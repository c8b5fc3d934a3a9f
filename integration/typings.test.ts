import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { checkout, sh } from './shell.js';

const { project } = inject('places');
const installed = join(project, 'node_modules/xmlbind');
const entryPoints = Object.entries(JSON.parse(readFileSync(checkout('package.json'), 'utf8')).exports)
  .filter(([, target]) => target.types)
  .map(([path, { types }]) => ({ name: path.replace('.', 'xmlbind'), file: join(installed, types.default) }));

describe.concurrent('every entry point has types, with skipLibCheck off', () => {
  const source = [
    ...entryPoints.map(({ name }, index) => `export * as entry${index} from '${name}';`),
    readFileSync(join(project, 'typings/usage.ts'), 'utf8'),
  ].join('\n');

  // Either of these declares URL, AbortSignal and ReadableStream.
  const dom = { lib: ['ES2022', 'DOM'], types: [] };
  const node = { lib: ['ES2022'], types: ['node'] };

  test.for([
    ['typescript', 'nodenext', 'mts', { module: 'nodenext', ...node }],
    ['typescript', 'nodenext', 'cts', { module: 'nodenext', ...dom }],
    ['typescript', 'bundler', 'ts', { module: 'preserve', ...dom, exactOptionalPropertyTypes: true }],
    ['typescript-5', 'nodenext', 'cts', { module: 'nodenext', ...dom }],
    ['typescript-5', 'node16', 'cts', { module: 'node16', ...node }],
    ['typescript-5', 'node10', 'ts', { module: 'commonjs', ...node, experimentalDecorators: true }],
  ])('%s with %s resolution, in a .%s file', async ([compiler, moduleResolution, extension, options], { expect }) => {
    const name = `typings/${compiler}-${moduleResolution}.${extension}`;
    const compilerOptions = { ...options, moduleResolution, target: 'ES2022', strict: true, noEmit: true };
    writeFileSync(join(project, name), source);
    writeFileSync(join(project, `${name}.json`), JSON.stringify({ compilerOptions, files: [join(project, name)] }));
    const tsc = `node node_modules/${compiler}/bin/tsc --skipDefaultLibCheck`;
    expect(await sh(`${tsc} -p ${name}.json`, project)).toBe('');
  });
});

describe('the public surface', () => {
  // TypeScript 7 has no compiler API.
  const ts = createRequire(join(project, 'package.json'))('typescript-5');
  const files = entryPoints.map(({ file }) => file);
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((symbol) => ({
      name: symbol.name,
      target: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));

  test('is the list in exports.txt (`npm run test:integration -- -u typings` rewrites it)', async () => {
    const lists = [];
    for (const { name, file } of entryPoints) {
      const values = JSON.parse(await sh(`node -p 'JSON.stringify(Object.keys(require("${name}")))'`, project));
      const typed = exportsOf(file).map((symbol) => symbol.name);
      expect(typed).toEqual(expect.arrayContaining(values));
      const types = typed.filter((each) => !values.includes(each)).map((each) => `type ${each}`);
      lists.push([name, ...values.sort(), ...types.sort()].join('\n  '));
    }
    await expect(`${lists.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt');
  });

  test('has a doc comment on every export', () => {
    const bare = files.flatMap(exportsOf).filter(({ target }) => target.getDocumentationComment(checker).length === 0);
    expect(bare.map(({ name }) => name)).toEqual([]);
  });

  test('has no `any`', () => {
    const found = [];
    for (const file of program.getSourceFiles().filter(({ fileName }) => fileName.includes('/node_modules/xmlbind/'))) {
      const visit = (node) => {
        if (node.kind === ts.SyntaxKind.AnyKeyword)
          found.push(`${relative(installed, file.fileName)}: ${node.parent.getText()}`);
        ts.forEachChild(node, visit);
      };
      visit(file);
    }
    expect(found).toEqual([]);
  });
});

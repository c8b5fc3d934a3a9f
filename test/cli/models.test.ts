import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, jsonLines, placesIn, project, save, xmlbind } from './running.js';

const NAMES = '{ defineBinding, XmlAttr, XmlPath, XmlTag }';
const BINDING = `
class Book {}
class Shelf {}
const book = defineBinding(Book, { fields: { id: XmlAttr('id', BigInt), due: XmlPath('due', Date) } });
const shelf = defineBinding(Shelf, { root: 'shelf', fields: { books: XmlTag('book', () => [book]) } });
defineBinding(Shelf, { root: 'case', fields: {} });`;

/** `seen` tells the dialects apart: a legacy decorator is given the field's name, a standard one an object. */
const TYPESCRIPT = `
import { XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';
const seen = (_: unknown, key: unknown): void => console.error(typeof key === 'string' ? 'legacy' : 'standard');
class Book {
  @XmlAttr('id', BigInt) id!: bigint;
  @seen @XmlPath('due', Date) due!: Date;
}
@XmlRoot('shelf')
export class Shelf {
  @XmlTag('book', () => [Book]) books: Book[] = [];
}`;

const BOOKS = [
  { id: '9007199254740993', due: '2024-06-04T09:30:00.000Z' },
  { id: '2', due: '2025-01-01T00:00:00.000Z' },
];
const SHELF = `<shelf>${BOOKS.map(({ id, due }) => `<book id="${id}"><due>${due}</due></book>`).join('')}</shelf>`;

save({
  'shelf.xml': SHELF,
  'model.mjs': `import ${NAMES} from 'xmlbind';${BINDING}\nexport { shelf };`,
  'model.cjs': `const ${NAMES} = require('xmlbind');${BINDING}\nObject.assign(module.exports, { shelf });`,
  'standard/package.json': '{ "type": "module" }',
  'standard/model.ts': TYPESCRIPT,
  'legacy/tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
  'legacy/src/model.ts': TYPESCRIPT.replace('export class', 'export default class'),
  'note.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="note" type="int"/>
    <element name="other" type="string"/></schema>`,
  'broken.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema">\n<element name="a" type="nothing"/></schema>',
});

describe.concurrent('xmlbind read', () => {
  it.each([
    ['model.cjs#shelf', ''],
    ['standard/model.ts#Shelf', 'standard\n'],
    ['legacy/src/model.ts#default', 'legacy\n'],
  ])('reads through %s', async (model, dialect) => {
    const { code, out, err } = await xmlbind(`read shelf.xml --model ${model}`);
    expect([code, err]).toEqual([0, dialect]);
    expect(JSON.parse(out)).toEqual({ books: BOOKS });
  });

  it('prints the items of a list up to a fault', async () => {
    const { code, out, err } = await xmlbind(
      'read - --model model.mjs#shelf --each books',
      SHELF.replace('</shelf>', '\n'),
    );
    expect([code, jsonLines(out), placesIn(err)]).toEqual([1, BOOKS, ['-:2:1']]);
  });

  it('reads a log of documents with --all, and advises that flag', async () => {
    const log = `${SHELF}\n<shelf/>`;
    const { code, out } = await xmlbind('read - --model model.mjs#shelf --all', log);
    expect([code, jsonLines(out)]).toEqual([0, [{ books: BOOKS }, { books: [] }]]);
    expect((await xmlbind('paths -', log)).err).toContain('use xmlbind read --all');
  });

  it('reports every problem with its field when it collects them', async () => {
    const input = '<shelf>\n<book id="1"><due>soon</due></book>\n<dvd/></shelf>';
    const { code, out, err } = await xmlbind(
      'read - --model model.mjs#shelf --on-error collect --unknown error',
      input,
    );
    expect([code, out, placesIn(err)]).toEqual([1, '', ['-:2:14', '-:3:1']]);
    expect(err).toContain('Book.due');
  });

  it('lists what a module exports', async () => {
    const { code, err } = await xmlbind('read shelf.xml --model model.mjs#Shelf');
    expect([code, err]).toEqual([2, expect.stringContaining('It exports shelf.')]);
  });

  it('says what to do with TypeScript where there is no tsx', async () => {
    const home = join(folder, 'alone');
    for (const part of ['dist', 'package.json']) cpSync(project(part), join(home, part), { recursive: true });
    save({ 'alone/node_modules/.keep': '' });
    const { default: manifest } = await import('../../package.json');
    for (const name of new Set(Object.keys(manifest.dependencies).map((each) => each.split('/')[0]))) {
      symlinkSync(project(`node_modules/${name}`), join(home, 'node_modules', name), 'junction');
    }
    const { code, err } = await xmlbind('explain --model standard/model.ts#Shelf', '', {
      main: join(home, 'dist/cli/main.js'),
    });
    expect([code, err]).toEqual([2, expect.stringContaining('npm install --save-dev tsx')]);
  });
});

describe.concurrent('xmlbind write', () => {
  it('is the inverse of read', async () => {
    const written = await xmlbind(
      'write - --model model.mjs#shelf --indent 0 --no-declaration',
      JSON.stringify({ books: BOOKS }),
    );
    expect(written).toEqual({ code: 0, out: SHELF, err: '' });
  });

  it.each([
    ['{\n  "books": [] x', /^-:2:15: /],
    ['{ "books": [{ "id": "1" }] }', /^-: .*Book\.due/],
    ['[]', /^-: /],
  ])('writes nothing for %j', async (input, message) => {
    const result = await xmlbind('write - --model model.mjs#shelf', input);
    expect(result).toEqual({ code: 1, out: '', err: expect.stringMatching(message) });
  });
});

describe.concurrent('xmlbind explain', () => {
  it('prints the rules of a class that a package exports', async () => {
    const { code, out } = await xmlbind('explain --model xmlbind/feeds#AtomFeed');
    expect([code, out]).toEqual([0, expect.stringMatching(/tag entry.* AtomFeed\./)]);
  });
});

describe.concurrent('xmlbind generate and infer', () => {
  it('check a folder without writing it, and keep only a root', async () => {
    const stale = await xmlbind('generate note.xsd --out note --check');
    expect([stale.code, existsSync(join(folder, 'note'))]).toEqual([1, false]);
    expect((await xmlbind('generate note.xsd --out note --root note')).code).toBe(0);
    const { err } = await xmlbind('explain --model note/index.ts#Other');
    expect(err).toContain('It exports Note.');
  });

  it('locate a fault in a schema', async () => {
    const { code, err } = await xmlbind('generate broken.xsd --out broken');
    expect([code, err]).toEqual([1, expect.stringMatching(/broken\.xsd:2:1: /)]);
  });

  it('write classes that read the sample', async () => {
    expect((await xmlbind('infer - --out shelf', SHELF)).code).toBe(0);
    const { out } = await xmlbind('read shelf.xml --model shelf/index.ts#Shelf');
    expect(JSON.parse(out)).toEqual({ book: BOOKS });
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { generate } from 'xmlbind/codegen';
import { corpusPath, hasCorpus, readCorpus } from '../support/corpus.js';
import { constructs, r, schema } from './constructs.js';
import { contentOf, readWithRoots, validatorOf } from './documents.js';
import { failureOf, Project, writeFiles } from './project.js';
import { randomDocuments, randomSchema } from './random-models.js';

const DIALECTS = ['standard', 'legacy', 'stripped', 'javascript'];
const SOURCES = { src: {}, 'no-decorators': { decorators: false }, js: { js: true } };
const project = new Project();
const families = hasCorpus ? JSON.parse(readCorpus('xsd/index.json').toString()) : [];
const inCorpus = (path) => corpusPath(`xsd/${path}`);
const schemaOf = (name) => join(project.folder, 'schemas', name, 'main.xsd');
const load = (name, dialect = 'standard') =>
  project.require(`./${dialect}/${name}/index.${dialect === 'javascript' ? 'mjs' : 'js'}`);
let complaints;
let xmlbind;

beforeAll(async () => {
  project.install();
  for (const [name, { xsd, config, files = { 'main.xsd': schema(xsd) } }] of Object.entries(constructs)) {
    writeFiles(join(project.folder, 'schemas', name), files);
    for (const [folder, options] of Object.entries(SOURCES)) {
      await generate(schemaOf(name), { out: join(project.folder, folder, name), config, ...options });
    }
  }
  writeFiles(join(project.folder, 'schemas/random'), { 'main.xsd': randomSchema });
  await generate(schemaOf('random'), { out: join(project.folder, 'src/random') });
  for (const { family, schema, catalog } of families) {
    await generate(inCorpus(schema), {
      out: join(project.folder, 'src', family),
      catalog: catalog && inCorpus(catalog),
    });
  }
  complaints = Object.fromEntries(await Promise.all(DIALECTS.map(async (each) => [each, await project.compile(each)])));
  xmlbind = project.require('xmlbind');
});

afterAll(() => project.remove());

/** Reads and writes a document in each dialect, and then writes a copy that remembers nothing of it. */
function expectRoundTrip(name, xml, validate, dialects = DIALECTS) {
  expect(validate(xml)).toBe('');
  for (const dialect of dialects) {
    const { root, object } = readWithRoots(xmlbind, load(name, dialect).roots, xml);
    const written = xmlbind.marshal(object);
    expect(contentOf(written)).toEqual(contentOf(xml));
    expect(validate(written)).toBe('');
    const copy = xmlbind.fromPlain(root, JSON.parse(JSON.stringify(xmlbind.toPlain(root, object))));
    expect(validate(xmlbind.marshal(root, copy))).toBe('');
    expect(xmlbind.marshal(copy)).toBe(xmlbind.marshal(root, copy));
  }
}

describe('generated code', () => {
  it.each(DIALECTS)('compiles under the strictest options in the %s dialect', (dialect) => {
    expect(complaints[dialect]).toBe('');
  });

  it('is as Biome would leave it', async () => {
    expect(await project.lint()).toBe('');
  });

  it('loads whichever of its modules is imported first', async () => {
    const imports = ['standard', 'legacy'].flatMap((dialect) => {
      const folder = join(project.folder, dialect, 'circular-imports');
      return readdirSync(folder).flatMap((file) => (file.endsWith('.js') ? join(folder, file) : []));
    });
    expect(imports.length).toBeGreaterThan(8);
    expect((await Promise.all(imports.map((file) => failureOf([file], project.folder)))).join('')).toBe('');
  });
});

describe.each(Object.entries(constructs))('%s', (name, { valid, invalid = [] }) => {
  it.each(valid.map((xml, index) => [index, xml]))('writes document %i back as it was, and valid', (_, xml) => {
    expectRoundTrip(name, xml, validatorOf(schemaOf(name)));
  });

  it.each(invalid.map(([xml, code], index) => [index, code, xml]))('refuses bad document %i: %s', (_, code, xml) => {
    expect(validatorOf(schemaOf(name))(xml)).not.toBe('');
    expect(() => xmlbind.unmarshal(load(name).R, xml)).toThrow(
      expect.objectContaining({ code, line: expect.any(Number), field: expect.any(String) }),
    );
  });
});

describe('generated classes', () => {
  it('give the reader a default that the document leaves out', () => {
    const object = xmlbind.unmarshal(load('nil-default-fixed').R, r('<n xsi:nil="true"/><d/>'));
    expect(object).toMatchObject({ n: [null], d: 7, on: true, v: '1.0' });
  });

  it.each(DIALECTS)('start out with their default and fixed values in the %s dialect', (dialect) => {
    const object = new (load('initial-values', dialect).R)();
    expect(object).toMatchObject({ f: 'x', big: 9007199254740993n, v: '1.0', tags: ['a', 'b'], far: -Infinity });
    expect([String(object.day), [...object.key]]).toEqual(['2026-03-01', [10]]);
    expect(validatorOf(schemaOf('initial-values'))(xmlbind.marshal(object))).toBe('');
  });

  it('have the names and the converters of the configuration', () => {
    const { R, Entry, Amount } = load('configured');
    const object = xmlbind.unmarshal(R, constructs.configured.valid[0]);
    expect(object).toMatchObject({ total: 125n, prices: [100n, 250n], fee: 50n, rate: 0.5, entry: expect.any(Entry) });
    expect(object.at).toEqual(new Date('2026-03-01T10:00:00Z'));
    expect(Amount.parse('1.25')).toBe('1.25');
  });

  it('give a second element of a name to the wildcard', () => {
    const name = 'a-wildcard-beside-its-name';
    const object = xmlbind.unmarshal(load(name).R, constructs[name].valid[0]);
    expect(object).toMatchObject({ a: '1', b: '2', otherElements: [{ localName: 'b' }, { localName: 'a' }] });
  });

  it('give an element to the wildcard whose turn it is, although a later field has its name', () => {
    const name = 'a-wildcard-before-its-name';
    const { a, n, ...others } = xmlbind.unmarshal(load(name).R, constructs[name].valid[1]);
    expect([a, n, Object.values(others)]).toMatchObject(['1', 2, [{ localName: 'n', children: ['3'] }]]);
  });

  it('keep the attributes of a nil element', () => {
    const { price } = xmlbind.unmarshal(load('simple-content').R, r('<price value="x" xsi:nil="true"/>'));
    expect(price).toMatchObject([{ value: 'x', text: null }]);
  });

  it('keep the attributes of each null through plain data', () => {
    const { R } = load('nil-with-attributes');
    const plain = xmlbind.toPlain(xmlbind.unmarshal(R, constructs['nil-with-attributes'].valid[0]));
    expect(plain).toMatchObject({ ship: [null, {}, null], $nil: { ship: [[{ value: 'o:x' }], [{ value: 'z' }]] } });
    const copy = xmlbind.fromPlain(R, plain);
    expect(xmlbind.marshal(copy)).toMatch(/why="o:x".*why="z"/);
    expect(xmlbind.toPlain(copy)).toEqual(plain);
  });

  it('write a child that is set on a nil root, which the option schema refuses', () => {
    const object = Object.assign(new (load('nil-root').R)(), { why: 'x', xsiNil: true, a: '1' });
    expect(xmlbind.marshal(object)).toMatch(/xsi:nil="true".*><a>1<\/a><\/r>$/);
    const { schema } = project.require('./standard/nil-root/schema.js');
    expect(() => xmlbind.marshal(object, { schema })).toThrow(/nil/);
  });

  it('keep the xsi:type of a root through plain data', () => {
    const { R } = load('typed-root');
    const plain = xmlbind.toPlain(xmlbind.unmarshal(R, r('<a/><b>x</b>', 'xsi:type="Employee"')));
    expect(xmlbind.fromPlain(R, plain).b).toBe('x');
  });

  it('tell the name of an element whose class does not', () => {
    const { R, TimeSpan } = load('related-types-in-a-choice');
    const { fromOrDuring } = xmlbind.unmarshal(R, r('<from xsi:type="TIME_SPAN"/>'));
    expect(fromOrDuring).toEqual([{ name: 'from', value: expect.any(TimeSpan) }]);
  });

  it("write the fields of a new object in the schema's order", () => {
    const object = Object.assign(new (load('one-name-in-two-branches').R)(), { c: '2', b: '1' });
    expect(xmlbind.marshal(object, { declaration: false })).toBe('<r xmlns="urn:t"><b>1</b><c>2</c></r>');
  });

  it('hold the order of any content model in their fields alone', () => {
    for (const [name, xml] of randomDocuments) {
      const type = load('random')[name];
      const copy = xmlbind.fromPlain(type, xmlbind.toPlain(xmlbind.unmarshal(type, xml)));
      expect(contentOf(xmlbind.marshal(copy))).toEqual(contentOf(xml));
    }
  });

  it('refuse to write two branches of a choice', () => {
    const object = Object.assign(new (load('choices').R)(), { a: '1', b: '2' });
    expect(() => xmlbind.marshal(object)).toThrow('Expected the fields a | (b, c?), but found a and b.');
  });
});

describe.skipIf(!hasCorpus)('real schemas', () => {
  it.each(families)(
    '$family reads its samples and writes them back',
    ({ family, schema, samples, schemaLocations = {} }) => {
      const locations = Object.entries(schemaLocations).map(([url, path]) => [url, inCorpus(path)]);
      const validate = validatorOf(inCorpus(schema), Object.fromEntries(locations));
      for (const sample of samples)
        expectRoundTrip(family, readFileSync(inCorpus(sample), 'utf8'), validate, ['standard', 'legacy']);
    },
  );

  it.each(families)('$family gives its samples back byte for byte with exact', async ({ family, samples }) => {
    for (const bytes of samples.map((sample) => readFileSync(inCorpus(sample)))) {
      const stream = xmlbind.marshalStream(xmlbind.unmarshal(load(family).roots, bytes), { exact: true });
      expect(Buffer.from(await new Response(stream).arrayBuffer()).toString('latin1')).toBe(bytes.toString('latin1'));
    }
  });
});

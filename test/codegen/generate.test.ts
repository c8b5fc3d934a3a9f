import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { generate } from 'xmlbind/codegen';
import { rejectionOf } from '../support/errors.js';
import { schema } from './constructs.js';
import { temporaryFolder, writeFiles } from './project.js';

let folder;
let out;
beforeEach(() => {
  folder = temporaryFolder();
  out = join(folder, 'out');
});
afterEach(() => rmSync(folder, { recursive: true }));

const ROOT = '<xs:element name="r" type="xs:string"/>';
const OTHER = schema('<xs:complexType name="Far"/>', 'targetNamespace="urn:o"');
const importing = (location) =>
  schema(`<xs:import namespace="urn:o" ${location ? `schemaLocation="${location}"` : ''}/>
    <xs:element name="r" type="o:Far" xmlns:o="urn:o"/>`);
const catalogOf = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;

function run(files, options = {}) {
  writeFiles(folder, typeof files === 'string' ? { 'main.xsd': schema(files) } : files);
  return generate(join(folder, 'main.xsd'), { out, ...options });
}

const output = () => Object.fromEntries(readdirSync(out).map((name) => [name, readFileSync(join(out, name), 'utf8')]));
const code = () => Object.values(output()).join('\n');
const classes = () => [...code().matchAll(/class (\w+)/g)].map(([, name]) => name).sort();

describe('finding schemas', () => {
  it.each([
    ['a relative path', 'sub/o.xsd', 'sub/o.xsd'],
    ['a Windows path', '.\\Sub\\O.XSD', 'sub/o.xsd'],
    ["the author's own drive", 'C:\\schemas\\o.xsd', 'o.xsd'],
    ['an escaped path', 'my%20o.xsd', 'my o.xsd'],
    ['a URL, by the file beside the schema', 'https://example.com/v1/o.xsd?raw', 'o.xsd'],
    ['a URL with no extension', 'https://example.com/o', 'o.xsd'],
  ])('follows %s', async (_, location, file) => {
    await run({ 'main.xsd': importing(location), [file]: OTHER });
    expect(classes()).toEqual(['Far', 'R']);
  });

  it.each([
    ['system', 'https://example.com/a', '<system systemId="https://example.com/a" uri="lib/o.xsd"/>'],
    [
      'rewriteURI',
      'https://example.com/v/o.xsd',
      '<rewriteURI uriStartString="https://example.com/v/" rewritePrefix="lib/"/>',
    ],
    [
      'a suffix in a group',
      'urn:x:a',
      '<group xml:base="lib/"><systemSuffix systemIdSuffix=":a" uri="o.xsd"/></group>',
    ],
    ['the namespace', undefined, '<uri name="urn:o" uri="lib/o.xsd"/>'],
    ['nextCatalog', undefined, '<nextCatalog catalog="catalog.xml"/><nextCatalog catalog="lib/next.xml"/>'],
  ])('asks a catalog: %s', async (_, location, entries) => {
    const next = catalogOf('<public publicId="urn:o" uri="o.xsd"/>');
    const files = { 'main.xsd': importing(location), 'lib/o.xsd': OTHER, 'lib/next.xml': next };
    await run({ ...files, 'catalog.xml': catalogOf(entries) }, { catalog: join(folder, 'catalog.xml') });
    expect(classes()).toEqual(['Far', 'R']);
  });

  it('takes an import with no location from the other schemas that it is given', async () => {
    writeFiles(folder, { 'main.xsd': importing(), 'o.xsd': OTHER });
    await generate([join(folder, 'main.xsd'), join(folder, 'o.xsd')], { out });
    expect(classes()).toEqual(['Far', 'R']);
  });

  it('reads UTF-16 and a DOCTYPE', async () => {
    const doctype =
      '<!DOCTYPE xs:schema PUBLIC "-//W3C//DTD XMLSCHEMA 200102//EN" "XMLSchema.dtd" [<!ENTITY n "größe">]>';
    await run({ 'main.xsd': Buffer.from(`\ufeff${doctype}${schema('<xs:element name="&n;"/>')}`, 'utf16le') });
    expect(code()).toContain('class Größe');
  });

  it('never asks a server', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end(OTHER)).on('connection', () => connections++);
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const error = await rejectionOf(run({ 'main.xsd': importing(`http://127.0.0.1:${server.address().port}/o.xsd`) }));
    server.close();
    expect(error).toMatchObject({
      code: 'unresolved-reference',
      line: 2,
      reason: expect.stringContaining('--catalog'),
    });
    expect(connections).toBe(0);
  });
});

describe('a faulty schema', () => {
  const type = (content) => `<xs:complexType name="T">${content}</xs:complexType>`;
  const restriction = (base, facets = '') =>
    `<xs:simpleType name="S"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
  const doubling = Array.from(
    { length: 30 },
    (_, n) => `<xs:group name="G${n}"><xs:sequence>${`<xs:group ref="G${n + 1}"/>`.repeat(2)}</xs:sequence></xs:group>`,
  ).join('');

  it.each([
    ['<xs:element name="r" type="Nope"/>', 'unresolved-reference', 'no type "Nope"'],
    ['<xs:element name="r" type="t"/><xs:complexType name="T"/>', 'unresolved-reference', 'There is "T"'],
    [type('<xs:sequence><xs:element ref="nope"/></xs:sequence>'), 'unresolved-reference', 'no element "nope"'],
    [type('<xs:attributeGroup ref="o:G" xmlns:o="urn:o"/>'), 'unresolved-reference', 'No schema was read'],
    ['<xs:include schemaLocation="nope.xsd"/>', 'unresolved-reference', 'nope.xsd'],
    ['<xs:import namespace="urn:o" schemaLocation="main.xsd"/>', 'invalid-schema', 'is for the namespace "urn:t"'],
    [type('<xs:openContent/>'), 'unsupported-schema', 'XSD 1.1'],
    ['<xs:element name="r" type="xs:dateTimeStamp"/>', 'unsupported-schema', 'XSD 1.1'],
    [type('<xs:sequense/>'), 'invalid-schema', '"sequense"'],
    [type('<xs:sequence minoccurs="0"/>'), 'invalid-schema', '"minoccurs"'],
    [type('<xs:sequence maxOccurs="many"/>'), 'invalid-schema', 'many'],
    ['<xs:element name="r" type="p:T"/>', 'invalid-schema', 'xmlns:p'],
    [restriction('S'), 'invalid-schema', 'derived from itself'],
    [type('<xs:complexContent><xs:extension base="T"/></xs:complexContent>'), 'invalid-schema', 'derived from itself'],
    [
      `${type('<xs:group ref="G"/>')}<xs:group name="G"><xs:choice><xs:group ref="G"/></xs:choice></xs:group>`,
      'invalid-schema',
      'contains itself',
    ],
    [
      `${type('<xs:group ref="G0"/>')}${doubling}<xs:group name="G30"><xs:all/></xs:group>`,
      'unsupported-schema',
      'expand',
    ],
    ['<xs:element name="r" substitutionGroup="r"/>', 'invalid-schema', 'substitutes for itself'],
    [restriction('xs:string', '<xs:pattern value="(a"/>'), 'invalid-schema', '(a'],
    [restriction('xs:int', '<xs:enumeration value="one"/>'), 'invalid-schema', 'one'],
    ['<xs:element name="r" type="xs:int" default="x"/>', 'invalid-schema', 'default value "x"'],
    [`${ROOT}<xs:element name="r" type="xs:int"/>`, 'invalid-schema', 'already defined'],
    ['<xs:element name="r"></xs:elem>', 'mismatched-tag', 'xs:elem'],
  ])('is refused with its file and line: %#, $1, $2', async (body, code, words) => {
    const error = await rejectionOf(run(body));
    expect(error).toMatchObject({ code, file: join(folder, 'main.xsd'), line: 2 });
    expect(error.reason).toContain(words);
    expect(existsSync(out)).toBe(false);
  });

  it('is told from a document that is no schema, and from no file', async () => {
    expect((await rejectionOf(run({ 'main.xsd': '<order/>' }))).reason).toContain('infer');
    expect((await rejectionOf(generate(join(folder, 'nope.xsd'), { out }))).reason).toContain('no such file');
  });

  it('leaves the earlier output as it was', async () => {
    await run(ROOT);
    const before = output();
    await rejectionOf(run('<xs:element name="r" type="Nope"/>'));
    expect(output()).toEqual(before);
  });
});

describe('the output folder', () => {
  it('gets the same bytes on every run, wherever the schema is', async () => {
    await run({ 'main.xsd': importing('o.xsd'), 'o.xsd': OTHER });
    writeFiles(join(folder, 'moved'), { 'a.xsd': importing('o.xsd'), 'o.xsd': OTHER });
    expect((await generate(join(folder, 'moved/a.xsd'), { out })).changed).toEqual([]);
  });

  it('loses the modules that are no longer generated, and nothing else', async () => {
    const { files } = await run({ 'main.xsd': importing('o.xsd'), 'o.xsd': OTHER });
    writeFiles(out, { 'mine.ts': 'export {};' });
    const second = await run(ROOT);
    expect(second.files.length).toBeLessThan(files.length);
    expect(Object.keys(output())).toEqual([...second.files, 'mine.ts'].sort());
  });

  it.each(['index.ts', 'Index.ts'])('is refused if it has a file %s that was not generated', async (name) => {
    writeFiles(out, { [name]: 'export {};' });
    expect(await rejectionOf(run(ROOT))).toMatchObject({ code: 'output-conflict', file: join(out, name) });
    expect(output()).toEqual({ [name]: 'export {};' });
  });

  it('is refused if it is a file, or has a folder in the way', async () => {
    mkdirSync(join(out, 'index.ts'), { recursive: true });
    expect((await rejectionOf(run(ROOT))).code).toBe('output-conflict');
    expect((await rejectionOf(run(ROOT, { out: join(folder, 'main.xsd') }))).code).toBe('output-conflict');
  });

  it('is only compared with check, whatever its line ends', async () => {
    expect((await run(ROOT, { check: true })).changed).toContain('index.ts');
    expect(existsSync(out)).toBe(false);
    await run(ROOT);
    writeFileSync(join(out, 'index.ts'), output()['index.ts'].replaceAll('\n', '\r\n'));
    expect((await run(ROOT, { check: true })).changed).toEqual([]);
    const before = output();
    expect((await run(ROOT.replace('string', 'int'), { check: true })).changed).toEqual(['ns.ts', 'schema.ts']);
    expect(output()).toEqual(before);
  });
});

describe('roots', () => {
  const TWO = `<xs:element name="order" type="OrderType"/><xs:element name="refund" type="RefundType"/>
    <xs:complexType name="OrderType"><xs:sequence><xs:element name="to" type="Address"/></xs:sequence></xs:complexType>
    <xs:complexType name="RefundType"/><xs:complexType name="Address"/>
    <xs:complexType name="Abroad"><xs:complexContent><xs:extension base="Address"/></xs:complexContent></xs:complexType>`;

  it("are the schema's global elements", async () => {
    await run(TWO);
    expect(code()).toContain('roots = [Order, Refund]');
  });

  it.each(['order', '[urn:t]order'])('keep only what %s needs, with the types that xsi:type may name', async (name) => {
    await run(TWO, { roots: [name] });
    expect(classes()).toEqual(['Abroad', 'Address', 'Order']);
  });

  it('must exist', async () => {
    expect((await rejectionOf(run(TWO, { roots: ['invoice'] }))).reason).toContain('It has order, refund.');
  });
});

describe('documentation', () => {
  it('becomes doc comments that give no orders', async () => {
    const docs = (text) => `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;
    await run(`<xs:element name="r">${docs('An\n  order. */ @ts-nocheck')}<xs:complexType>
      <xs:attribute name="k">${docs('Ask a@example.com')}</xs:attribute></xs:complexType></xs:element>`);
    expect(code()).toContain('/** An order. *\\/ &#64;ts-nocheck */\n@XmlRoot');
    expect(code()).toContain('/** Ask a@example.com */\n  @XmlAttr');
  });
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadSchema } from 'xmlbind/schema';
import { rejectionOf } from '../support/errors.js';
import { derived, element, root, schemaOf, sequence, XSI, xsd } from './schemas.js';

/** Writes the files into a new folder, and gives the path of one. */
function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'xmlbind-schema-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (name) => join(folder, name);
}

const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const codesOf = (schema, xml) => schema.validate(xml).map(({ code }) => code);

describe('schemas that are given as text', () => {
  test.each(['a/main.xsd', 'https://example.com/a/main.xsd'])('find each other from %s', async (name) => {
    const asked = [];
    const resolve = async (request) => {
      asked.push(request.name);
      return new TextEncoder().encode(xsd(include('../a/main.xsd') + element('n', 'type="xs:int"')));
    };
    const schema = await loadSchema({ name, content: xsd(include('../b/n.xsd')) }, { resolve });
    expect(asked).toEqual([name.replace('a/main', 'b/n')]);
    expect(codesOf(schema, '<n>x</n>')).toEqual(['invalid-value']);
  });

  test('never lead to a file', async () => {
    const path = folderOf({ 'n.xsd': xsd(element('n')) });
    const error = await rejectionOf(loadSchema({ name: path('main.xsd'), content: xsd(include(path('n.xsd'))) }));
    expect(error.code).toBe('unresolved-reference');
  });

  test('are told from paths', async () => {
    expect((await rejectionOf(loadSchema(xsd('')))).reason).toContain('{ name, content }');
  });
});

test('a document loads nothing', async () => {
  const path = folderOf({ 'main.xsd': xsd(root(sequence('<xs:any/>'))), 'n.xsd': xsd(element('n')) });
  const xml = `<r ${XSI} xsi:noNamespaceSchemaLocation="${path('n.xsd')}"><n/></r>`;
  expect(codesOf(await loadSchema(path('main.xsd')), xml)).toEqual(['unexpected-content']);
});

test('a redefinition builds on its original, in the namespace of the schema that redefines it', async () => {
  const original = xsd(
    `${element('r', 'type="T"')}<xs:complexType name="T">${sequence(element('a'))}</xs:complexType>`,
  );
  const redefinition = derived('T', 'extension', 'T', sequence(element('b')));
  const body = `<xs:redefine schemaLocation="original.xsd">${redefinition}</xs:redefine>`;
  const schema = await schemaOf(body, 'targetNamespace="urn:t" xmlns="urn:t"', { resolve: () => original });
  expect(codesOf(schema, '<t:r xmlns:t="urn:t"><a/><b/></t:r>')).toEqual([]);
  expect(codesOf(schema, '<t:r xmlns:t="urn:t"><a/></t:r>')).toEqual(['missing-content']);
});

test.each([
  [element('r', 'type="Nope"'), 'no type "Nope"'],
  [derived('T', 'extension', 'T'), 'derived from itself'],
  [element('r', 'substitutionGroup="r"'), 'substitutes for itself'],
  [`<xs:group name="G">${sequence('<xs:group ref="G"/>')}</xs:group>${root('<xs:group ref="G"/>')}`, 'contains itself'],
  [
    '<xs:simpleType name="S"><xs:restriction base="xs:string"><xs:pattern value="(a"/></xs:restriction></xs:simpleType>',
    '(a',
  ],
  [element('r', 'type="xs:int" default="x"'), 'default value "x"'],
  [root(sequence(element('a'), `<xs:all>${element('b')}</xs:all>`)), '<all>'],
  [root('', '<xs:key name="K"><xs:selector xpath="a[1]"/><xs:field xpath="."/></xs:key>'), '"a[1]"'],
  [
    root('', '<xs:keyref name="R" refer="K"><xs:selector xpath="a"/><xs:field xpath="."/></xs:keyref>'),
    'no key or unique "K"',
  ],
  [`<xs:import namespace="urn:o" schemaLocation="gone.xsd"/>${element('r', 'type="o:T" xmlns:o="urn:o"')}`, 'gone.xsd'],
  [include('gone.xsd') + element('r', 'type="T"'), 'gone.xsd'],
])('a faulty schema is refused with its line: %#', async (body, words) => {
  expect(await rejectionOf(schemaOf(`\n${body}`))).toMatchObject({
    file: 'main.xsd',
    line: 2,
    reason: expect.stringContaining(words),
  });
});

test.each([
  ['<xs:import namespace="urn:o" schemaLocation="gone.xsd"/>', 'gone.xsd'],
  [include('gone.xsd'), 'gone.xsd'],
  ['<xs:complexType name="T"><xs:assert test="@min le @max"/></xs:complexType>', '@min le @max'],
  ['<xs:element name="e"><xs:alternative test="@kind" type="xs:int"/></xs:element>', 'alternative'],
  [element('r', 'type="xs:dateTimeStamp" vc:minVersion="1.1"'), '"r" is left out'],
])('what is passed over gives a warning: %s', async (body, words) => {
  const warnings = [];
  const versioning = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
  const onWarning = (warning) => warnings.push(warning);
  const schema = await schemaOf(`\n${body}${element('r', 'vc:maxVersion="1.1"')}`, versioning, { onWarning });
  expect(warnings).toMatchObject([{ file: 'main.xsd', line: 2, message: expect.stringContaining(words) }]);
  expect(schema.validate('<r/>')).toEqual([]);
});

test.each(['TOKEN=made-up', '<made-up/>', '<!DOCTYPE made-up'])(
  'an error does not quote a file that is no schema: %s',
  async (text) => {
    const path = folderOf({ 'main.xsd': xsd(include('private.txt')), 'private.txt': text });
    const error = await rejectionOf(loadSchema(path('main.xsd')));
    expect(error.file).toBe(path('private.txt'));
    expect(`${error.message} ${JSON.stringify(error)} ${error.cause}`).not.toContain('made-up');
  },
);

describe('a catalog', () => {
  const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
  const next = (name) => `<nextCatalog catalog="${name}.xml"/>`;
  const delegate = (start, name) => `<delegateURI uriStartString="${start}" catalog="${name}.xml"/>`;
  const uri = (folder) => `<uri name="urn:x/a%20b.xsd" uri="${folder}/a%20b.xsd"/>`;

  test.each([
    ['matches a name with its escaped form', uri('right')],
    ['is exhausted before the next', `${next('wrong')}<rewriteURI uriStartString="urn:x/" rewritePrefix="right/"/>`],
    ['delegates only on a match', delegate('urn:y/', 'wrong') + next('right')],
    ['delegates to the longest match first', next('wrong') + delegate('urn:', 'wrong') + delegate('urn:x/', 'right')],
    ['ignores a missing catalog, and one that it has read', next('missing') + next('catalog') + next('right')],
  ])('%s', async (_, entries) => {
    const path = folderOf({
      'main.xsd': xsd(include('urn:x/a b.xsd')),
      'catalog.xml': catalog(entries),
      'right.xml': catalog(uri('right')),
      'wrong.xml': catalog(uri('wrong')),
      'right/a b.xsd': xsd(element('right')),
      'wrong/a b.xsd': xsd(element('wrong')),
    });
    const schema = await loadSchema(path('main.xsd'), { catalog: path('catalog.xml') });
    expect(schema.validate('<right/>')).toEqual([]);
  });
});

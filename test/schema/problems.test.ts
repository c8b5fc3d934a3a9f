import { expect, test } from 'vitest';
import { defineBinding, unmarshal } from 'xmlbind';
import { loadSchema } from 'xmlbind/schema';
import { errorOf, rejectionOf } from '../support/errors.js';
import { element, root, schemaOf, sequence } from './schemas.js';

const schema = await schemaOf(
  root(
    `${sequence(element('note', 'minOccurs="0"'), element('amount', 'type="xs:int" maxOccurs="2"'), element('tax', 'minOccurs="0"'), element('total'))}
    <xs:attribute name="currency" type="xs:language"/>`,
  ),
  'targetNamespace="urn:t" elementFormDefault="qualified"',
);

const reasonOf = (content, attributes = '') =>
  schema.validate(`<t:r xmlns:t="urn:t" ${attributes}>${content}</t:r>`)[0].reason;
const amount = '<t:amount>1</t:amount>';

test.each([
  ['', '<t:r> is incomplete. Expected <t:amount> before its end.'],
  [amount, '<t:r> is incomplete. Expected <t:total> before its end.'],
  ['<t:total/>', 'The element <t:total> is not allowed yet. Expected <t:note> or <t:amount> before it.'],
  ['<t:amuont/>', 'The element <t:amuont> is not allowed here. Is "amount" meant? Expected <t:note> or <t:amount>.'],
  ['<amount/>', expect.stringContaining('It is in no namespace, but should be in the namespace "urn:t".')],
  [amount.repeat(3), 'The element <t:amount> may occur only 2 times here. Expected <t:tax> or <t:total>.'],
  [`${amount}<t:total/><t:tax/>`, 'The element <t:tax> is not allowed here. Expected the end of <t:r>.'],
  [' hello ', 'The text "hello" is not allowed in <t:r>. Expected only elements.'],
  ['<t:amount>1,5</t:amount>', expect.stringMatching(/^The value "1,5" of <t:amount> is not valid. Expected xs:int/)],
])('%s is explained', (content, reason) => {
  expect(reasonOf(content)).toEqual(reason);
});

test('a root in another namespace is one problem, for the schema and the class together', () => {
  const binding = defineBinding(class Root {}, { root: 'r', xmlns: 'urn:t', fields: {} });
  const { errors } = errorOf(() => unmarshal(binding, '<r xmlns="urn:u"/>', { schema, onError: 'collect' }));
  expect(errors.map(({ reason }) => reason)).toEqual([
    'The element <r> has the wrong namespace. It is in the namespace "urn:u", but should be in the namespace "urn:t".',
  ]);
});

test('a WSDL that is given for a schema is told apart from a sample', async () => {
  const content = '<w:definitions xmlns:w="http://schemas.xmlsoap.org/wsdl/"/>';
  expect((await rejectionOf(loadSchema({ name: 'a.wsdl', content }))).reason).toContain(
    'If it is a WSDL, run generate',
  );
});

test('an unknown attribute is told from the known ones', () => {
  expect(reasonOf('', 'curency="en"')).toBe(
    'The attribute "curency" is not allowed on <t:r>. Is "currency" meant? Expected "currency".',
  );
});

test('each problem has its own line, column and path', () => {
  const xml = `<r xmlns="urn:t"\n  currency="?">\n  <amount>1</amount>\n  <amount>x</amount>\n  stray\n</r>`;
  expect(schema.validate(xml).map(({ line, column, path }) => [line, column, path])).toEqual([
    [2, 3, '/r'],
    [4, 3, '/r/amount[2]'],
    [5, 3, '/r'],
    [1, 1, '/r'],
  ]);
});

test('XML that is only tolerated elsewhere is a problem, unless the mode allows it', () => {
  const xml = ' <?xml version="1.0"?><r xmlns="urn:t"><amount>1</amount><total/></r>';
  expect(schema.validate(xml)).toHaveLength(1);
  expect(schema.validate(xml, { mode: 'tolerant' })).toEqual([]);
});

test('limits.errors ends the validation, and says so', () => {
  const codes = schema
    .validate(`<r xmlns="urn:t">${'<x/>'.repeat(9)}</r>`, { limits: { errors: 2 } })
    .map(({ code }) => code);
  expect(codes).toEqual(['unexpected-content', 'unexpected-content', 'limit-exceeded']);
});

test("what is not the document's fault is thrown", async () => {
  expect(errorOf(() => schema.validate(42)).code).toBe('invalid-argument');
  expect(errorOf(() => schema.validate('<r/>', { limts: {} })).reason).toContain('"limits"');
  async function* failing() {
    yield '<r xmlns="urn:t">';
    throw new Error('The line is down.');
  }
  expect((await rejectionOf(schema.validateStream(failing()))).code).toBe('source-failed');
});

test('the white space between many elements is not one large value', () => {
  const many = schemaOf(root(sequence(element('a', 'type="xs:string" maxOccurs="unbounded"'))));
  const xml = `<r>${'\n    <a>1</a>'.repeat(500)}</r>`;
  return expect(many.then((each) => each.validate(xml, { limits: { valueSize: 100 } }))).resolves.toEqual([]);
});

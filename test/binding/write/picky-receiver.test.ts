import { describe, expect, test } from 'vitest';
import { XmlWriter } from '../../../src/engine/index.js';
import {
  AnyAttribute,
  defineBinding,
  marshal,
  marshalElement,
  marshalStream,
  unmarshal,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
  XmlType,
} from '../../../src/index.js';
import { errorOf } from '../../support/errors.js';

const BARE = { declaration: false };
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

const bindingWith = (fields, options = {}) => defineBinding(class {}, { root: 'r', fields, ...options });

/** What both functions write, which must be the same. */
async function written(type, data, options = {}) {
  const xml = marshal(type, data, { ...BARE, ...options });
  expect(await new Response(marshalStream(type, data, { ...BARE, ...options })).text()).toBe(xml);
  return xml;
}

@XmlType({ xmlns: 'urn:sig', attributes: { xmlns: 'urn:sig' } })
class Signature {
  @XmlPath('Value', String) value = 'v';
}

describe('the class option attributes', () => {
  test.each(['[urn:sig]Signature', 'ds:Signature', 'ds:Signature[1]'])(
    'lets a nested class declare its own default namespace, at %s',
    async (path) => {
      const fields = { signature: XmlTag(path, () => Signature), id: XmlPath() };
      const type = bindingWith(fields, { xmlns: 'urn:r', prefixes: path[0] === 'd' ? { ds: 'urn:sig' } : {} });
      const xml = await written(type, { signature: new Signature(), id: '1' });
      expect(xml).toBe('<r xmlns="urn:r"><Signature xmlns="urn:sig"><Value>v</Value></Signature><id>1</id></r>');
      expect(unmarshal(type, xml).signature.value).toBe('v');
    },
  );

  test('leaves an element of another namespace in it, and declares on the children', async () => {
    const type = bindingWith({ signature: XmlTag(() => Signature) });
    expect(await written(type, { signature: { value: 'v' } })).toBe(
      '<r><signature><Value xmlns="urn:sig">v</Value></signature></r>',
    );
  });

  test('writes an unused declaration and xsi:schemaLocation, and is inherited', async () => {
    @XmlRoot('r', { prefixes: { p: 'urn:p' }, attributes: { 'xmlns:p': 'urn:p', 'xsi:schemaLocation': 'urn:r r.xsd' } })
    class Base {}
    @XmlType({ attributes: { 'xmlns:q': 'urn:q', 'q:v': '1' } })
    class Derived extends Base {}
    const xml = await written(Derived, {});
    expect(xml).toBe(`<r xmlns:p="urn:p" xmlns:q="urn:q" ${XSI} xsi:schemaLocation="urn:r r.xsd" q:v="1"/>`);
  });

  test('gives way to a field, to a wildcard and to what preserve has read', async () => {
    const fields = { a: XmlAttr('a', String, { optional: true }), rest: XmlAttr('*', [AnyAttribute]) };
    const type = bindingWith(fields, { attributes: { a: '1', b: '2' } });
    expect(await written(type, {})).toBe('<r a="1" b="2"/>');
    expect(await written(type, unmarshal(type, '<r a="x" b="y"/>'))).toBe('<r a="x" b="y"/>');
    expect(await written(type, unmarshal(type, '<r/>', { preserve: true }))).toBe('<r/>');
  });

  test.each([
    [{ xmlns: 'urn:r' }, 'Give the option xmlns'],
    [{ 'p:a': '1' }, "'xmlns:p'"],
    [{ a: 1 }, 'object of strings'],
  ])('refuses %o', (attributes, reason) => {
    const error = errorOf(() => marshal(bindingWith({}, { attributes }), {}));
    expect([error.code, error.reason]).toEqual(['invalid-model', expect.stringContaining(reason)]);
  });
});

describe('the field option emptyWrapper', () => {
  const list = (path, options = {}) => XmlPath(path, [String], { emptyWrapper: true, ...options });

  test.each([{}, { a: [], b: new Map() }, { a: new Set() }])(
    'writes the wrapper of an empty list, for %o',
    async (data) => {
      const fields = { a: list('x/as/a'), b: list('bs/b', { key: '@k' }), c: XmlPath('cs/c', [String]) };
      expect(await written(bindingWith(fields), data)).toBe('<r><x><as/></x><bs/></r>');
    },
  );

  test('shares the wrapper with other fields, and changes nothing for a list with items', async () => {
    const type = bindingWith({ count: XmlAttr('as/@count', Number), a: list('as/a') });
    expect(await written(type, { count: 0, a: [] })).toBe('<r><as count="0"/></r>');
    expect(await written(type, { count: 1, a: ['x'] })).toBe('<r><as count="1"><a>x</a></as></r>');
  });

  test('with preserve, keeps the wrapper of an emptied list and adds none that was absent', async () => {
    const type = bindingWith({ a: list('as/a'), n: XmlAttr() }, { preserve: true });
    expect(await written(type, Object.assign(unmarshal(type, '<r n="1"><as><a/></as></r>'), { a: [] }))).toBe(
      '<r n="1"><as/></r>',
    );
    expect(await written(type, Object.assign(unmarshal(type, '<r n="1"/>'), { n: '2' }))).toBe('<r n="2"/>');
  });
});

test('selfClosing: false writes an end tag for every element', () => {
  const writer = new XmlWriter({ selfClosing: false, indent: 1 });
  writer.start('r').element('id', '').start('p:a', 'urn:p').attribute('b', '1');
  expect(writer.endDocument().toString()).toBe('<r>\n <id></id>\n <p:a xmlns:p="urn:p" b="1"></p:a>\n</r>');
});

test('marshal takes selfClosing, and with exact only for new elements', async () => {
  const type = bindingWith({ a: XmlPath('a', [String]) });
  expect(await written(type, { a: [''] }, { selfClosing: false })).toBe('<r><a></a></r>');
  const read = unmarshal(type, '<r><a/></r>', { preserve: true });
  read.a.push('');
  expect(marshal(read, { exact: true, selfClosing: false })).toBe('<r><a/><a></a></r>');
  expect(errorOf(() => marshal(read, { selfclosing: false })).reason).toContain('"selfClosing"');
});

describe("the call's option attributes", () => {
  const attributes = { 'xmlns:p': 'urn:p', 'xsi:schemaLocation': 'new' };
  const type = bindingWith({ rest: XmlAttr('*', [AnyAttribute]) }, { prefixes: { p: 'urn:p', q: 'urn:q' } });

  test("keeps a declaration of the model's that nothing uses", () => {
    expect(marshal(type, {}, { ...BARE, attributes })).toBe(`<r xmlns:p="urn:p" ${XSI} xsi:schemaLocation="new"/>`);
  });

  test.each([false, true])('wins over what was read, with preserve %s', (preserve) => {
    const read = unmarshal(type, `<r ${XSI} xsi:schemaLocation="old"/>`, { preserve });
    expect(marshal(read, { ...BARE, attributes })).toBe(`<r xmlns:p="urn:p" ${XSI} xsi:schemaLocation="new"/>`);
  });
});

describe('marshalElement', () => {
  @XmlRoot('p:item', { prefixes: { p: 'urn:p' } })
  class Item {
    @XmlPath('p:n', Number) n = 1;
  }

  test("writes into an open writer, with the writer's prefixes and indentation", () => {
    const writer = new XmlWriter({ indent: 1 }).start('all').declare('mine', 'urn:p');
    marshalElement(writer, new Item());
    marshalElement(writer, Signature, { value: 'w' }, { root: 'Signature', attributes: { id: '1' } });
    marshalElement(writer, unmarshal(Item, '<item xmlns="urn:p" x="1"><n>02</n></item>', { preserve: true }));
    expect(writer.element('last', 1).endDocument().toString().split('\n')).toEqual([
      '<all xmlns:mine="urn:p">',
      ...[' <mine:item>', '  <mine:n>1</mine:n>', ' </mine:item>'],
      ...[' <Signature xmlns="urn:sig" id="1">', '  <Value>w</Value>', ' </Signature>'],
      ...[' <item xmlns="urn:p" x="1">', '  <n>02</n>', ' </item>'],
      ' <last>1</last>',
      '</all>',
    ]);
  });

  test('leaves no half-written element to be finished', () => {
    const writer = new XmlWriter().start('all');
    const error = errorOf(() => marshalElement(writer, Item, { n: 'x' }));
    expect(error).toMatchObject({ code: 'invalid-value', field: 'Item.n', path: '/all/p:item/p:n' });
    expect(errorOf(() => writer.endDocument())).toBe(error);
    expect(errorOf(() => marshalElement(new Item(), writer)).code).toBe('invalid-argument');
  });
});

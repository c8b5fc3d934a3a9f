import { describe, expect, test } from 'vitest';
import {
  marshal,
  marshalStream,
  unmarshal,
  unmarshalEach,
  unmarshalElement,
  unmarshalStream,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
  XmlType,
} from 'xmlbind';
import { XmlReader } from 'xmlbind/engine';
import { unmarshalRequest } from 'xmlbind/http';
import { errorOf, rejectionOf } from '../support/errors.js';
import { derived, element, root, schemaOf, sequence } from './schemas.js';

const schema = await schemaOf(
  `${root(
    sequence(
      `<xs:element name="head"><xs:complexType>${sequence(element('title', 'type="xs:NCName"'), element('unbound', 'type="xs:int" minOccurs="0"'))}</xs:complexType></xs:element>`,
      element('item', 'type="Item" minOccurs="0" maxOccurs="unbounded"'),
    ),
    '<xs:unique name="U"><xs:selector xpath="item"/><xs:field xpath="@id"/></xs:unique>',
  )}
  <xs:complexType name="Item">${sequence(element('n', 'type="xs:byte"'), element('tag', 'type="xs:NCName" minOccurs="0" maxOccurs="9"'))}<xs:attribute name="id" type="xs:byte" use="required"/></xs:complexType>
  ${derived('Gift', 'extension', 'Item', sequence(element('to', 'type="xs:NCName"'), element('end', 'minOccurs="0"')))}`,
);

@XmlType({ name: 'Item' })
class Item {
  @XmlAttr('id', Number, { optional: true }) id;
  @XmlPath('n', Number) count;
  @XmlPath('tag', [String]) tags = [];
}

@XmlType({ name: 'Gift' })
class Gift extends Item {
  @XmlPath('to', String, { optional: true }) receiver;
  @XmlPath('end', String, { optional: true }) end;
}

@XmlRoot('r')
class List {
  @XmlPath('head/title', String) title;
  @XmlTag('item', () => [Item]) items = [];
}

const item = (id, n = 1, more = '') => `\n<item id="${id}"><n>${n}</n>${more}</item>`;
const list = (items, head = '') => `<r><head><title>a</title>${head}</head>${items}</r>`;
const twice = list(item(1) + item(1));

describe('reading', () => {
  test('a valid document gives what it gives without the schema', () => {
    const xml = list(item(1) + item(2), '<unbound>1</unbound>');
    expect(unmarshal(List, xml, { schema })).toEqual(unmarshal(List, xml));
    expect(marshal(unmarshal(List, xml, { schema, preserve: true }), { declaration: false })).toBe(
      xml.replaceAll('\n', ''),
    );
  });

  test('what no field binds is validated too', () => {
    const error = errorOf(() => unmarshal(List, list('', '<unbound>x</unbound>'), { schema }));
    expect(error).toMatchObject({ code: 'invalid-value', path: '/r/head/unbound' });
  });

  test('a problem that the class sees too is collected once', () => {
    const xml = list(`${item('x', 'y')}<item id="2"/>${item(2)}`);
    const { errors } = errorOf(() => unmarshal(List, xml, { schema, onError: 'collect' }));
    expect(errors.map(({ reason }) => reason)).toEqual(schema.validate(xml).map(({ reason }) => reason));
    expect(errors).toHaveLength(4);
  });

  test("onError: 'skip' drops the item that has the problem", () => {
    const lines = [];
    const xml = list(item(1) + item(300) + item(3, 300) + item(1) + item(5));
    const { items } = unmarshal(List, xml, { schema, onError: 'skip', onWarning: ({ line }) => lines.push(line) });
    expect([items.map(({ id }) => id), lines]).toEqual([
      [1, 5],
      [3, 4, 5],
    ]);
  });

  test('a path that tests content hides nothing from the schema', () => {
    @XmlRoot('r')
    class Chosen {
      @XmlAttr('item[n="2"]/@id', [Number]) ids = [];
    }
    expect(unmarshal(Chosen, list(item(1) + item(7, 2)), { schema }).ids).toEqual([7]);
    expect(errorOf(() => unmarshal(Chosen, list(item(1) + item(7, 300)), { schema })).path).toBe('/r/item[2]/n');
  });

  test('nor does it when unmarshalEach pauses inside the tested element', async () => {
    @XmlRoot('r')
    class Chosen {
      @XmlPath('item[tag="c"]/tag', [String]) tags = [];
    }
    const tagged = '<item id="1"><n>1</n><tag>a</tag><tag>b</tag><tag>c</tag></item>';
    const tags = [];
    async function read() {
      for await (const tag of unmarshalEach(Chosen, 'tags', list(tagged + item(7, 300)), { schema })) tags.push(tag);
    }
    expect((await rejectionOf(read())).path).toBe('/r/item[2]/n');
    expect(tags).toEqual(['a', 'b', 'c']);
  });

  test.each([
    '<item id="9"><n>1</n>x</item>',
    '<item id="9"><n>1</n><n>1</n></item>',
    '<item id="9"><n>1</n><tag>1</tag></item>',
    '<item id="9" other=""><n>1</n></item>',
    '<item id="300"><n>1</n></item>',
    '<item><n>1</n></item>',
    '<item id="9"><n>1</n><tag><b/></tag></item>',
    '<item id="9" key="a"><n>1</n></item>',
    '<item id="9" to="b"><n>1</n></item>',
    '<item id="9" to="b" key="c"><n>1</n></item><item id="9" to="d" key="d"><n>1</n></item>',
    '<item id="9" to="b" key="b"><n>1</n></item>\n<item id="9" key="b"><n>1</n></item>',
  ])('an element that is read in one step hides no problem: %s', async (faulty) => {
    const keyless = await schemaOf(
      `${root(sequence(element('item', 'type="Item" maxOccurs="9"')))}<xs:complexType name="Item">
        ${sequence(element('n', 'type="xs:byte"'), element('tag', 'type="xs:NCName" minOccurs="0"'))}
        <xs:attribute name="id" type="xs:byte" use="required"/>
        <xs:attribute name="key" type="xs:ID"/><xs:attribute name="to" type="xs:IDREF"/></xs:complexType>`,
    );
    @XmlRoot('r')
    class Items {
      @XmlTag('item', () => [Item]) items = [];
    }
    const xml = `<r>\n<item id="1"\nkey="a"><n>1</n></item>\n<item id="2" to="a"><n>1</n></item>\n${faulty}</r>`;
    const [{ reason, line, path }] = keyless.validate(xml);
    expect(errorOf(() => unmarshal(Items, xml, { schema: keyless }))).toMatchObject({ reason, line, path });
  });

  test('streams and requests are validated', async () => {
    expect((await rejectionOf(unmarshalStream(List, [...twice], { schema }))).code).toBe('duplicate-key');
    const request = new Request('http://localhost/', {
      method: 'POST',
      body: twice,
      headers: { 'content-type': 'text/xml' },
    });
    expect(await rejectionOf(unmarshalRequest(List, request, { schema }))).toMatchObject({ status: 400, line: 3 });
  });

  test('unmarshalEach hands out no invalid item', async () => {
    const ids = [];
    async function read() {
      for await (const { id } of unmarshalEach(List, 'items', twice, { schema })) ids.push(id);
    }
    expect([(await rejectionOf(read())).code, ids]).toEqual(['duplicate-key', [1]]);
  });

  test('unmarshalElement validates its element alone', () => {
    const reader = new XmlReader(`<envelope>${list(item(1))}<other/>${twice}</envelope>`);
    reader.nextTag();
    reader.nextTag();
    expect(unmarshalElement(List, reader, { schema }).items).toHaveLength(1);
    for (let tags = 0; tags < 3; tags++) reader.nextTag();
    expect(errorOf(() => unmarshalElement(List, reader, { schema })).code).toBe('duplicate-key');
  });

  test.each([{ schema: 'list.xsd' }, { schema: Promise.resolve(schema) }, { schema, namespaces: false }])(
    'a mistaken option is refused: %#',
    (options) => expect(errorOf(() => unmarshal(List, twice, options)).code).toBe('invalid-argument'),
  );
});

describe('writing', () => {
  const gift = (fields) => Object.assign(new Gift(), { id: 1, count: 1, ...fields });

  test('a valid object gives what it gives without the schema', async () => {
    const data = { title: 'é', items: [gift({ receiver: 'Ann' })] };
    expect(marshal(List, data, { schema })).toBe(marshal(List, data));
    const options = { encoding: 'ISO-8859-1', declaration: false };
    const bytes = (more) => new Response(marshalStream(List, data, { ...options, ...more })).arrayBuffer();
    expect(await bytes({ schema })).toEqual(await bytes());
  });

  test.each([
    [{ title: 'a b' }, 'List.title', 'invalid-value'],
    [{ items: [{ id: 1, count: 300 }] }, 'Item.count', 'invalid-value'],
    [{ items: [{ id: 300, count: 1 }] }, 'Item.id', 'invalid-value'],
    [{ items: [{ count: 1 }] }, 'Item.id', 'missing-content'],
    [{ items: [gift({ receiver: '?' })] }, 'Gift.receiver', 'invalid-value'],
    [{ items: [gift()] }, 'Gift.receiver', 'missing-content'],
    [{ items: [gift({ end: '' })] }, 'Gift.receiver', 'unexpected-content'],
    [{ items: [gift({ receiver: 'a' }), gift({ receiver: 'b' })] }, 'List.items', 'duplicate-key'],
  ])('a problem names its field: %j', async (fields, field, code) => {
    const data = { title: 'a', ...fields };
    expect(errorOf(() => marshal(List, data, { schema }))).toMatchObject({ field, code });
    expect(await rejectionOf(marshalStream(List, data, { schema }).getReader().read())).toMatchObject({ field, code });
  });

  test('every problem is in errors', () => {
    const { errors } = errorOf(() => marshal(List, { title: '?', items: [{ count: 300 }] }, { schema }));
    expect(errors.map(({ field }) => field)).toEqual(['List.title', 'Item.id', 'Item.count']);
  });

  test('a stream fails before it sends the invalid part', async () => {
    const tags = ['t'.repeat(9000)];
    const items = Array.from({ length: 20 }, (_, id) => ({ id, count: id < 19 ? 1 : 300, tags }));
    let sent = '';
    async function read() {
      for await (const chunk of marshalStream(List, { title: 'a', items }, { schema })) sent += Buffer.from(chunk);
    }
    expect((await rejectionOf(read())).path).toBe('/r/item[20]/n');
    expect([sent.includes('id="1"'), sent.includes('300')]).toEqual([true, false]);
  });
});

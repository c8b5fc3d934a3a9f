import Ajv from 'ajv/dist/2020.js';
import { Exclude, Expose, Transform } from 'class-transformer';
import { describe, expect, it } from 'vitest';
import {
  AnyElement,
  datePattern,
  defineBinding,
  flag,
  listOf,
  oneOf,
  restrict,
  toPlain,
  unionOf,
  unmarshal,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
  XmlType,
  xs,
} from 'xmlbind';
import { describeXml, jsonSchema } from 'xmlbind/http';

const validatorOf = (schema) =>
  new Ajv({ keywords: ['xml'], validateFormats: false, strictTypes: false }).compile(schema);

@XmlType({ name: 'Address' })
class Address {
  @XmlPath('city', String) city;
}
@XmlType({ name: 'UkAddress' })
class UkAddress extends Address {
  @XmlPath('postcode', String) postcode;
}
class Line {
  @XmlAttr('sku', restrict(xs.token, { pattern: '[A-Z]{2}-\\d{4}' })) sku;
  @XmlAttr('quantity', restrict(xs.int, { minExclusive: 0, maxInclusive: 99 })) quantity;
  @XmlPath('.', String) name;
}

@XmlRoot('order', { xmlns: 'urn:shop', prefixes: { x: 'urn:x' }, choices: ['shipTo | pickUp'] })
class Order {
  @XmlAttr('id', BigInt) id;
  @XmlAttr('x:speed', oneOf(['slow', 'fast'])) speed = 'slow';
  @XmlPath('customer/name', String) customer;
  @XmlPath('note', String, { nillable: true, optional: true }) note;
  @XmlTag('shipTo', () => Address, { optional: true }) shipTo;
  @XmlPath('pickUp', xs.date, { optional: true }) pickUp;
  @XmlTag('lines/line', () => [Line], { min: 1 }) lines = [];
  @XmlPath('tag', [String]) tags = [];
  @XmlPath('set', [Number], { key: '@name' }) settings;
  @XmlTag('log/*', () => [{ n: Number, at: Address }], { named: true, mixed: true }) log = [];
  @XmlTag('parts/*', () => [{ a: Address, order: Order, '*': AnyElement }]) parts = [];
}

const XML = `<order xmlns="urn:shop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="1">
  <customer><name>A</name></customer><note xsi:nil="true"/>
  <shipTo xsi:type="UkAddress"><city>York</city><postcode>YO1</postcode></shipTo>
  <lines><line sku="AB-1234" quantity="2">Tea</line></lines><set name="a">1</set>
  <log>a<n>1</n><at><city>Hull</city></at></log><parts><a><city>Wick</city></a><other/></parts></order>`;

const documentFor = (openapi, schemas = {}) => {
  const mediaType = () => ({ schema: { $ref: '#/components/schemas/Order' } });
  const content = { 'application/xml': mediaType(), 'application/json': mediaType() };
  return { openapi, paths: { '/': { parameters: [], post: { requestBody: { content } } } }, components: { schemas } };
};

describe.each([
  ['jsonSchema', () => validatorOf(jsonSchema(Order))],
  ...['3.0.0', '3.1.0'].map((version) => [
    `describeXml for OpenAPI ${version}`,
    () => {
      const { components } = describeXml(documentFor(version), [Order]);
      return new Ajv({ strict: false, validateFormats: false }).compile({
        components,
        $ref: '#/components/schemas/Order',
      });
    },
  ]),
])('%s', (_, compile) => {
  const validate = compile();
  const plain = toPlain(unmarshal(Order, XML));
  const [line] = plain.lines;

  it('accepts what toPlain gives', () => {
    expect(plain.shipTo.$type).toBe(UkAddress.name);
    expect([validate(plain), validate.errors]).toEqual([true, null]);
  });

  it.each([
    { customer: undefined },
    { id: 'one' },
    { speed: 'warp' },
    { customer: null },
    { lines: [] },
    { lines: [{ ...line, sku: 'AB-12345' }] },
    { lines: [{ ...line, quantity: 0 }] },
    { lines: [{ ...line, quantity: 100 }] },
    { shipTo: { $type: 'UkAddress', city: 'York' } },
    { settings: { a: 'one' } },
    { log: [{ name: 'n', value: 'one' }] },
    { parts: [{ $case: 'order', city: 'Wick' }] },
  ])('refuses %j', (change) => {
    expect(validate({ ...plain, ...change })).toBe(false);
  });
});

describe('annotations', () => {
  it('name each element and attribute, and keep the path where they cannot', () => {
    const { xml, properties, $defs } = jsonSchema(Order);
    expect(xml).toEqual({ name: 'order', namespace: 'urn:shop' });
    expect(properties.id.xml).toEqual({ name: 'id', attribute: true });
    expect(properties.speed.xml).toEqual({ name: 'speed', namespace: 'urn:x', prefix: 'x', attribute: true });
    expect(properties.lines).toMatchObject({ xml: { name: 'lines', wrapped: true }, items: { xml: { name: 'line' } } });
    expect(properties.tags.xml).toEqual({ name: 'tag', namespace: 'urn:shop' });
    expect(properties.customer.xml['x-path']).toBe('customer/name');
    expect($defs.Line.properties.name.xml).toEqual({ 'x-path': '.' });
  });

  it("follow class-transformer's decorators", () => {
    class User {
      @XmlPath('name', String) name;
      @XmlPath('password', String) password;
      @XmlPath('secret', String) secret;
      @XmlPath('born', Date) born;
    }
    Expose({ name: 'user_name' })(User.prototype, 'name');
    Exclude({ toPlainOnly: true })(User.prototype, 'password');
    Exclude()(User.prototype, 'secret');
    Transform(({ value }) => value.getTime(), { toPlainOnly: true })(User.prototype, 'born');
    expect(jsonSchema(User).properties).toEqual({
      user_name: { type: 'string', xml: { name: 'name' } },
      password: { type: 'string', xml: { name: 'password' }, writeOnly: true },
      born: {},
    });
  });
});

describe('describeXml', () => {
  const exampleIn = (document) => document.paths['/'].post.requestBody.content['application/xml'].example;

  it('gives XML bodies an example that the class reads, and keeps descriptions', () => {
    const document = describeXml(
      documentFor('3.0.0', { Order: { properties: { id: { type: 'number', description: 'Ours' } } } }),
      [Order],
    );
    expect(unmarshal(Order, exampleIn(document)).lines).toEqual([{ sku: 'AA-1111', quantity: 1, name: 'string' }]);
    expect(document.paths['/'].post.requestBody.content['application/json'].example).toBeUndefined();
    expect(document.components.schemas.Order.properties.id).toMatchObject({ type: 'string', description: 'Ours' });
  });

  it('gives each ID in an example a value of its own', () => {
    const part = defineBinding(class Part {}, { fields: { id: XmlAttr('id', Number, { id: true }) } });
    const fields = { id: XmlAttr('id', xs.ID), parts: XmlTag('part', () => [part], { min: 2 }) };
    const kit = defineBinding(class Order {}, { root: 'kit', fields });
    const example = exampleIn(describeXml(documentFor('3.0.0'), [kit]));
    expect(unmarshal(kit, example)).toEqual({ id: 'id1', parts: [{ id: 2 }, { id: 3 }] });
  });

  it('has an example and a fitting schema for every built-in type', () => {
    const others = { String, Number, Boolean, Date, BigInt, URL, Uint8Array, flag, day: datePattern('dd.MM.yyyy') };
    const types = { ...xs, ...others, list: listOf(xs.int), union: unionOf(xs.int, xs.date) };
    const fields = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, XmlPath(name, type)]));
    const all = defineBinding(class Order {}, { root: 'all', fields });
    const schema = jsonSchema(all);
    const validate = validatorOf(schema);
    const plain = toPlain(all, unmarshal(all, exampleIn(describeXml(documentFor('3.0.0'), [all]))));
    expect([validate(plain), validate.errors]).toEqual([true, null]);
    expect(Object.keys(types).filter((name) => !schema.properties[name].type)).toEqual(['union']);
  });
});

import { expect, test } from 'vitest';
import {
  AnyElement,
  defineBinding,
  fromAnyElement,
  marshal,
  toAnyElement,
  unmarshal,
  XmlAttr,
  XmlPath,
  XmlTag,
  xs,
} from '../../src/index.js';
import { errorOf } from '../support/errors.js';

class Envelope {}
defineBinding(Envelope, { root: 'envelope', fields: { body: XmlTag('*', () => AnyElement) } });

class Order {}
const fields = { id: XmlAttr('id', Number), kind: XmlPath('kind', xs.QName) };
defineBinding(Order, { root: 'order', xmlns: 'urn:shop', fields });

class Rootless {}
defineBinding(Rootless, { xmlns: 'urn:shop', fields });

const { body } = unmarshal(
  Envelope,
  '<envelope xmlns:s="urn:shop" xmlns:k="urn:kinds"><s:order id="7"><s:kind>k:rush</s:kind></s:order></envelope>',
);

test('an AnyElement is read into a class, with the prefixes that were declared around it', () => {
  const order = fromAnyElement(Order, body);
  expect(order).toBeInstanceOf(Order);
  expect(order).toMatchObject({ id: 7, kind: { namespace: 'urn:kinds', localName: 'rush' } });
  expect(fromAnyElement(Rootless, JSON.parse(JSON.stringify(body)))).toEqual({ ...order });
});

test('an element of another name, or with a bad value, is refused', () => {
  expect(errorOf(() => fromAnyElement(Order, new AnyElement('invoice'))).code).toBe('wrong-root');
  expect(errorOf(() => fromAnyElement(Order, new AnyElement('order', 'urn:shop')))).toMatchObject({
    code: 'missing-field',
    path: '/order',
  });
  expect(errorOf(() => fromAnyElement(Order, '<order/>')).code).toBe('invalid-argument');
});

test('an instance or a plain object becomes an AnyElement', () => {
  const order = fromAnyElement(Order, body);
  const element = toAnyElement(order);
  expect([element.localName, element.namespace, element.attribute('id')]).toEqual(['order', 'urn:shop', '7']);
  expect(fromAnyElement(Order, unmarshal(Envelope, marshal(Envelope, { body: element })).body)).toEqual(order);
  expect(toAnyElement(Rootless, { ...order }, { root: 'copy' }).localName).toBe('copy');
});

import { describe, expect, it } from 'vitest';
import { defineBinding, idRef, unmarshal, unmarshalEach, XmlAttr, XmlPath, XmlTag } from 'xmlbind';
import { errorOf } from '../../support/errors.js';
import { bindFields } from '../../support/models.js';

const Address = defineBinding(class Address {}, { fields: { zip: XmlAttr('zip', Number) } });
const Order = defineBinding(class Order {}, {
  fields: {
    id: XmlAttr('id', String, { id: true }),
    after: XmlAttr(
      'after',
      idRef(() => Order),
      { optional: true },
    ),
    to: XmlTag('to', () => Address, { optional: true }),
    counts: XmlPath('n', [Number], { max: 2 }),
  },
});
const Orders = bindFields({ day: XmlAttr('day', Date, { optional: true }), orders: XmlTag('o', () => [Order]) });

function read(content, options = {}) {
  const codes = [];
  const onWarning = ({ code }) => codes.push(code);
  return { ...unmarshal(Orders, `<r>${content}</r>`, { ...options, onError: 'skip', onWarning }), codes };
}

describe("onError: 'skip'", () => {
  it.each([
    ['missing-field', '<o/>'],
    ['invalid-value', '<o id="x"><to zip="?"/><to zip="?"/></o>'],
    ['wrong-count', '<o id="x"><n>1</n><n>2</n><n>3</n></o>'],
    ['duplicate-id', '<o id="a"/>'],
    ['dangling-reference', '<o id="x" after="nobody"/>'],
    ['unknown-content', '<o id="x"><what/></o>'],
  ])('drops the item with a %s, warns once and reads on', (code, item) => {
    const { orders, codes } = read(`<o id="a"/>${item}<o id="b"/>`, { unknown: 'error' });
    expect([orders.map(({ id }) => id), codes]).toEqual([['a', 'b'], [code]]);
  });

  it('drops only the innermost item', () => {
    expect(read('<o id="a"><n>1</n><n>x</n><n>3</n></o>').orders).toEqual([{ id: 'a', counts: [1, 3] }]);
  });

  it('frees the ID of a dropped item', () => {
    expect(read('<o id="a"><to/></o><o id="a"/>').orders).toEqual([{ id: 'a', counts: [] }]);
  });

  it('drops an item that refers to a dropped one', () => {
    expect(read('<o id="b" after="a"/><o id="a"><to/></o><o id="c" after="a"/>').orders).toEqual([]);
  });

  it('throws a fault that lies in no item, and XML that is not well-formed', () => {
    expect(errorOf(() => unmarshal(Orders, '<r day="?"/>', { onError: 'skip' })).code).toBe('invalid-value');
    expect(errorOf(() => read('<o id="a"></n>')).code).toBe('mismatched-tag');
  });

  it('does not hand out a dropped item', async () => {
    const ids = [];
    const xml = '<r><o id="a"/><o id="x"><to/></o><o id="b"/></r>';
    for await (const { id } of unmarshalEach(Orders, 'orders', xml, { onError: 'skip' })) ids.push(id);
    expect(ids).toEqual(['a', 'b']);
  });
});

it("onError: 'collect' keeps as many errors as limits.errors says, and counts the rest", () => {
  const xml = `<r>${'<o/>'.repeat(1500)}</r>`;
  expect(errorOf(() => unmarshal(Orders, xml, { onError: 'collect' })).errors).toHaveLength(1000);
  const error = errorOf(() => unmarshal(Orders, xml, { onError: 'collect', limits: { errors: 3 } }));
  expect([error.errors.length, error.reason]).toEqual([3, expect.stringContaining('has 1500 errors')]);
});

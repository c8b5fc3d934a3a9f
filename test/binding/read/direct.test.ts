import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import {
  AnyAttribute,
  AnyElement,
  marshal,
  restrict,
  unmarshal,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
  XmlType,
  xs,
} from 'xmlbind';
import { Assembler } from '../../../src/binding/read/direct/assemble.js';

let made = 0;

@XmlType({ name: 'Amount' })
class Amount {
  serial = made++;
  @XmlAttr('unit', xs.token, { default: 'kg' }) unit;
  @XmlPath('.', restrict(xs.decimal, { maxInclusive: 100 })) value;
}

@XmlType({ name: 'Price' })
class Price extends Amount {
  @XmlAttr('p:unit', xs.QName, { optional: true }) currency;
}

class Prose {
  @XmlTag('*', () => [{ n: xs.int, amount: Amount }], { mixed: true, named: true }) parts;
}

@XmlType({ choices: ['(n | s)?'] })
class Either {
  @XmlPath('n', Number, { optional: true }) n;
  @XmlPath('s', String, { optional: true, default: 'none' }) s;
}

class Nested {
  @XmlPath('a/n|n', [Number]) numbers;
  @XmlPath('a/a/s', String, { optional: true }) s;
  @XmlAttr('a/@on', [Boolean], { default: 'false' }) on;
  @XmlTag('a/amount', () => [Amount]) amounts;
  @XmlPath('at', Date, { optional: true }) at;
  @XmlAttr('at/@on', Boolean, { optional: true }) atOn;
}

class Item {
  @XmlAttr('id', xs.ID, { optional: true, id: true }) id;
  @XmlAttr('*', [AnyAttribute], { except: [''] }) others = [];
  @XmlPath('s', String) s = 'initial';
  @XmlPath('n', [xs.int], { max: 2, nillable: true }) numbers;
  @XmlPath('q', xs.QName, { optional: true }) q;
  @XmlTag('amount', () => Amount, { optional: true }) amount;
  @XmlTag('prose', () => [Prose]) prose;
  @XmlTag('either', () => [Either]) either = [];
  @XmlTag('nested', () => [Nested]) nested = [];
  @XmlTag('item', () => [Item]) items = [];
  @XmlTag('p:*', () => [AnyElement]) rest = [];
}

@XmlRoot('r', { prefixes: { p: 'urn:p' } })
class Root {
  @XmlTag('item', () => [Item]) items = [];
}

/** Mostly the first, so that most documents are right. */
const mostly = (usual, ...odd) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 12 }, fc.constantFrom(...odd));
const tag = (name, attributes, content) =>
  fc
    .tuple(attributes, content)
    .map(([list, inner]) => (inner === '' ? `<${name}${list}/>` : `<${name}${list}>${inner}</${name}>`));
const some = (...choices) => fc.array(fc.oneof(...choices), { maxLength: 3 }).map((parts) => parts.join(''));

const odd = [' xsi:nil="true"', ' xmlns="urn:p"', ' a="1" a="2"', ' u:a="1"', ' p:a="1" o:a="2"', ' xmlns:p=""'];
const plain = mostly(['', '', ' xmlns:p="urn:other"', ' x="&lt;\t"'], ...odd);
const number = mostly(['1', ' 20 ', '&#51;'], '', ' ', 'x', '101', '1<!--c-->2', '1<b/>', '<![CDATA[4]]>');
const words = mostly(['', ' a ', 'é&amp;', 'p:x'], 'a<?pi?>', 'a<!--c-->b', '&nbsp;');
const n = tag('n', plain, number);
const s = tag('s', plain, words);
const types = ['', ' unit=" g "', ' xsi:type="Price" p:unit="p:euro"', ' xsi:type="Amount"'];
const amount = tag('amount', mostly(types, ' xsi:type="Other"', ...odd), number);

const on = mostly(['', ' on="1"', ' on="false"', ' on=" true"'], ' on="yes"', ' on=""', ...odd);
const at = tag('at', on, mostly(['2024-06-04T09:00:00Z', ' 2024-06-04'], '', '2024-06-31T09:00:00Z', '<n>1</n>'));
const nested = tag('nested', plain, some(n, at, tag('a', on, some(n, amount, words, tag('a', on, some(s, n))))));

const { item } = fc.letrec((tie) => ({
  any: tag('p:any', plain, fc.oneof({ maxDepth: 2 }, words, some(words, tie('any'), s))),
  item: tag(
    'item',
    fc.oneof(
      plain,
      fc.constant(' p:a="p:b" xsi:type="x"'),
      fc.nat(20).map((id) => ` id=" i${id}"`),
    ),
    fc.oneof(
      { maxDepth: 3 },
      some(n, s, amount),
      some(
        fc.constantFrom('\n ', '<!--c-->', '<unknown><n>x</n></unknown>'),
        tag('q', plain, mostly(['p:x', 'y'], 'u:x')),
        tag('prose', plain, some(words, n, amount)),
        tag('either', plain, some(n, s)),
        tie('any'),
        tie('item'),
      ),
    ),
  ),
}));

const DECLARATIONS = 'xmlns:p="urn:p" xmlns:o="urn:p" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** All that a caller can see of a reading, the order of the keys and of the constructors included. */
function outcome(xml, options) {
  const warnings = [];
  made = 0;
  try {
    const root = unmarshal(Root, xml, { ...options, onWarning: (warning) => warnings.push(warning) });
    return { warnings, root, json: JSON.stringify(root), made, written: marshal(root) };
  } catch (error) {
    return { warnings, error: error.message };
  }
}

it.each([{}, { preserve: true }, { onError: 'warn', repeated: 'error' }])(
  'reads an element in one step just as the rules read it, with %o',
  (options) => {
    const run = vi.spyOn(Assembler.prototype, 'assemble');
    const property = fc.property(some(item), (items) => {
      const xml = `<r ${DECLARATIONS}>${items}</r>`;
      // Locations are known only to the rules.
      expect(outcome(xml, options)).toEqual(outcome(xml, { ...options, locations: true }));
    });
    fc.assert(property, { seed: 11, numRuns: 300 });
    expect(run.mock.calls.length).toBeGreaterThan(30);
    run.mockRestore();
  },
);

it('reads paths of several steps in one step just as the rules read them', () => {
  const run = vi.spyOn(Assembler.prototype, 'assemble');
  const property = fc.property(nested, (element) => {
    const xml = `<r ${DECLARATIONS}><item><nested/></item><item>${element}</item></r>`;
    expect(outcome(xml, {})).toEqual(outcome(xml, { locations: true }));
  });
  fc.assert(property, { seed: 12, numRuns: 400 });
  expect(run.mock.calls.length).toBeGreaterThan(100);
  run.mockRestore();
});

it('reads the subclass that xsi:type names', () => {
  const item = '<item><amount xsi:type="Price">1</amount></item>';
  const { items } = unmarshal(Root, `<r ${DECLARATIONS}>${item.repeat(40)}</r>`);
  expect(items.every(({ amount }) => amount instanceof Price)).toBe(true);
});

it('keeps to the limits', () => {
  const xml = (inner) => `<r><item/><item>${inner}</item></r>`;
  expect(() => unmarshal(Root, xml('<item><item/></item>'), { limits: { depth: 3 } })).toThrow(/depth/);
  expect(() => unmarshal(Root, xml('<item a="" b=""/>'), { limits: { attributes: 1 } })).toThrow(/attributes/);
  expect(() => unmarshal(Root, xml('<item lengthy=""/>'), { limits: { nameLength: 5 } })).toThrow(/nameLength/);
  expect(() => unmarshal(Root, xml(`<s>${'x'.repeat(99)}</s>`), { limits: { valueSize: 50 } })).toThrow(/valueSize/);
});

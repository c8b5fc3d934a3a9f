import { describe, expect, it } from 'vitest';
import { marshal, unmarshal } from 'xmlbind';
import { errorOf } from '../support/errors.js';
import { DIALECTS, evaluate } from './compilers.js';

const MODEL = `
  enum Format { Paper = 'paper', Audio = 'audio' }
  enum Level { Low, High }
  @XmlType({ name: 'Item' })
  class Item {
    @XmlAttr('id', BigInt) id!: bigint;
    @XmlAttr('format', Format) format = Format.Paper;
  }
  @XmlType({ name: 'Book' })
  class Book extends Item {
    @XmlPath('title') title!: string;
    @XmlPath('level', [Level]) levels: Level[] = [];
  }
  @XmlRoot('shelf')
  @XmlType({ xmlns: 'urn:library' })
  class Shelf {
    @XmlTag('item', () => [Item]) items: Item[] = [];
  }`;

const XML =
  '<shelf xmlns="urn:library" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><item id="1" format="paper"/>' +
  '<item xsi:type="Book" id="2" format="audio"><title>Emma</title><level>1</level><level>0</level></item></shelf>';

describe.each(DIALECTS)('%s decorators', (dialect) => {
  it('bind fields, enums, subclasses and roots', () => {
    const { Shelf, Book } = evaluate(dialect, MODEL, '{ Shelf, Book }');
    const shelf = unmarshal(Shelf, XML);
    expect(shelf.items).toEqual([
      { id: 1n, format: 'paper' },
      { id: 2n, format: 'audio', title: 'Emma', levels: [1, 0] },
    ]);
    expect(shelf.items[1]).toBeInstanceOf(Book);
    expect(marshal(shelf, { declaration: false })).toBe(XML);
  });

  it('bind an inherited field anew with the option fields, and leave the base class as it is', () => {
    const source = `
      @XmlRoot('item') class Item { @XmlAttr('id', String) id!: string; @XmlAttr('n', Number) n = 1 }
      @XmlRoot('book', { fields: { id: XmlAttr('isbn', String) } }) class Book extends Item {}`;
    const { Item, Book } = evaluate(dialect, source, '{ Item, Book }');
    const book = unmarshal(Book, '<book n="2" id="x" isbn="7"/>');
    expect(marshal(book, { declaration: false })).toBe('<book isbn="7" n="2"/>');
    expect(unmarshal(Item, '<item id="x" isbn="7"/>').id).toBe('x');
  });

  it('ask for a required field although it has an initial value', () => {
    const source = "@XmlRoot('a') class A { @XmlAttr('v', Number, { required: true }) v = 1 }";
    const A = evaluate(dialect, source, 'A');
    expect(unmarshal(A, '<a v="2"/>').v).toBe(2);
    expect(errorOf(() => unmarshal(A, '<a/>'))).toMatchObject({ code: 'missing-field', field: 'A.v' });
  });

  it('pass the values to a constructor with the option construct', () => {
    const source = `
      @XmlRoot('price', { construct: ({ currency }) => new Price(currency) })
      class Price {
        @XmlAttr(String) readonly currency: string;
        constructor(currency: string) { this.currency = currency.toUpperCase(); }
      }`;
    expect(unmarshal(evaluate(dialect, source, 'Price'), '<price currency="eur"/>').currency).toBe('EUR');
  });

  it.each([
    ['class A { @XmlPath title!: string }', "@XmlPath has no parentheses. Write @XmlPath('title')."],
    ['class A { @XmlAttr id = 1 }', "@XmlAttr has no parentheses. Write @XmlAttr('id')."],
    ['class A { @XmlTag b!: object }', "@XmlTag has no parentheses. Write @XmlTag('b', () => Class)."],
    ['@XmlRoot class A {}', '@XmlRoot has no parentheses.'],
    ['@XmlType class A {}', '@XmlType has no parentheses. Write @XmlType().'],
    ["class A { @XmlPath('a', String) static a = '' }", 'not a static or #private one'],
  ])('refuse %s', (source, reason) => {
    const error = errorOf(() => evaluate(dialect, source, 'compile(A)'));
    expect([error.code, error.reason]).toEqual(['invalid-model', expect.stringContaining(reason)]);
  });
});

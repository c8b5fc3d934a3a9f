import { expect, test } from 'vitest';
import {
  datePattern,
  defineBinding,
  fromPlain,
  listOf,
  marshal,
  registerConverter,
  toPlain,
  unmarshal,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
} from '../../src/index.js';
import { errorOf } from '../support/errors.js';

class Sku {
  constructor(readonly code: string) {}
}

registerConverter(Sku, { parse: (text) => new Sku(text), format: (sku) => sku.code });
registerConverter(Date, datePattern('dd/MM/yyyy'));

class Author {
  @XmlPath() name = '';
}

@XmlRoot('book')
class Book {
  @XmlAttr(Number) id!: number;
  @XmlAttr(String, { optional: true }) lang?: string;
  @XmlPath([String]) tag: string[] = [];
  @XmlTag(() => Author) author!: Author;
  @XmlPath(Sku) sku!: Sku;
  @XmlPath(listOf(Sku)) related!: Sku[];
  @XmlPath(Date) printed!: Date;
}

const XML =
  '<book id="1"><tag>a</tag><tag>b</tag><author><name>N</name></author><sku>A</sku><related>B C</related><printed>01/02/2024</printed></book>';

test("a path defaults to the field's name, and a class to its registered converter", () => {
  const book = unmarshal(Book, XML);
  expect(book).toMatchObject({ id: 1, tag: ['a', 'b'], author: { name: 'N' }, printed: new Date('2024-02-01') });
  expect([book.sku, book.related]).toStrictEqual([new Sku('A'), [new Sku('B'), new Sku('C')]]);
  expect(marshal(fromPlain(Book, JSON.parse(JSON.stringify(toPlain(book)))), { declaration: false })).toBe(XML);
});

test('one decorator without a path serves several fields of defineBinding', () => {
  const number = XmlAttr(Number);
  const point = defineBinding(class {}, { root: 'p', fields: { x: number, y: number } });
  expect({ ...unmarshal(point, '<p x="1" y="2"/>') }).toEqual({ x: 1, y: 2 });
});

test('a path that is undefined by mistake is refused', () => {
  const binding = defineBinding(class {}, { root: 'p', fields: { x: XmlAttr(undefined, Number) } });
  expect(errorOf(() => unmarshal(binding, '<p x="1"/>')).code).toBe('invalid-model');
});

test('a converter cannot change once it has been registered or used', () => {
  const converter = { parse: String, format: String };
  unmarshal(defineBinding(class {}, { root: 'p', fields: { x: XmlAttr(URL) } }), '<p x="urn:x"/>');
  expect(errorOf(() => registerConverter(URL, converter)).reason).toContain('too late for URL');
  expect(errorOf(() => registerConverter(Sku, converter)).reason).toContain('too late for Sku');
  expect(errorOf(() => registerConverter(Number, converter)).reason).toContain('cannot change Number');
  expect(errorOf(() => registerConverter(class {}, String)).reason).toContain('{ parse, format }');
});

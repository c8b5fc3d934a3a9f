import { describe, expect, it } from 'vitest';
import { build, defineBinding, fromPlain, oneOf, unmarshal, XmlAttr } from 'xmlbind';
import { errorOf } from '../support/errors.js';
import { evaluate } from './compilers.js';

describe('arguments in the wrong order', () => {
  it.each([
    ["class A { @XmlPath(Number, 'n') n }", "The path comes first, and then the type: @XmlPath('n', Number)."],
    ["class A { @XmlTag(() => A, 'a') a }", "The path comes first, and then the type: @XmlTag('a', () => Class)."],
    [
      "class A { @XmlPath('n', { optional: true }, Number) n }",
      "after the type: @XmlPath('n', Number, { optional: ... }).",
    ],
    ["class A { @XmlAttr('n', { default: 'x' }) n }", "after the type: @XmlAttr('n', type, { default: ... })."],
    ["class A { @XmlAttr('n', 'number') n }", 'Give the type itself, with no quotes.'],
    ["@XmlRoot({ xmlns: 'urn:a' }, 'a') class A {}", "and then options: @XmlRoot('a', { ... })."],
    ["@XmlType('A') class A {}", "Write @XmlType({ name: 'A' })."],
  ])('%s says how to write it', (source, reason) => {
    expect(errorOf(() => evaluate('standard', source, 'compile(A)')).reason).toContain(reason);
  });
});

describe('data before the class', () => {
  const point = defineBinding(class {}, { root: 'p', fields: { x: XmlAttr('x', Number) } });

  it.each([
    ['unmarshal', () => unmarshal('<p x="1"/>', point)],
    ['build', () => build({ x: 1 }, point)],
    ['fromPlain', () => fromPlain({ x: 1 }, point)],
  ])('is pointed out by %s', (_, action) => {
    expect(errorOf(action).advice).toContain('The class comes before the data');
  });
});

describe('an enum as a type', () => {
  enum Level {
    Low,
    High,
  }
  const read = (type, text) =>
    unmarshal(defineBinding(class {}, { root: 'a', fields: { v: XmlAttr('v', type) } }), `<a v="${text}"/>`).v;

  it('reads the values of its members, and nothing else', () => {
    expect(read(Level, '1')).toBe(Level.High);
    for (const text of ['2', 'High']) expect(errorOf(() => read(Level, text)).code).toBe('invalid-value');
  });

  it('reads their names through oneOf', () => {
    expect(read(oneOf(Level), 'High')).toBe(Level.High);
    expect(errorOf(() => read(oneOf(Level), '1')).code).toBe('invalid-value');
  });
});

describe('a constructor with parameters', () => {
  class Money {
    constructor({ currency }) {
      this.currency = currency;
    }
  }
  class Price extends Money {}
  const price = defineBinding(Price, { root: 'p', fields: { currency: XmlAttr('c', String) } });

  it.each([
    ['unmarshal', () => unmarshal(price, '<p c="EUR"/>')],
    ['fromPlain', () => fromPlain(price, { currency: 'EUR' })],
    ['build', () => build(price, { currency: 'EUR' })],
  ])('that fails without them is named by %s', (_, action) => {
    expect(errorOf(action)).toMatchObject({
      code: 'invalid-model',
      reason: expect.stringMatching(/^The constructor of Price needs arguments/),
      advice: expect.stringContaining('the class option construct'),
    });
  });

  it('that does without them is called with none', () => {
    class Point {
      constructor(public x) {}
    }
    expect(unmarshal(defineBinding(Point, { root: 'p', fields: { x: XmlAttr('x', Number) } }), '<p x="1"/>').x).toBe(1);
  });
});

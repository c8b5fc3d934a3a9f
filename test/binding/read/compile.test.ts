import { describe, expect, it } from 'vitest';
import { compile, defineBinding, idRef, listOf, restrict, unionOf, XmlAttr, XmlPath, XmlTag, xs } from 'xmlbind';
import { errorOf } from '../../support/errors.js';

const broken = { value: XmlPath('a[', String) };
const leaf = (fields, options = {}) => defineBinding(class Leaf {}, { fields, ...options });
const holding = (field) => {
  const middle = defineBinding(class Middle {}, { fields: { field } });
  return defineBinding(class Root {}, { root: 'r', fields: { middle: XmlTag('m', () => [middle]) } });
};
const holdingLeaf = (binding) => holding(XmlTag('x', () => binding));

describe('compile finds a mistake that no document has reached', () => {
  it.each([
    ['a nested class', holdingLeaf(leaf(broken))],
    ['a case of a choice', holding(XmlTag('*', () => [{ a: String, b: leaf(broken) }]))],
    ['the values of a map', holding(XmlTag('x', () => [leaf(broken)], { key: '@id' }))],
    ['a group', holding(XmlTag('.', () => leaf(broken), { optional: true }))],
    ['a pattern', holdingLeaf(leaf({ value: XmlPath('v', listOf(unionOf(restrict(String, { pattern: '[a' })))) }))],
    ['a facet', holdingLeaf(leaf({ value: XmlPath('v', restrict(xs.int, { maxInclusive: 'many' })) }))],
    ['a default', holdingLeaf(leaf({ value: XmlAttr('v', Number, { default: 'ten' }) }))],
    [
      'the target of a reference',
      holdingLeaf(
        leaf({
          value: XmlAttr(
            'v',
            idRef(() => undefined),
          ),
        }),
      ),
    ],
  ])('in %s', (_, root) => {
    expect(errorOf(() => compile(root)).field).toBe('Leaf.value');
  });

  it('in a subtype, and in one of the option subclasses', () => {
    const base = defineBinding(class Base {}, { fields: {} });
    const root = holdingLeaf(base);
    const subclass = leaf(broken, { extends: base });
    compile(root);
    expect(errorOf(() => compile(root, { subclasses: [subclass] })).field).toBe('Leaf.value');
    leaf(broken, { extends: base, name: 'Leaf' });
    expect(errorOf(() => compile(root)).field).toBe('Leaf.value');
  });

  it('in a constructor', () => {
    class Money {
      constructor(text) {
        this.amount = text.trim();
      }
    }
    expect(errorOf(() => compile(holdingLeaf(defineBinding(Money, { fields: {} })))).reason).toContain(
      'needs arguments',
    );
  });
});

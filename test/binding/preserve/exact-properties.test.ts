import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  AnyAttribute,
  AnyElement,
  defineBinding,
  fromPlain,
  marshal,
  toPlain,
  unmarshal,
  XmlAttr,
  XmlPath,
  XmlTag,
} from 'xmlbind';
import { wellFormed } from '../../support/documents.js';

const optional = { optional: true };

class Tree {
  @XmlAttr('a', String, optional) label;
  @XmlAttr('p:*', [AnyAttribute]) others = [];
  @XmlPath('b', [String]) words = [];
  @XmlTag('a', () => [Tree]) trees = [];
  @XmlTag('p:*', () => [AnyElement]) rest = [];
}

class Prose {
  @XmlTag('*', () => [{ a: Prose, b: String }], { mixed: true, named: true }) parts = [];
}

const MODELS = {
  objects: { trees: XmlTag('a', () => [Tree]), words: XmlPath('b', [String]) },
  'mixed content': { prose: XmlTag('a', () => [Prose]), words: XmlPath('b', [String], { cdata: true }) },
  paths: {
    deep: XmlPath('a/b', String, optional),
    ids: XmlAttr('Aa/@a', [String]),
    words: XmlPath('b', [String], { trim: true }),
  },
  markup: {
    inner: XmlPath('a', [String], { content: 'inner' }),
    outer: XmlPath('p:a', [String], { content: 'outer' }),
    all: XmlPath('Aa', [String], { content: 'all' }),
    words: XmlPath('b', [String]),
  },
  'a map': { map: XmlPath('a', [String], { key: '@b', optional: true }), words: XmlPath('b', [String]) },
};

it.each(Object.entries(MODELS))(
  'exact gives any document back, and an edit means what it means without it: %s',
  (_, fields) => {
    const binding = defineBinding(class {}, { root: 'r', prefixes: { p: 'urn:p' }, preserve: true, fields });
    const read = (xml) => unmarshal(binding, xml, { onError: 'warn' });
    const property = fc.property(wellFormed, (xml) => {
      const object = read(xml);
      expect(marshal(binding, object, { exact: true })).toBe(xml);
      object.words.reverse().unshift('new');
      // Inner XML shows how an empty element was spelled, until a copy is written.
      const valuesOf = (xml) => marshal(binding, fromPlain(binding, toPlain(binding, read(xml))));
      const [exact, usual] = [true, false].map((exact) => valuesOf(marshal(binding, object, { exact })));
      expect(exact).toEqual(usual);
    });
    fc.assert(property, { seed: 11, numRuns: 150 });
  },
);

import { expect, it } from 'vitest';
import { AnyElement, unmarshal, XmlAttr, XmlTag } from 'xmlbind';
import { errorOf } from '../../support/errors.js';
import { bindFields } from '../../support/models.js';

const type = bindFields({ v: XmlTag('*', () => [AnyElement]) });
const entities = (count) =>
  `<!DOCTYPE r [<!ENTITY a "${'<v/>'.repeat(100)}"><!ENTITY b "${'&a;'.repeat(100)}"><!ENTITY c "${'&b;'.repeat(count)}">]><r>&c;</r>`;

it('does not let the entities of a tiny document make millions of objects', () => {
  expect(errorOf(() => unmarshal(type, entities(190))).code).toBe('limit-exceeded');
  expect(unmarshal(type, entities(1)).v).toHaveLength(10_000);
});

it('does not let default attributes make millions of objects', () => {
  const defaults = Array.from({ length: 1000 }, (_, index) => ` a${index} CDATA ""`).join('');
  const xml = `<!DOCTYPE r [<!ATTLIST v${defaults}>]><r>${'<v/>'.repeat(1500)}</r>`;
  expect(errorOf(() => unmarshal(bindFields({ v: XmlAttr('v/@a0', [String]) }), xml)).code).toBe('limit-exceeded');
});

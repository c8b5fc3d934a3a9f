import { describe, expect, it } from 'vitest';
import { AnyElement, defineBinding, marshal, unmarshal, XmlPath, XmlTag } from 'xmlbind';
import { errorOf } from '../../support/errors.js';
import { bindFields } from '../../support/models.js';

const outer = bindFields({ v: XmlPath('v', String, { content: 'outer' }) });
const wildcard = bindFields({ v: XmlTag('*', () => AnyElement) });
const within = (content) => `<r xmlns:p="urn:p" xmlns:note="urn:note">${content}</r>`;

describe('outer XML and a wildcard keep the same prefixes of values', () => {
  it.each([
    ['<v sel="p:x/p:y"/>', '<v xmlns:p="urn:p" sel="p:x/p:y"/>'],
    ['<v>count(p:*)</v>', '<v xmlns:p="urn:p">count(p:*)</v>'],
    ['<v><a>note:a</a><b/>p:x</v>', '<v xmlns:p="urn:p"><a xmlns:note="urn:note">note:a</a><b/>p:x</v>'],
    ['<v><a><!---->note:a</a>p:x</v>', '<v xmlns:p="urn:p"><a xmlns:note="urn:note"><!---->note:a</a>p:x</v>'],
    ['<v>note: hi</v>', '<v>note: hi</v>'],
    ['<v a="p://host">denote:x</v>', '<v a="p://host">denote:x</v>'],
  ])('%s', (content, kept) => {
    expect(unmarshal(outer, within(content)).v).toBe(kept);
    expect(marshal(unmarshal(wildcard, within(content)), { declaration: false })).toBe(`<r>${kept}</r>`);
  });
});

it.each([
  ['elements', '<p:v/>'],
  ['attributes', '<v p:a=""/>'],
  ['values', '<v>p:a</v>'],
])('does not repeat a huge namespace for many %s', (_, element) => {
  const xml = `<r xmlns:p="${'u'.repeat(50_000)}">${element.repeat(1000)}</r>`;
  for (const v of [XmlTag('*', () => [AnyElement]), XmlPath('*', [String], { content: 'outer' })])
    expect(errorOf(() => unmarshal(bindFields({ v }), xml)).code).toBe('limit-exceeded');
});

describe('values that lie in each other', () => {
  const nested = (depth, content) => `<r>${'<v>'.repeat(depth)}${content}${'</v>'.repeat(depth)}</r>`;

  it.each(['inner', 'all'])('may not multiply a small document (%s)', (content) => {
    const type = bindFields({ v: XmlPath('.//v', [String], { content }) });
    const xml = nested(900, 'x'.repeat(20_000));
    expect(errorOf(() => unmarshal(type, xml)).message).toContain('limits.entityExpansion');
    expect(unmarshal(type, nested(20, 'x'.repeat(20_000))).v).toHaveLength(20);
  });

  it('may not multiply it through objects with // paths', () => {
    const inner = defineBinding(class {}, { fields: { all: XmlPath('.//b', [String]) } });
    const type = bindFields({ v: XmlTag('.//v', () => [inner]) });
    expect(errorOf(() => unmarshal(type, nested(200, '<b/>'.repeat(5000)))).message).toContain(
      'limits.entityExpansion',
    );
    expect(unmarshal(type, nested(200, '<b/>')).v).toHaveLength(200);
  });

  it('count together against limits.valueSize', () => {
    const type = bindFields({ v: XmlPath('.//v', [String], { content: 'all' }) });
    const limits = { valueSize: 100 };
    expect(errorOf(() => unmarshal(type, nested(3, 'x'.repeat(40)), { limits })).message).toContain('limits.valueSize');
  });
});

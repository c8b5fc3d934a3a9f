import { describe, expect, it } from 'vitest';
import { datePattern, defineBinding, listOf, oneOf, unionOf, unmarshal, XmlAttr, XmlPath, XmlTag, xs } from 'xmlbind';
import { errorOf } from '../../support/errors.js';
import { bindFields } from '../../support/models.js';

/** The value of a field `v`, and the codes of the warnings. */
function read(field, content) {
  const codes = [];
  const { v } = unmarshal(bindFields({ v: field }), `<r>${content}</r>`, { onWarning: ({ code }) => codes.push(code) });
  return [v, ...codes];
}

const TYPED = [
  ['Number', Number, '10'],
  ['BigInt', BigInt, '10'],
  ['Boolean', Boolean, '1'],
  ['Date', Date, '2024-06-04T09:00:00Z'],
  ['URL', URL, 'https://example.com/'],
  ['xs.decimal', xs.decimal, '10'],
  ['xs.int', xs.int, '10'],
  ['xs.date', xs.date, '2024-06-04'],
  ['xs.duration', xs.duration, 'P1D'],
  ['a date pattern', datePattern('yyyy'), '2024'],
  ['a union', unionOf(xs.int, xs.date), '10'],
  ['an enumeration', oneOf([1, 10]), '10'],
];

describe('markup inside a value', () => {
  it.each([...TYPED, ['bytes', Uint8Array, 'QUJD'], ['a list', listOf(Number), '1 2']])(
    'is an error for %s',
    (_, type, text) => {
      for (const content of [`${text}<sup>3</sup>`, `<b>${text}</b>`, `<br/>${text}`]) {
        for (const field of [XmlPath('v', type), XmlPath('v', [type]), XmlPath('v', type, { nillable: true })])
          expect(errorOf(() => read(field, `<v>${content}</v>`)).code).toBe('invalid-value');
      }
    },
  );

  it.each([
    ['String', XmlPath('v', String), 'ac'],
    ['a trimmed String', XmlPath('v', String, { trim: true }), 'ac'],
    ['xs.token', XmlPath('v', xs.token), 'ac'],
    ['a list of strings', XmlPath('v', [String]), ['ac']],
    ['a map', XmlPath('v', [String], { key: '@k' }), new Map([['k', 'ac']])],
    ['a choice', XmlTag('*', () => [{ v: String, n: Number }]), ['ac']],
  ])('is left out of %s with a warning', (_, field, value) => {
    expect(read(field, '<v k="k">a<i>b</i>c</v>')).toEqual([value, 'unknown-content']);
  });

  it('is no loss where another field or the content option reads it', () => {
    const inner = defineBinding(class {}, { fields: { text: XmlPath('.', String), i: XmlPath('i', String) } });
    const content = '<v>1<i>2</i></v>';
    expect(
      read(
        XmlTag('v', () => inner),
        content,
      ),
    ).toEqual([{ text: '1', i: '2' }]);
    expect(read(XmlPath('v', Number, { content: 'all' }), content)).toEqual([12]);
  });

  it('is not a comment or CDATA', () => {
    expect(read(XmlPath('v', Number), '<v>1<!-- c --><![CDATA[2]]></v>')).toEqual([12]);
  });
});

describe('an empty value', () => {
  it.each(TYPED)('of %s is an error in a list, and else absent with a warning', (_, type, text) => {
    expect(errorOf(() => read(XmlPath('v', [type]), `<v>${text}</v><v> </v>`)).code).toBe('invalid-value');
    expect(errorOf(() => read(XmlAttr('v/@a', [type]), '<v a=""/>')).code).toBe('invalid-value');
    expect(read(XmlPath('v', type, { optional: true }), '<v/>')).toEqual([undefined, 'empty-value']);
    expect(read(XmlAttr('v/@a', type, { optional: true }), '<v a=""/>')).toEqual([undefined, 'empty-value']);
  });

  it.each([
    ['String', String, ''],
    ['xs.token', xs.token, ''],
    ['bytes', Uint8Array, new Uint8Array(0)],
    ['a list', listOf(Number), []],
  ])('keeps its position in a list of %s', (_, type, value) => {
    expect(read(XmlPath('v', [type]), '<v/>')).toEqual([[value]]);
  });

  it('of a flag leaves its initial value, with a warning', () => {
    class Test {
      skipped = false;
    }
    const type = defineBinding(Test, { root: 'r', fields: { skipped: XmlPath('skipped', Boolean) } });
    const warnings = [];
    expect(unmarshal(type, '<r><skipped/></r>', { onWarning: (each) => warnings.push(each) }).skipped).toBe(false);
    expect(warnings).toMatchObject([{ code: 'empty-value', field: 'Test.skipped', line: 1, column: 4 }]);
  });

  it('does not take its entry out of a map in silence', () => {
    expect(errorOf(() => read(XmlPath('v', [Number], { key: '@k' }), '<v k="a"/>')).code).toBe('missing-field');
  });

  it('is reported if it is nil, in a list that is not nillable', () => {
    const nil = '<v xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>';
    expect(read(XmlPath('v', [Number]), `${nil}<v>1</v>`)).toEqual([[1], 'empty-value']);
  });
});

it.each([String, Number])('warns of a second match of a single field', (type) => {
  expect(read(XmlPath('v', type), '<v>1</v><v>2</v>')).toEqual([type('1'), 'wrong-count']);
});

import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { checked, listOf, oneOf, restrict, unionOf, XsDateTime, xs } from '../../../src/binding/types/index.js';
import { errorOf } from '../../support/errors.js';
import { accepts, read, rewrite, throughJson, write } from './convert.js';

describe('xs', () => {
  it.each([
    ['decimal', ' +012.50 ', '+012.50'],
    ['integer', '-0', 0],
    ['integer', '9007199254740991', 2 ** 53 - 1],
    ['integer', '9007199254740993', 9007199254740993n],
    ['long', '5', 5n],
    ['float', '0.1', 0.1],
    ['double', '-0', -0],
    ['normalizedString', ' a\tb ', ' a b '],
    ['token', ' a \n b\u00a0 ', 'a b\u00a0'],
    ['duration', 'PT90M', 'PT90M'],
    ['hexBinary', '0aFF', Uint8Array.of(10, 255)],
    ['base64Binary', '', new Uint8Array()],
    ['NMTOKENS', 'a  1', ['a', '1']],
    ['QName', 'q:a', { namespace: 'urn:p', localName: 'a', prefix: 'q' }],
    ['QName', 'xml:lang', { namespace: 'http://www.w3.org/XML/1998/namespace', localName: 'lang', prefix: 'xml' }],
  ])('reads xs.%s %j, and takes it through JSON', (name, text, value) => {
    expect(read(xs[name], text)).toEqual(value);
    expect(throughJson(xs[name], value)).toEqual(value);
  });

  it.each(Object.keys(xs))('refuses to write an object or null as xs.%s', (name) => {
    for (const value of [{}, null]) expect(() => write(xs[name], value)).toThrow(/^Expected /);
  });

  it.each([
    ['int', 1.5],
    ['byte', 128],
    ['integer', 2 ** 53],
    ['decimal', 1.5],
    ['token', 'a  b'],
    ['ID', '1'],
    ['IDREFS', []],
    ['date', new Date(1)],
  ])('refuses to write a value outside xs.%s', (name, value) =>
    expect(() => write(xs[name], value)).toThrow(/^Expected /),
  );

  it.each([
    ['double', '1e'],
    ['NMTOKENS', ' '],
    ['base64Binary', 'AQ.ID'],
  ])('refuses as xs.%s the text %j', (name, text) => {
    expect(accepts(xs[name], text)).toBe(false);
  });

  it('keeps the offset and the digits of a time', () => {
    const value = read(xs.dateTime, '2024-06-04T09:30:15.1234560-02:30');
    expect(value).toMatchObject({
      year: 2024,
      month: 6,
      day: 4,
      hour: 9,
      minute: 30,
      second: 15,
      fraction: '1234560',
      offset: -150,
    });
    expect(value.toDate()).toEqual(new Date('2024-06-04T12:00:15.123Z'));
    expect(JSON.stringify(value)).toBe('"2024-06-04T09:30:15.1234560-02:30"');
    expect(Object.isFrozen(value)).toBe(true);
  });

  it('keeps the lack of an offset', () => {
    const value = XsDateTime.from('2024-06-04');
    expect([value.kind, value.offset, `${value}`]).toEqual(['date', undefined, '2024-06-04']);
    expect(value.toDate(120)).toEqual(new Date('2024-06-03T22:00Z'));
    expect(errorOf(() => XsDateTime.from('June')).code).toBe('invalid-argument');
  });

  it('writes strings and Dates as dates', () => {
    expect(write(xs.dateTime, new Date(0))).toBe('1970-01-01T00:00:00.000Z');
    expect(write(xs.dateTime, new Date('+010000-01-01T00:00Z'))).toBe('10000-01-01T00:00:00.000Z');
    expect(write(xs.date, new Date('2024-06-04'))).toBe('2024-06-04');
    expect(write(restrict(xs.gYear, { minInclusive: 2000 }), '2024')).toBe('2024');
    expect(() => write(xs.date, XsDateTime.from('09:00:00'))).toThrow(/xs:date/);
  });
});

describe('oneOf, listOf and unionOf', () => {
  it('reads only what is listed', () => {
    expect([read(oneOf(['a', 1]), ' a '), read(oneOf(['a', 1]), '01'), read(oneOf(['', 'a']), '')]).toEqual([
      'a',
      1,
      '',
    ]);
    expect(() => read(oneOf(['a', 'b']), 'constructor')).toThrow('Expected one of "a", "b".');
    expect(() => write(oneOf([1]), '1')).toThrow('Expected one of 1.');
  });

  it('names the item at fault', () => {
    expect(() => read(listOf(Number), '1 x')).toThrow(/^Item 2 of the list, "x": Expected a number/);
    expect(() => write(listOf(String), ['a b'])).toThrow(/white space separates/);
  });

  it('keeps apart members that overlap', () => {
    const type = unionOf(xs.boolean, xs.int, xs.decimal, xs.date, xs.string);
    const values = [true, 1, 0, '1.0', XsDateTime.from('2024-06-04'), '', ' x '];
    expect(values.map((value) => read(type, write(type, value)))).toEqual(values);
    expect(values.map((value) => throughJson(type, value))).toEqual(values);
    expect(rewrite(unionOf(xs.hexBinary, xs.base64Binary), 'AQI=')).toBe('0102');
  });

  it("gives every member's reason", () => {
    expect(() => read(unionOf(xs.int, oneOf(['all'])), 'x')).toThrow(
      /\(1\) Expected xs:int.*\(2\) Expected one of "all"/,
    );
  });
});

describe('restrict', () => {
  it.each([
    [xs.int, '\\d{4}', '0042'],
    [xs.long, '[+-]\\d{3}', '+007'],
    [xs.double, '\\d+\\.\\d{2}', '3.00'],
    [xs.double, '0\\.\\d+', '0.00000001'],
    [xs.double, '\\d\\.\\d{3}E[+-]\\d\\d', '1.500E+02'],
    [xs.float, '-0\\.\\d{3}e-\\d', '-0.120e-3'],
    [xs.boolean, '[01]', '1'],
    [xs.hexBinary, '[a-f]{2}[A-F]{2}', 'abCD'],
    [listOf(xs.int), '\\d\\d \\d{3}', '01 002'],
    [unionOf(xs.int, xs.token), '\\d{3}|none', '007'],
    [restrict(xs.int, { pattern: '\\d{2,}' }), '\\d{1}|\\d{5}', '00001'],
  ])('writes a spelling that matches its pattern (%#)', (base, pattern, text) => {
    expect(rewrite(restrict(base, { pattern }), text)).toBe(text);
  });

  it('checks what is written', () => {
    expect(() => write(restrict(xs.int, { pattern: '\\d{2}' }), 123)).toThrow(/pattern \\d\{2\}/);
    expect(() => write(restrict(Number, { maxExclusive: 5 }), 5)).toThrow('Expected less than 5 (maxExclusive).');
    expect(() => write(restrict(String, { maxLength: 1 }), 'ab')).toThrow(
      'Expected at most 1 character, but it has 2.',
    );
    expect(() => throughJson(restrict(xs.int, { minInclusive: 1 }), 0)).toThrow(/at least 1/);
  });

  it('gives an enumerated decimal in its listed spelling', () => {
    expect(read(restrict(xs.decimal, { enumeration: ['1.0'] }), '01.00')).toBe('1.0');
  });

  it('compares qualified names by namespace', () => {
    const type = restrict(xs.QName, { enumeration: [{ namespace: 'urn:p', localName: 'a' }] });
    expect(['p:a', 'q:a', 'o:a', 'a'].map((text) => accepts(type, text))).toEqual([true, true, false, false]);
    expect(rewrite(type, 'q:a')).toBe('q:a');
  });

  it('takes a time with no offset to be anywhere within 14 hours', () => {
    const type = restrict(xs.dateTime, { maxInclusive: new Date('2024-06-04T00:00Z') });
    expect(['2024-06-03T09:59:59', '2024-06-03T10:00:01'].map((text) => accepts(type, text))).toEqual([true, false]);
  });

  it.each([
    ['[a-z-[a-e-[b]]]', 'b', 'c'],
    ['(\\d+-)*\\w', '0', '0-'],
    ['\\$\\d+?\\/(?:a)', '$12/a', '12/a'],
  ])('matches by the pattern %s', (pattern, good, bad) => {
    expect([good, bad].map((text) => accepts(restrict(String, { pattern }), text))).toEqual([true, false]);
  });

  it('refuses text by a pattern that would backtrack without end', () => {
    expect(accepts(restrict(String, { pattern: '(\\w+\\s?)*' }), `${'a'.repeat(5000)}!`)).toBe(false);
  });

  it.each(['(a', 'a)', '[a', '[]', '[z-a]', '*a', 'a{2,1}', 'a{,2}', '\\b', '\\p{IsNowhere}', 'a\\'])(
    'reports the bad pattern %s, in a union too',
    (pattern) => {
      const type = unionOf(restrict(String, { pattern }), String);
      expect(errorOf(() => read(type, 'a')).code).toBe('invalid-model');
    },
  );

  it('reports facets that make no sense', () => {
    expect(errorOf(() => restrict(String, { maxlength: 1 })).message).toMatch(/"maxlength"/);
    expect(errorOf(() => restrict(undefined, {})).code).toBe('invalid-argument');
    expect(errorOf(() => read(restrict(xs.int, { minInclusive: 'a' }), '1')).code).toBe('invalid-model');
    expect(errorOf(() => read(restrict(String, { minInclusive: 'a' }), 'b')).code).toBe('invalid-model');
  });
});

describe('checked', () => {
  it.each([
    ['Zod', z.number().min(1, 'too few')],
    ['Valibot', v.pipe(v.number(), v.minValue(1, 'too few'))],
  ])('checks reading and writing with %s', (_, schema) => {
    const type = checked(Number, schema);
    expect(rewrite(type, ' 01 ')).toBe('1');
    expect(() => read(type, '0')).toThrow('too few');
    expect(() => write(type, 0)).toThrow('too few');
  });

  it("gives the schema's output, and the path of an issue", () => {
    expect(read(checked(String, z.string().toLowerCase()), 'A')).toBe('a');
    expect(() => read(checked(listOf(Number), v.array(v.pipe(v.number(), v.integer('whole')))), '1 1.5')).toThrow(
      'whole (at 1)',
    );
  });

  it.each([
    z.string().refine(async () => true),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ])('refuses an asynchronous schema', (schema) => {
    expect(errorOf(() => read(checked(String, schema), 'a')).message).toMatch(/synchronous/);
  });
});

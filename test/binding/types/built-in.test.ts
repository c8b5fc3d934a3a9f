import { describe, expect, it, vi } from 'vitest';
import { converterOf } from '../../../src/binding/types/built-in.js';
import { read, write } from './convert.js';

describe('Number', () => {
  it.each([
    ['42', 42],
    ['007', 7],
    ['-1.50', -1.5],
    ['+.5', 0.5],
    ['2E3', 2000],
    ['9007199254740991', 2 ** 53 - 1],
    ['-INF', -Infinity],
    ['NaN', Number.NaN],
  ])('reads %s', (text, value) => expect(read(Number, text)).toBe(value));

  it.each(['0x10', '1,5', '1 000', '1_000', 'Infinity', '1e', '.', '12px', '1e999'])('refuses %s', (text) => {
    expect(() => read(Number, text)).toThrow(/^Expected a number/);
  });

  it.each(['9007199254740993', '-9007199254740993', '9007199254740993.0'])('advises another type for %s', (text) => {
    expect(() => read(Number, text)).toThrow(/BigInt or String/);
  });
});

describe('Date', () => {
  it.each([
    ['2024-06-04T09:00:00Z', '2024-06-04T09:00:00Z'],
    ['2024-06-04t09:00:00.123999z', '2024-06-04T09:00:00.123Z'],
    ['2024-06-04 09:00', '2024-06-04T09:00:00Z'],
    ['2024-06-04 09:00:00,5 -0700', '2024-06-04T16:00:00.500Z'],
    ['2024-06-04T09:00:00+05:30', '2024-06-04T03:30:00Z'],
    ['2024-06-04T09:00:00+02', '2024-06-04T07:00:00Z'],
    ['2024-06-04 09:00:00 PDT', '2024-06-04T16:00:00Z'],
    ['20240604T090000Z', '2024-06-04T09:00:00Z'],
    ['20240604T0930', '2024-06-04T09:30:00Z'],
    ['20240604', '2024-06-04T00:00:00Z'],
    ['2024-06-04-05:00', '2024-06-04T05:00:00Z'],
    ['2024-06', '2024-06-01T00:00:00Z'],
    ['2024-366', '2024-12-31T00:00:00Z'],
    ['2020-W53-7', '2021-01-03T00:00:00Z'],
    ['0001-01-01T00:00:00', '0001-01-01T00:00:00Z'],
    ['2024-06-04T24:00:00Z', '2024-06-05T00:00:00Z'],
    ['2016-12-31T23:59:60Z', '2017-01-01T00:00:00Z'],
    ['Tue, 04 Jun 2024 09:00:00 PDT', '2024-06-04T16:00:00Z'],
    ['4 jun 24 9:00 Z', '2024-06-04T09:00:00Z'],
    ['Tuesday, 04-Jun-74 09:00:00 GMT', '1974-06-04T09:00:00Z'],
    ['Tue,04 June 2024 09:00:00 +0200 (CEST (summer))', '2024-06-04T07:00:00Z'],
    ['Tue, 04 Jun 2024 09:00:00 GMT+1', '2024-06-04T08:00:00Z'],
    ['04 Jun 2024', '2024-06-04T00:00:00Z'],
  ])('reads %s', (text, instant) => expect(read(Date, text)).toEqual(new Date(instant)));

  it.each([
    '2023-02-29',
    '2024-13-01',
    '31 Apr 2024',
    '2023-366',
    '2021-W53-1',
    '2024-06-04T25:00',
    '2024-06-04T24:00:01',
    '2024-06-04T09:60',
  ])('refuses the impossible %s', (text) => expect(() => read(Date, text)).toThrow(/no such/));

  it.each(['IST', 'BST', 'A', 'PM', 'constructor'])('refuses the zone %s', (zone) => {
    expect(() => read(Date, `04 Jun 2024 09:00 ${zone}`)).toThrow(/unknown or ambiguous/);
  });

  it.each([
    '01/02/2024',
    '01-02-03',
    '01-Feb-03',
    '1717491600',
    '240604',
    '2024-06-04T',
    '2024-06-04T09:00+25:00',
    '2024-06-04 (open',
    'soon',
  ])('names datePattern for %s', (text) => expect(() => read(Date, text)).toThrow(/datePattern/));
});

describe('the other built-in types', () => {
  it('reads booleans in any letter case, and no other words', () => {
    expect(['true', 'True', '1', 'FALSE', '0'].map((text) => read(Boolean, text))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(() => read(Boolean, 'yes')).toThrow(/true, false, 1 or 0/);
  });

  it('reads big integers in decimal only', () => {
    expect(read(BigInt, '+9007199254740993')).toBe(9007199254740993n);
    expect(() => read(BigInt, '0x10')).toThrow(/Expected an integer/);
  });

  it('reads absolute URLs only', () => {
    expect(read(URL, 'https://example.com/a?b').search).toBe('?b');
    expect(() => read(URL, '/a')).toThrow(/xs.anyURI/);
  });

  it.each([Buffer, undefined])('converts base64 with or without Buffer', (buffer) => {
    vi.stubGlobal('Buffer', buffer);
    const results = [
      read(Uint8Array, 'AQ\n ID/w=='),
      read(Uint8Array, 'AQI'),
      write(Uint8Array, Uint8Array.of(0, 1, 255).subarray(1)),
    ];
    vi.unstubAllGlobals();
    expect(results).toEqual([Uint8Array.of(1, 2, 3, 255), Uint8Array.of(1, 2), 'Af8=']);
  });

  it.each(['A', 'AQ=', 'A=QI', 'AQ-_'])('refuses %s as base64', (text) =>
    expect(() => read(Uint8Array, text)).toThrow(/base64/),
  );

  it.each([
    [String, 1],
    [Number, '1'],
    [Boolean, 0],
    [Date, '2024-06-04'],
    [Date, new Date(Number.NaN)],
    [BigInt, 1],
    [URL, 'a:b'],
    [Uint8Array, [1]],
  ])('refuses to write a value of another type', (type, value) =>
    expect(() => write(type, value)).toThrow(/^Expected .*, but got/),
  );

  it('takes nothing else for a type', () => {
    expect([Object, JSON, null, 'string', { parse() {} }].map(converterOf)).toEqual(Array(5).fill(undefined));
  });
});

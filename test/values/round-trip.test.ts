import fc from 'fast-check';
import { expect, it } from 'vitest';
import { datePattern, listOf, restrict, unionOf, XsDateTime, xs } from '../../src/binding/types/index.js';
import { read, throughJson, write } from './convert.js';

const dates = (from, to) => fc.date({ min: new Date(from), max: new Date(to), noInvalidDate: true });
const anyDate = fc.date({ noInvalidDate: true });
const seeded = { seed: 7, numRuns: 200 };

it.each([
  ['Number', Number, fc.double()],
  ['BigInt', BigInt, fc.bigInt()],
  ['Date', Date, anyDate],
  ['URL', URL, fc.webUrl().map((text) => new URL(text))],
  ['Uint8Array', Uint8Array, fc.uint8Array({ minLength: 1 })],
  ['xs.double', xs.double, fc.double()],
  ['xs.long', xs.long, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  ['xs.integer', xs.integer, fc.oneof(fc.maxSafeInteger(), fc.bigInt(2n ** 53n, 2n ** 200n))],
  ['xs.hexBinary', xs.hexBinary, fc.uint8Array()],
  ['xs.base64Binary', xs.base64Binary, fc.uint8Array()],
  ['xs.dateTime', xs.dateTime, anyDate.filter((date) => date.getUTCFullYear() !== 0).map(XsDateTime.from)],
  ['a list', listOf(Date), fc.array(anyDate)],
  ['a union', unionOf(xs.boolean, xs.double), fc.oneof(fc.boolean(), fc.nat(2), fc.double())],
  ['a padded integer', restrict(xs.int, { pattern: '[+-]\\d{10}' }), fc.integer()],
  [
    'a fixed-point number',
    restrict(xs.double, { pattern: '\\d{5}\\.\\d{3}' }),
    fc.nat(999_999).map((cents) => cents / 100),
  ],
  [
    'a date pattern',
    datePattern('EEE d MMM yyyy h:mm:ss.SSS a XXX', { zone: 'Australia/Lord_Howe', locale: 'es' }),
    dates('1850-01-01', '2100-01-01'),
  ],
])('gives back the values of %s, through text and through JSON', (_, type, values) => {
  const property = fc.property(values, (value) => {
    expect(read(type, write(type, value))).toEqual(value);
    expect(throughJson(type, value)).toEqual(value);
  });
  fc.assert(property, seeded);
});

it("reads JavaScript's own RFC 822 dates", () => {
  const property = fc.property(dates('1000-01-01', '9999-01-01'), (date) => {
    expect(read(Date, date.toUTCString()).getTime()).toBe(Math.floor(date.getTime() / 1000) * 1000);
  });
  fc.assert(property, seeded);
});

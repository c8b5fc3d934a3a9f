import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { datePattern, listOf, restrict, unionOf, XsDateTime, xs } from '../../../src/binding/types/index.js';
import { accepts, read, throughJson, write } from './convert.js';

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

const SAMPLES = `0 -1 +007 255 1.50 -.5e-7 INF true p:a en-GB C9 QQ== https://example.com/é?a P1Y2M3DT4H5M6.70S -PT0S
  2024-03-31T02:30:00.120+02:00 -0044-03-15T24:00:00 2024-09-08Z 23:59:59.5 2024-02 2024 --02-29 --12 ---31-14:00`.split(
  /\s+/,
);

/** Each sample, and the samples with a character or two changed. */
const edit = fc.tuple(fc.nat(20), fc.constantFrom('', ...'019-+.: TZe'));
const edited = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([text, edits]) => edits.reduce((now, [at, put]) => now.slice(0, at) + put + now.slice(at + 1), text));
const TEXTS = [...SAMPLES, ...fc.sample(edited, { seed: 7, numRuns: 150 })];

it.each(Object.entries({ ...xs, Number, BigInt, Boolean, Date, URL, Uint8Array }))(
  '%s reads what it writes, and alike in any zone of the machine',
  (_, type) => {
    onTestFinished(() => vi.unstubAllEnvs());
    const texts = TEXTS.filter((text) => accepts(type, text));
    expect(texts).not.toEqual([]);
    const [first, second] = ['America/Santiago', 'Pacific/Kiritimati'].map((zone) => {
      vi.stubEnv('TZ', zone);
      const written = texts.map((text) => write(type, read(type, text)));
      expect(written.map((text) => write(type, read(type, text)))).toEqual(written);
      return written;
    });
    expect(first).toEqual(second);
  },
);

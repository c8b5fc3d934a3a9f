import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { datePattern } from 'xmlbind';
import { read, write } from './convert.js';

const numRuns = Number(process.env.RUNS ?? 60);
const HALF_HOUR = 1_800_000;

/** Zones with a missing midnight, a missing day, half-hour summer time or an odd offset, and any other. */
const zones = fc.oneof(
  fc.constantFrom('America/Santiago', 'America/Havana', 'Pacific/Apia', 'Australia/Lord_Howe', 'Africa/Monrovia'),
  fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
);

/** Instants around the first change of a zone's offset in a year, or around the year's end if there is none. */
function aroundChange(zone, year) {
  const names = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
  const offsetAt = (time) => names.format(time).split(' ').at(-1);
  let before = Date.UTC(Math.floor(year), (year % 1) * 12);
  let after = before + 183 * 48 * HALF_HOUR;
  while (after - before > HALF_HOUR) {
    const middle = Math.floor((before + after) / 2000) * 1000;
    if (offsetAt(middle) === offsetAt(before)) before = middle;
    else after = middle;
  }
  return [-48, -2, -1, 0, 1, 2, 24].map((step) => new Date(after + step * HALF_HOUR));
}

describe('a date pattern reads what it wrote, in every zone and around changes of the clocks', () => {
  const years = fc.integer({ min: 3800, max: 4060 }).map((halves) => halves / 2);

  function check(pattern, compare) {
    const property = fc.property(zones, years, (zone, year) => {
      const type = datePattern(pattern, { zone });
      for (const date of aroundChange(zone, year)) compare(type, date, write(type, date));
    });
    fc.assert(property, { seed: 12, numRuns, endOnFailure: true });
  }

  it.each(["yyyy-MM-dd'T'HH:mm:ssXXX", 'yyyy-MM-dd HH:mm:ss z'])('%s gives the instant', (pattern) => {
    check(pattern, (type, date, text) => expect(read(type, text)).toEqual(date));
  });

  it.each(['yyyy-MM-dd', 'yyyy-MM', 'yyyyMMddHH', 'dd.MM.yyyy HH:mm', 'EEE d MMM yyyy h:mm:ss a', 'yyyy-MM-ddXXX'])(
    '%s gives a date that is written the same',
    (pattern) => check(pattern, (type, _, text) => expect(write(type, read(type, text))).toBe(text)),
  );
});

it('reads a day whose midnight the clocks skip as its first instant', () => {
  const type = datePattern('yyyy-MM-dd', { zone: 'America/Santiago' });
  expect(read(type, '2024-09-08').toISOString()).toBe('2024-09-08T04:00:00.000Z');
});

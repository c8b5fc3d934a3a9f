import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatInstant } from '../../../src/binding/types/dates/format-instant.js';

test('any date is written as toISOString writes it', () => {
  const near = { min: new Date('-000002-01-01T00:00Z'), max: new Date('+010002-01-01T00:00Z'), noInvalidDate: true };
  const dates = fc.oneof(fc.date(near), fc.date({ noInvalidDate: true }));
  fc.assert(
    fc.property(dates, (date) => formatInstant(date) === date.toISOString()),
    { seed: 1, numRuns: 5000 },
  );
});

test('so are the days around the end of February and of the year, through a whole cycle of leap years', () => {
  const dates = Array.from({ length: 400 }, (_, index) => 1800 + index).flatMap((year) =>
    [0, 2].flatMap((month) => [-1, 0, 1, 2, 3].map((day) => new Date(Date.UTC(year, month, day, 23, 59, 59, 999)))),
  );
  expect(dates.map(formatInstant)).toEqual(dates.map((date) => date.toISOString()));
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from '../../../src/binding/types/dates/parse-date.js';
import { usualDate } from '../../../src/binding/types/dates/usual-date.js';

const FORMS = [
  (date) => date.toISOString(),
  (date) => date.toISOString().replace(/\.\d+/, ''),
  (date) => date.toISOString().replace('Z', '+05:30'),
  (date) => date.toISOString().replace(/\..*/, '-08:00'),
  (date) => date.toUTCString(),
  (date) => date.toUTCString().replace('GMT', '-0330'),
];

const texts = fc
  .tuple(
    fc.date({ min: new Date('0001-01-01T00:00Z'), max: new Date('9999-12-31T00:00Z'), noInvalidDate: true }),
    fc.constantFrom(...FORMS),
  )
  .map(([date, form]) => form(date));

/** A blank at the end takes a date to the full grammar. */
const byGrammar = (text) => parseDate(`${text} `).getTime();

test('the usual forms are read as the full grammar reads them', () => {
  fc.assert(
    fc.property(texts, (text) => usualDate(text) === byGrammar(text)),
    { seed: 1, numRuns: 3000 },
  );
});

test('with any one character changed, they are read alike or left to it', () => {
  const misread = fc
    .sample(texts, { seed: 2, numRuns: 150 })
    .flatMap((text) => [...text].flatMap((_, at) => [...'01369:/-+., TZaé'].map((c) => [...text].with(at, c).join(''))))
    .filter((text) => !Number.isNaN(usualDate(text)) && usualDate(text) !== byGrammar(text));
  expect(misread).toEqual([]);
});

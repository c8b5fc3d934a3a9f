import { expect, it } from 'vitest';
import { datePattern } from '../../../src/binding/types/index.js';
import { errorOf } from '../../support/errors.js';
import { read, throughJson, write } from './convert.js';

it.each([
  ['dd/MM/yyyy', {}, '01/02/2024', '2024-02-01T00:00Z'],
  ['yyyyMMddHHmmssSSS', {}, '20240604093015007', '2024-06-04T09:30:15.007Z'],
  ["yyyy-MM-dd'T'HH:mm:ssXXX", { zone: '+05:30' }, '2024-06-04T09:00:00+05:30', '2024-06-04T03:30Z'],
  ['EEE MMM dd HH:mm:ss Z yyyy', {}, 'Tue Jun 04 09:00:00 +0000 2024', '2024-06-04T09:00Z'],
  ["MMMM d, ''yy 'at' h:mm a", {}, "June 4, '24 at 12:05 AM", '2024-06-04T00:05Z'],
  ['yyyy.DDD kk', {}, '2024.060 24', '2024-02-29T00:00Z'],
  [
    'EEEE, d. MMMM yyyy HH:mm',
    { locale: 'de', zone: 'Europe/Berlin' },
    'Sonntag, 31. März 2024 03:00',
    '2024-03-31T01:00Z',
  ],
  ['d MMM yyyy', { locale: 'fr' }, '4 févr. 2024', '2024-02-04T00:00Z'],
  ['d MMMM yyyy', { locale: 'ru' }, '4 июня 2024', '2024-06-04T00:00Z'],
  ['LLLL yyyy', { locale: 'pl' }, 'czerwiec 2024', '2024-06-01T00:00Z'],
  ['yyyy年MMMd日', { locale: 'ja' }, '2024年11月4日', '2024-11-04T00:00Z'],
  ['yyyy-MM-dd HH:mm', { zone: 'America/New_York' }, '2024-11-03 01:30', '2024-11-03T05:30Z'],
  ["yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", { zone: 'JST' }, '2024-06-04T09:00:00.000Z', '2024-06-04T00:00Z'],
])('reads and writes %s', (pattern, options, text, instant) => {
  const type = datePattern(pattern, options);
  expect(read(type, text)).toEqual(new Date(instant));
  expect(write(type, new Date(instant))).toBe(text);
  expect(throughJson(type, new Date(instant))).toEqual(new Date(instant));
});

it.each([
  ['dd MMM yyyy', {}, '4  SEPTEMBER 2024', '2024-09-04T00:00Z'],
  ["yyyy-MM-dd'T'HH:mm:ss", {}, '2024-06-04T09:00:00+02:00', '2024-06-04T07:00Z'],
  ['yyyy-MM-dd HH:mm z', {}, '2024-06-04 09:00 PDT', '2024-06-04T16:00Z'],
  ['yyyy-MM-dd HH:mm z', { zone: 'Europe/London' }, '2024-06-04 09:00 BST', '2024-06-04T08:00Z'],
  ['yyyy-MM-dd HH:mm z', { zone: 'Asia/Kolkata' }, '2024-06-04 09:00 IST', '2024-06-04T03:30Z'],
  ['yyyy-MM-dd HH:mm z', { zone: 'Asia/Shanghai' }, '2024-06-04 09:00 CST', '2024-06-04T01:00Z'],
])('reads a variant of %s', (pattern, options, text, instant) => {
  expect(read(datePattern(pattern, options), text)).toEqual(new Date(instant));
});

it.each([
  ['dd/MM/yyyy', {}, '30/02/2024', /no such day/],
  ['dd/MM/yyyy', {}, '01/02/24', /such as 23\/11\/2024/],
  ['dd/MM/yyyy', {}, '01/02/2024 x', /in the pattern/],
  ['HH:mm', {}, '24:00', /from 0 to 23/],
  ['yyyy-MM-dd HH:MM', {}, '2024-06-04 09:30', /m the minute/],
  ['HH:mm a', {}, '03:00 PM', /AM or PM/],
  ['HH:mm z', {}, '09:00 BST', /ambiguous/],
  ['yyyy-MM-dd HH:mm', { zone: 'Europe/Berlin' }, '2024-03-31 02:30', /skip/],
])('refuses bad text for %s', (pattern, options, text, message) => {
  expect(() => read(datePattern(pattern, options), text)).toThrow(message);
});

it.each([
  ['YYYY-MM-dd'],
  ['yyyy-mm-dd'],
  ['yyyy-MM-DD'],
  ['hh:mm'],
  ['yyyy-MM-ddTHH'],
  ["yyyy 'x"],
  [''],
  ['yyyy', { zone: 'BST' }],
  ['yyyy', { zone: 'Mars/Tharsis' }],
  ['yyyy', { locale: 'zz' }],
])('refuses the definition %s', (pattern, options?) =>
  expect(errorOf(() => datePattern(pattern, options)).code).toBe('invalid-argument'),
);

it('does not write a year that would be read as another', () => {
  expect(() => write(datePattern('yy'), new Date('1920-01-01'))).toThrow(/1950 to 2049/);
});

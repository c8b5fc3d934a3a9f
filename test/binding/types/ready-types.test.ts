import { describe, expect, test } from 'vitest';
import { valueFromPlain, valueToPlain } from '../../../src/binding/types/plain-value.js';
import { datePattern, oneOf, unmarshal, withSeparators, XmlPath, xs, yesNo } from '../../../src/index.js';
import { errorOf } from '../../support/errors.js';
import { bindFields } from '../../support/models.js';
import { read, write } from './convert.js';

describe('yesNo', () => {
  const german = yesNo(['Ja', 'j'], ['Nein', 'n']);

  test('reads any of its words in any case, and writes the first', () => {
    expect(['JA', ' j ', 'nein', 'N'].map((text) => read(german, text))).toEqual([true, true, false, false]);
    expect([write(german, true), write(german, false), write(yesNo(), true)]).toEqual(['Ja', 'Nein', 'yes']);
    expect(valueFromPlain(german, valueToPlain(german, false))).toBe(false);
  });

  test('takes an empty word', () => {
    expect([read(yesNo('X', ''), ' '), read(yesNo('X', ''), 'x')]).toEqual([false, true]);
  });

  test('refuses other words and values, and a word for both', () => {
    expect(() => read(german, 'true')).toThrow('"Ja"');
    expect(() => write(german, 'Ja')).toThrow('a boolean');
    expect(() => yesNo('y', 'Y')).toThrow('both');
  });
});

describe('withSeparators', () => {
  const german = withSeparators(Number, { decimal: ',', thousands: '.' });

  test.each([
    ['1.234.567,5', 1234567.5],
    ['-1.000', -1000],
    ['999', 999],
    ['0,25', 0.25],
    ['1,5e-7', 1.5e-7],
  ])('reads and writes %s', (text, value) => {
    expect([read(german, text), write(german, value)]).toEqual([value, text]);
  });

  test.each(['1.5', '0.500', '1.23.456.7', '1,234.5', '1,2,3', '.123', ',', '1 000', '12€'])('refuses %s', (text) => {
    expect(() => read(german, text)).toThrow('such as 1.234,5');
  });

  test('takes no groups, no-break spaces and Indian groups', () => {
    expect(read(german, '1234,5')).toBe(1234.5);
    expect(read(withSeparators(Number, { decimal: ',', thousands: ' ' }), '1\u202f234\u00a0567,5')).toBe(1234567.5);
    expect(read(withSeparators(BigInt, { thousands: ',' }), '12,34,567')).toBe(1234567n);
  });

  test('keeps an exact decimal, whose plain form has a point', () => {
    const exact = withSeparators(xs.decimal, { decimal: ',' });
    expect([read(exact, '1234,50'), write(exact, '1234.50')]).toEqual(['1234.50', '1234,50']);
    expect(valueFromPlain(german, valueToPlain(german, 1.234))).toBe(1.234);
    expect(() => read(exact, '1.5')).toThrow('1234,5');
  });

  test('refuses separators that cannot be told apart', () => {
    expect(() => withSeparators(Number, { thousands: '.' })).toThrow('two different');
  });
});

test('datePattern reads the first pattern that fits, and writes the first', () => {
  const type = datePattern(['yyyy-MM-dd', 'MM/dd/yyyy', 'dd/MM/yyyy']);
  const texts = ['2024-01-31', '01/02/2024', '31/01/2024'];
  expect(texts.map((text) => write(type, read(type, text)))).toEqual(['2024-01-31', '2024-01-02', '2024-01-31']);
  expect(() => read(type, 'soon')).toThrow('yyyy-MM-dd or MM/dd/yyyy or dd/MM/yyyy');
  expect(() => read(type, '31/31/2024')).toThrow('Expected');
});

test('oneOf reads the keys of a table as their values', () => {
  const type = oneOf({ M: 'male', m: 'male', F: 'female' });
  expect([read(type, 'm'), write(type, 'male'), valueFromPlain(type, 'female')]).toEqual(['male', 'M', 'female']);
  expect(() => read(type, 'toString')).toThrow('"M"');
  expect(() => write(type, 'M')).toThrow('"male"');
});

test.each([
  [Boolean, 'yes', 'use yesNo('],
  [Number, '1,5', 'use withSeparators('],
  [yesNo, 'yes', 'call it: yesNo('],
])('the error for the type %o and the text %s names the type to use', (type, text, advice) => {
  const error = errorOf(() => unmarshal(bindFields({ v: XmlPath('v', type) }), `<r><v>${text}</v></r>`));
  expect(error.reason).toContain(advice);
});

test("datePattern refuses Intl's name for the zone", () => {
  expect(() => datePattern('dd.MM.yyyy', { timeZone: 'Europe/Berlin' })).toThrow('Did you mean "zone"?');
});

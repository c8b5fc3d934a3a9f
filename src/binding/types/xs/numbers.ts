import { booleanAt, byteParsers, shortIntegerAt } from '../byte-parsers.js';
import type { Converter } from '../converter.js';
import {
  formatFloating,
  INTEGER,
  integerText,
  isDecimal,
  parseFloating,
  plainFloating,
  shortInteger,
} from '../numerals.js';
import { compareValues, isNumeric, type SimpleType } from '../traits.js';
import { wrongType } from '../wrong-type.js';
import { compareDecimals, decimalText, digitsOf } from './decimal-digits.js';
import { decimalSpellings, floatingSpellings, integerSpellings } from './spellings.js';

type Integer = number | bigint;

/** An integer type whose values are numbers, or bigints where a number would not be exact. */
export function integerType<T extends Integer>(name: string, min: Integer, max: Integer): Converter<T> {
  return boundedType(name, min, max, (value) => value as T);
}

/** An integer type whose values are always bigints. */
export function longType(name: string, min: bigint, max: bigint): Converter<bigint> {
  return boundedType(name, min, max, BigInt);
}

function boundedType<T extends Integer>(
  name: string,
  min: Integer,
  max: Integer,
  hold: (value: Integer) => T,
): SimpleType<T> {
  function inRange(value: Integer | undefined): Integer {
    if (value !== undefined && value >= min && value <= max) return value;
    const bounds = [min > -Infinity && `at least ${min}`, max < Infinity && `at most ${max}`]
      .filter(Boolean)
      .join(' and ');
    throw new Error(`Expected ${name}: a whole number${bounds && ` of ${bounds}`}, in digits with an optional sign.`);
  }
  function format(value: T): string {
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return String(inRange(value));
    throw wrongType(`a whole number for ${name} (a bigint if it is beyond ±9007199254740991)`, value);
  }
  // Comparing a number with a bigint is slow, and no short integer comes near a bound that a number would round.
  const [least, most] = [Math.max(Number(min), 0), Number(max)];
  function parse(text: string): T {
    const short = shortInteger(text);
    return hold(short >= least && short <= most ? short : inRange(parseInteger(text, min, max)));
  }
  byteParsers.set(parse, (bytes, start, end) => {
    const short = shortIntegerAt(bytes, start, end);
    return short >= least && short <= most ? hold(short) : undefined;
  });
  return {
    name,
    parse,
    format,
    toPlain: (value) => (typeof value === 'bigint' ? format(value) : value),
    fromPlain: (data) => parse(integerText(data)),
    traits: { spellings: integerSpellings, readsBack: true },
  };
}

function parseInteger(text: string, min: Integer, max: Integer): Integer | undefined {
  if (!INTEGER.test(text)) return undefined;
  const value = Number(text);
  // Making a bigint of a million digits takes long, so one that is far out of range is not made.
  if (value > Number(max) || value < Number(min)) return undefined;
  // An integer has no negative zero.
  return Number.isSafeInteger(value) ? value || 0 : BigInt(text);
}

/** `round` gives the precision at which facets compare. Values are not rounded, so that 0.1 stays 0.1. */
export function floatingType(name: string, round: (value: number) => number): SimpleType<number> {
  function parse(text: string): number {
    const value = parseFloating(text);
    if (value === undefined) throw new Error(`Expected ${name}: a number such as -1.5 or 2E10, or INF, -INF or NaN.`);
    return value;
  }
  return {
    name,
    parse,
    format: formatFloating,
    toPlain: plainFloating,
    fromPlain(data) {
      if (typeof data !== 'number' && typeof data !== 'string') throw wrongType('a number', data);
      return typeof data === 'number' ? data : parse(data);
    },
    traits: {
      compare: (a, b) => (isNumeric(b) ? compareValues(round(a), round(Number(b))) : Number.NaN),
      spellings: floatingSpellings,
    },
  };
}

export function decimalType(): SimpleType<string> {
  function parse(text: string): string {
    if (isDecimal(text)) return text;
    throw new Error(
      'Expected xs:decimal: digits with an optional sign and point, such as -12.50, with no exponent or grouping.',
    );
  }
  function format(value: unknown): string {
    if (typeof value !== 'string') throw wrongType("a string of digits for xs:decimal, such as '12.50'", value);
    return parse(value);
  }
  return {
    name: 'xs:decimal',
    parse,
    format,
    fromPlain(data) {
      const digits = typeof data === 'number' && Math.abs(data) <= Number.MAX_SAFE_INTEGER && digitsOf(data);
      return digits ? decimalText(digits) : format(data);
    },
    traits: { compare: compareDecimals, spellings: decimalSpellings, readsBack: true },
  };
}

export function booleanType(): SimpleType<boolean> {
  function parse(text: string): boolean {
    if (text === 'true' || text === '1') return true;
    if (text === 'false' || text === '0') return false;
    throw new Error('Expected xs:boolean: true, false, 1 or 0, in lower case.');
  }
  byteParsers.set(parse, booleanAt);
  return {
    name: 'xs:boolean',
    parse,
    format(value) {
      if (typeof value !== 'boolean') throw wrongType('a boolean', value);
      return String(value);
    },
  };
}

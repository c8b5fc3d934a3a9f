import { trimSpace } from '../../engine/internal.js';
import { decodeBase64, encodeBase64 } from './base64.js';
import type { Converter } from './converter.js';
import { formatInstant } from './dates/format-instant.js';
import { parseDate } from './dates/parse-date.js';
import { formatFloating, integerText, parseBigInt, parseFloating, plainFloating, shortInteger } from './numerals.js';
import { type EnumObject, enumConverter } from './one-of.js';
import { errorWithAdvice, validDate, wrongType } from './wrong-type.js';

/** The type of a value held as text: one of JavaScript's own constructors, an `enum`, or a converter. */
export type ValueType =
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | DateConstructor
  | BigIntConstructor
  | typeof URL
  | Uint8ArrayConstructor
  | Converter<unknown>
  | EnumObject;

/** The value that a {@link ValueType} reads: `ValueOf<typeof Number>` is `number`. */
export type ValueOf<T> = T extends StringConstructor
  ? string
  : T extends NumberConstructor
    ? number
    : T extends BooleanConstructor
      ? boolean
      : T extends DateConstructor
        ? Date
        : T extends BigIntConstructor
          ? bigint
          : T extends typeof URL
            ? URL
            : T extends Uint8ArrayConstructor
              ? Uint8Array
              : T extends { parse(text: string, context: never): infer V }
                ? V
                : T extends EnumObject
                  ? T[keyof T]
                  : never;

const string: Converter<string> = {
  name: 'String',
  text: 'verbatim',
  parse: (text) => text,
  format(value) {
    if (typeof value !== 'string') throw wrongType('a string', value);
    return value;
  },
};

const number: Converter<number> = {
  name: 'Number',
  parse(text) {
    const short = shortInteger(text);
    return short >= 0 ? short : parseNumber(text);
  },
  // Plain digits past the safe range would promise an exactness that the number lacks, and be refused on reading.
  format: (value) =>
    Number.isInteger(value) && !Number.isSafeInteger(value) ? value.toExponential() : formatFloating(value),
  toPlain: plainFloating,
  fromPlain: (data) => (typeof data === 'number' ? data : parseNumber(plainText(data, 'a number'))),
};

function parseNumber(text: string): number {
  const value = text === '+INF' ? Number.POSITIVE_INFINITY : parseFloating(text);
  if (value === undefined) {
    throw errorWithAdvice(
      'Expected a number such as 42, -1.5 or 2e10, with a point for decimals and no grouping.',
      'For a decimal comma or grouping, use withSeparators(Number, { decimal, thousands }).',
    );
  }
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !text.endsWith('INF')) {
    if (!/[eE]/.test(text)) {
      throw errorWithAdvice(
        'Expected a number within ±9007199254740991; a larger one could be rounded.',
        'Use BigInt or String.',
      );
    }
    if (!Number.isFinite(value)) throw errorWithAdvice('Expected a number within ±1.8e308.', 'Use String.');
  }
  return value;
}

const boolean: Converter<boolean> = {
  name: 'Boolean',
  parse(text) {
    // .NET and Python write "True", which leaves no doubt.
    const word = text.toLowerCase();
    if (word === 'true' || word === '1') return true;
    if (word === 'false' || word === '0') return false;
    throw errorWithAdvice('Expected true, false, 1 or 0.', 'For other words, use yesNo(yes, no).');
  },
  format(value) {
    if (typeof value !== 'boolean') throw wrongType('a boolean', value);
    return value ? 'true' : 'false';
  },
};

const formatDate = (value: Date): string => formatInstant(validDate(value));

const date: Converter<Date> = {
  name: 'Date',
  parse: parseDate,
  format: formatDate,
  toPlain: formatDate,
  fromPlain: (data) => (data instanceof Date ? validDate(data) : parseDate(plainText(data, 'a date as a string'))),
};

function formatBigInt(value: bigint): string {
  if (typeof value !== 'bigint') throw wrongType('a bigint', value);
  return String(value);
}

const bigint: Converter<bigint> = {
  name: 'BigInt',
  parse: parseBigInt,
  format: formatBigInt,
  toPlain: formatBigInt,
  fromPlain: (data) => parseBigInt(trimSpace(integerText(data))),
};

const url: Converter<URL> = {
  name: 'URL',
  parse(text) {
    try {
      return new URL(text);
    } catch {
      throw errorWithAdvice(
        'Expected an absolute URL, such as https://example.com/a.',
        'For a relative one, use String or xs.anyURI.',
      );
    }
  },
  format(value) {
    if (!(value instanceof URL)) throw wrongType('a URL object', value);
    return value.href;
  },
};

const bytes: Converter<Uint8Array> = {
  name: 'Uint8Array',
  // No bytes are a value too, and are written as an empty element.
  text: 'verbatim',
  parse: decodeBase64,
  format: encodeBase64,
  toPlain: encodeBase64,
  fromPlain: (data) => (data instanceof Uint8Array ? data : decodeBase64(plainText(data, 'base64 as a string'))),
};

function plainText(data: unknown, expected: string): string {
  if (typeof data !== 'string') throw wrongType(expected, data);
  return trimSpace(data);
}

/** The classes whose converter is settled: by `registerConverter`, or for a built-in one by its first use. */
export const classConverters = /* @__PURE__ */ new Map<unknown, Converter<unknown>>();

/** The converter that a type stands for, or `undefined` if it is no {@link ValueType}. */
export function converterOf(type: unknown): Converter<unknown> | undefined {
  switch (type) {
    case String:
      return string;
    case Number:
      return number;
    case Boolean:
      return boolean;
    case BigInt:
      return bigint;
  }
  const builtIn = type === Date ? date : type === URL ? url : type === Uint8Array ? bytes : undefined;
  if (builtIn !== undefined && !classConverters.has(type)) classConverters.set(type, builtIn);
  if (classConverters.has(type)) return classConverters.get(type);
  const candidate = type as Partial<Converter<unknown>> | null | undefined;
  return typeof candidate?.parse === 'function' && typeof candidate.format === 'function'
    ? (type as Converter<unknown>)
    : enumConverter(type);
}

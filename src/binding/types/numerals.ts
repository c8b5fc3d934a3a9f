import { wrongType } from './wrong-type.js';

export const INTEGER = /^[+-]?\d+$/;
export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const FLOATING = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** Whether a text is an `xs:decimal`. Most are too short to repay the start of a regular expression. */
export function isDecimal(text: string): boolean {
  let points = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit === -2) points++;
    else if (digit >>> 0 > 9) return DECIMAL.test(text);
  }
  return points < 2 && points < text.length;
}

/** The value of up to 15 plain digits, or -1. Most numbers in documents are such, and need no regular expression. */
export function shortInteger(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

export const POWERS_OF_TEN = [1, 10, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** A numeral of up to 15 characters with no exponent, or NaN. Both operands are exact, so the one division rounds right. */
function shortDecimal(text: string): number {
  if (text.length > 15) return Number.NaN;
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >>> 0 <= 9) digits = digits * 10 + digit;
    else if (digit === -2 && point < 0 && at > start) point = at;
    else return Number.NaN;
  }
  const value = text.length === start ? Number.NaN : digits / POWERS_OF_TEN[point < 0 ? 0 : text.length - 1 - point];
  return start === 0 ? value : -value;
}

/** The value of an `xs:double` (XML Schema Part 2 §3.2.5.1), or `undefined` if the text is not one. */
export function parseFloating(text: string): number | undefined {
  const short = shortDecimal(text);
  if (!Number.isNaN(short)) return short;
  if (FLOATING.test(text)) return Number(text);
  if (text === 'INF') return Number.POSITIVE_INFINITY;
  if (text === '-INF') return Number.NEGATIVE_INFINITY;
  return text === 'NaN' ? Number.NaN : undefined;
}

export function formatFloating(value: number): string {
  if (typeof value !== 'number') throw wrongType('a number', value);
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value);
  return Number.isNaN(value) ? 'NaN' : value > 0 ? 'INF' : '-INF';
}

/** JSON has no infinity, NaN or negative zero, so those become text. */
export function plainFloating(value: number): number | string {
  return Number.isFinite(value) && !Object.is(value, -0) ? value : formatFloating(value);
}

/** The value of an `xs:integer` as a bigint. */
export function parseBigInt(text: string): bigint {
  if (INTEGER.test(text)) return BigInt(text);
  throw new Error('Expected an integer: digits with an optional sign, such as -42.');
}

/** The digits of a whole number from JSON, unless JSON may have rounded it. */
export function integerText(data: unknown): string {
  if (typeof data === 'string' || typeof data === 'bigint' || Number.isSafeInteger(data)) return String(data);
  throw wrongType('an integer, given as a string if it is beyond ±9007199254740991', data);
}

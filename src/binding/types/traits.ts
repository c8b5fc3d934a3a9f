import { XmlError } from '../../engine/index.js';
import { trimSpace } from '../../engine/internal.js';
import { converterOf, type ValueType } from './built-in.js';
import type { Converter, FormatContext, ParseContext } from './converter.js';
import { valueSpellings } from './xs/spellings.js';
import { compareDateTimes, XsDateTime } from './xs/xs-date-time.js';

/** What restrictions and unions must know of a type, where its JavaScript values do not show it. */
export interface Traits<T> {
  /** Whether its values are free text although it trims them: markup in one, or an empty list item, is then no error. */
  readonly isText?: boolean;
  /** The same type without its facets. */
  readonly root?: Converter<T>;
  /** Set if reading what `format` gives is known to give an equal value, and neither of them needs its context. */
  readonly readsBack?: boolean | undefined;
  /** The text as a pattern sees it: after the type's rule for white space. */
  normalize?(text: string, context: ParseContext): string;
  /** The order in the value space: 0 for equal values, NaN for those that are neither equal nor ordered. */
  compare?(a: T, b: unknown): number;
  /**
   * Other texts for the value, the plainest first. They are guesses, to be checked by reading them. `canStart` tells
   * whether a wanted text can begin in some way, for a type that has too many spellings to try them all.
   */
  spellings?(value: T, context: FormatContext, canStart?: (text: string) => boolean): Iterable<string>;
}

/** A converter of our own making. */
export interface SimpleType<T> extends Converter<T> {
  readonly traits?: Traits<T>;
}

export function traitsOf<T>(type: SimpleType<T>): Traits<T> {
  return type.traits ?? {};
}

/** The converter for an argument of `caller`. */
export function converterFor(type: ValueType, caller: string): Converter<unknown> {
  const converter = converterOf(type);
  if (converter) return converter;
  throw new XmlError(
    'invalid-argument',
    `${caller}() expected a value type, such as String, xs.int or { parse, format }, but got ${typeof type}. ` +
      'If it is one of your own, check that it is defined before it is used.',
  );
}

export function normalize(type: Converter<unknown>, text: string, context: ParseContext): string {
  return traitsOf(type).normalize?.(text, context) ?? (type.text === 'verbatim' ? text : trimSpace(text));
}

/** Reads text that has not been trimmed for the type yet. */
export function parseRaw<T>(type: Converter<T>, text: string, context: ParseContext): T {
  if (type.text === 'verbatim') return type.parse(text, context);
  const trimmed = trimSpace(text);
  if (trimmed === '') throw new Error(`Expected ${type.name ?? 'a value'}, but the text is blank.`);
  return type.parse(trimmed, context);
}

export function compare(type: Converter<unknown>, a: unknown, b: unknown): number {
  return (traitsOf(type).compare ?? compareValues)(a, b);
}

/** The order that values have by their JavaScript type alone. */
export function compareValues(a: unknown, b: unknown): number {
  if (Object.is(a, b)) return 0;
  if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : a > b ? 1 : a >= b ? 0 : Number.NaN;
  if (a instanceof Date && b instanceof Date) return a.getTime() - b.getTime();
  if (a instanceof XsDateTime && b instanceof XsDateTime) return compareDateTimes(a, b);
  return haveSameContent(a, b) ? 0 : Number.NaN;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function haveSameContent(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (a instanceof URL) return b instanceof URL && a.href === b.href;
  if (a instanceof Uint8Array)
    return b instanceof Uint8Array && a.length === b.length && a.every((byte, at) => byte === b[at]);
  if (a.constructor !== b.constructor) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => compareValues(value, Reflect.get(b, key)) === 0)
  );
}

export function spellings<T>(
  type: Converter<T>,
  value: T,
  context: FormatContext,
  canStart?: (text: string) => boolean,
): Iterable<string> {
  return traitsOf(type).spellings?.(value, context, canStart) ?? valueSpellings(value);
}

import { XmlError } from '../../../engine/index.js';
import { countCodePoints, messageOf } from '../../../engine/internal.js';
import type { Converter } from '../converter.js';
import { DECIMAL, formatFloating } from '../numerals.js';
import { compare, compareValues, isNumeric, parseRaw, traitsOf } from '../traits.js';
import { attempt, Refusal, trialContext } from '../trial.js';
import { applyWhiteSpace } from '../white-space.js';
import { notListed } from '../wrong-type.js';
import { compareDecimals, comparisonWith, decimalText, digitsOf } from '../xs/decimal-digits.js';
import { isQName } from '../xs/qname.js';
import type { Facets } from './facets.js';

/** Throws if the value breaks a facet. */
export type Check = (value: unknown) => void;

const BOUNDS = [
  ['minInclusive', 'at least', (order: number) => order >= 0],
  ['maxInclusive', 'at most', (order: number) => order <= 0],
  ['minExclusive', 'more than', (order: number) => order > 0],
  ['maxExclusive', 'less than', (order: number) => order < 0],
] as const;

/** The checks of the facets that measure a value. `root` is the type without facets. */
export function valueChecks(root: Converter<unknown>, facets: Facets): Check[] {
  const checks: Check[] = [];
  const { length, minLength, maxLength, totalDigits, fractionDigits } = facets;
  if (length !== undefined) checks.push(lengthCheck('exactly', length, length));
  if (minLength !== undefined) checks.push(lengthCheck('at least', minLength, Infinity));
  if (maxLength !== undefined) checks.push(lengthCheck('at most', 0, maxLength));
  if (totalDigits !== undefined) checks.push(digitsCheck('totalDigits', totalDigits));
  if (fractionDigits !== undefined) checks.push(digitsCheck('fractionDigits', fractionDigits));
  for (const [facet, words, holds] of BOUNDS) {
    if (facets[facet] === undefined) continue;
    const bound = facetValue(root, facet, facets[facet]);
    if (typeof bound === 'string' && !traitsOf(root).compare) throw misapplied(facet, 'numbers, dates and durations');
    const orderOf = comparison(root, bound);
    checks.push((value) => {
      if (!holds(orderOf(value))) throw new Error(`Expected ${words} ${show(root, bound)} (${facet}).`);
    });
  }
  return checks;
}

function comparison(root: Converter<unknown>, bound: unknown): (value: unknown) => number {
  const order = traitsOf(root).compare ?? compareValues;
  const isDecimal = order === compareDecimals && typeof bound === 'string';
  return isDecimal ? (comparisonWith(bound) as (value: unknown) => number) : (value) => order(value, bound);
}

function lengthCheck(words: string, least: number, most: number): Check {
  return (value) => {
    // A character is one or two code units, so most strings need no counting.
    if (typeof value === 'string' && value.length <= most && value.length + 1 >= least * 2) return;
    // XML Schema Part 2 §4.3.1.3: every QName meets a length facet.
    if (isQName(value)) return;
    const [length, unit] = measure(value);
    if (length >= least && length <= most) return;
    const limit = most === Infinity ? least : most;
    throw new Error(`Expected ${words} ${limit} ${unit}${limit === 1 ? '' : 's'}, but it has ${length}.`);
  };
}

function measure(value: unknown): [length: number, unit: string] {
  if (Array.isArray(value)) return [value.length, 'item'];
  if (value instanceof Uint8Array) return [value.length, 'byte'];
  if (typeof value !== 'string' && !(value instanceof URL)) throw misapplied('length', 'strings, bytes and lists');
  return [countCodePoints(String(value)), 'character'];
}

function digitsCheck(facet: 'totalDigits' | 'fractionDigits', most: number): Check {
  const total = facet === 'totalDigits';
  return (value) => {
    if (typeof value === 'string' && isShortDecimal(value, total, most)) return;
    const digits = digitsOf(value);
    if (!digits) throw new Error(`Expected a decimal number (${facet}).`);
    const count = digits.fraction.length + (total ? digits.whole.length : 0);
    if (count > most)
      throw new Error(`Expected at most ${most} digits${total ? '' : ' after the point'}, but it has ${count}.`);
  };
}

/** Whether a decimal has no more than so many digits, in all or after its point, even with its spare zeros. */
function isShortDecimal(text: string, isTotal: boolean, most: number): boolean {
  const point = text.indexOf('.');
  const count = isTotal ? text.length : point < 0 ? 0 : text.length - point - 1;
  return count <= most && DECIMAL.test(text);
}

/** Gives a check that also returns the value: a string in its listed spelling, which is what its literal type says. */
export function enumerationCheck(root: Converter<unknown>, facets: Facets): ((value: unknown) => unknown) | undefined {
  const { enumeration, whiteSpace } = facets;
  if (!enumeration) return undefined;
  const values = enumeration.map((given) =>
    facetValue(root, 'enumeration', typeof given === 'string' ? applyWhiteSpace(whiteSpace, given) : given),
  );
  const exact = new Set(values);
  const byIdentity = !traitsOf(root).compare;
  return (value) => {
    if (exact.has(value)) return value;
    const at =
      byIdentity && typeof value === 'string' ? -1 : values.findIndex((listed) => compare(root, value, listed) === 0);
    if (at < 0) throw notListed(values.map((listed) => (isNumeric(listed) ? listed : show(root, listed))));
    return typeof value === 'string' ? values[at] : value;
  };
}

/** A facet's value, as reading its text would give it. */
function facetValue(root: Converter<unknown>, facet: string, given: unknown): unknown {
  const context = trialContext();
  const value = attempt(() => {
    if (typeof given === 'object') return parseRaw(root, root.format(given, context), context);
    const digits = typeof given === 'number' && (given % 1 !== 0 || Number.isSafeInteger(given)) && digitsOf(given);
    const text = digits ? decimalText(digits) : typeof given === 'number' ? formatFloating(given) : String(given);
    return parseRaw(root, text, context);
  });
  if (!(value instanceof Refusal)) return value;
  throw new XmlError(
    'invalid-model',
    `The ${facet} facet has ${String(given)}, which is not of its type. ${messageOf(value.error)}`,
  );
}

function show(root: Converter<unknown>, value: unknown): string {
  return isQName(value) ? `[${value.namespace}]${value.localName}` : root.format(value, trialContext());
}

function misapplied(facet: string, kinds: string): XmlError {
  return new XmlError(
    'invalid-model',
    `A ${facet} facet applies only to ${kinds}. Remove it, or restrict another type.`,
  );
}

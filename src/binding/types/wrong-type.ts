import { quote } from '../../engine/internal.js';

/** The error for a value that a converter is asked to write but is not of its type. */
export function wrongType(expected: string, value: unknown): Error {
  return new Error(`Expected ${expected}, but got ${kindOf(value)}.`);
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : 'a Date';
  if (typeof value === 'number') return `the number ${value}`;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** The value, if it is a `Date` that holds a time. */
export function validDate(value: unknown): Date {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value;
  throw wrongType('a valid Date', value);
}

/** The error for a value outside an enumeration. */
export function notListed(values: readonly unknown[]): Error {
  const shown = values.slice(0, 12).map((value) => (typeof value === 'string' ? quote(value) : String(value)));
  const rest = values.length > shown.length ? `, or ${values.length - shown.length} more` : '';
  return new Error(`Expected one of ${shown.join(', ')}${rest}.`);
}

/** A converter's error whose message ends in advice for the programmer, which a remote client is not shown. */
export function errorWithAdvice(reason: string, advice: string): Error {
  return Object.assign(new Error(`${reason} ${advice}`), { advice });
}

/** The advice at the end of the message of something that a converter threw. */
export function adviceOf(thrown: unknown): string | undefined {
  const advice = (thrown as { advice?: unknown } | undefined)?.advice;
  return typeof advice === 'string' ? advice : undefined;
}

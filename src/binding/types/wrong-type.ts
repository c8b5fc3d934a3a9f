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

import type { Converter } from './converter.js';
import { parseRaw } from './traits.js';
import { trialContext } from './trial.js';
import { wrongType } from './wrong-type.js';

/** A value as JSON-ready data, by the converter's `toPlain` or the default. */
export function valueToPlain<T>(type: Converter<T>, value: T): unknown {
  if (type.toPlain) return type.toPlain(value);
  const primitive = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value) || value === null;
  return primitive ? value : type.format(value, trialContext());
}

/** The inverse, by the converter's `fromPlain` or the default. */
export function valueFromPlain<T>(type: Converter<T>, data: unknown): T {
  if (type.fromPlain) return type.fromPlain(data);
  if (typeof data === 'object' || data === undefined) throw wrongType('a string, a number or a boolean', data);
  return parseRaw(type, String(data), trialContext());
}

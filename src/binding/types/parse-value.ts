import { XmlError } from '../../engine/index.js';
import { messageOf, quote } from '../../engine/internal.js';
import type { ValueOf, ValueType } from './built-in.js';
import { converterFor, parseRaw } from './traits.js';
import { attempt, Refusal, trialContext } from './trial.js';

/**
 * The value that a text has in a type, as a field of that type would read it.
 *
 * @example
 * parseValue(xs.date, '2026-03-01')
 */
export function parseValue<T extends ValueType>(type: T, text: string): ValueOf<T> {
  const converter = converterFor(type, 'parseValue');
  const value = attempt(() => parseRaw(converter, text, trialContext()));
  if (!(value instanceof Refusal)) return value as ValueOf<T>;
  const reason = `Cannot read ${quote(text)} as ${converter.name ?? 'a value'}. ${messageOf(value.error)}`;
  throw new XmlError('invalid-value', reason, { cause: value.error });
}

import type { ByteHandler, ByteParser } from '../../engine/internal.js';
import { converterOf } from '../types/built-in.js';
import { booleanAt, byteParsers } from '../types/byte-parsers.js';
import type { Converter } from '../types/converter.js';
import { usualDateAt } from '../types/dates/usual-date.js';
import { POWERS_OF_TEN } from '../types/numerals.js';
import type { FieldFiller } from './field-filler.js';
import type { PendingObject } from './pending-object.js';
import type { Origin } from './recording.js';

/** For most types of numbers and booleans, and `Date`: it reads their usual spellings, and leaves all else to the converter. */
export function byteParser(converter: Converter<unknown>): ByteParser | undefined {
  return (
    [numberAt, booleanAt, dateAt][[Number, Boolean, Date].map(converterOf).indexOf(converter)] ??
    byteParsers.get(converter.parse)
  );
}

/**
 * For a field that has a `byteParser`, a handler that goes from a document's bytes to the field with no string
 * between. It takes only what can raise no fault. `origin` is set for an attribute.
 */
export function byteHandler(filler: FieldFiller, origin?: Origin): ByteHandler | undefined {
  const { field, choice } = filler;
  if (choice.kind !== 'value' || field.path.branches.length > 1 || field.options.id) return undefined;
  const parse = byteParser(choice.converter);
  if (parse === undefined) return undefined;
  return (pending: PendingObject, bytes, start, end) => {
    const value = filler.isSingle === true && pending.hasSeen(field) ? undefined : parse(bytes, start, end);
    if (value === undefined) return false;
    filler.put(pending, 0, value, origin);
    return true;
  };
}

/** Up to 15 characters with no exponent. Both operands are exact, so the one division rounds right. */
function numberAt(bytes: Uint8Array, start: number, end: number): number | undefined {
  const first = bytes[start] === 0x2d ? start + 1 : start;
  if (first >= end || end - start > 15) return undefined;
  let digits = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (bytes[at] === 0x2e && point < 0 && at > first) point = at;
    else return undefined;
  }
  // As an integer, V8 keeps the value in the field itself.
  if (point < 0 && first === start && end - start <= 9) return digits | 0;
  const value = point < 0 ? digits : digits / POWERS_OF_TEN[end - 1 - point];
  return first === start ? value : -value;
}

function dateAt(bytes: Uint8Array, start: number, end: number): Date | undefined {
  const time = usualDateAt(bytes, start, end);
  return Number.isNaN(time) ? undefined : new Date(time);
}

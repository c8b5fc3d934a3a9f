import { XsDateTime } from '../../binding/index.js';
import { type Digits, decimalText, digitsOf, isQName, withoutTrailingZeros } from '../../binding/internal.js';
import { nameKey } from '../names.js';

/** One text for all the equal values of a primitive type. */
export function canonicalText(primitive: string, value: unknown): string {
  if (primitive === 'decimal') return decimalText(digitsOf(value) as Digits).replace(/^-0$/, '0');
  if (primitive === 'float') return String(Math.fround(value as number));
  if (primitive === 'duration') return durationText(value as string);
  if (value instanceof XsDateTime) return instantText(value);
  return isQName(value) ? nameKey(value) : String(value);
}

/** A time with no zone equals none that has one. */
function instantText(value: XsDateTime): string {
  const time = value.toDate().getTime();
  if (Number.isNaN(time)) return value.text;
  return `${time} ${withoutTrailingZeros(value.fraction.slice(3))}${value.offset === undefined ? '' : 'Z'}`;
}

/** The months and the seconds, which no calendar turns into each other. */
function durationText(text: string): string {
  const [date, time = ''] = text.split('T');
  const count = (part: string, unit: string) => BigInt(new RegExp(`(\\d*)(?:\\.\\d*)?${unit}`).exec(part)?.[1] ?? 0);
  const months = count(date, 'Y') * 12n + count(date, 'M');
  const seconds = ((count(date, 'D') * 24n + count(time, 'H')) * 60n + count(time, 'M')) * 60n + count(time, 'S');
  const size = `${months} ${seconds}.${withoutTrailingZeros(/\.(\d*)/.exec(time)?.[1] ?? '')}`;
  return text.startsWith('-') && size !== '0 0.' ? `-${size}` : size;
}

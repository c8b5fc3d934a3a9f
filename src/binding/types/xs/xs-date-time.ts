import { XmlError } from '../../../engine/index.js';
import { quote } from '../../../engine/internal.js';
import { epochDay, millisecondsOf } from '../dates/calendar.js';
import { type DateParts, Has, schemaDate } from '../dates/fixed-forms.js';
import { compareDigits, withoutTrailingZeros } from './decimal-digits.js';

/** XML Schema's types of date and time. */
export type XsDateTimeKind = 'dateTime' | 'date' | 'time' | 'gYearMonth' | 'gYear' | 'gMonthDay' | 'gMonth' | 'gDay';

/** Each kind's parts, and an example of it. */
export const KINDS: Readonly<Record<XsDateTimeKind, readonly [parts: number, example: string]>> = {
  dateTime: [Has.All, '2024-06-04T09:30:00'],
  date: [Has.Year | Has.Month | Has.Day, '2024-06-04'],
  time: [Has.Time, '09:30:00'],
  gYearMonth: [Has.Year | Has.Month, '2024-06'],
  gYear: [Has.Year, '2024'],
  gMonthDay: [Has.Month | Has.Day, '--06-04'],
  gMonth: [Has.Month, '--06'],
  gDay: [Has.Day, '---04'],
};

/**
 * An immutable date or time of XML Schema, just as it was written: with its offset or its lack of one, and every
 * digit of its fraction. The parts that its kind lacks are `undefined`.
 *
 * @example
 * const due = XsDateTime.from('2024-06-04T09:30:00+02:00');
 * due.hour;     // 9
 * due.toDate(); // 07:30 UTC
 */
export class XsDateTime {
  /** Which of the `xs` types it is a value of. */
  readonly kind: XsDateTimeKind;
  /** The lexical form. */
  readonly text: string;
  readonly year: number | undefined;
  /** From 1 to 12. */
  readonly month: number | undefined;
  readonly day: number | undefined;
  /** From 0 to 24; 24:00:00 is the end of the day. */
  readonly hour: number | undefined;
  readonly minute: number | undefined;
  readonly second: number | undefined;
  /** The digits after the point of the seconds, or `''`. */
  readonly fraction: string;
  /** Minutes east of UTC, or `undefined` if the text names no zone. */
  readonly offset: number | undefined;

  private constructor(kind: XsDateTimeKind, text: string, parts: DateParts) {
    this.kind = kind;
    this.text = text;
    this.year = parts.year;
    this.month = parts.month;
    this.day = parts.day;
    this.hour = parts.hour;
    this.minute = parts.minute;
    this.second = parts.second;
    this.fraction = text.slice(parts.fractionStart, parts.fractionEnd);
    this.offset = parts.offset;
    Object.freeze(this);
  }

  /** Makes a value from its lexical form, which shows its kind, or a `dateTime` in UTC from a `Date`. */
  static from(source: string | Date): XsDateTime {
    const text = source instanceof Date ? dateTimeText(source) : String(source);
    for (const kind of Object.keys(KINDS) as XsDateTimeKind[]) {
      const value = XsDateTime.read(text, kind);
      if (value) return value;
    }
    throw new XmlError(
      'invalid-argument',
      `${quote(text)} is no date or time of XML Schema. Expected a form such as 2024-06-04T09:30:00Z, 2024-06-04 or 09:30:00.`,
    );
  }

  /** @internal */
  static read(text: string, kind: XsDateTimeKind): XsDateTime | undefined {
    const parts = schemaDate(text, KINDS[kind][0]);
    return parts && new XsDateTime(kind, text, parts);
  }

  /**
   * The instant at which it starts, cut to milliseconds. Missing parts are those of 1970-01-01T00:00:00, or of 1972
   * for `--02-29`.
   *
   * @param offset Minutes east of UTC, used if the value has no offset of its own.
   */
  toDate(offset = 0): Date {
    const year = this.month === 2 && this.day === 29 ? 1972 : 1970;
    return new Date(secondsOf(this, year, offset) * 1000 + millisecondsOf(this.fraction));
  }

  /** The lexical form. */
  toString(): string {
    return this.text;
  }

  /** The lexical form. */
  toJSON(): string {
    return this.text;
  }
}

/** As `toISOString`, but XML Schema allows a long year no plus sign and no padding. */
export function dateTimeText(date: Date): string {
  return Number.isNaN(date.getTime()) ? String(date) : date.toISOString().replace(/^(?:\+|(-))0{0,2}/, '$1');
}

function secondsOf(value: XsDateTime, defaultYear: number, defaultOffset: number): number {
  const { year = defaultYear, month = 1, day = 1, hour = 0, minute = 0, second = 0, offset = defaultOffset } = value;
  const hours = epochDay(year, month, day) * 24 + (value.kind === 'time' ? hour % 24 : hour);
  return (hours * 60 + minute - offset) * 60 + second;
}

/** The partial order of XML Schema Part 2 §3.2.7.4: a value with no offset could have any within 14 hours. */
export function compareDateTimes(a: XsDateTime, b: XsDateTime): number {
  if (a.kind !== b.kind) return Number.NaN;
  const fractions = compareDigits(withoutTrailingZeros(a.fraction), withoutTrailingZeros(b.fraction));
  const [east, west] = [840, -840].map(
    (offset) => Math.sign(secondsOf(a, 1972, offset) - secondsOf(b, 1972, offset)) || fractions,
  );
  return east === west ? east : Number.NaN;
}

// The forms of XML Schema's dates, whose parts stand at fixed positions.
import { isDay } from './calendar.js';
import { COLON, DOT, HYPHEN, LETTER_T, PLUS } from './date-cursor.js';

/** A date as it is written. What it lacks is `undefined`. */
export interface DateParts {
  readonly year: number | undefined;
  readonly month: number | undefined;
  readonly day: number | undefined;
  readonly hour: number | undefined;
  readonly minute: number | undefined;
  readonly second: number | undefined;
  /** Where the digits after the point of the seconds start and end in the text. */
  readonly fractionStart: number;
  readonly fractionEnd: number;
  /** Minutes east of UTC. */
  readonly offset: number | undefined;
}

/** The parts of a form, as bits. */
export const enum Has {
  Year = 1,
  Month = 2,
  Day = 4,
  Time = 8,
  All = 15,
}

const LETTER_Z = 0x5a;
/** Keeps a sum of digits negative, and an integer, when one of them is none. */
const NO_DIGITS = -100_000;

/** Reads a form of XML Schema (Part 2 §3.2.7 to §3.2.14), or gives `undefined` if the text is no valid value of it. */
export function schemaDate(text: string, has: number): DateParts | undefined {
  let year: number | undefined;
  let month: number | undefined;
  let day: number | undefined;
  let hour: number | undefined;
  let minute: number | undefined;
  let second: number | undefined;
  let fractionStart = 0;
  let fractionEnd = 0;
  let at = 0;
  if (has !== Has.Time) {
    // A hyphen stands for a year that is left out, and another for the month.
    at = has & Has.Year ? yearEnd(text) : text.charCodeAt(0) === HYPHEN ? 1 : -1;
    if (at < 0) return undefined;
    // The last four digits decide whether a year is a leap year, as is 0, which stands in for none.
    const lastDigits = has & Has.Year ? yearAt(text, at - 4) : 0;
    if (has & Has.Year) year = at === 4 ? lastDigits : Number(text.slice(0, at));
    if (has !== Has.Year && text.charCodeAt(at++) !== HYPHEN) return undefined;
    if (has & Has.Month) {
      month = pairAt(text, at);
      at += 2;
    }
    if (has & Has.Day) {
      day = text.charCodeAt(at) === HYPHEN ? pairAt(text, at + 1) : NO_DIGITS;
      at += 3;
    }
    if (lastDigits < 0 || year === 0 || !isDay(lastDigits, month ?? 1, day ?? 1)) return undefined;
  }
  if (has & Has.Time) {
    if ((has !== Has.Time && text.charCodeAt(at++) !== LETTER_T) || !hasColons(text, at)) return undefined;
    hour = pairAt(text, at);
    minute = pairAt(text, at + 3);
    second = pairAt(text, at + 6);
    at += 8;
    const end = at < text.length && text.charCodeAt(at) === DOT ? digitsEnd(text, at + 1) : at;
    if (end > at + 1) {
      fractionStart = at + 1;
      fractionEnd = at = end;
    }
    const endsDay =
      hour === 24 && minute === 0 && second === 0 && !/[1-9]/.test(text.slice(fractionStart, fractionEnd));
    if (!endsDay && !isTime(hour, minute, second)) return undefined;
  }
  const offset = at === text.length ? undefined : schemaZone(text, at);
  if (offset !== undefined && !(Math.abs(offset) <= 840)) return undefined;
  return { year, month, day, hour, minute, second, fractionStart, fractionEnd, offset };
}

/** A year has a minus or no sign, and four digits, or more of which the first is not 0. Gives -1 for anything else. */
function yearEnd(text: string): number {
  const start = text.charCodeAt(0) === HYPHEN ? 1 : 0;
  const end = digitsEnd(text, start + 4);
  return end === start + 4 || (pairAt(text, start) >= 10 && pairAt(text, start + 2) >= 0) ? end : -1;
}

function schemaZone(text: string, at: number): number {
  if (text.length === at + 1 && text.charCodeAt(at) === LETTER_Z) return 0;
  return text.length === at + 6 && text.charCodeAt(at + 3) === COLON ? offsetAt(text, at) : Number.NaN;
}

function hasColons(text: string, at: number): boolean {
  return text.charCodeAt(at + 2) === COLON && text.charCodeAt(at + 5) === COLON;
}

function isTime(hour: number, minute: number, second: number): boolean {
  return hour >>> 0 < 24 && minute >>> 0 < 60 && second >>> 0 < 60;
}

/** An offset that ends the text, in minutes, or NaN. */
function offsetAt(text: string, at: number): number {
  const sign = text.charCodeAt(at);
  const hours = pairAt(text, at + 1);
  const minutes = pairAt(text, text.length - 2);
  if (!isTime(hours, minutes, 0) || (sign !== PLUS && sign !== HYPHEN)) return Number.NaN;
  return sign === PLUS ? hours * 60 + minutes : 0 - (hours * 60 + minutes);
}

function digitsEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && (text.charCodeAt(end) - 0x30) >>> 0 < 10) end++;
  return end;
}

function yearAt(text: string, at: number): number {
  return pairAt(text, at) * 100 + pairAt(text, at + 2);
}

function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 0x30;
  const ones = text.charCodeAt(at + 1) - 0x30;
  return tens >= 0 && tens < 10 && ones >= 0 && ones < 10 ? tens * 10 + ones : NO_DIGITS;
}

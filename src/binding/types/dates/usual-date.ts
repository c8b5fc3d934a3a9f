// The two forms of a date that programs nearly always write, read straight from bytes. That spares a string, and takes
// a quarter of the time of the full grammar, which reads all other forms and words the errors.
import { DAY, epochDay, isDay, MINUTE, MONTH_NAMES, timeOfDay, WEEKDAY_NAMES } from './calendar.js';
import { COLON, COMMA, DOT, HYPHEN, LETTER_T, PLUS } from './date-cursor.js';

const SPACE = 0x20;
const LETTER_Z = 0x5a;
const GMT = 0x474d54;
/** Keeps a sum of digits negative, and an integer, when one of them is none. */
const NO_DIGITS = -100_000;

const threeLetters = (name: string): number =>
  (name.charCodeAt(0) << 16) | (name.charCodeAt(1) << 8) | name.charCodeAt(2);
const MONTHS = /* @__PURE__ */ MONTH_NAMES.map(threeLetters);
const WEEKDAYS = /* @__PURE__ */ WEEKDAY_NAMES.map(threeLetters);
const scratch = /* @__PURE__ */ new Uint8Array(40);

/** The time of `2024-06-04T09:00:00Z` or `Tue, 04 Jun 2024 09:00:00 GMT`, with any offset. Anything else gives NaN. */
export function usualDateAt(bytes: Uint8Array, start: number, end: number): number {
  if (end - start < 19) return Number.NaN;
  return bytes[start + 3] === COMMA ? rfcDate(bytes, start, end) : isoDate(bytes, start, end);
}

/** The same for a string. */
export function usualDate(text: string): number {
  if (text.length > 35) return Number.NaN;
  for (let at = 0; at < text.length; at++) scratch[at] = Math.min(text.charCodeAt(at), 0xff);
  return usualDateAt(scratch, 0, text.length);
}

function isoDate(bytes: Uint8Array, start: number, end: number): number {
  if (bytes[start + 4] !== HYPHEN || bytes[start + 7] !== HYPHEN || bytes[start + 10] !== LETTER_T) return Number.NaN;
  let time = midnight(bytes, start, digitPair(bytes, start + 5), start + 8) + clock(bytes, start + 11);
  let at = start + 19;
  if (at + 1 < end && bytes[at] === DOT && isDigit(bytes[at + 1])) {
    for (let unit = 100; ++at < end && isDigit(bytes[at]); unit = (unit / 10) | 0) time += (bytes[at] - 0x30) * unit;
  }
  if (at === end || (at + 1 === end && bytes[at] === LETTER_Z)) return time;
  return at + 6 === end && bytes[at + 3] === COLON ? time - offset(bytes, at, end) : Number.NaN;
}

function rfcDate(bytes: Uint8Array, start: number, end: number): number {
  const isGmt = end - start === 29 && threeBytes(bytes, start + 26) === GMT;
  if (!isGmt && end - start !== 31) return Number.NaN;
  const isSpaced =
    bytes[start + 4] === SPACE &&
    bytes[start + 7] === SPACE &&
    bytes[start + 11] === SPACE &&
    bytes[start + 16] === SPACE &&
    bytes[start + 25] === SPACE;
  if (!isSpaced || !WEEKDAYS.includes(threeBytes(bytes, start) | 0x202020)) return Number.NaN;
  const month = MONTHS.indexOf(threeBytes(bytes, start + 8) | 0x202020) + 1;
  const time = midnight(bytes, start + 12, month, start + 5) + clock(bytes, start + 17);
  return isGmt ? time : time - offset(bytes, start + 26, end);
}

function midnight(bytes: Uint8Array, yearAt: number, month: number, dayAt: number): number {
  const year = digitPair(bytes, yearAt) * 100 + digitPair(bytes, yearAt + 2);
  const day = digitPair(bytes, dayAt);
  return year >= 0 && isDay(year, month, day) ? epochDay(year, month, day) * DAY : Number.NaN;
}

function clock(bytes: Uint8Array, at: number): number {
  const hour = digitPair(bytes, at);
  const minute = digitPair(bytes, at + 3);
  const second = digitPair(bytes, at + 6);
  const isTime = hour >>> 0 < 24 && minute >>> 0 < 60 && second >>> 0 < 60;
  return isTime && bytes[at + 2] === COLON && bytes[at + 5] === COLON ? timeOfDay(hour, minute, second, 0) : Number.NaN;
}

function offset(bytes: Uint8Array, at: number, end: number): number {
  const hours = digitPair(bytes, at + 1);
  const minutes = digitPair(bytes, end - 2);
  if (hours >>> 0 >= 24 || minutes >>> 0 >= 60 || (bytes[at] !== PLUS && bytes[at] !== HYPHEN)) return Number.NaN;
  return (hours * 60 + minutes) * (bytes[at] === PLUS ? MINUTE : -MINUTE);
}

function digitPair(bytes: Uint8Array, at: number): number {
  return isDigit(bytes[at]) && isDigit(bytes[at + 1]) ? (bytes[at] - 0x30) * 10 + bytes[at + 1] - 0x30 : NO_DIGITS;
}

function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

function threeBytes(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
}

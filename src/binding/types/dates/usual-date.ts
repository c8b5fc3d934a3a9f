import { DAY, epochDay, HOUR, isDay, MINUTE, MONTH_NAMES, WEEKDAY_NAMES } from './calendar.js';
import { COLON, COMMA, DOT, HYPHEN, LETTER_T, PLUS } from './date-cursor.js';

const SPACE = 0x20;
const LETTER_Z = 0x5a;
/** Keeps a sum of digits negative, and an integer, when one of them is none. */
const NO_DIGITS = -100_000;

const MONTHS = /* @__PURE__ */ MONTH_NAMES.map((name) => lettersAt(name, 0));
const WEEKDAYS = /* @__PURE__ */ WEEKDAY_NAMES.map((name) => lettersAt(name, 0));

/**
 * The time of a date in one of the two forms that programs nearly always write, whose parts stand at fixed places.
 * Anything else gives NaN, and is left to the full grammar, which also words the errors.
 */
export function usualDate(text: string): number {
  if (text.length < 20) return Number.NaN;
  return text.charCodeAt(3) === COMMA ? usualRfc(text) : usualIso(text);
}

/** `2024-06-04T09:00:00`, perhaps `.000`, and `Z` or `+02:00`. */
function usualIso(text: string): number {
  if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN || text.charCodeAt(10) !== LETTER_T) {
    return Number.NaN;
  }
  let time = startOfDay(yearAt(text, 0), pairAt(text, 5), pairAt(text, 8)) + clockAt(text, 11);
  let zone = 19;
  if (text.length > 23 && text.charCodeAt(19) === DOT) {
    const hundredths = pairAt(text, 20);
    const lastTwo = pairAt(text, 21);
    time += hundredths < 0 || lastTwo < 0 ? Number.NaN : hundredths * 10 + (lastTwo % 10);
    zone = 23;
  }
  if (text.length === zone + 1 && text.charCodeAt(zone) === LETTER_Z) return time;
  return text.length === zone + 6 && text.charCodeAt(zone + 3) === COLON ? time - offsetAt(text, zone) : Number.NaN;
}

/** `Tue, 04 Jun 2024 09:00:00`, and `GMT` or `+0200`. */
function usualRfc(text: string): number {
  if (text.length !== 29 && text.length !== 31) return Number.NaN;
  const isSpaced =
    text.charCodeAt(4) === SPACE &&
    text.charCodeAt(7) === SPACE &&
    text.charCodeAt(11) === SPACE &&
    text.charCodeAt(16) === SPACE &&
    text.charCodeAt(25) === SPACE;
  if (!isSpaced || !WEEKDAYS.includes(lettersAt(text, 0))) return Number.NaN;
  const month = MONTHS.indexOf(lettersAt(text, 8)) + 1;
  const time = startOfDay(yearAt(text, 12), month, pairAt(text, 5)) + clockAt(text, 17);
  if (text.length === 31) return time - offsetAt(text, 26);
  return text.endsWith('GMT') ? time : Number.NaN;
}

function startOfDay(year: number, month: number, day: number): number {
  return year >= 0 && isDay(year, month, day) ? epochDay(year, month, day) * DAY : Number.NaN;
}

function clockAt(text: string, at: number): number {
  if (text.charCodeAt(at + 2) !== COLON || text.charCodeAt(at + 5) !== COLON) return Number.NaN;
  const second = pairAt(text, at + 6);
  return second >>> 0 < 60 ? span(pairAt(text, at), pairAt(text, at + 3)) + second * 1000 : Number.NaN;
}

/** An offset that ends the text. */
function offsetAt(text: string, at: number): number {
  const sign = text.charCodeAt(at);
  const size = span(pairAt(text, at + 1), pairAt(text, text.length - 2));
  if (sign === PLUS) return size;
  return sign === HYPHEN ? -size : Number.NaN;
}

function span(hours: number, minutes: number): number {
  return hours >>> 0 < 24 && minutes >>> 0 < 60 ? hours * HOUR + minutes * MINUTE : Number.NaN;
}

function yearAt(text: string, at: number): number {
  return pairAt(text, at) * 100 + pairAt(text, at + 2);
}

function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 0x30;
  const ones = text.charCodeAt(at + 1) - 0x30;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NO_DIGITS;
}

/** Three ASCII letters in any case, as one number. */
function lettersAt(text: string, at: number): number {
  const first = text.charCodeAt(at);
  const second = text.charCodeAt(at + 1);
  const third = text.charCodeAt(at + 2);
  return (first | second | third) > 0x7f ? -1 : (first << 16) | (second << 8) | third | 0x202020;
}

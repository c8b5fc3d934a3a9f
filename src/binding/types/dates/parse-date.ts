import { errorWithAdvice } from '../wrong-type.js';
import {
  DAY,
  daysSinceMonday,
  epochDay,
  firstWeekStart,
  fullYear,
  HOUR,
  isDay,
  isLeapYear,
  MINUTE,
  MONTH_NAMES,
  timeOfDay,
  WEEKDAY_NAMES,
} from './calendar.js';
import { COLON, COMMA, DateCursor, HYPHEN, LETTER_T, PLUS } from './date-cursor.js';
import { usualDate } from './usual-date.js';

const LETTER_W = 0x57;
const LATEST = 8.64e15;

/** One cursor serves every call, since no other code runs while a date is read. */
const cursor = /* @__PURE__ */ new DateCursor();

/** Reads ISO 8601 or RFC 822, by character codes. A time with no zone is UTC. Throws an `Error` on anything else. */
export function parseDate(text: string): Date {
  const usual = usualDate(text);
  return new Date(Number.isNaN(usual) ? anyDate(text) : usual);
}

function anyDate(text: string): number {
  cursor.text = text;
  cursor.at = 0;
  const first = cursor.peek();
  const time = cursor.countDigits() >= 4 || first === PLUS || first === HYPHEN ? isoDateTime() : rfcDateTime();
  cursor.skipBlanks();
  const whole = cursor.at === text.length;
  cursor.text = '';
  if (whole && Math.abs(time) <= LATEST) return time;
  throw errorWithAdvice(
    'Expected a date in ISO 8601 (2024-06-04T09:00:00Z) or RFC 822 (Tue, 04 Jun 2024 09:00:00 GMT).',
    "For another form, say which part is which: datePattern('dd/MM/yyyy'), for example.",
  );
}

function isoDateTime(): number {
  const day = isoDate();
  if (Number.isNaN(day)) return day;
  const designated = cursor.takeLetter(LETTER_T);
  const end = cursor.at;
  if (!designated) cursor.skipBlanks();
  const timed = designated || (cursor.at > end && cursor.countDigits() > 0);
  return day * DAY + (timed ? isoTime() : 0) - zone();
}

/** A calendar, ordinal or week date, extended or basic, as an epoch day. */
function isoDate(): number {
  const negative = cursor.take(HYPHEN);
  const expanded = negative || cursor.take(PLUS);
  const size = cursor.digits(expanded ? Math.max(cursor.countDigits(), 4) : 4);
  const year = negative ? -size : size;
  if (cursor.peek() < 0 && !expanded) return epochDay(year, 1, 1);
  const extended = cursor.take(HYPHEN);
  if (cursor.takeLetter(LETTER_W)) return weekDate(year, extended);
  const count = cursor.countDigits();
  if (count === 3) {
    const ordinal = cursor.digits(3);
    if (ordinal < 1 || ordinal > (isLeapYear(year) ? 366 : 365)) throw noSuchDay();
    return epochDay(year, 1, ordinal);
  }
  if (count !== (extended ? 2 : 4)) return Number.NaN;
  const month = cursor.digits(2);
  if (extended && cursor.peek() < 0) return calendarDate(year, month, 1);
  return calendarDate(year, month, !extended || cursor.take(HYPHEN) ? cursor.digits(2) : Number.NaN);
}

function weekDate(year: number, extended: boolean): number {
  const week = cursor.digits(2);
  const weekday = cursor.peek() < 0 ? 1 : !extended || cursor.take(HYPHEN) ? cursor.digits(1) : Number.NaN;
  const day = firstWeekStart(year) + (week - 1) * 7 + weekday - 1;
  if (Number.isNaN(day)) return day;
  if (week < 1 || daysSinceMonday(day) !== weekday - 1 || day >= firstWeekStart(year + 1)) throw noSuchDay();
  return day;
}

/** Hours, then minutes and seconds if they are there; the last of them may have a fraction. */
function isoTime(): number {
  const count = cursor.countDigits();
  const basic = count > 2;
  const hour = cursor.shortNumber();
  if (!basic && !cursor.take(COLON)) return count === 2 ? checkedTime(hour, 0, 0, cursor.fraction(HOUR)) : Number.NaN;
  const minute = cursor.digits(2);
  if (basic ? count === 4 : !cursor.take(COLON)) return checkedTime(hour, minute, 0, cursor.fraction(MINUTE));
  return checkedTime(hour, minute, cursor.digits(2), cursor.fraction(1000));
}

/** RFC 2822 §3.3 with the obsolete forms of §4.3. The day of the week adds nothing, and is often wrong. */
function rfcDateTime(): number {
  cursor.skipBlanks();
  if (cursor.name(WEEKDAY_NAMES) >= 0) skipSeparator(COMMA);
  const date = cursor.shortNumber();
  const hyphenated = skipSeparator(HYPHEN);
  const month = cursor.name(MONTH_NAMES) + 1;
  skipSeparator(HYPHEN);
  const count = cursor.countDigits();
  if (month === 0 || count < 2 || count > 4) return Number.NaN;
  const digits = cursor.digits(count);
  const day = calendarDate(count === 2 ? fullYear(digits) : count === 3 ? digits + 1900 : digits, month, date);
  cursor.skipBlanks();
  if (cursor.countDigits() > 0) return day * DAY + rfcTime() - zone();
  // 01-Feb-03 could start with its year.
  return hyphenated && count === 2 ? Number.NaN : day * DAY - zone();
}

function rfcTime(): number {
  const hour = cursor.shortNumber();
  const minute = skipSeparator(COLON) ? cursor.digits(2) : Number.NaN;
  if (!skipSeparator(COLON)) return checkedTime(hour, minute, 0, 0);
  return checkedTime(hour, minute, cursor.digits(2), cursor.fraction(1000));
}

function skipSeparator(code: number): boolean {
  cursor.skipBlanks();
  if (!cursor.take(code)) return false;
  cursor.skipBlanks();
  return true;
}

function zone(): number {
  cursor.skipBlanks();
  return cursor.zone() * MINUTE;
}

function calendarDate(year: number, month: number, day: number): number {
  if (Number.isNaN(year + month + day)) return Number.NaN;
  if (!isDay(year, month, day)) throw noSuchDay();
  return epochDay(year, month, day);
}

/** 24:00 ends the day. A `Date` has no leap second, so that becomes the second after it. */
function checkedTime(hour: number, minute: number, second: number, fraction: number): number {
  const time = timeOfDay(hour, minute, second, fraction);
  const lastSecond = minute % 15 === 14 ? 60 : 59;
  if (minute > 59 || second > lastSecond || (hour > 23 && time > DAY)) {
    throw new Error('Expected a time of day from 00:00:00 to 24:00:00, but there is no such time.');
  }
  return time;
}

function noSuchDay(): Error {
  return errorWithAdvice(
    'Expected a day of the calendar, but there is no such day.',
    'If its parts are in another order, use datePattern().',
  );
}

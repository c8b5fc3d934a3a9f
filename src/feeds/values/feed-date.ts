import {
  DAY,
  daysSinceMonday,
  epochDay,
  fullYear,
  isDay,
  MINUTE,
  millisecondsOf,
  parseDate,
  timeOfDay,
  usualDate,
  WEEKDAY_NAMES,
} from '../../binding/internal.js';
import { instantIn } from './feed-zone.js';
import { monthOf } from './month-names.js';

const LONGEST = 120;
const TIME_ELEMENT = /^<time\s[^<>]*?\bdatetime="([^"<>]+)"/;
const UNIX_TIME = /^\d{9,10}(\d{3})?$/;
const TIME =
  /(?<![\d:])(\d\d?)(?::|h|(?=\s*[ap]\.?m\b))(\d\d?)?(?:(?::|\.(?=\d\d\b))(\d\d?)(?:[.,:](\d+))?)?(?:\s*([ap])\.?\s?m\b\.?)?/;
const DOTTED_TIME = /(?<=^|[\s,]|\p{L}\.)(\d\d?)[.,](\d\d)(?:[.:](\d\d)(\.\d+)?)?(?!\.?\d)/gu;
/** ISO 8601 reads `09.30` as 9.3 hours and `09:30.15` as 30.15 minutes, which no feed means. */
const DECIMAL_TIME = /^\d{4}-?\d\d-?\d\d[Tt\s]+\d\d(?::\d\d)?[.,]/;
const OFFSET =
  /(?<=^[\s:]*|\s|gmt|utc?|[sd]t)(?:-?([-+])\s?(\d\d?)(?::?(\d\d))?(?::00)?|(0\d|1[0-4])([03]0))(?![\d./-])/;
/** PHP puts the zone where ISO 8601 has its T, if that is not escaped in the format. */
const MISPLACED_ZONE = /(?<=\d{4}-\d\d-\d\d)([a-z]{3,4})(\d\d:[\d:]+)/;
/** Hugo escapes the sign, and a CDATA section keeps it so. */
const ESCAPED_PLUS = /&#(?:43|x2b);/i;
/** RFC 822 as a Chinese, Japanese or Korean locale prints it: `周二, 04 6月 2024`, or `火, 04 6 2024`. */
const NUMBERED_MONTH = /^[\p{sc=Han}\p{sc=Hangul}]+, (\d\d?) (\d\d?)[月월]? (\d{4})/u;
const SPELLED_ZONE = /\b(eastern|central|mountain|pacific)(?: (standard|daylight))?(?: time)?$/;
const WORD = /\p{L}+(?:\/[a-z_]+)*/gu;
/** What may follow a time and is no zone. */
const FILLER = /^(?:h|hs|hrs|horas|uhr|uur|on|de|del|г)$/;

/** Reads a date as any feed spells it. A time with no zone is UTC. Throws an `Error` where it would have to guess. */
export function parseFeedDate(text: string): Date {
  const usual = usualDate(text);
  if (!Number.isNaN(usual)) return new Date(usual);
  // PHP prints the zero date of MySQL as 30 November of the year -1.
  if (text.includes(' -0001 ')) throw unreadable();
  if (UNIX_TIME.test(text)) return new Date(Number(text) * (text.length > 10 ? 1 : 1000));
  if (DECIMAL_TIME.test(text)) return new Date(parseIrregular(text));
  try {
    return parseDate(text);
  } catch {
    const machineReadable = TIME_ELEMENT.exec(text)?.[1];
    return machineReadable ? parseFeedDate(machineReadable) : new Date(parseIrregular(text));
  }
}

function parseIrregular(original: string): number {
  if (original.length > LONGEST) throw unreadable();
  const text = withColons(simplify(original));
  const time = TIME.exec(text);
  const before = time ? text.slice(0, time.index) : text;
  let after = time ? text.slice(time.index + time[0].length) : '';
  const offset = OFFSET.exec(after);
  if (offset) after = after.replace(OFFSET, ' ');
  const clock = dayOf(`${before} ${after}`, time?.[5] !== undefined) * DAY + (time ? timeOf(time) : 0);
  if (offset) return clock - minutesEast(offset) * MINUTE;
  const words = after.match(WORD) ?? [];
  for (const word of words) {
    const instant = instantIn(word, clock);
    if (instant !== undefined) return instant;
  }
  // Words after the time are part of the date only if the date has not come yet.
  const unknown = /\d/.test(before) ? words.find((word) => !FILLER.test(word)) : undefined;
  if (unknown !== undefined) throw new Error(`Expected a known zone or an offset such as +0100, not "${unknown}".`);
  return clock;
}

/** Lower case, with no accents and one kind of dash, and with the marks of East Asian dates made regular. */
function simplify(text: string): string {
  return text
    .normalize('NFKC')
    .replace(ESCAPED_PLUS, '+')
    .replace(/^(\d{4})(\d\d)(\d\d) ?(\d\d):?(\d\d):?(\d\d)\b/, '$1-$2-$3 $4:$5:$6')
    .replace(NUMBERED_MONTH, '$3-$2-$1')
    .replace(/[年月년월]\s*/g, '-')
    .replace(/[日일]/g, ' ')
    .replace(/[時时]\s*/g, ':')
    .replace(/分(?=\d)/g, ':')
    .replace(/[分秒]/g, ' ')
    .replace(/(?:午後|下午|오후)\s*([\d:]+)/, '$1 pm')
    .replace(/(?:午前|上午|오전)\s*([\d:]+)/, '$1 am')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[‐-―−]/g, '-')
    .toLowerCase()
    .replace(/\([^()]{6,}\)$/, (comment) => (/[-+]\d{4}/.test(text) ? '' : comment))
    .replace(/(?<=\d)t(?=\d)/, ' ')
    .replace(/(?<=\/\d{4}):/, ' ')
    .replace(/(?:\b12(?::00)? )?\bnoon\b/, '12:00')
    .replace(/([-+]\d{4}) \1$/, '$1')
    .replace(SPELLED_ZONE, (_, region, season = '') => `${region[0]}${season.slice(0, 1)}t`)
    .replace(MISPLACED_ZONE, ' $2 $1')
    .replace(/(?<=:\d\d) 00$/, '')
    .replace(/^(\d{4})(\d\d)(\d\d) /, '$1-$2-$3 ')
    .replace(/(?<=\d[.:]\d\d\s?[-+]\d\d)\.(?=\d\d$)/, ':');
}

/** Makes `9.30` into `9:30`. Of several such groups the time is the last that leaves enough numbers for a date. */
function withColons(text: string): string {
  if (/(?<![-+\d.])\d\d?:\d/.test(text)) return text;
  for (const match of [...text.matchAll(DOTTED_TIME)].reverse()) {
    const [written, hour, minute, second = '00', fraction = ''] = match;
    const [before, after] = [text.slice(0, match.index), text.slice(match.index + written.length)];
    const others = `${before} ${after.replace(OFFSET, '')}`.match(/\d+/g) ?? [];
    if (others.length >= 2) return `${before}${hour}:${minute}:${second}${fraction}${after}`;
  }
  return text;
}

function timeOf([, hours, minutes = '0', seconds = '0', fraction = '0', half]: RegExpExecArray): number {
  let hour = Number(hours);
  if (half === 'a' && hour === 12) hour = 0;
  if (half === 'p' && hour < 12) hour += 12;
  if (hour > 24 || Number(minutes) > 59 || Number(seconds) > 60) throw new Error('There is no such time of day.');
  return timeOfDay(hour, Number(minutes), Number(seconds), millisecondsOf(fraction));
}

function minutesEast([, sign, hours, minutes, bareHours, bareMinutes]: RegExpExecArray): number {
  const [hour, minute] = [Number(hours ?? bareHours), Number(minutes ?? bareMinutes ?? 0)];
  if (hour > 14 || minute > 59) throw new Error('There is no such offset from UTC.');
  return (sign === '-' ? -1 : 1) * (hour * 60 + minute);
}

/** The epoch day. Words that name no month, such as the day of the week, are passed over. */
function dayOf(text: string, isAmerican: boolean): number {
  const numbers = text.match(/\d+/g) ?? [];
  const words = text.match(WORD) ?? [];
  // The last, because "mar" is also Tuesday in Spanish, French and Italian.
  const month = words.map(monthOf).findLast(Boolean);
  let days: (number | undefined)[] = [];
  if (numbers.length === 2 && month !== undefined) {
    const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
    // In "mar, 04 xyz 2024" the month is the unknown word.
    if (!/^\s*mar\w*\W+\d+\W+(?!mar|de\b)\p{L}{3}/u.test(text) || month !== 3) days = [calendarDay(year, month, day)];
  } else if (numbers.length === 3) {
    days = numericDays(numbers, /\d\.\s?\d/.test(text), isAmerican);
  }
  const possible = [...new Set(days)].filter((day) => day !== undefined);
  if (possible.length === 0) throw unreadable();
  const fitting = possible.length === 1 ? possible : possible.filter((day) => fallsOn(day, words[0]));
  if (fitting.length !== 1) throw new Error('Expected a date whose day can be told from its month.');
  return fitting[0];
}

/** What three numbers can mean. Dots put the day first, and AM or PM the month, unless the calendar forbids it. */
function numericDays([first, second, third]: string[], isDotted: boolean, isAmerican: boolean): (number | undefined)[] {
  if (first.length === 4) return [calendarDay(first, Number(second), third)];
  const dayFirst = calendarDay(third, Number(second), first);
  const monthFirst = calendarDay(third, Number(first), second);
  if (isDotted) return [dayFirst ?? monthFirst];
  return isAmerican ? [monthFirst ?? dayFirst] : [dayFirst, monthFirst];
}

function calendarDay(digits: string, month: number, date: string): number | undefined {
  const year = digits.length === 2 ? fullYear(Number(digits)) : Number(digits);
  return year >= 1000 && year <= 9999 && isDay(year, month, Number(date))
    ? epochDay(year, month, Number(date))
    : undefined;
}

function fallsOn(day: number, weekday: string | undefined): boolean {
  return (
    weekday !== undefined && weekday.length > 2 && WEEKDAY_NAMES[(daysSinceMonday(day) + 1) % 7].startsWith(weekday)
  );
}

function unreadable(): Error {
  return new Error('Expected a day of the calendar, as in Tue, 04 Jun 2024 09:00:00 GMT or 2024-06-04T09:00:00Z.');
}

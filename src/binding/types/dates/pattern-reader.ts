import { errorWithAdvice } from '../wrong-type.js';
import { DAY, epochDay, fullYear, HOUR, isDay, MINUTE, millisecondsOf, timeOfDay } from './calendar.js';
import { nameIndex, nameKey } from './locale-names.js';
import { type Field, hasField, nameKindOf, type Token, ZONE_LETTERS } from './pattern-tokens.js';
import { endOfGap, fixedOffset, instantsOf, type TimeZone } from './time-zone.js';

const OFFSET = '[+\\-−]\\d{1,2}(?::?\\d\\d)?';
const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  H: [0, 23],
  k: [1, 24],
  K: [0, 11],
  h: [1, 12],
  m: [0, 59],
  s: [0, 59],
};

/** How long a stretch of time a text stands for, by the finest field that it has. */
const PRECISIONS = [
  ['S', 1],
  ['s', 1000],
  ['m', MINUTE],
  ['HkKh', HOUR],
  ['dD', DAY],
] as const;

/** The numbers that a text holds, by pattern letter. */
type Values = Partial<Record<string, number>>;

/** Gives a function that reads a text by the tokens, or gives `undefined` if it has another shape. */
export function patternReader(
  tokens: readonly Token[],
  locale: string,
  zone: TimeZone,
): (text: string) => Date | undefined {
  const fields: (Field & { names?: Map<string, number> })[] = [];
  let source = '';
  for (const [at, token] of tokens.entries()) {
    if (typeof token === 'string') {
      source += literal(token);
      continue;
    }
    const kind = nameKindOf(token);
    const names = kind && nameIndex(locale, kind);
    fields.push({ ...token, names });
    source += `(${names ? nameSource(names) : fieldSource(token, isNumber(tokens[at - 1]) || isNumber(tokens[at + 1]))})`;
  }
  // Java's parser passes over what follows, so its users' patterns often leave out a zone that the text has.
  if (!hasField(tokens, ZONE_LETTERS) && hasField(tokens, 'HkKh')) {
    fields.push({ letter: 'X', count: 1 });
    source += '(Z|[+-]\\d\\d:?\\d\\d)?';
  }
  const expression = new RegExp(`^${source.replace(/^\\s\+|\\s\+$/g, '')}$`, 'iu');
  const precision = PRECISIONS.find(([letters]) => hasField(tokens, letters))?.[1] ?? 28 * DAY;
  return (text) => {
    const match = expression.exec(text.replaceAll('İ', 'i'));
    if (!match) return undefined;
    const values: Values = {};
    let zoneText: string | undefined;
    for (const [at, field] of fields.entries()) {
      const found = match[at + 1];
      if (ZONE_LETTERS.includes(field.letter)) zoneText = found;
      else record(values, field.letter, field.names ? nameValue(field, field.names, found) : numberValue(field, found));
    }
    const clock = dayOf(values) * DAY + timeOf(values);
    return new Date(zoneText === undefined ? firstInstant(clock, zone, precision) : instantIn(clock, zone, zoneText));
  };
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+');
}

function nameSource(names: Map<string, number>): string {
  return `(?:${[...names.keys()]
    .sort((a, b) => b.length - a.length)
    .map(literal)
    .join('|')})\\.?`;
}

function isNumber(token: Token | undefined): boolean {
  return typeof token === 'object' && !nameKindOf(token) && !ZONE_LETTERS.includes(token.letter);
}

/** Numbers with nothing between them can only be told apart by their widths. */
function fieldSource({ letter, count }: Field, abutting: boolean): string {
  if (ZONE_LETTERS.includes(letter)) return `[A-Z]{1,6}(?:${OFFSET})?|${OFFSET}`;
  if (letter === 'y')
    return count > 2 ? `\\d{${Math.max(count, 4)}}` : abutting ? `\\d{${count === 2 ? 2 : 4}}` : '\\d{4}|\\d{2}';
  if (abutting && (count > 1 || letter === 'S')) return `\\d{${count}}`;
  return letter === 'S' ? '\\d+' : `\\d{1,${Math.max(count, letter === 'D' ? 3 : 2)}}`;
}

function nameValue(field: Field, names: Map<string, number>, text: string): number {
  return (names.get(nameKey(text)) ?? Number.NaN) + (nameKindOf(field) === 'month' ? 1 : 0);
}

function numberValue({ letter }: Field, digits: string): number {
  if (letter === 'S') return millisecondsOf(digits);
  const value = Number(digits);
  const [least, most] = RANGES[letter] ?? [0, Infinity];
  if (value < least || value > most)
    throw new Error(`Expected the field ${letter} to be from ${least} to ${most}, but it is ${digits}.`);
  return letter === 'y' && digits.length === 2 ? fullYear(value) : value;
}

function record(values: Values, letter: string, value: number): void {
  const key = letter === 'L' ? 'M' : letter;
  if ((values[key] ?? value) !== value) {
    throw errorWithAdvice(`Expected one value for the field ${key}.`, 'In a pattern, M is the month and m the minute.');
  }
  values[key] = value;
}

function dayOf({ y = 1970, M = 1, d = 1, D = 1 }: Values): number {
  const day = epochDay(y, M, d) + D - 1;
  if (isDay(y, M, d) && D >= 1 && day < epochDay(y + 1, 1, 1)) return day;
  throw errorWithAdvice(
    'Expected a day of the calendar, but there is no such day.',
    'Check the order of the fields in the pattern.',
  );
}

function timeOf({ H, k, K, h, a, m = 0, s = 0, S = 0 }: Values): number {
  const hour = (H ?? k ?? ((h ?? K ?? 0) % 12) + (a ?? 0) * 12) % 24;
  if (a !== undefined && a !== Math.floor(hour / 12))
    throw errorWithAdvice('Expected the hour to agree with AM or PM.', 'For a 12-hour clock, write h.');
  return timeOfDay(hour, m, s, S);
}

/** A day whose midnight the clocks skip starts when they have been put forward. */
function firstInstant(clock: number, zone: TimeZone, precision: number): number {
  const [exact] = instantsOf(zone, clock);
  if (exact !== undefined) return exact;
  const first = endOfGap(zone, clock);
  if (first + zone.offsetAt(first) < clock + precision) return first;
  throw new Error('Expected a time that the zone has, but its clocks skip this one.');
}

function instantIn(clock: number, zone: TimeZone, zoneText: string): number {
  const name = zoneText.toUpperCase();
  const own = /^[A-Z]{2,}$/.test(name) ? instantsOf(zone, clock).find((time) => zone.isCalled(name, time)) : undefined;
  const time = own ?? clock - (fixedOffset(name) ?? Number.NaN);
  if (!Number.isNaN(time)) return time;
  throw errorWithAdvice(
    `Expected a zone with one meaning, but "${zoneText}" is unknown or ambiguous.`,
    'Give datePattern() the zone that is meant, ' +
      `as in { zone: 'Europe/London' }; if it is still not known, put '${zoneText}' in the pattern in place of z.`,
  );
}

import { DAY, epochDay, fullYear, MINUTE } from './calendar.js';
import { localeNames } from './locale-names.js';
import { type Field, hasField, nameKindOf, type Token, ZONE_LETTERS } from './pattern-tokens.js';
import { endOfGap, instantsOf, type TimeZone } from './time-zone.js';
import { formatOffset } from './zones.js';

/** `clock` has the local time in its UTC parts; `offset` is in minutes. */
type Writer = (clock: Date, offset: number) => string;

const NUMBERS: Readonly<Record<string, (clock: Date) => number>> = {
  M: (clock) => clock.getUTCMonth() + 1,
  L: (clock) => clock.getUTCMonth() + 1,
  d: (clock) => clock.getUTCDate(),
  D: (clock) => Math.floor(clock.getTime() / DAY) - epochDay(clock.getUTCFullYear(), 1, 0),
  E: (clock) => clock.getUTCDay(),
  a: (clock) => Math.floor(clock.getUTCHours() / 12),
  H: (clock) => clock.getUTCHours(),
  k: (clock) => clock.getUTCHours() || 24,
  K: (clock) => clock.getUTCHours() % 12,
  h: (clock) => clock.getUTCHours() % 12 || 12,
  m: (clock) => clock.getUTCMinutes(),
  s: (clock) => clock.getUTCSeconds(),
};

/** Gives a function that writes a date by the tokens, as the zone's clocks show it. */
export function patternWriter(tokens: readonly Token[], locale: string, zone: TimeZone): (date: Date) => string {
  const writers = tokens.map((token): Writer => (typeof token === 'string' ? () => token : fieldWriter(token, locale)));
  const zoned = hasField(tokens, ZONE_LETTERS);
  // A day with an offset is read as that offset's midnight, so it needs the offset that the day starts with.
  const isZonedDay = zoned && !hasField(tokens, 'HkKh');
  return (date) => {
    const exact = zone.offsetAt(date.getTime());
    // Old local times are off UTC by odd seconds, which a written offset cannot hold.
    const minutes = Math.round(exact / MINUTE);
    const clock = new Date(date.getTime() + (zoned && !isZonedDay ? minutes * MINUTE : exact));
    const offset = isZonedDay ? offsetAtMidnight(zone, clock.getTime()) : minutes;
    return writers.map((write) => write(clock, offset)).join('');
  };
}

/** In minutes, rounded so that the midnight lies within the day. */
function offsetAtMidnight(zone: TimeZone, clock: number): number {
  const midnight = Math.floor(clock / DAY) * DAY;
  return Math.floor((midnight - (instantsOf(zone, midnight)[0] ?? endOfGap(zone, midnight))) / MINUTE);
}

function fieldWriter(field: Field, locale: string): Writer {
  const { letter, count } = field;
  if (ZONE_LETTERS.includes(letter)) return (_, offset) => zoneText(field, offset);
  if (letter === 'y') return (clock) => yearText(clock.getUTCFullYear(), count);
  if (letter === 'S')
    return (clock) => String(clock.getUTCMilliseconds()).padStart(3, '0').padEnd(count, '0').slice(0, count);
  const number = NUMBERS[letter];
  const kind = nameKindOf(field);
  if (!kind) return (clock) => String(number(clock)).padStart(count, '0');
  const names = localeNames(locale, kind, count > 3 ? 'long' : 'short', letter === 'L');
  return (clock) => names[number(clock) - (kind === 'month' ? 1 : 0)];
}

function yearText(year: number, count: number): string {
  if (count === 2) {
    if (fullYear(year % 100) === year) return String(year).slice(2);
    throw new Error('Expected a year from 1950 to 2049, which is what yy is read as. Write yyyy in the pattern.');
  }
  if (year >= 0 && year <= 9999) return String(year).padStart(Math.max(count, 4), '0');
  throw new Error('Expected a year from 0 to 9999.');
}

function zoneText({ letter, count }: Field, offset: number): string {
  if (letter === 'z' || (letter === 'Z' && count === 4)) return offset === 0 ? 'GMT' : `GMT${formatOffset(offset)}`;
  if (offset === 0 && (letter === 'X' || (letter === 'Z' && count === 5))) return 'Z';
  const text = formatOffset(offset, count === 5 || (count === 3 && letter !== 'Z') ? ':' : '');
  return count === 1 && letter !== 'Z' && offset % 60 === 0 ? text.slice(0, 3) : text;
}

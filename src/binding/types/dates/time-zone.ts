import { XmlError } from '../../../engine/index.js';
import { attempt, Refusal } from '../trial.js';
import { DAY, MINUTE } from './calendar.js';
import { DateCursor } from './date-cursor.js';

/** The rules of a zone. Times and offsets are in milliseconds. */
export interface TimeZone {
  offsetAt(time: number): number;
  /** Whether the zone goes by this abbreviation at the time, as Europe/London does by BST in summer. */
  isCalled(name: string, time: number): boolean;
}

/** A fixed offset, or a name that stands for one, in milliseconds; `undefined` for anything else. */
export function fixedOffset(text: string): number | undefined {
  const cursor = new DateCursor();
  cursor.text = text;
  const minutes = attempt(() => cursor.zone());
  return minutes instanceof Refusal || Number.isNaN(minutes) || cursor.at < text.length ? undefined : minutes * MINUTE;
}

/** The zone for an offset, an abbreviation or an IANA name. */
export function timeZone(name: string, locale: string): TimeZone {
  const fixed = fixedOffset(name);
  if (fixed !== undefined) return { offsetAt: () => fixed, isCalled: () => false };
  // Intl takes some ambiguous abbreviations, and BST for Bangladesh.
  const offsets = /^[A-Z]{3}$/i.test(name) ? undefined : attempt(() => zoneNamer('en-US', name, 'longOffset'));
  if (!offsets || offsets instanceof Refusal) {
    throw new XmlError(
      'invalid-argument',
      `The zone "${name}" is unknown or ambiguous. Expected a name such as Europe/Paris, or an offset such as +01:00.`,
    );
  }
  function offsetAt(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([+\-−])(\d+):(\d+)(?::(\d+))?/.exec((offsets as Namer)(time)) ?? [];
    return (sign === '+' || !sign ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }
  let namers: Namer[] | undefined;
  return {
    offsetAt,
    isCalled(abbreviation, time) {
      // No locale has China's CST, which would otherwise be taken for Chicago's.
      if (abbreviation === 'CST' && offsetAt(time) === 480 * MINUTE) return true;
      // A locale has abbreviations only for the zones near it.
      namers ??= [locale, 'en-GB', 'en-IE', 'en-IN', 'en-CA', 'en-AU'].map((tag) => zoneNamer(tag, name, 'short'));
      return namers.some((namer) => namer(time) === abbreviation);
    },
  };
}

type Namer = (time: number) => string;

function zoneNamer(locale: string, timeZone: string, timeZoneName: 'short' | 'longOffset'): Namer {
  const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
  return (time) => format.formatToParts(time).find((part) => part.type === 'timeZoneName')?.value ?? '';
}

/** The instants, earliest first, at which the zone's clocks show a time: none or two when they are changed. */
export function instantsOf(zone: TimeZone, clock: number): number[] {
  const offsets = new Set([zone.offsetAt(clock - DAY), zone.offsetAt(clock + DAY)]);
  return [...offsets].map((offset) => clock - offset).filter((time) => time + zone.offsetAt(time) === clock);
}

/** For a time that the zone's clocks skip, the instant at which they are put forward. */
export function endOfGap(zone: TimeZone, clock: number): number {
  let before = clock - zone.offsetAt(clock + DAY);
  let after = clock - zone.offsetAt(clock - DAY);
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (middle + zone.offsetAt(middle) < clock) before = middle;
    else after = middle;
  }
  return after;
}

import { DAY, HOUR } from './calendar.js';

export type NameKind = 'month' | 'weekday' | 'dayPeriod';

/** 2023 starts on a Sunday. */
const START = 1_672_531_200_000;

/** A locale's months from January, days from Sunday, or AM and PM: as they are within a date, or standing alone. */
export function localeNames(locale: string, kind: NameKind, width: 'short' | 'long', alone: boolean): string[] {
  const parts: Intl.DateTimeFormatOptions =
    kind === 'dayPeriod' ? { hour: 'numeric', hour12: true } : { [kind]: width, day: alone ? undefined : 'numeric' };
  const format = new Intl.DateTimeFormat(locale, {
    ...parts,
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  });
  const [length, step] = kind === 'month' ? [12, 31 * DAY] : kind === 'weekday' ? [7, DAY] : [2, 12 * HOUR];
  const names = Array.from({ length }, (_, index) => {
    const time = START + index * step;
    if (alone && kind !== 'dayPeriod') return format.format(time);
    return format.formatToParts(time).find((part) => part.type === kind)?.value ?? '';
  });
  // Within a date, some locales show the month as a number.
  return !alone && /^\d*$/.test(names[0]) ? localeNames(locale, kind, width, true) : names;
}

/** Every form of the names, with its index, keyed by {@link nameKey}. */
export function nameIndex(locale: string, kind: NameKind): Map<string, number> {
  const index = new Map<string, number>();
  for (const width of ['short', 'long'] as const) {
    for (const alone of [true, false]) {
      for (const [at, name] of localeNames(locale, kind, width, alone).entries()) {
        index.set(nameKey(name), at);
        // English has both Sep and Sept, by region.
        if (kind === 'month' && at === 8 && /^sep/i.test(name)) index.set('sep', at).set('sept', at);
      }
    }
  }
  return index;
}

/** A name without what varies in how it is written: letter case, the kind of space, and a final point. */
export function nameKey(name: string): string {
  return name.toLowerCase().replaceAll('i\u0307', 'i').replace(/\s+/g, ' ').replace(/\.$/, '');
}

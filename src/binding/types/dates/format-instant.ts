import { DAY, epochDay, HOUR, MINUTE } from './calendar.js';

const digit = (value: number, place: number): number => 0x30 + (((value / place) | 0) % 10);

/** What `toISOString` gives for a valid date, by arithmetic. */
export function formatInstant(date: Date): string {
  const time = date.getTime();
  const days = Math.floor(time / DAY);
  // The year is counted from March, as in `epochDay`. The mean length of a year is never off by more than one.
  let years = Math.floor((days + 719_470) / 365.2425);
  if (years < 1 || years > 9998) return date.toISOString();
  if (epochDay(years, 3, 1) > days) years--;
  const dayOfYear = days - epochDay(years, 3, 1);
  const months = ((5 * dayOfYear + 2) / 153) | 0;
  const year = months < 10 ? years : years + 1;
  const month = months < 10 ? months + 3 : months - 9;
  const day = dayOfYear - (((153 * months + 2) / 5) | 0) + 1;
  const rest = (time - days * DAY) | 0;
  const hour = (rest / HOUR) | 0;
  const minute = ((rest % HOUR) / MINUTE) | 0;
  const millis = rest % MINUTE;
  // biome-ignore format: one line for each part
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 0x2d,
    digit(month, 10), digit(month, 1), 0x2d,
    digit(day, 10), digit(day, 1), 0x54,
    digit(hour, 10), digit(hour, 1), 0x3a,
    digit(minute, 10), digit(minute, 1), 0x3a,
    digit(millis, 10_000), digit(millis, 1000), 0x2e,
    digit(millis, 100), digit(millis, 10), digit(millis, 1), 0x5a,
  );
}

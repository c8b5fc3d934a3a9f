export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** In lower case, January first. */
export const MONTH_NAMES: readonly string[] =
  /* @__PURE__ */ 'january february march april may june july august september october november december'.split(' ');

/** In lower case, Sunday first. */
export const WEEKDAY_NAMES: readonly string[] =
  /* @__PURE__ */ 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Months count from 1, here and below. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Whether the Gregorian calendar has this day. */
export function isDay(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** Days since 1970-01-01. Unlike `Date.UTC`, it takes the years 0 to 99 as they are. */
export function epochDay(year: number, month: number, day: number): number {
  // Years that start in March have their leap day last.
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const leapDays =
    years >= 0 && years < 10_000
      ? (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0)
      : Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + (((153 * months + 2) / 5) | 0) + day - 719_469;
}

/** The day of the week of an epoch day: 0 for Monday. */
export function daysSinceMonday(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** The epoch day of the Monday that starts a year's first ISO week, which is the one with 4 January. */
export function firstWeekStart(year: number): number {
  const fourth = epochDay(year, 1, 4);
  return fourth - daysSinceMonday(fourth);
}

/** The year that two digits mean (RFC 2822 §4.3): 1950 to 2049. */
export function fullYear(twoDigits: number): number {
  return twoDigits + (twoDigits < 50 ? 2000 : 1900);
}

/** Milliseconds since midnight. */
export function timeOfDay(hour: number, minute: number, second: number, millisecond: number): number {
  return hour * HOUR + minute * MINUTE + second * 1000 + millisecond;
}

/** The whole milliseconds in the digits after the point of the seconds. */
export function millisecondsOf(text: string, start = 0, end = text.length): number {
  let value = 0;
  for (let at = start; at < start + 3; at++) value = value * 10 + (at < end ? text.charCodeAt(at) - 0x30 : 0);
  return value;
}

import { epochDay } from '../dates/calendar.js';
import type { SimpleType } from '../traits.js';
import { wrongType } from '../wrong-type.js';

const DURATION =
  /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(?=\.?\d)(\d*)(?:\.(\d*))?S)?)?$/;

/** Months vary in length, so durations are compared from these four starts (XML Schema Part 2 §3.2.6.2). */
const STARTS = [
  [1696, 9],
  [1697, 2],
  [1903, 3],
  [1903, 7],
];

export function durationType(): SimpleType<string> {
  function check(value: string): string {
    if (typeof value !== 'string') throw wrongType("a string for xs:duration, such as 'PT90M'", value);
    if (DURATION.test(value)) return value;
    throw new Error('Expected xs:duration, such as P1Y2M3D or PT4H5M6.7S.');
  }
  return { name: 'xs:duration', parse: check, format: check, traits: { compare: compareDurations } };
}

function compareDurations(left: string, right: unknown): number {
  const a = DURATION.exec(left);
  const b = typeof right === 'string' && DURATION.exec(right);
  if (!a || !b) return Number.NaN;
  const places = Math.max(a[8]?.length ?? 0, b[8]?.length ?? 0);
  const orders = STARTS.map(([year, month]) =>
    Math.sign(Number(end(a, year, month, places) - end(b, year, month, places))),
  );
  return orders.every((order) => order === orders[0]) ? orders[0] : Number.NaN;
}

/** When the duration ends if it starts with the given month, in seconds scaled by so many decimal places. */
function end(parts: RegExpExecArray, year: number, month: number, places: number): bigint {
  const sign = parts[1] ? -1n : 1n;
  const [years, months, days, hours, minutes, seconds] = parts.slice(2, 8).map((part) => sign * BigInt(part ?? 0));
  // The calendar repeats after 4,800 months, which have 146,097 days.
  const allMonths = years * 12n + months;
  const index = year * 12 + month - 1 + Number(allMonths % 4800n);
  const day = BigInt(epochDay(Math.floor(index / 12), (index % 12) + 1, 1)) + (allMonths / 4800n) * 146_097n + days;
  const whole = ((day * 24n + hours) * 60n + minutes) * 60n + seconds;
  return whole * 10n ** BigInt(places) + sign * BigInt((parts[8] ?? '').padEnd(places, '0'));
}

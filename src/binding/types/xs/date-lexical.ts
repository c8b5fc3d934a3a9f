import { isDay } from '../dates/calendar.js';

/** XML Schema's types of date and time. */
export type XsDateTimeKind = 'dateTime' | 'date' | 'time' | 'gYearMonth' | 'gYear' | 'gMonthDay' | 'gMonth' | 'gDay';

export interface DateParts {
  readonly year: number | undefined;
  readonly month: number | undefined;
  readonly day: number | undefined;
  readonly hour: number | undefined;
  readonly minute: number | undefined;
  readonly second: number | undefined;
  readonly fraction: string;
  readonly offset: number | undefined;
}

export const EXAMPLES: Readonly<Record<XsDateTimeKind, string>> = {
  dateTime: '2024-06-04T09:30:00',
  date: '2024-06-04',
  time: '09:30:00',
  gYearMonth: '2024-06',
  gYear: '2024',
  gMonthDay: '--06-04',
  gMonth: '--06',
  gDay: '---04',
};

let forms: Record<XsDateTimeKind, RegExp> | undefined;

/** XML Schema Part 2 §3.2.7 to §3.2.14. Every form has the same eight groups, empty for the parts that it lacks. */
function compileForms(): Record<XsDateTimeKind, RegExp> {
  const year = '(-?(?:[1-9]\\d{3,}|0(?!000)\\d{3}))';
  const two = '(\\d\\d)';
  const time = `${two}:([0-5]\\d):([0-5]\\d)(?:\\.(\\d+))?`;
  const form = (source: string): RegExp => new RegExp(`^${source}(Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?$`);
  return {
    dateTime: form(`${year}-${two}-${two}T${time}`),
    date: form(`${year}-${two}-${two}()()()()`),
    time: form(`()()()${time}`),
    gYearMonth: form(`${year}-${two}()()()()()`),
    gYear: form(`${year}()()()()()()`),
    gMonthDay: form(`()--${two}-${two}()()()()`),
    gMonth: form(`()--${two}()()()()()`),
    gDay: form(`()()---${two}()()()()`),
  };
}

/** The parts of the text, or `undefined` if it is not a valid value of the kind. */
export function datePartsOf(text: string, kind: XsDateTimeKind): DateParts | undefined {
  forms ??= compileForms();
  const match = forms[kind].exec(text);
  if (!match) return undefined;
  const part = (group: number): number | undefined => (match[group] ? Number(match[group]) : undefined);
  const [month, day, hour, minute, second] = [part(2), part(3), part(4), part(5), part(6)];
  const fraction = match[7] ?? '';
  // The last four digits of a year decide whether it is a leap year, as is 0, which stands in for none.
  if (!isDay(Number(match[1].slice(-4)), month ?? 1, day ?? 1)) return undefined;
  if (hour !== undefined && hour > 23 && (hour > 24 || minute || second || /[1-9]/.test(fraction))) return undefined;
  return { year: part(1), month, day, hour, minute, second, fraction, offset: offsetOf(match[8]) };
}

function offsetOf(zone: string | undefined): number | undefined {
  if (zone === undefined) return undefined;
  const minutes = zone === 'Z' ? 0 : Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return zone[0] === '-' ? 0 - minutes : minutes;
}

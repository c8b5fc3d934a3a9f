import { DAY } from '../dates/calendar.js';
import type { SimpleType } from '../traits.js';
import { validDate, wrongType } from '../wrong-type.js';
import { withoutTrailingZeros } from './decimal-digits.js';
import { dateTimeText, KINDS, XsDateTime, type XsDateTimeKind } from './xs-date-time.js';

export function dateType(kind: XsDateTimeKind): SimpleType<XsDateTime> {
  const [, example] = KINDS[kind];
  function parse(text: string): XsDateTime {
    const value = XsDateTime.read(text, kind);
    if (value) return value;
    throw new Error(
      `Expected an xs:${kind} that exists, such as ${example}, with an optional Z or offset such as +02:00.`,
    );
  }
  function coerce(value: unknown): XsDateTime {
    if (value instanceof XsDateTime) return value.kind === kind ? value : parse(value.text);
    if (typeof value === 'string') return parse(value);
    if (value instanceof Date && kind === 'dateTime') return parse(dateTimeText(validDate(value)));
    if (value instanceof Date && kind === 'date') return parse(dayText(validDate(value)));
    throw wrongType(`an XsDateTime or a string such as '${example}'`, value);
  }
  const format = (value: XsDateTime): string => coerce(value).text;
  return {
    name: `xs:${kind}`,
    parse,
    format,
    toPlain: format,
    fromPlain: coerce,
    traits: { spellings: (value) => spellings(coerce(value)) },
  };
}

function dayText(date: Date): string {
  if (date.getTime() % DAY === 0) return dateTimeText(date).split('T')[0];
  throw new Error(
    "Expected a Date at midnight UTC, since the day of any other depends on a zone. Give the day as a string: '2024-06-04'.",
  );
}

/** With other numbers of zeros in the fraction, and UTC written in either way. */
function* spellings({ text, second, fraction, offset }: XsDateTime): Iterable<string> {
  const zone = /(?:Z|[+-]\d\d:\d\d)?$/.exec(text)?.[0] ?? '';
  const stem = text.slice(0, text.length - zone.length - (fraction ? fraction.length + 1 : 0));
  for (let width = 0; width <= (second === undefined ? 0 : 12); width++) {
    const digits = withoutTrailingZeros(fraction).padEnd(width, '0');
    for (const ending of offset === 0 ? ['Z', '+00:00'] : [zone]) yield stem + (digits && `.${digits}`) + ending;
  }
}

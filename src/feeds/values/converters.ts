import type { Converter } from '../../binding/index.js';
import { type SimpleType, validDate, wrongType } from '../../binding/internal.js';
import { withoutDoubleEncoding } from '../recovery/double-encoding.js';
import { parseFeedDate } from './feed-date.js';

/** A trimmed string. An empty element counts as absent, so a later one that has text takes its place. */
export const text: SimpleType<string> = {
  name: 'text',
  traits: { isText: true },
  parse: withoutDoubleEncoding,
  format(value) {
    if (typeof value !== 'string') throw wrongType('a string', value);
    return value;
  },
  fromPlain(data) {
    if (typeof data !== 'string') throw wrongType('a string', data);
    return data;
  },
};

/** Each relative link is resolved against it, so its length multiplies the size of the result. */
const LONGEST_BASE = 1000;

/** An `xml:base`. */
export const baseUrl: Converter<string> = {
  ...text,
  name: 'base',
  parse(value) {
    if (value.length > LONGEST_BASE) throw new Error(`Expected a URL of at most ${LONGEST_BASE} characters.`);
    return value;
  },
};

function formatNumber(value: number): string {
  if (!Number.isFinite(value)) throw wrongType('a finite number', value);
  return String(value);
}

function formatCount(value: number): string {
  if (!Number.isSafeInteger(value) || value < 0) throw wrongType('a whole number that is not negative', value);
  return String(value);
}

/** A whole number, perhaps with its thousands grouped, a fraction of zero, or its unit. */
export const count: Converter<number> = {
  name: 'count',
  parse(value) {
    if (/^\d{1,15}$/.test(value)) return Number(value);
    const digits = /^\+?(\d{1,3}(?:[,.' \u00a0]\d{3})+|\d+)(?:\.0+)?\s*(?:px|bytes)?$/.exec(value)?.[1];
    const number = Number(digits?.replace(/\D/g, ''));
    if (!Number.isSafeInteger(number)) throw new Error('Expected a whole number, such as 1234.');
    return number;
  },
  format: formatCount,
};

export const decimal: Converter<number> = {
  name: 'decimal',
  parse(value) {
    const number = /^[-+.\de]+$/i.test(value) ? Number(value) : Number.NaN;
    if (!Number.isFinite(number)) throw new Error('Expected a number, such as 1.5.');
    return number;
  },
  format: formatNumber,
};

/** Numbers with spaces or commas between them. */
export const coordinates: Converter<number[]> = {
  name: 'coordinates',
  parse: (value, context) => value.split(/[\s,]+/).map((part) => decimal.parse(part, context)),
  format: (values) => values.map(formatNumber).join(' '),
  toPlain: (values) => values,
  fromPlain: (data) => (data as unknown[]).map(Number),
};

/** Words or phrases with commas between them. */
export const commaList: Converter<string[]> = {
  name: 'commaList',
  parse: (value, context) =>
    text
      .parse(value, context)
      .split(',')
      .flatMap((part) => part.trim() || []),
  format: (values) => values.join(','),
  toPlain: (values) => values,
  fromPlain: (data) => (data as unknown[]).map(String),
};

function flagWrittenAs(yes: string, no: string): Converter<boolean> {
  return {
    name: `${yes} or ${no}`,
    parse(value) {
      if (/^(?:true|yes|1|explicit)$/i.test(value)) return true;
      if (/^(?:false|no|0|clean)$/i.test(value)) return false;
      throw new Error(`Expected ${yes} or ${no}.`);
    },
    format(value) {
      if (typeof value !== 'boolean') throw wrongType('a boolean', value);
      return value ? yes : no;
    },
  };
}

export const trueOrFalse = flagWrittenAs('true', 'false');
export const yesOrNo = flagWrittenAs('yes', 'no');
/** Apple heeds only the capitalised word. */
export const appleYesOrNo = flagWrittenAs('Yes', 'No');

const CLOCK = /^(?:(?:(\d+):\s*)?(\d+):\s*)?(\d+(?:\.\d+)?)$/;
const UNITS = /^(?:PT)?(?:(\d+) ?h[a-z]*[ ,.]*)?(?:(\d+) ?m(?:in[a-z]*)?[ ,.]*)?(?:(\d+(?:\.\d+)?) ?s[a-z]*\.?)?$/i;

/** Seconds, from `3723`, `62:03`, `1:02:03`, `1h 2m 3s` or `PT1H2M3S`. */
export const duration: Converter<number> = {
  name: 'duration',
  parse(value) {
    const [, hours = 0, minutes = 0, seconds = 0] = CLOCK.exec(value) ?? UNITS.exec(value) ?? [];
    if (!(hours || minutes || seconds)) throw new Error('Expected a duration, such as 3723 or 1:02:03.');
    return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  },
  format: (value) => formatCount(typeof value === 'number' ? Math.round(value) : value),
};

/** Seconds, written as `01:02:03.500`. */
export const normalPlayTime: Converter<number> = {
  name: 'time',
  parse: duration.parse,
  format(value) {
    const milliseconds = Number(formatCount(typeof value === 'number' ? Math.round(value * 1000) : value));
    const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0');
    return hours + new Date(milliseconds % 3_600_000).toISOString().slice(13, 23);
  },
};

function dateWrittenAs(name: string, format: (date: Date) => string): Converter<Date> {
  return {
    name,
    parse: parseFeedDate,
    format(value) {
      const year = validDate(value).getUTCFullYear();
      if (year < 0 || year > 9999) throw new Error(`Expected a year of four digits, not ${year}.`);
      return format(value);
    },
    toPlain: (value) => validDate(value).toISOString(),
    fromPlain: (data) => (data instanceof Date ? validDate(data) : parseFeedDate(String(data))),
  };
}

/** Reads a date in any spelling that feeds use, and writes it as RSS wants: `Tue, 04 Jun 2024 09:00:00 GMT`. */
export const rssDate: Converter<Date> = dateWrittenAs('rssDate', (date) => date.toUTCString());

/** Reads a date in any spelling that feeds use, and writes it as Atom wants: `2024-06-04T09:00:00Z`. */
export const atomDate: Converter<Date> = dateWrittenAs('atomDate', (date) => date.toISOString().replace('.000', ''));

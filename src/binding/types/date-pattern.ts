import { XmlError } from '../../engine/index.js';
import { optionsCheck } from '../../engine/internal.js';
import type { Converter } from './converter.js';
import { parseDate } from './dates/parse-date.js';
import { patternReader } from './dates/pattern-reader.js';
import { tokenize } from './dates/pattern-tokens.js';
import { patternWriter } from './dates/pattern-writer.js';
import { timeZone } from './dates/time-zone.js';
import { attempt, Refusal } from './trial.js';
import { validDate } from './wrong-type.js';

/** Options of {@link datePattern}. */
export interface DatePatternOptions {
  /** The zone of text that names none, and the zone to write in: `'Europe/Paris'` or `'+01:00'`. Default: UTC. */
  readonly zone?: string;
  /** The language of the names of months and days, and of AM and PM, such as `'de'`. Default: `'en-US'`. */
  readonly locale?: string;
}

const checkNames = /* @__PURE__ */ optionsCheck('zone locale');

/**
 * A `Date` in a form of your own, given in the letters of Java's `SimpleDateFormat` and Unicode's LDML.
 *
 * Of several patterns, the first that fits is read, and the first of all is written.
 *
 * @example
 * datePattern('dd/MM/yyyy')
 * datePattern('d. MMMM yyyy HH:mm', { locale: 'de', zone: 'Europe/Berlin' })
 * datePattern(['yyyy-MM-dd', 'dd.MM.yyyy'])
 */
export function datePattern(pattern: string | readonly string[], options: DatePatternOptions = {}): Converter<Date> {
  checkNames(options);
  // Intl has this name for it. Ignoring it would shift every date by some hours.
  const alias = Object.keys(options).find((key) => /^time_?zone$/i.test(key));
  if (alias && options.zone === undefined) {
    throw new XmlError('invalid-argument', `There is no option "${alias}". Did you mean "zone"?`);
  }
  const patterns: readonly string[] = Array.isArray(pattern) && pattern.length > 0 ? pattern : [pattern];
  const tokens = patterns.map((each) => tokenize(each));
  const locale = options.locale === undefined ? 'en-US' : knownLocale(options.locale);
  const zone = timeZone(options.zone ?? 'UTC', locale);
  let readers: ReturnType<typeof patternReader>[] | undefined;
  let write: ReturnType<typeof patternWriter> | undefined;
  function format(value: Date): string {
    write ??= patternWriter(tokens[0], locale, zone);
    return write(validDate(value));
  }
  function tryParse(text: string): Date | undefined {
    readers ??= tokens.map((each) => patternReader(each, locale, zone));
    if (readers.length === 1) return readers[0](text);
    // 31/01/2024 has the form of MM/dd/yyyy, and yet may be meant for a later pattern.
    let refusal: Refusal | undefined;
    for (const read of readers) {
      const date = attempt(() => read(text));
      if (date instanceof Refusal) refusal ??= date;
      else if (date) return date;
    }
    if (refusal) throw refusal.error;
    return undefined;
  }
  return {
    name: `Date (${patterns.join(' or ')})`,
    parse(text) {
      const date = tryParse(text);
      if (date) return date;
      throw new Error(
        `Expected a date in the pattern ${patterns.join(' or ')}, such as ${format(new Date('2024-11-23T14:30:45Z'))}.`,
      );
    },
    format,
    toPlain: (value) => validDate(value).toISOString(),
    fromPlain(data) {
      if (typeof data !== 'string') return validDate(data);
      // What toPlain gives is UTC, even if the pattern has the same shape with a Z that stands for itself.
      return /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(data) ? parseDate(data) : (tryParse(data) ?? parseDate(data));
    },
  };
}

/** Intl would fall back on the machine's locale. */
function knownLocale(locale: string): string {
  const supported = attempt(() => Intl.DateTimeFormat.supportedLocalesOf(locale));
  if (Array.isArray(supported) && supported.length > 0) return locale;
  throw new XmlError(
    'invalid-argument',
    `The locale "${locale}" is unknown to this runtime. Expected a tag such as de or pt-BR.`,
  );
}

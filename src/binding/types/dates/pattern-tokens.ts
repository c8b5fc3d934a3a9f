import { XmlError } from '../../../engine/index.js';
import type { NameKind } from './locale-names.js';

/** A run of one pattern letter. */
export interface Field {
  readonly letter: string;
  readonly count: number;
}

/** A field, or text that stands for itself. */
export type Token = Field | string;

const ADVICE: Readonly<Record<string, string>> = {
  Y: 'Y is the year of a week, which differs around New Year. Write y.',
  u: 'a single u means different things to different libraries. Write yyyy for the year, or E for the day of the week.',
};

export function tokenize(pattern: string): Token[] {
  function fail(problem: string): never {
    throw new XmlError('invalid-argument', `datePattern() cannot use "${pattern}": ${problem}`);
  }
  if (typeof pattern !== 'string') fail("expected a string, such as 'dd/MM/yyyy'.");
  const tokens = Array.from(
    pattern.matchAll(/''|'((?:[^']|'')+)'|([A-Za-z])\2*|[^A-Za-z']+|'/g),
    ([text, quoted, letter]): Token => {
      if (text === "'") fail("a quote is not closed. Write '' for a quote itself.");
      if (!letter) return (quoted ?? text).replaceAll("''", "'");
      if (letter === 'u' && text.length > 1) return { letter: 'y', count: text.length };
      if ('yMLdDEaHkKhmsSzZXx'.includes(letter)) return { letter, count: text.length };
      return fail(
        ADVICE[letter] ??
          `the letter ${letter} is not supported. If it stands for itself, put it in quotes: '${letter}'.`,
      );
    },
  );
  if (tokens.every((token) => typeof token === 'string')) fail('it has no field, such as yyyy, MM or dd.');
  if (hasField(tokens, 'hK') && !hasField(tokens, 'a'))
    fail('a 12-hour clock needs the letter a for AM or PM. For 24 hours, write HH.');
  if (hasField(tokens, 'D') && hasField(tokens, 'ML'))
    fail('D is the day of the year. For the day of the month, write d.');
  if (hasField(tokens, 'm') && hasField(tokens, 'd') && !hasField(tokens, 'ML') && !hasField(tokens, 'HkKh')) {
    fail('m is the minute. For the month, write M.');
  }
  return tokens;
}

export function hasField(tokens: readonly Token[], letters: string): boolean {
  return tokens.some((token) => typeof token !== 'string' && letters.includes(token.letter));
}

export const ZONE_LETTERS = 'zZXx';

/** What a field names, if it is written as a name. */
export function nameKindOf({ letter, count }: Field): NameKind | undefined {
  if (letter === 'M' || letter === 'L') return count >= 3 ? 'month' : undefined;
  return letter === 'E' ? 'weekday' : letter === 'a' ? 'dayPeriod' : undefined;
}

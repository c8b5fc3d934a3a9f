import { XmlError } from '../../engine/index.js';
import { trimSpace } from '../../engine/internal.js';
import type { Converter } from './converter.js';
import { notListed, wrongType } from './wrong-type.js';

function checkedBoolean(value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongType('a boolean', value);
  return value;
}

/**
 * A boolean that is `true` if its element or attribute is there, whatever that holds, and `false` if it is not.
 * `true` is written as an empty element or attribute, and `false` as nothing.
 *
 * ```ts
 * @XmlPath('skipped', flag) skipped = false;
 * ```
 */
export const flag: Converter<boolean> = {
  name: 'flag',
  text: 'verbatim',
  absent: false,
  parse: () => true,
  format(value) {
    if (checkedBoolean(value)) return '';
    throw new Error('Expected true. A false flag is written as nothing, so it cannot be one of several values.');
  },
  fromPlain: checkedBoolean,
  derivation: { values: [true, false] },
};

/**
 * A boolean in words of your own, in any letter case. Of several words for a value, the first is written.
 *
 * @example
 * yesNo() // yes and no
 * yesNo(['ja', 'j'], ['nein', 'n'])
 */
export function yesNo(
  yes: string | readonly string[] = 'yes',
  no: string | readonly string[] = 'no',
): Converter<boolean> {
  const [forTrue, forFalse] = [[yes].flat(), [no].flat()];
  const words = [...forTrue, ...forFalse];
  if (forTrue.length === 0 || forFalse.length === 0 || words.some((word) => typeof word !== 'string')) {
    throw new XmlError('invalid-argument', "yesNo() expected words for true and for false: yesNo('ja', 'nein').");
  }
  const keyOf = (word: string): string => trimSpace(word).toLowerCase();
  const values = new Map(words.map((word, index) => [keyOf(word), index < forTrue.length]));
  const shared = forTrue.find((word) => !values.get(keyOf(word)));
  if (shared !== undefined) throw new XmlError('invalid-argument', `yesNo() has '${shared}' for both true and false.`);
  function parse(text: string): boolean {
    const value = values.get(keyOf(text));
    if (value === undefined) throw notListed(words);
    return value;
  }
  return {
    name: `${forTrue[0]}/${forFalse[0]}`,
    text: values.has('') ? 'verbatim' : 'trimmed',
    parse,
    format: (value) => (checkedBoolean(value) ? forTrue[0] : forFalse[0]),
    fromPlain: (data) => (typeof data === 'string' ? parse(data) : checkedBoolean(data)),
    derivation: { values: [true, false] },
  };
}

import { append, isSpace, messageOf, quote } from '../../engine/internal.js';
import type { ValueOf, ValueType } from './built-in.js';
import type { Converter, FormatContext, ParseContext } from './converter.js';
import { valueFromPlain, valueToPlain } from './plain-value.js';
import { compare, converterFor, type SimpleType, spellings } from './traits.js';
import { attempt, Refusal } from './trial.js';
import { collapse } from './white-space.js';
import { adviceOf, wrongType } from './wrong-type.js';

/**
 * Values in one text, separated by white space, as XML Schema's `list` has them. For repeated elements, use `[type]`.
 *
 * @example
 * listOf(Number) // "1 2 3" is [1, 2, 3]
 */
export function listOf<T extends ValueType>(type: T): Converter<ValueOf<T>[]> {
  const item = converterFor(type, 'listOf') as Converter<ValueOf<T>>;
  return listType(`list of ${item.name ?? 'values'}`, item, false);
}

export function listType<T>(name: string, item: Converter<T>, needsItem: boolean): SimpleType<T[]> {
  function checkList(items: readonly unknown[]): void {
    if (!Array.isArray(items)) throw wrongType('an array', items);
    if (needsItem && items.length === 0) throw new Error(`Expected ${name} to have at least one item.`);
  }
  function each<A, B>(items: readonly A[], convert: (item: A) => B): B[] {
    checkList(items);
    return Array.from(items, (from, index) => convertItem(from, index, convert));
  }
  // Neither direction holds the words in an array, which would be as large as that of the values.
  function parse(text: string, context: ParseContext): T[] {
    const values: T[] = [];
    const convert = (word: string): T => item.parse(word, context);
    for (let start = 0, at = 0; at <= text.length; at++) {
      if (at < text.length && !isSpace(text.charCodeAt(at))) continue;
      if (at > start) values.push(convertItem(text.slice(start, at), values.length, convert));
      start = at + 1;
    }
    checkList(values);
    return values;
  }
  function format(values: T[], context: FormatContext): string {
    checkList(values);
    let text = '';
    const convert = (value: T): string => oneWord(item.format(value, context));
    for (let at = 0; at < values.length; at++)
      text = append(text, (at > 0 ? ' ' : '') + convertItem(values[at], at, convert));
    return text;
  }
  return {
    name,
    text: needsItem ? 'trimmed' : 'verbatim',
    parse,
    format,
    toPlain: (values) => each(values, (value) => valueToPlain(item, value)),
    fromPlain: (data) => each(data as unknown[], (value) => valueFromPlain(item, value)),
    derivation: { item },
    traits: {
      normalize: collapse,
      compare: (a, b) =>
        Array.isArray(b) && a.length === b.length && a.every((value, at) => compare(item, value, b[at]) === 0)
          ? 0
          : Number.NaN,
      spellings: (values, context, canStart) => listSpellings(item, values, context, canStart),
    },
  };
}

function convertItem<A, B>(from: A, index: number, convert: (item: A) => B): B {
  const result = attempt(() => convert(from));
  if (!(result instanceof Refusal)) return result;
  const shown = typeof from === 'string' ? `, ${quote(from)}` : '';
  const error = new Error(`Item ${index + 1} of the list${shown}: ${messageOf(result.error)}`, { cause: result.error });
  throw Object.assign(error, { advice: adviceOf(result.error) });
}

function oneWord(text: string): string {
  if (text !== '' && !/[ \t\r\n]/.test(text)) return text;
  throw new Error('Expected text that is not empty and has no white space, since white space separates the items.');
}

/** How many characters a search may try. A long list gets no further than its items' uniform spellings. */
const MOST_TRIED = 20e6;

/** Each item spelt in its own way, where a pattern guides the search; then all of them spelt alike. */
function* listSpellings<T>(
  item: Converter<T>,
  values: T[],
  context: FormatContext,
  canStart?: (text: string) => boolean,
): Iterable<string> {
  function* spellingsOf(value: T): Generator<string, void> {
    yield item.format(value, context);
    yield* spellings(item, value, context);
  }
  if (values.length === 0) return;
  const open = canStart ? [{ before: '', words: spellingsOf(values[0]) }] : [];
  for (let tried = 0; open.length > 0 && tried < MOST_TRIED; ) {
    const { before, words } = open[open.length - 1];
    const { value: word } = words.next();
    tried += before.length + 20;
    if (word === undefined) open.pop();
    else if (open.length === values.length) yield before + word;
    else if (canStart?.(`${before}${word} `))
      open.push({ before: `${before}${word} `, words: spellingsOf(values[open.length]) });
  }
  for (const sources = values.map(spellingsOf); ; ) {
    const words = sources.map((source) => source.next().value);
    if (words.includes(undefined)) return;
    yield words.join(' ');
  }
}

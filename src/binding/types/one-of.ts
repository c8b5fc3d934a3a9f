import { XmlError } from '../../engine/index.js';
import { trimSpace } from '../../engine/internal.js';
import type { Converter } from './converter.js';
import { formatFloating, parseFloating } from './numerals.js';
import { notListed } from './wrong-type.js';

/**
 * One of the given strings or numbers, typed as their union. Letter case counts; a number may have any spelling.
 *
 * @example
 * oneOf(['draft', 'final']) // Converter<'draft' | 'final'>
 */
export function oneOf<const T extends string | number>(values: readonly T[]): Converter<T>;
/**
 * One of the keys of a table, read as that key's value. A value is written as the first key that has it.
 *
 * @example
 * oneOf({ M: 'male', F: 'female' }) // Converter<'male' | 'female'>
 */
export function oneOf<const T extends string | number | boolean>(table: Readonly<Record<string, T>>): Converter<T>;
export function oneOf(values: readonly unknown[] | Readonly<Record<string, unknown>>): Converter<unknown> {
  const entries = typeof values === 'object' && !Array.isArray(values) ? membersOf(values ?? {}) : [];
  return entries.length > 0 ? fromTable(entries) : fromList(values as readonly string[]);
}

/** A TypeScript `enum`, or an object of constants that serves as one. */
export type EnumObject = { readonly [name: string]: string | number };

const enums = /* @__PURE__ */ new WeakMap<object, Converter<unknown>>();

/** The converter of an enum, whose members' values are what a document has. `undefined` if `type` is no enum. */
export function enumConverter(type: unknown): Converter<unknown> | undefined {
  if (typeof type !== 'object' || type === null || Array.isArray(type)) return undefined;
  if (!enums.has(type)) {
    const values = membersOf(type).map(([, value]) => value);
    if (values.length === 0 || values.some((value) => typeof value !== 'string' && typeof value !== 'number'))
      return undefined;
    enums.set(type, { ...fromList(values as string[]), name: 'enum' });
  }
  return enums.get(type);
}

/** A numeric enum also maps each value back to its name. Those entries are no members. */
function membersOf(table: object): [name: string, value: unknown][] {
  const isReverse = (key: string, name: unknown): boolean =>
    typeof name === 'string' && Reflect.get(table, name) === Number(key);
  return Object.entries(table).filter(([key, value]) => !isReverse(key, value));
}

function fromTable(entries: readonly (readonly [string, unknown])[]): Converter<unknown> {
  const keys = fromList(entries.map(([key]) => key));
  const values = new Map(entries);
  const texts = new Map(entries.map(([key, value]) => [value, key] as const).reverse());
  function format(value: unknown): string {
    const text = texts.get(value);
    if (text === undefined) throw notListed([...new Set(values.values())]);
    return text;
  }
  return {
    name: 'oneOf',
    text: keys.text,
    parse: (text, context) => values.get(keys.parse(text, context)),
    format,
    fromPlain: (data) => values.get(format(data)),
    derivation: { values: [...new Set(values.values())] },
  };
}

function fromList<T extends string | number>(values: readonly T[]): Converter<T> {
  if (
    !Array.isArray(values) ||
    values.length === 0 ||
    values.some((value) => typeof value !== 'string' && typeof value !== 'number')
  ) {
    throw new XmlError(
      'invalid-argument',
      "oneOf() expected an array of strings or numbers with at least one item: oneOf(['a', 'b']).",
    );
  }
  let known: Map<unknown, T> | undefined;
  function find(key: unknown): T | undefined {
    known ??= new Map(values.map((value) => [value, value]));
    return known.get(key);
  }
  function found(value: T | undefined): T {
    if (value === undefined) throw notListed(values);
    return value;
  }
  const parse = (text: string): T => found(find(text) ?? find(trimSpace(text)) ?? find(parseFloating(trimSpace(text))));
  return {
    name: 'oneOf',
    text: values.some((value) => typeof value === 'string' && (value === '' || trimSpace(value) !== value))
      ? 'verbatim'
      : 'trimmed',
    parse,
    format(value) {
      const listed = found(find(value));
      return typeof listed === 'number' ? formatFloating(listed) : listed;
    },
    fromPlain: (data) => (typeof data === 'string' ? parse(data) : found(find(data))),
    derivation: { values },
  };
}

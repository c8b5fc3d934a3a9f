import { NAME_CHARACTER } from './characters.js';

/** A whole name, which a colon and then a local name or `*` follow. The bound keeps a huge word off the stack. */
const PREFIX = `(?<!${NAME_CHARACTER})(?![-.0-9])${NAME_CHARACTER}{1,10000}(?=:(?![-.])(?:${NAME_CHARACTER}|\\*))`;
const ANY_PREFIX = /* @__PURE__ */ new RegExp(PREFIX, 'gu');
const PREFIX_HERE = /* @__PURE__ */ new RegExp(PREFIX, 'yu');

const NONE: readonly string[] = [];

/**
 * The prefixes that a text or an attribute's value may use, as a QName such as `xs:int` or a path such as `p:a/p:*`
 * does. Such a value means nothing once it is parted from their declarations. `note: hi` and `http://host` use none.
 */
export function prefixesIn(value: string): Iterable<string> {
  if (!value.includes(':')) return NONE;
  const prefixes = new Set<string>();
  for (const [prefix] of value.matchAll(ANY_PREFIX)) if (prefix !== 'xml' && prefix !== 'xmlns') prefixes.add(prefix);
  return prefixes;
}

/** Whether `prefixesIn` would find a prefix. It is quick on a whole document, whose names count too. */
export function usesPrefix(text: string, prefix: string): boolean {
  const wanted = `${prefix}:`;
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
    PREFIX_HERE.lastIndex = at;
    if (PREFIX_HERE.test(text)) return true;
  }
  return false;
}

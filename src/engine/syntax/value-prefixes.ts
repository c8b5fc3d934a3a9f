import { NAME_CHARACTER } from './characters.js';

/** A whole name, which a colon and then a local name or `*` follow. The bound keeps a huge word off the stack. */
const NAME = `(?<!${NAME_CHARACTER})(?![-.0-9])${NAME_CHARACTER}{1,10000}`;
const COLON = `:(?![-.])(?=${NAME_CHARACTER}|\\*)`;
const PREFIX_HERE = /* @__PURE__ */ new RegExp(NAME + COLON, 'yu');
/** Looks back from each colon, so that the other words of a long text are never tried. */
const AFTER_PREFIX = /* @__PURE__ */ new RegExp(`${COLON}(?<=(${NAME}):)`, 'gu');

const NONE: readonly string[] = [];

/**
 * The prefixes that a text or an attribute's value may use, as a QName such as `xs:int` or a path such as `p:a/p:*`
 * does. Such a value means nothing once it is parted from their declarations. `note: hi` and `http://host` use none.
 */
export function prefixesIn(value: string): Iterable<string> {
  if (!value.includes(':')) return NONE;
  let prefixes: Set<string> | undefined;
  // Not matchAll, which copies this large pattern for every value.
  for (let match = AFTER_PREFIX.exec(value); match !== null; match = AFTER_PREFIX.exec(value)) {
    if (match[1] !== 'xml' && match[1] !== 'xmlns') prefixes = (prefixes ?? new Set<string>()).add(match[1]);
  }
  return prefixes ?? NONE;
}

/**
 * Those of some prefixes that `prefixesIn` would not find. It is quick on a whole document, whose names count too:
 * only the colons are visited, and nearly all of them are ruled out by the character before.
 */
export function unusedPrefixes(text: string, prefixes: readonly string[]): string[] {
  const unused = [...prefixes];
  const endings = unused.map((prefix) => prefix.charCodeAt(prefix.length - 1));
  for (let colon = text.indexOf(':'); colon >= 0 && unused.length > 0; colon = text.indexOf(':', colon + 1)) {
    const last = text.charCodeAt(colon - 1);
    for (let index = 0; index < endings.length; index++) {
      if (endings[index] !== last || !isPrefixAt(text, colon - unused[index].length, unused[index])) continue;
      unused.splice(index, 1);
      endings.splice(index, 1);
    }
  }
  return unused;
}

function isPrefixAt(text: string, start: number, prefix: string): boolean {
  for (let at = 0; at < prefix.length; at++) if (text.charCodeAt(start + at) !== prefix.charCodeAt(at)) return false;
  PREFIX_HERE.lastIndex = start;
  return PREFIX_HERE.test(text);
}

import { declarationsBetween, lookupIn, type SourceElement } from '../../../engine/internal.js';
import type { Speller } from './speller.js';

/** An attribute in a tag that is known to be well-formed. */
const ATTRIBUTE = /([ \t\r\n\x85\u2028]+)([^ \t\r\n\x85\u2028=]+)([^"']*)("[^"]*"|'[^']*')/g;

/** How the tags near a new element are written. */
export interface TagStyle {
  readonly quote: '"' | "'";
  /** Such as `/>` or ` />`. */
  readonly emptyEnd: string;
}

/** An element's namespace declarations and attributes, by their names as they are written. */
function attributesOf({ outerBindings, bindings, attributes }: SourceElement): Map<string, string> {
  const found = new Map<string, string>();
  for (const [prefix, uri] of declarationsBetween(outerBindings, bindings))
    found.set(prefix ? `xmlns:${prefix}` : 'xmlns', uri);
  for (const { name, value } of attributes) found.set(name, value);
  return found;
}

/** What must change in a start tag: a new value for each name, or `undefined` to remove it. */
function changesBetween(written: SourceElement, original: SourceElement): Map<string, string | undefined> {
  const changes = new Map<string, string | undefined>(attributesOf(written));
  for (const [name, value] of attributesOf(original)) {
    if (changes.get(name) === value) changes.delete(name);
    else if (!changes.has(name) && !isRedundant(written, name, value)) changes.set(name, undefined);
  }
  return changes;
}

/** The writer leaves out a declaration that says nothing new, and XML 1.1's `xmlns:p=""`. */
function isRedundant({ bindings }: SourceElement, name: string, value: string): boolean {
  if (name !== 'xmlns' && !name.startsWith('xmlns:')) return false;
  return lookupIn(bindings, name.slice('xmlns:'.length)) === value || (name !== 'xmlns' && value === '');
}

export function isSameTag(written: SourceElement, original: SourceElement): boolean {
  return written.name === original.name && changesBetween(written, original).size === 0;
}

/** The style that a tag shows, and otherwise the one around it. */
export function styleOf(tag: string, outer: TagStyle): TagStyle {
  const quote = /["']/.exec(tag)?.[0] as TagStyle['quote'] | undefined;
  return {
    quote: quote ?? outer.quote,
    emptyEnd: tag.endsWith('/>') ? (tag.endsWith(' />') ? ' />' : '/>') : outer.emptyEnd,
  };
}

/** A new start tag, without its `>`. */
export function newTag(written: SourceElement, { quote }: TagStyle, speller: Speller): string {
  let tag = `<${speller.literal(written.name)}`;
  for (const [name, value] of attributesOf(written))
    tag += ` ${speller.literal(name)}=${speller.attribute(value, quote)}`;
  return tag;
}

/** The original's start tag with the changes made in it, and apart from that its end, such as `>` or ` />`. */
export function editedTag(
  written: SourceElement,
  original: SourceElement,
  tag: string,
  style: TagStyle,
  speller: Speller,
): [tag: string, end: string] {
  let cut = tag.length - (tag.endsWith('/>') ? 2 : 1);
  while (tag[cut - 1] <= ' ') cut--;
  const changes = changesBetween(written, original);
  let separator = ' ';
  let edited = tag.slice(original.name.length + 1, cut).replace(ATTRIBUTE, (whole, space, name, equals, quoted) => {
    separator = space;
    if (!changes.has(name)) return whole;
    const value = changes.get(name);
    changes.delete(name);
    return value === undefined ? '' : space + name + equals + speller.attribute(value, quoted[0]);
  });
  if (!/[\r\n]/.test(separator)) separator = ' ';
  for (const [name, value] of changes)
    if (value !== undefined) edited += `${separator}${speller.literal(name)}=${speller.attribute(value, style.quote)}`;
  const name = written.name === original.name ? written.name : speller.literal(written.name);
  return [`<${name}${edited}`, tag.slice(cut)];
}

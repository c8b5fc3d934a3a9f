import type { Converter } from '../../binding/index.js';
import { text } from '../values/converters.js';

// The markup comes from the engine, which writes each attribute as ` name="value"`. A value may hold ">".
const WRAPPER = /^<div((?: [^\s=<>]+="[^"]*")*)(?:\/>$|>(.*)<\/div>$)/s;
const TAG = /<(\/?)([^\s<>/!?]+)((?: [^\s=<>]+="[^"]*")*)(\/?)>|<!--.*?-->|<\?.*?\?>/gs;
const DIV_TAG = /<(\/?)div(?: [^\s=<>]+="[^"]*")*(\/?)>/g;
/** What markup is given when the feed forgets to declare XHTML. */
const STRAY_NAMESPACE = / xmlns=(?<=<[^\s<>]+ xmlns=)"(?:|http:\/\/www\.w3\.org\/2005\/Atom)"/g;

/** Markup without the one `div` around it, which is no part of the content (RFC 4287 §3.1.1.3). */
export function withoutWrapper(markup: string): string {
  const wrapper = WRAPPER.exec(markup);
  if (wrapper === null) return markup;
  const inner = wrapper[2] ?? '';
  let depth = 0;
  for (const [, closes, isEmpty] of inner.matchAll(DIV_TAG)) {
    if (!isEmpty) depth += closes ? -1 : 1;
    // The first div ends early, so it is one of several.
    if (depth < 0) return markup;
  }
  const declarations = new Map(
    Array.from(wrapper[1].matchAll(/ xmlns:([^=]+)="[^"]*"/g), ([all, prefix]) => [prefix, all]),
  );
  return declarations.size === 0 ? inner.trim() : (declaredInside(inner.trim(), declarations) ?? markup);
}

/** Moves the wrapper's declarations to each outermost element that uses them, unless that makes the markup swell. */
function declaredInside(inner: string, declarations: ReadonlyMap<string, string>): string | undefined {
  let result = '';
  let copied = 0;
  let depth = 0;
  let outermost = { nameEnd: 0, attributes: '' };
  const used = new Set<string>();
  for (const { 0: tag, 1: closes, 2: name, 3: attributes, 4: isEmpty, index } of inner.matchAll(TAG)) {
    if (name === undefined) continue;
    if (depth === 0) outermost = { nameEnd: index + 1 + name.length, attributes };
    for (const [, prefix] of tag.matchAll(/[< "]([^\s<>"=:]+):/g)) if (declarations.has(prefix)) used.add(prefix);
    if (!isEmpty) depth += closes ? -1 : 1;
    if (depth > 0 || used.size === 0) continue;
    for (const [, prefix] of outermost.attributes.matchAll(/ xmlns:([^\s=]+)=/g)) used.delete(prefix);
    result += inner.slice(copied, outermost.nameEnd) + Array.from(used, (prefix) => declarations.get(prefix)).join('');
    if (result.length > inner.length * 8 + 4096) return undefined;
    copied = outermost.nameEnd;
    used.clear();
  }
  return result + inner.slice(copied);
}

/** The content of an XHTML construct, from and to the inner XML of its element. */
export const xhtml: Converter<string> = {
  name: 'xhtml',
  parse: (markup, context) => withoutWrapper(text.parse(markup, context).replace(STRAY_NAMESPACE, '')),
  format: (value, context) => `<div>${text.format(value, context)}</div>`,
  toPlain: (value) => value,
  fromPlain: String,
};

const VOID = 'area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr';
const ATTRIBUTES = '((?: [^\\s=<>]+="[^"]*")*)';
const EMPTY_TAG = new RegExp(`<(?!(?:${VOID})[\\s/])(\\w+)${ATTRIBUTES}/>`, 'g');
const VOID_PAIR = new RegExp(`<(${VOID})${ATTRIBUTES}>(\\s*)</\\1>`, 'g');

/**
 * XHTML that an HTML parser reads alike. It would take `<iframe/>` for a start tag and hide all that follows, and
 * `<br></br>` for two breaks.
 */
export function htmlOfXhtml(markup: string): string {
  const html = markup.replace(VOID_PAIR, '<$1$2/>$3');
  return html.includes('/>') ? html.replace(EMPTY_TAG, '<$1$2></$1>') : html;
}

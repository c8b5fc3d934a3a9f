import type { Converter } from '../../binding/types/converter.js';
import { text } from '../values/converters.js';

// The markup comes from the engine, which writes each attribute as ` name="value"`. A value may hold ">".
const WRAPPER = /^<div(?: [^\s=<>]+="[^"]*")*(?:\/>$|>(.*)<\/div>$)/s;
const DIV_TAG = /<(\/?)div(?: [^\s=<>]+="[^"]*")*(\/?)>/g;
/** What markup is given when the feed forgets to declare XHTML. */
const STRAY_NAMESPACE = / xmlns=(?<=<[^\s<>]+ xmlns=)"(?:|http:\/\/www\.w3\.org\/2005\/Atom)"/g;

/** Markup without the one `div` around it, which is no part of the content (RFC 4287 §3.1.1.3). */
export function withoutWrapper(markup: string): string {
  const wrapper = WRAPPER.exec(markup);
  if (wrapper === null) return markup;
  const inner = wrapper[1] ?? '';
  let depth = 0;
  for (const [, closes, isEmpty] of inner.matchAll(DIV_TAG)) {
    if (!isEmpty) depth += closes ? -1 : 1;
    // The first div ends early, so it is one of several.
    if (depth < 0) return markup;
  }
  return inner.trim();
}

/** The content of an XHTML construct, from and to the inner XML of its element. */
export const xhtml: Converter<string> = {
  name: 'xhtml',
  parse: (markup) => withoutWrapper(markup.replace(STRAY_NAMESPACE, '')),
  format: (value, context) => `<div>${text.format(value, context)}</div>`,
  toPlain: (value) => value,
  fromPlain: String,
};

const EMPTY_TAG =
  /<(?!(?:area|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)[\s/])(\w+)((?: [^\s=<>]+="[^"]*")*)\/>/g;

/** XHTML that an HTML parser reads alike. It would take `<iframe/>` for a start tag, and hide all that follows. */
export function htmlOfXhtml(markup: string): string {
  return markup.includes('/>') ? markup.replace(EMPTY_TAG, '<$1$2></$1>') : markup;
}

import { AnyElement, type Bindable, defineBinding, listOf, restrict, XmlAttr, XmlPath, XmlTag, xs } from 'xmlbind';

/** One value that is nearly all of a document: `piece`, again and again, between `start` and `end`. */
export interface LargeValue {
  readonly type: Bindable<{ v: { length: number } }>;
  readonly piece: string;
  readonly start?: string;
  readonly end?: string;
}

/** A root `<r>` whose field `v` is bound by a decorator. */
export function holding(v: unknown, options: object = {}): Bindable<never> {
  return defineBinding(class R {}, { root: 'r', fields: { v }, ...options }) as never;
}

const text = (type: unknown, options?: object): Bindable<never> => holding(XmlPath('v', type as never, options));
const inAttribute = { start: '<r v="', end: '"/>' };

/** Each type and kind of content, with the characters that cost it most. */
export const LARGE_VALUES: Readonly<Record<string, LargeValue>> = {
  text: { type: text(String), piece: 'words, ' },
  escaped: { type: text(String), piece: '&lt;é' },
  cdata: { type: text(String, { cdata: true }), piece: ']]&gt;&#13;' },
  'between-comments': { type: text(String), piece: 'a<!---->' },
  'between-children': { type: text(String), piece: 'a<b/>' },
  attribute: { type: holding(XmlAttr('v', String)), piece: '&quot;\n', ...inAttribute },
  token: { type: text(xs.token), piece: 'a \n' },
  'normalized-string': { type: text(xs.normalizedString), piece: 'a\t' },
  name: { type: text(xs.NCName), piece: 'aя' },
  language: { type: text(xs.language), piece: 'a-', end: 'a</v></r>' },
  pattern: { type: text(restrict(xs.string, { pattern: '(\\w+ ?|😀)*', minLength: 1 })), piece: 'ab 😀' },
  decimal: { type: text(restrict(xs.decimal, { minInclusive: 0 })), piece: '1' },
  list: { type: text(listOf(xs.int)), piece: '1234 ' },
  base64: { type: text(xs.base64Binary), piece: `${'QUJD'.repeat(19)}\n` },
  'spaced-base64': { type: text(Uint8Array), piece: 'Q U J D ' },
  hex: { type: text(xs.hexBinary), piece: 'C9' },
  all: { type: text(String, { content: 'all' }), piece: '<p>a</p>' },
  inner: { type: text(String, { content: 'inner' }), piece: '<p>ab</p>' },
  outer: { type: text(String, { content: 'outer' }), piece: '<p a="1">ab</p>' },
  html: { type: text(String, { content: 'html' }), piece: 'a<br/>&lt;' },
  wildcard: { type: holding(XmlTag('*', () => [AnyElement])), piece: 'a:b &lt;' },
  preserved: { type: holding(XmlPath('v', String), { preserve: true }), piece: 'a&lt;' },
};

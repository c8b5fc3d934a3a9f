import { decodeBase64 } from '../../binding/internal.js';
import { XmlAttr, XmlPath, XmlType } from '../../decorators/index.js';
import { optional, readOnly } from '../field-options.js';
import { prefixes, XHTML } from '../namespaces.js';
import { resolve } from '../normalise/links.js';
import { demand } from '../requirements.js';
import { baseUrl, text } from '../values/converters.js';
import { withoutWrapper, xhtml } from './xhtml.js';

/** What any Atom element may say of itself (RFC 4287 §2). */
export class AtomElement {
  /** `xml:base`: what relative links inside it are relative to. */
  @XmlAttr('xml:base', baseUrl, optional) base?: string;
  /** `xml:lang`. An empty one says that the language is not known. */
  @XmlAttr('xml:lang', String, { optional: true, trim: true }) lang?: string;
}

/** Text or HTML (RFC 4287 §3.1), or an entry's content (§4.1.3). HTML is passed on unsanitised. */
@XmlType({ prefixes, afterRead: modernise, beforeWrite: checkText })
export class AtomText extends AtomElement {
  /** `text`, which is the default, `html` or `xhtml`. Content may also have a media type. */
  @XmlAttr('@type|@atom:type', text, optional) type?: string;
  /** Of content that is kept elsewhere: its URL. */
  @XmlAttr('src', text, optional) src?: string;
  /** Atom 0.3's `xml`, `escaped` or `base64`. Text and HTML have been decoded. */
  @XmlAttr('mode', text, readOnly) mode?: string;
  /** Base64, if the media type is neither text nor XML. */
  @XmlPath('.', text, { content: 'html' }) value: string;
  /** The text of the first child element, which shows that markup was left unescaped. Reading clears it. @internal */
  @XmlPath('*', String, readOnly) stray?: string;

  constructor(value = '', type?: string) {
    super();
    this.value = value;
    this.type = type;
  }
}

/** Text of the type `xhtml`. Its value is well-formed markup, without the `div` around it. */
@XmlType({ afterRead: takeFromWrapper })
export class AtomXhtml extends AtomText {
  @XmlPath('.', xhtml, { content: 'inner', defaultNamespace: XHTML }) override value: string;
  /** The `xml:base` of the `div`. Reading moves it to `base`. @internal */
  @XmlAttr('*:div/@xml:base', baseUrl, readOnly) wrapperBase?: string;
  /** The `xml:lang` of the `div`. Reading moves it to `lang`. @internal */
  @XmlAttr('*:div/@xml:lang', text, readOnly) wrapperLang?: string;

  constructor(value = '') {
    super(value, 'xhtml');
    this.value = value;
  }
}

/** Content of an XML media type. Its value is that XML. */
export class AtomXml extends AtomText {
  @XmlPath('.', text, { content: 'inner' }) override value: string;

  constructor(value = '', type = 'application/xml') {
    super(value, type);
    this.value = value;
  }
}

/** The classes of a text construct, by its `type`. */
export const TEXT_CASES = { xhtml: AtomXhtml, '*': AtomText };

export const CONTENT_CASES = {
  'application/xml': AtomXml,
  'text/xml': AtomXml,
  'application/atom+xml': AtomXml,
  'application/rdf+xml': AtomXml,
  'image/svg+xml': AtomXml,
  ...TEXT_CASES,
};

export const byType = { optional: true, by: '@type' } as const;

const XML_TYPE = /[+/]xml\s*(?:;|$)/i;

/** Whether content of this type is written in Base64: a media type that is neither text nor XML (RFC 4287 §4.1.3.3). */
export function isBase64Type(type = 'text'): boolean {
  return type.includes('/') && !/^text\//i.test(type) && !XML_TYPE.test(type);
}

/** Markup of an XML media type that has no case of its own, as an `AtomXml`. */
export function asXmlIfItIs(content: AtomText): AtomText {
  const { type = 'text', value, base, lang } = content;
  if (!type.includes('/') || !XML_TYPE.test(type) || Object.hasOwn(CONTENT_CASES, type)) return content;
  if (content instanceof AtomXml || !value?.trimStart().startsWith('<')) return content;
  return Object.assign(new AtomXml(value, type), { base, lang });
}

function takeFromWrapper(construct: AtomXhtml): void {
  construct.base = resolve(construct.wrapperBase, construct.base) ?? construct.base;
  construct.lang = construct.wrapperLang ?? construct.lang;
  construct.wrapperBase = construct.wrapperLang = undefined;
}

/** Gives Atom 0.3's types and modes, and markup that was left unescaped, the meaning that they have in Atom 1.0. */
function modernise(construct: AtomText): void {
  const { type = 'text', mode, stray } = construct;
  construct.stray = undefined;
  // XHTML with no element, but with escaped end tags, is HTML under the wrong type.
  if (type === 'xhtml' && stray === undefined && construct.value.includes('&lt;/')) construct.mode = 'escaped';
  if (construct instanceof AtomXhtml || construct instanceof AtomXml) return;
  if (mode === 'base64' && (!isBase64Type(type) || /html/i.test(type)))
    construct.value = textOfBase64(construct.value) ?? construct.value;
  const isText = type === 'text' || /^(?:text|plain|text\/plain)(?:;|$)/i.test(type);
  if (!isText && type !== 'html' && !/html/i.test(type)) return;
  if (stray !== undefined && /xhtml/i.test(type)) construct.value = withoutWrapper(construct.value);
  if (!isText || stray !== undefined) construct.type = construct.src === undefined ? 'html' : type;
  else if (construct.type !== undefined && construct.src === undefined) construct.type = 'text';
}

/** The text that some Base64 holds, or `undefined` if it holds other data or is no Base64. */
export function textOfBase64(base64: string): string | undefined {
  try {
    const decoded = new TextDecoder('utf-8', { fatal: true }).decode(decodeBase64(base64));
    return /[^\t\n\r -\ufffd]/.test(decoded) ? undefined : decoded;
  } catch {
    return undefined;
  }
}

function checkText(construct: AtomText): void {
  const { type = 'text', src, value } = construct;
  const isEscaped = type === 'xhtml' && construct instanceof AtomText && !(construct instanceof AtomXhtml);
  demand(!isEscaped, 'Atom text of the type xhtml', 'to be an AtomXhtml');
  if (src === undefined) return;
  demand(!value, 'Atom content that has a src', 'an empty value');
  demand(construct.type?.includes('/') ?? true, 'Atom content that has a src', `a media type in place of ${type}`);
}

import { quote } from '../errors/xml-error.js';
import { isNcName } from '../syntax/characters.js';
import type { Escaper } from './escaper.js';
import { checkString } from './refuse.js';

/**
 * A flat copy, with one byte for each character if they allow it. V8 may hold a name with two, and a single such piece
 * doubles the size of the whole document, and the time to put it together.
 */
function compact(text: string): string {
  return text.split('').join('');
}

/** An element's markup. `bareStart` is the whole start tag, where it has no attributes. */
interface Tags {
  readonly start: string;
  readonly bareStart: string;
  readonly end: string;
}

/** In place of an attribute's markup, while it has been written only once. */
const SEEN = '?';

/** A qualified name that has been checked, with the markup that it is written in. */
export class Name {
  readonly text: string;
  /** Every encoding holds it. */
  readonly isAscii: boolean;
  /** As an attribute, it declares a namespace. */
  readonly isXmlns: boolean;
  /** How it was last written as an element that needed no declaration: in which scope and namespace, and as what. */
  resolvedIn = 0;
  resolvedNamespace = '';
  resolved: Name = this;
  /** The markup is made when it is first needed, since many a name is written once, and in one way. */
  private tags: Tags | undefined = undefined;
  private doubleQuoted = '';
  private singleQuoted = '';
  private variant: Name | undefined = undefined;

  constructor(
    readonly prefix: string,
    readonly localName: string,
  ) {
    this.text = prefix === '' ? localName : `${prefix}:${localName}`;
    this.isAscii = /^[ -~]*$/.test(this.text);
    this.isXmlns = (prefix || localName) === 'xmlns';
  }

  asElement(): Tags {
    const { text } = this;
    this.tags ??= { start: compact(`<${text}`), bareStart: compact(`<${text}>`), end: compact(`</${text}>`) };
    return this.tags;
  }

  /** As an attribute, up to the quote that opens its value. */
  beforeValue(quote: '"' | "'"): string {
    const known = quote === '"' ? this.doubleQuoted : this.singleQuoted;
    if (known !== '' && known !== SEEN) return known;
    const markup = ` ${this.text}=${quote}`;
    const kept = known === '' ? SEEN : compact(markup);
    if (quote === '"') this.doubleQuoted = kept;
    else this.singleQuoted = kept;
    return markup;
  }

  withPrefix(prefix: string): Name {
    if (prefix === this.prefix) return this;
    if (this.variant?.prefix !== prefix) this.variant = new Name(prefix, this.localName);
    return this.variant;
  }
}

/** Names that come from data must not fill the memory. Those of the widest tag that is read by default fit. */
const MOST_NAMES = 16_384;
const checked = new Map<string, Name>();

/** The name `local` or `prefix:local` (QName, Namespaces §4). Its syntax is checked once for all writers. */
export function qualifiedName(text: string, escaper: Escaper): Name {
  const name = checked.get(text) ?? parseName(text, escaper);
  if (!name.isAscii && escaper.encoding.highest <= 0xff) escaper.literal(text, 'The name');
  return name;
}

function parseName(text: string, { refuse }: Escaper): Name {
  checkString(text, 'A name', refuse);
  const colon = text.indexOf(':');
  const prefix = colon < 0 ? '' : text.slice(0, colon);
  const localName = text.slice(colon + 1);
  if (!isNcName(localName) || (colon >= 0 && !isNcName(prefix))) {
    const rule = 'A name starts with a letter or "_", goes on with those, digits, "-" or ".", and may have one prefix.';
    refuse('invalid-name', `${quote(text)} is not an XML name. ${rule}`);
  }
  const name = new Name(prefix, localName);
  if (checked.size === MOST_NAMES) checked.clear();
  checked.set(text, name);
  return name;
}

/** Checks a prefix, an instruction's target or an entity's name, which have no colon (Namespaces §7). */
export function checkPlainName(text: string, what: string, escaper: Escaper): void {
  if (qualifiedName(text, escaper).prefix === '') return;
  escaper.refuse('invalid-name', `${what} cannot have a colon, and ${quote(text)} has one.`);
}

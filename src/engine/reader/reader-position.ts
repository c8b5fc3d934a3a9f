import { pathStep } from '../document/element.js';
import { declarationsBetween, lookupIn, namespacesIn } from '../document/namespace-scope.js';
import type { Fault } from '../errors/fault.js';
import { quote, XmlError } from '../errors/xml-error.js';
import { trimSpace } from '../syntax/characters.js';
import type { XmlAttribute, XmlName } from '../syntax/namespaces.js';
import { START_OF_DOCUMENT, type Token, type XmlTokenType } from './token.js';

/** What both pull readers tell about the token that they stand at. */
export abstract class XmlReaderPosition implements XmlName {
  /** @internal */
  protected token: Token = START_OF_DOCUMENT;

  get type(): XmlTokenType {
    return this.token.type;
  }

  /** A tag's name as written, a reference's name (`amp`, `#xE9`), an instruction's target, a DOCTYPE's name; or `''`. */
  get name(): string {
    return this.token.name.name;
  }

  get localName(): string {
    return this.token.name.localName;
  }

  get prefix(): string {
    return this.token.name.prefix;
  }

  /** A tag's namespace URI, or `''`. */
  get namespace(): string {
    return this.token.name.namespace;
  }

  /**
   * The content of text, CDATA, a comment, an instruction or a DOCTYPE, or what a reference stands for; else `''`.
   * For an entity that holds markup it is `''`, and the entity's tokens follow. For one that is not to be had it throws.
   */
  get text(): string {
    const { text } = this.token;
    if (typeof text === 'string') return text;
    throw this.error(text);
  }

  /** The token as it is written. Line ends are normalised unless the reader is `exact`. `''` for an implied end tag. */
  get raw(): string {
    return this.token.raw;
  }

  /** Whether the text is nothing but white space. */
  get isWhitespace(): boolean {
    return (this.type === 'text' || this.type === 'cdata') && trimSpace(this.text) === '';
  }

  /** Whether this is a start tag written `<a/>`. Its end tag follows all the same. */
  get isEmptyElement(): boolean {
    return this.token.empty;
  }

  /** A start tag's attributes, those that the DTD supplies included. */
  get attributes(): readonly XmlAttribute[] {
    return this.token.attributes;
  }

  /** The namespaces that a tag's element declares. The default one has the prefix `''`. */
  get declarations(): readonly (readonly [prefix: string, uri: string])[] {
    const { type, outerBindings, bindings } = this.token;
    return type === 'start-tag' || type === 'end-tag' ? declarationsBetween(outerBindings, bindings) : [];
  }

  /** The namespaces in scope, by prefix. The default one is under `''`. */
  get namespaces(): ReadonlyMap<string, string> {
    return namespacesIn(this.token.bindings);
  }

  /** 0 outside the root element, 1 at its tags and in its own text. */
  get depth(): number {
    return this.token.depth;
  }

  /** Where the token starts, counted from 1. */
  get line(): number {
    return this.token.line;
  }

  get column(): number {
    return this.token.column;
  }

  /** The innermost open element, such as `/feed/entry[3]`. */
  get path(): string {
    let path = '';
    for (let { node } = this.token; node !== undefined; node = node.parent) {
      path = pathStep(node.name, node.ordinal) + path;
    }
    return path;
  }

  /** The value of a start tag's attribute: by local name and namespace, or by its name as written. */
  attribute(localName: string, namespace = ''): string | undefined {
    return this.findAttribute(localName, namespace)?.value;
  }

  /** Whether a start tag's attribute is not written in the tag, but supplied by the DTD. */
  isDefaulted(localName: string, namespace = ''): boolean {
    return this.token.defaulted.includes(this.findAttribute(localName, namespace)?.name ?? '');
  }

  /** The URI that a prefix has here. `''` asks for the default namespace, which is `''` if there is none. */
  namespaceOf(prefix: string): string | undefined {
    return lookupIn(this.token.bindings, prefix);
  }

  /** Throws unless the reader is at a token of this type and, where they are given, this name and namespace. */
  require(type: XmlTokenType, localName?: string, namespace?: string): void {
    const named = (localName ?? this.localName) === this.localName && (namespace ?? this.namespace) === this.namespace;
    if (type !== this.type || !named) throw this.unexpected(describe(type, localName, namespace));
  }

  /** Such as `start-tag [urn:shop]item at 3:5`. */
  toString(): string {
    return `${this.describe()} at ${this.line}:${this.column}`;
  }

  /** @internal */
  protected findAttribute(localName: string, namespace: string): XmlAttribute | undefined {
    return this.attributes.find((found) =>
      namespace === '' ? found.name === localName : found.localName === localName && found.namespace === namespace,
    );
  }

  /** @internal */
  protected unexpected(expected: string): XmlError {
    return this.error({ code: 'unexpected-token', reason: `Expected ${expected}, but found ${this.describe()}.` });
  }

  /** @internal */
  protected error({ code, reason, advice }: Fault): XmlError {
    return new XmlError(code, reason, { line: this.line, column: this.column, path: this.path || undefined, advice });
  }

  private describe(): string {
    const isText = this.type === 'text' || this.type === 'cdata';
    return isText
      ? `${this.type} ${quote(this.text)}`
      : describe(this.type, this.localName, this.namespace || undefined);
  }
}

function describe(type: XmlTokenType, localName = '', namespace?: string): string {
  return `${type} ${namespace === undefined ? '' : `[${namespace}]`}${localName}`.trimEnd();
}

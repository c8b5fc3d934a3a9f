import type { Document } from '../document/document.js';
import type { EventSink, TokenSink } from '../document/sink.js';
import type { XmlDoctypeDeclaration } from '../dtd/declarations.js';
import type { Fault } from '../errors/fault.js';
import type { XmlReadOptions } from '../options.js';
import { prefixNamespace } from '../paths/resolve-name.js';
import { publicName } from '../rules/names.js';
import { publicAttribute } from '../rules/parse-context.js';
import type { XmlAttribute, XmlName } from '../syntax/namespaces.js';
import type { ExactSource } from './exact-source.js';
import { type TextPosition, TextWalker } from './text-walker.js';
import { NAMELESS, type PathNode, START_OF_DOCUMENT, type Token, type XmlTokenType } from './token.js';

const NO_ATTRIBUTES: readonly XmlAttribute[] = /* @__PURE__ */ Object.freeze([]);
const NO_NAMES: readonly string[] = [];

/**
 * Turns events into tokens, and pauses the document after each. One step of the scanner can give a few tokens;
 * a start tag is always the last of them, so the document is still at that tag when the reader is.
 */
export class TokenQueue implements EventSink, TokenSink {
  readonly waiting: Token[] = [];
  wantsText = true;
  wantsNotes = true;
  interest = -1;
  tokens: TokenSink | undefined = this;
  doctypeDeclarations: readonly XmlDoctypeDeclaration[] = [];
  /** While a subtree is skipped, the depth of its element. */
  private skipping = 0;
  private node: PathNode | undefined = undefined;
  /** Where the last token ended, which is where text and CDATA start. */
  private line = 1;
  private column = 1;

  constructor(
    private readonly document: Document,
    private readonly options: XmlReadOptions,
    private readonly markup: () => string,
    private readonly exact: ExactSource | undefined,
  ) {}

  /** Makes no tokens until the current element's end tag. */
  skip(): void {
    this.listen(this.document.current.depth);
  }

  beforeElement(): void {}

  leaf(): boolean {
    return false;
  }

  startElement(): void {
    if (this.skipping > 0) return;
    const { document } = this;
    const { current, attributes } = document;
    this.node = { name: current.name.text, ordinal: current.ordinal, parent: this.node };
    const list = attributes.items.slice(0, attributes.count).map((attribute) => publicAttribute(document, attribute));
    this.addMarkup('start-tag', this.elementName(), '', this.markup(), list);
  }

  endElement(unclosed: boolean): void {
    if (this.document.current.depth === this.skipping) this.listen(0);
    if (this.skipping > 0) return;
    this.addMarkup('end-tag', this.elementName(), '', unclosed || this.document.empty ? '' : this.markup());
    this.node = this.node?.parent;
  }

  text(text: string): void {
    this.add('text', NAMELESS, text, text, NO_ATTRIBUTES, this.line, this.column);
  }

  cdata(text: string): void {
    this.add('cdata', NAMELESS, text, `<![CDATA[${text}]]>`, NO_ATTRIBUTES, this.line, this.column);
    this.moveTo(this.document.tokenEnd);
  }

  reference(name: string, text: string | Fault): void {
    this.addMarkup('reference', named(name), text, `&${name};`);
  }

  comment(text: string): void {
    this.addMarkup('comment', NAMELESS, text, `<!--${text}-->`);
  }

  instruction(target: string, data: string): void {
    this.addMarkup('instruction', named(target), data, this.markup());
  }

  doctype({ name }: { readonly name: string }): void {
    const raw = this.markup();
    this.moveTo(this.document.tokenStart);
    const walker = new TextWalker(raw, this.line, this.column);
    this.doctypeDeclarations = (this.document.dtd?.subset.declarations ?? []).map(([offset, declaration]) => ({
      ...declaration,
      ...walker.toOffset(Math.min(offset, raw.length)),
    }));
    this.addMarkup('doctype', named(name), raw.slice('<!DOCTYPE'.length, -1), raw);
  }

  endDocument(): void {
    const { line, column } = this.document.reporter.locator.seek(this.document.window.end);
    this.add('end-document', NAMELESS, '', '', NO_ATTRIBUTES, line, column);
  }

  guessNamespace(prefix: string): string | undefined {
    return prefixNamespace(prefix, this.options);
  }

  beforeCdata(): void {
    this.moveTo(this.document.tokenStart);
  }

  private elementName(): XmlName {
    const { current, namespaces } = this.document;
    return publicName(current.name, current.namespace, namespaces);
  }

  private listen(skipping: number): void {
    this.skipping = skipping;
    this.wantsText = this.wantsNotes = skipping === 0;
    this.interest = skipping === 0 ? -1 : 0;
    this.tokens = skipping === 0 ? this : undefined;
  }

  private addMarkup(
    type: XmlTokenType,
    name: XmlName,
    text: string | Fault,
    raw: string,
    attributes = NO_ATTRIBUTES,
  ): void {
    this.moveTo(this.document.tokenStart);
    this.add(type, name, text, raw, attributes, this.line, this.column);
    this.moveTo(this.document.tokenEnd);
  }

  private moveTo(offset: number): void {
    ({ line: this.line, column: this.column } = this.document.reporter.locator.seek(offset));
  }

  private add(
    type: XmlTokenType,
    name: XmlName,
    text: string | Fault,
    raw: string,
    attributes: readonly XmlAttribute[],
    line: number,
    column: number,
  ): void {
    const { document, node, exact } = this;
    const { depth, outerBindings, name: element } = document.current;
    const { bindings } = document.scope;
    const isStart = type === 'start-tag';
    const empty = isStart && document.empty;
    const defaulted = isStart && document.dtd?.attributes.has(element.text) ? document.attributes.defaulted : NO_NAMES;
    if (exact && depth === Number(isStart)) this.addOutside(exact, { line, column });
    const written = exact ? exact.takeUpTo(this.endOf(type), document.version) : raw;
    const token = {
      type,
      name,
      text,
      raw: written,
      attributes,
      defaulted,
      empty,
      depth,
      line,
      column,
      node,
      bindings,
      outerBindings,
    };
    this.waiting.push(token);
    document.paused = true;
  }

  /** Text is reported once the markup after it has been read. */
  private endOf(type: XmlTokenType): TextPosition {
    if (type === 'end-document') return { line: Number.POSITIVE_INFINITY, column: 1 };
    const { reporter, tokenStart, tokenEnd } = this.document;
    return reporter.locator.seek(type === 'text' ? tokenStart : tokenEnd);
  }

  /** Makes tokens of what otherwise has none: the XML declaration, and white space outside the root. */
  private addOutside(exact: ExactSource, end: TextPosition): void {
    const { line, column } = exact.position;
    const gap = exact.takeUpTo(end, this.document.version);
    const [declaration = '', data = ''] = /^\uFEFF?\s*<\?xml\s+([^>]*)\?>/.exec(gap) ?? [];
    const token = { ...START_OF_DOCUMENT, line, column };
    if (declaration)
      this.waiting.push({ ...token, type: 'instruction', name: named('xml'), text: data, raw: declaration });
    const raw = gap.slice(declaration.length);
    const start = new TextWalker(declaration.replace('\uFEFF', ''), line, column);
    const text = raw.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    if (raw) this.waiting.push({ ...token, ...start.toOffset(start.text.length), type: 'text', text, raw });
  }
}

function named(name: string): XmlName {
  return { name, localName: name, prefix: '', namespace: '' };
}

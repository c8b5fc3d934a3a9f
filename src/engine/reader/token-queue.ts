import type { Document } from '../document/document.js';
import type { Sink, TokenSink } from '../document/sink.js';
import type { Fault } from '../errors/fault.js';
import type { XmlReadOptions } from '../options.js';
import { prefixNamespace } from '../paths/resolve-name.js';
import { publicName } from '../rules/names.js';
import { publicAttribute } from '../rules/parse-context.js';
import type { XmlAttribute, XmlName } from '../syntax/namespaces.js';
import { NAMELESS, type Step, type Token, type XmlTokenType } from './token.js';

const NO_ATTRIBUTES: readonly XmlAttribute[] = /* @__PURE__ */ Object.freeze([]);

/**
 * Turns events into tokens, and pauses the document after each. One step of the scanner can give a few tokens;
 * a start tag is always the last of them, so the document is still at that tag when the reader is.
 */
export class TokenQueue implements Sink, TokenSink {
  readonly waiting: Token[] = [];
  wantsText = true;
  wantsNotes = true;
  interest = -1;
  tokens: TokenSink | undefined = this;
  /** While a subtree is skipped, the depth of its element. */
  private skipping = 0;
  private step: Step | undefined = undefined;
  /** Where the last token ended, which is where text and CDATA start. */
  private line = 1;
  private column = 1;

  constructor(
    private readonly document: Document,
    private readonly options: XmlReadOptions,
    private readonly markup: () => string,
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
    this.step = { name: current.name.text, ordinal: current.ordinal, parent: this.step };
    const list = attributes.items.slice(0, attributes.count).map((attribute) => publicAttribute(document, attribute));
    this.addMarkup('start-tag', this.elementName(), '', this.markup(), list);
  }

  endElement(unclosed: boolean): void {
    if (this.document.current.depth === this.skipping) this.listen(0);
    if (this.skipping > 0) return;
    this.addMarkup('end-tag', this.elementName(), '', unclosed || this.document.empty ? '' : this.markup());
    this.step = this.step?.parent;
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
    const { document, step } = this;
    const { depth, outerBindings } = document.current;
    const { bindings } = document.scope;
    const empty = type === 'start-tag' && document.empty;
    this.waiting.push({ type, name, text, raw, attributes, empty, depth, line, column, step, bindings, outerBindings });
    document.paused = true;
  }
}

function named(name: string): XmlName {
  return { name, localName: name, prefix: '', namespace: '' };
}

import { messageOf, quote, XmlError } from '../errors/xml-error.js';
import { Delivery } from './delivery.js';
import type { XmlDoctypeOptions } from './doctype.js';
import { Elements } from './elements.js';
import { findEncoding } from './encodings.js';
import { Escaper, type XmlWriterValue } from './escaper.js';
import { commentMarkup, instructionMarkup } from './markup.js';
import { qualifiedName } from './names.js';
import { checkLayout, type XmlWriterOptions } from './options.js';
import { Output } from './output.js';
import { Prefixes } from './prefixes.js';
import { Prolog } from './prolog.js';
import { checkString, type Refuse } from './refuse.js';
import { openSink } from './sinks.js';

/** How many characters `drain` lets gather before it sends them. */
const BATCH = 32_768;

/**
 * Writes one well-formed XML document, call by call, to a string, to bytes or to a stream.
 * A call that would make it ill-formed, or change a value, throws an `XmlError` and writes nothing.
 *
 * ```ts
 * new XmlWriter({ indent: 2 }).start('feed', ATOM).attribute('xml:lang', 'en').element('title', 'R&D').end().toString();
 * ```
 */
export class XmlWriter {
  private readonly output = new Output();
  private readonly escaper: Escaper;
  private readonly prefixes: Prefixes;
  private readonly elements: Elements;
  private readonly prolog: Prolog;
  private readonly delivery: Delivery | undefined;
  private isFinished = false;
  private isTaken = false;
  private whole: string | undefined;
  private failure: XmlError | undefined;
  private readonly refuse: Refuse = (code, reason) => {
    // The options are checked before there are any elements.
    throw new XmlError(code, reason, { path: this.elements?.path || undefined });
  };

  constructor(options: XmlWriterOptions = {}) {
    const { encoding = 'UTF-8', quote = '"', newline = '\n', prefixes = {}, stream, preventClose = false } = options;
    const indent = checkLayout(options);
    this.escaper = new Escaper(findEncoding(encoding), quote, this.refuse);
    this.prefixes = new Prefixes(prefixes, this.escaper);
    this.elements = new Elements(this.output, this.prefixes, this.escaper, indent, newline);
    this.prolog = new Prolog(this.output, this.elements, this.escaper, indent === undefined ? '' : newline);
    if (stream !== undefined) this.delivery = new Delivery(openSink(stream), preventClose, (error) => this.fail(error));
  }

  /** How many elements are open. */
  get depth(): number {
    return this.elements.depth;
  }

  /** The current element's name, as it was given to `start`. */
  get name(): string | undefined {
    return this.depth === 0 ? undefined : this.elements.current.name.text;
  }

  /** The current element's namespace, which is `''` if it is in none. */
  get namespace(): string | undefined {
    if (this.depth === 0) return undefined;
    return this.elements.isTagOpen ? this.prefixes.namespace : this.elements.current.namespace;
  }

  /** The open elements, such as `/feed/entry`. */
  get path(): string {
    return this.elements.path;
  }

  /** About how many characters have been written and not yet taken or sent. */
  get buffered(): number {
    return this.output.length;
  }

  /** Writes the XML declaration, which must come first. */
  declaration(options?: { readonly standalone?: boolean | undefined }): this {
    this.checkUsable();
    this.prolog.declaration(options?.standalone);
    return this;
  }

  /** Writes the DOCTYPE, which must come before the root element. */
  doctype(name: string, options?: XmlDoctypeOptions): this {
    this.checkUsable();
    this.prolog.doctype(name, options ?? {});
    return this;
  }

  /**
   * Opens an element. With a `namespace` (`''` for none), it is put into that one: a prefix in `name` is used if it can
   * be, and whatever is needed is declared. Without, `name` means what it would in the document at this place.
   */
  start(name: string, namespace?: string): this {
    this.checkUsable();
    const checked = qualifiedName(name, this.escaper);
    this.prefixes.check(checked, namespace);
    if (this.elements.depth === 0) {
      if (this.elements.current.hasChildren) {
        this.refuse('outside-root', `A document has one root element, and <${name}> would be a second.`);
      }
      this.prolog.line('');
    }
    this.elements.start(checked, namespace);
    return this;
  }

  /** Adds an attribute to the open start tag. With no prefix and no `namespace`, it is in no namespace. */
  attribute(name: string, value: XmlWriterValue, namespace?: string): this {
    this.checkTagOpen('An attribute');
    this.elements.attribute(qualifiedName(name, this.escaper), value, namespace);
    return this;
  }

  /** Declares a prefix, or with `''` the default namespace, on the open start tag, unless it is in scope already. */
  declare(prefix: string, namespace: string): this {
    this.checkTagOpen('A namespace declaration');
    this.prefixes.declare(prefix, namespace);
    return this;
  }

  /** The prefix that a namespace has here: `''` if it is the default, and `undefined` if it is not declared. */
  prefixOf(namespace: string): string | undefined {
    if (this.elements.isTagOpen) return this.prefixes.inScope(namespace);
    const { scope } = this.prefixes;
    return namespace === scope.defaultNamespace ? '' : scope.prefixOf(namespace);
  }

  /**
   * A name as a QName value for an attribute of the open start tag, such as `xsi:type`, or for the element's text.
   * It declares a prefix if one is needed: the one in `name`, if it can.
   */
  qualify(name: string, namespace: string): string {
    this.checkTagOpen('A call of qualify()');
    const checked = qualifiedName(name, this.escaper);
    checkString(namespace, 'A namespace', this.refuse);
    this.prefixes.check(checked, namespace);
    return checked.withPrefix(this.prefixes.forValue(checked.prefix, namespace)).text;
  }

  /** Says that the current element has text, or must stay as it is written: nothing inside it is indented. */
  mixed(): this {
    this.checkInElement('A call of mixed()');
    this.elements.keepVerbatim();
    return this;
  }

  /** Writes text, escaped. Outside the root element it can only be white space. */
  text(value: XmlWriterValue): this {
    this.checkUsable();
    if (this.elements.depth === 0) this.prolog.space(value as string);
    else this.elements.characters(this.escaper.text(value));
    return this;
  }

  /** Writes text as CDATA. `]]>`, a carriage return and a character that the encoding lacks split the section. */
  cdata(value: XmlWriterValue): this {
    this.checkInElement('CDATA');
    this.elements.characters(this.escaper.cdata(value));
    return this;
  }

  /** Writes `&name;`, for one of XML's five entities, a character such as `#xA0`, or an entity of the DOCTYPE. */
  entity(name: string): this {
    this.checkInElement('A reference');
    const namespaces = this.elements.isTagOpen ? this.prefixes.forContent() : this.prefixes.scope.namespaces;
    this.elements.characters(this.prolog.reference(name, namespaces));
    return this;
  }

  /** Writes a comment, which cannot hold `--` or end with `-`. */
  comment(text: string): this {
    this.checkUsable();
    return this.aside(commentMarkup(text, this.escaper));
  }

  /** Writes a processing instruction, whose data cannot hold `?>`. */
  instruction(target: string, data = ''): this {
    this.checkUsable();
    return this.aside(instructionMarkup(target, data, this.escaper));
  }

  /** Writes a whole element that has only text. `''` gives an empty-element tag. */
  element(name: string, value: XmlWriterValue, namespace?: string): this {
    this.checkUsable();
    const escaped = this.escaper.text(value);
    if (namespace === undefined) this.checkPrefixKnown(name);
    this.start(name, namespace);
    if (escaped !== '') this.elements.characters(escaped);
    this.elements.end();
    return this;
  }

  /** Closes the current element. A `name` or a `namespace`, if given, must be that element's. */
  end(name?: string, namespace?: string): this {
    this.checkUsable();
    if (this.elements.depth === 0) this.refuse('mismatched-tag', 'end() was called with no element open.');
    if (name !== undefined && name !== this.name) {
      this.refuse('mismatched-tag', `end() was called for <${String(name)}>, but the open element is <${this.name}>.`);
    }
    if (namespace !== undefined && namespace !== this.namespace) {
      const open = `<${this.name}> is in ${quote(this.namespace ?? '')}`;
      this.refuse('mismatched-tag', `end() was called for the namespace ${quote(String(namespace))}, but ${open}.`);
    }
    this.elements.end();
    return this;
  }

  /** Checks that the document is complete, and refuses any more of it. `toString`, `toBytes` and `close` call this. */
  finish(): this {
    if (this.failure) throw this.failure;
    if (this.depth > 0) this.refuse('truncated', `The document is not complete: <${this.name}> is open. Call end().`);
    if (!this.elements.current.hasChildren) this.refuse('no-root', 'The document has no root element. Call start().');
    this.isFinished = true;
    return this;
  }

  /** Finishes the document and gives it as a string. */
  toString(): string {
    if (this.delivery || (this.isTaken && this.whole === undefined)) {
      this.refuse('invalid-write', 'The writer does not keep a document that goes to a stream or to take().');
    }
    this.finish();
    this.whole ??= this.output.take();
    return this.whole;
  }

  /** Finishes the document and gives it in its encoding. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const { encoding } = this.escaper;
    return encoding.encode(encoding.mark + this.toString());
  }

  /** Gives the bytes written since the last call, and forgets them. After `finish`, that is the rest of the document. */
  take(): Uint8Array<ArrayBuffer> {
    if (this.delivery) this.refuse('invalid-write', 'A writer with a stream sends its bytes there. Call flush().');
    if (this.whole !== undefined) this.refuse('invalid-write', 'The document has been given whole. Call toBytes().');
    return this.takeBytes();
  }

  /** Await this between records. Once a batch has gathered it sends it, and waits until the stream has taken it. */
  async drain(): Promise<void> {
    await (this.output.length >= BATCH || this.failure ? this.flush() : this.stream().sent);
  }

  /** Sends all that is written, apart from an open start tag, and waits until the stream has taken it. */
  async flush(): Promise<void> {
    await this.stream().send(this.takeBytes());
  }

  /** Finishes the document, sends the rest and closes the stream. If it is not complete, the stream is aborted. */
  async close(): Promise<void> {
    const delivery = this.stream();
    try {
      await this.finish().flush();
    } catch (error) {
      await this.abort(error);
      throw error;
    }
    await delivery.close();
  }

  /** Gives up: every later call throws, and the stream, if there is one, is aborted. */
  async abort(cause?: unknown): Promise<void> {
    const reason = `The writing was aborted${cause === undefined ? '.' : `: ${messageOf(cause)}`}`;
    const error = cause instanceof XmlError ? cause : new XmlError('aborted', reason, { cause });
    this.fail(error);
    await this.delivery?.abort(error);
  }

  /** @internal Makes every later call throw, because something was left half written. */
  fail(error: XmlError): void {
    this.failure ??= error;
  }

  private aside(markup: string): this {
    if (this.elements.depth === 0) this.prolog.line(markup);
    else {
      this.elements.breakLine();
      this.output.tail += markup;
    }
    return this;
  }

  private takeBytes(): Uint8Array<ArrayBuffer> {
    if (this.failure) throw this.failure;
    const { encoding } = this.escaper;
    this.elements.retractUnlessParent();
    const text = this.output.take();
    if (this.isTaken || text === '') return encoding.encode(text);
    this.isTaken = true;
    return encoding.encode(encoding.mark + text);
  }

  private stream(): Delivery {
    const advice = 'Pass the option stream, or use toString(), toBytes() or take().';
    return this.delivery ?? this.refuse('invalid-write', `The writer has no stream. ${advice}`);
  }

  /** The parent's start tag may be about to declare the prefix, as its own. */
  private checkPrefixKnown(name: string): void {
    const checked = qualifiedName(name, this.escaper);
    if (checked.prefix === '' || (this.elements.isTagOpen && checked.prefix === this.elements.current.name.prefix))
      return;
    this.prefixes.resolve(checked);
  }

  private checkUsable(): void {
    if (this.failure !== undefined) throw this.failure;
    if (this.isFinished) this.refuse('invalid-write', 'The document is finished. Make a new XmlWriter for another.');
  }

  private checkInElement(what: string): void {
    this.checkUsable();
    if (this.elements.depth === 0)
      this.refuse('outside-root', `${what} belongs inside an element. Call start() first.`);
  }

  private checkTagOpen(what: string): void {
    this.checkUsable();
    if (!this.elements.isTagOpen) this.refuse('invalid-write', `${what} belongs after start() and before any content.`);
  }
}

import { messageOf, XmlError } from '../errors/xml-error.js';
import { Delivery } from './delivery.js';
import { Elements } from './elements.js';
import { findEncoding } from './encodings.js';
import { Escaper } from './escaper.js';
import { checkLayout, checkWriterOptions, type XmlWriterOptions } from './options.js';
import { Output } from './output.js';
import { Prefixes } from './prefixes.js';
import { Prolog } from './prolog.js';
import type { Refuse } from './refuse.js';
import { openSink } from './sinks.js';

/** How many characters `drain` lets gather before it sends them. */
const BATCH = 32_768;

/** The half of `XmlWriter` that holds the document, tells how far it has got and hands it over. */
export abstract class WrittenDocument {
  /** @internal */
  protected readonly output = new Output();
  /** @internal */
  protected readonly escaper: Escaper;
  /** @internal */
  protected readonly prefixes: Prefixes;
  /** @internal */
  protected readonly elements: Elements;
  /** @internal */
  protected readonly prolog: Prolog;
  private readonly delivery: Delivery | undefined;
  private isFinished = false;
  private isTaken = false;
  private whole: string | undefined;
  private failure: XmlError | undefined;
  /** @internal */
  protected readonly refuse: Refuse = (code, reason) => {
    // The options are checked before there are any elements.
    throw new XmlError(code, reason, { path: this.elements?.path || undefined });
  };

  constructor(options: XmlWriterOptions = {}) {
    checkWriterOptions(options);
    const { encoding = 'UTF-8', quote = '"', newline = '\n', prefixes = {}, stream, preventClose = false } = options;
    const indent = checkLayout(options);
    this.escaper = new Escaper(findEncoding(encoding), quote, this.refuse);
    this.prefixes = new Prefixes(prefixes, this.escaper);
    this.elements = new Elements(
      this.output,
      this.prefixes,
      this.escaper,
      indent,
      newline,
      options.selfClosing !== false,
    );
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

  /** @internal How many elements have been started. */
  get elementCount(): number {
    return this.elements.count;
  }

  /** @internal It changes whenever the namespaces in scope do. */
  get scopeId(): number {
    return this.prefixes.scope.id;
  }

  /** @internal What a prefix has been declared as. */
  namespaceInScope(prefix: string): string | undefined {
    return this.prefixes.scope.namespaces.get(prefix);
  }

  /** About how many characters have been written and not yet taken or sent. */
  get buffered(): number {
    return this.output.length;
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

  /** @internal */
  protected checkUsable(): void {
    if (this.failure !== undefined) throw this.failure;
    if (this.isFinished) this.refuse('invalid-write', 'The document is finished. Make a new XmlWriter for another.');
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
}

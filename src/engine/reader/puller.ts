import type { Document } from '../document/document.js';
import type { XmlAttributeType, XmlDoctypeDeclaration } from '../dtd/declarations.js';
import type { XmlDoctype } from '../dtd/doctype.js';
import { messageOf, XmlError } from '../errors/xml-error.js';
import { Decoder } from '../input/decoder.js';
import type { Chunk } from '../input/source.js';
import { limitFault } from '../limits.js';
import type { XmlReadOptions } from '../options.js';
import { Progress, Reading } from '../reading.js';
import type { Matcher } from '../rules/matcher.js';
import { append } from '../syntax/long-text.js';
import type { XmlDeclaration } from '../tokenizer/declaration.js';
import { ExactSource } from './exact-source.js';
import { XmlReaderPosition } from './reader-position.js';
import { NAMELESS, type Token, type XmlEventType, type XmlTokenType } from './token.js';
import { TokenQueue } from './token-queue.js';

/** An operation that yields whenever it needs another chunk. One reader runs it through, the other awaits. */
export type Pull<Result> = Generator<void, Result, void>;

/** The options of the pull readers. */
export interface XmlReaderOptions extends XmlReadOptions {
  /** The `raw` texts of all tokens, joined, are the document: with its line ends, declaration and byte-order mark. */
  readonly exact?: boolean | undefined;
}

/** The operations of both pull readers. */
export abstract class XmlPuller extends XmlReaderPosition {
  private readonly reading: Reading;
  private readonly queue: TokenQueue;
  private readonly exact: ExactSource | undefined;
  private failure: XmlError | undefined = undefined;

  /** @internal */
  protected constructor(options: XmlReaderOptions, charset?: string) {
    super();
    // Only the scanner can pause, and tell a token as it is written.
    this.reading = new Reading(options.tokenizer === 'saxes' ? { ...options, tokenizer: 'scanner' } : options, charset);
    const { mode } = this.reading.document.reporter;
    this.exact = options.exact
      ? new ExactSource(new Decoder({ encoding: options.encoding, charset, mode }))
      : undefined;
    this.queue = new TokenQueue(this.reading.document, options, () => this.reading.markup(), this.exact);
    this.reading.document.sink = this.queue;
  }

  /** What the XML declaration says, once the first token is read. */
  get declaration(): XmlDeclaration | undefined {
    return this.reading.outside.declaration;
  }

  /** The DOCTYPE with its entities and notations, once it is read. */
  get doctype(): XmlDoctype | undefined {
    return this.reading.document.dtd?.doctype;
  }

  /** Everything in the DOCTYPE's internal subset, in order, once it is read. An ATTLIST gives one for each attribute. */
  get doctypeDeclarations(): readonly XmlDoctypeDeclaration[] {
    return this.queue.doctypeDeclarations;
  }

  /** The encoding that the bytes are read in, once the first token is read. */
  get encoding(): string {
    return this.reading.decoder.encoding;
  }

  /** The type that the DTD gives a start tag's attribute: `'CDATA'` if none, and `undefined` if it is absent. */
  attributeType(localName: string, namespace = ''): XmlAttributeType | undefined {
    const found = this.findAttribute(localName, namespace);
    return found && (this.reading.document.dtd?.subset.attributes.types.get(this.name)?.get(found.name) ?? 'CDATA');
  }

  /** @internal */
  protected get patience(): number | undefined {
    return this.reading.patience;
  }

  /** @internal */
  protected feed(chunk: Chunk, last: boolean): void {
    this.reading.feed(chunk, last);
    this.exact?.feed(chunk, last);
  }

  /** @internal */
  protected *pullToken(): Pull<XmlTokenType> {
    if (this.type !== 'end-document') this.token = this.queue.waiting.shift() ?? (yield* this.take());
    return this.type;
  }

  /** @internal */
  protected *pullEvent(): Pull<XmlEventType> {
    const { waiting } = this.queue;
    const { limits } = this.reading.document;
    let first: Token | undefined;
    let text = '';
    let raw = '';
    while (this.type !== 'end-document') {
      if (waiting.length === 0) yield* this.fill();
      const { type } = waiting[0];
      const isText = type === 'text' || type === 'cdata' || type === 'reference';
      const isEvent = type === 'start-tag' || type === 'end-tag' || type === 'end-document';
      if (isEvent && first !== undefined && text !== '') {
        this.token = { ...first, type: 'text', name: NAMELESS, text, raw };
        break;
      }
      this.token = waiting.shift() as Token;
      if (isEvent) break;
      if (!isText || this.depth === 0) continue;
      first ??= this.token;
      text = append(text, this.text);
      raw = append(raw, this.raw);
      if (text.length > limits.valueSize) throw this.error(limitFault(limits, 'valueSize'));
    }
    return this.type as XmlEventType;
  }

  /** @internal */
  protected *pullTag(): Pull<'start-tag' | 'end-tag'> {
    let type = yield* this.pullEvent();
    if (this.isWhitespace) type = yield* this.pullEvent();
    if (type !== 'start-tag' && type !== 'end-tag') throw this.unexpected('a start-tag or an end-tag');
    return type;
  }

  /** @internal */
  protected *pullText(): Pull<string> {
    this.require('start-tag');
    const { name } = this;
    const text = (yield* this.pullEvent()) === 'text' ? this.text : '';
    if (text !== '') yield* this.pullEvent();
    if (this.type !== 'end-tag') throw this.unexpected(`nothing but text in <${name}>`);
    return text;
  }

  /** @internal */
  protected *pullPastSubtree(): Pull<void> {
    this.require('start-tag');
    this.queue.skip();
    this.token = yield* this.take();
  }

  /** @internal Lets rules read the current element. `create` puts their sink in place. */
  protected *pullThrough(create: (document: Document) => Matcher): Pull<void> {
    this.require('start-tag');
    this.checkUsable();
    const { document } = this.reading;
    const matcher = create(document);
    matcher.onEnd = () => {
      document.sink = this.queue;
      this.queue.endElement(false);
    };
    try {
      document.sink.startElement();
      this.token = yield* this.take(matcher);
    } catch (thrown) {
      throw this.fail(matcher.wrap(thrown));
    }
  }

  /** @internal */
  protected get failed(): boolean {
    return this.failure !== undefined;
  }

  /** @internal Ends the reading. Every later move throws this error. */
  protected fail(error: XmlError): XmlError {
    this.failure ??= error;
    return error;
  }

  private *take(matcher?: Matcher): Pull<Token> {
    yield* this.fill(matcher);
    return this.queue.waiting.shift() as Token;
  }

  /** Reads until a token waits. */
  private *fill(matcher?: Matcher): Pull<void> {
    while (this.queue.waiting.length === 0) {
      this.checkUsable();
      const progress = this.advance(matcher);
      if (progress === Progress.Hungry) yield;
      if (progress !== Progress.Done) continue;
      this.queue.endDocument();
      this.reading.release();
    }
  }

  /** The tokens before a fault are handed out first. */
  private advance(matcher: Matcher | undefined): Progress {
    try {
      return this.reading.advance();
    } catch (thrown) {
      if (thrown instanceof XmlError) this.fail(thrown);
      else this.fail(matcher?.wrap(thrown) ?? new XmlError('handler-failed', messageOf(thrown), { cause: thrown }));
      return Progress.Paused;
    }
  }

  private checkUsable(): void {
    if (this.failure !== undefined) throw this.failure;
  }
}

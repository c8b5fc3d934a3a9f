import type { Document } from '../document/document.js';
import { XmlError } from '../errors/xml-error.js';
import { type OpenSource, openSource, type XmlSource } from '../input/source.js';
import type { Matcher } from '../rules/matcher.js';
import { type Pull, XmlPuller, type XmlReaderOptions } from './puller.js';
import type { XmlEventType, XmlTokenType } from './token.js';

/**
 * `XmlReader` over any source, in constant memory. Its moves are promises; await each before the next.
 * The source is released at the document's end, on a fault in it, on leaving a `for await` loop, and by `close`.
 */
export class XmlStreamReader extends XmlPuller implements AsyncIterable<XmlEventType> {
  private readonly source: OpenSource;
  private moving = false;

  constructor(source: XmlSource, options: XmlReaderOptions = {}) {
    const opened = openSource(source, options);
    super(options, opened.charset);
    this.source = opened;
  }

  /** Moves to the next tag or run of text. Text, CDATA and references are joined; comments are passed over. */
  next(): Promise<XmlEventType> {
    return this.drive(this.pullEvent());
  }

  /** Moves to the next token of any kind, and joins nothing. */
  nextToken(): Promise<XmlTokenType> {
    return this.drive(this.pullToken());
  }

  /** Moves to the next tag, past white space. Other text is an error. */
  nextTag(): Promise<'start-tag' | 'end-tag'> {
    return this.drive(this.pullTag());
  }

  /** From a start tag, gives the element's text and moves to its end tag. A child element is an error. */
  nextText(): Promise<string> {
    return this.drive(this.pullText());
  }

  /** From a start tag, moves to its end tag. What lies between is checked, but no strings are made of it. */
  skipSubTree(): Promise<void> {
    return this.drive(this.pullPastSubtree());
  }

  /** Stops reading and releases the source. */
  close(): Promise<void> {
    this.fail(new XmlError('invalid-argument', 'The reader is closed.'));
    return this.source.release();
  }

  /** Calls `next` until the document ends. The loop's body may move the reader too. */
  [Symbol.asyncIterator](): AsyncGenerator<XmlEventType, void, void> {
    return this.each(() => this.next());
  }

  /** The same with `nextToken`. */
  tokens(): AsyncGenerator<XmlTokenType, void, void> {
    return this.each(() => this.nextToken());
  }

  /** @internal */
  lend(create: (document: Document) => Matcher): Promise<void> {
    return this.drive(this.pullThrough(create));
  }

  private async *each<Type>(move: () => Promise<Type>): AsyncGenerator<Type, void, void> {
    try {
      for (let type = await move(); type !== 'end-document'; type = await move()) yield type;
    } finally {
      await this.close();
    }
  }

  private async drive<Result>(operation: Pull<Result>): Promise<Result> {
    if (this.moving)
      throw new XmlError('invalid-argument', 'The reader is still moving. Await each call before the next.');
    this.moving = true;
    try {
      for (let step = operation.next(); ; step = operation.next()) {
        if (step.done) return step.value;
        const chunk = await this.source
          .read(this.patience)
          .catch((error: XmlError) => Promise.reject(this.fail(error)));
        this.feed(chunk ?? '', chunk === undefined);
      }
    } finally {
      this.moving = false;
      if (this.failed || this.type === 'end-document') await this.source.release();
    }
  }
}

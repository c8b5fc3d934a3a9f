import type { Document } from '../document/document.js';
import { toChunk, type XmlInput } from '../input/source.js';
import type { Matcher } from '../rules/matcher.js';
import { type Pull, XmlPuller, type XmlReaderOptions } from './puller.js';
import type { XmlEventType, XmlTokenType } from './token.js';

/**
 * A pull parser over a document in memory. For a stream, use `XmlStreamReader`.
 *
 * ```ts
 * const reader = new XmlReader('<list><item>a</item></list>');
 * for (const type of reader) if (type === 'start-tag' && reader.name === 'item') console.log(reader.nextText());
 * ```
 */
export class XmlReader extends XmlPuller implements Iterable<XmlEventType> {
  constructor(input: XmlInput, options: XmlReaderOptions = {}) {
    super(options);
    this.feed(toChunk(input), true);
  }

  /** Moves to the next tag or run of text. Text, CDATA and references are joined; comments are passed over. */
  next(): XmlEventType {
    return drive(this.pullEvent());
  }

  /** Moves to the next token of any kind, and joins nothing. */
  nextToken(): XmlTokenType {
    return drive(this.pullToken());
  }

  /** Moves to the next tag, past white space. Other text is an error. */
  nextTag(): 'start-tag' | 'end-tag' {
    return drive(this.pullTag());
  }

  /** From a start tag, gives the element's text and moves to its end tag. A child element is an error. */
  nextText(): string {
    return drive(this.pullText());
  }

  /** From a start tag, moves to its end tag. What lies between is checked, but no strings are made of it. */
  skipSubTree(): void {
    drive(this.pullPastSubtree());
  }

  /** Calls `next` until the document ends. The loop's body may move the reader too. */
  *[Symbol.iterator](): Generator<XmlEventType, void, void> {
    for (let type = this.next(); type !== 'end-document'; type = this.next()) yield type;
  }

  /** The same with `nextToken`. */
  *tokens(): Generator<XmlTokenType, void, void> {
    for (let type = this.nextToken(); type !== 'end-document'; type = this.nextToken()) yield type;
  }

  /** @internal */
  lend(create: (document: Document) => Matcher): void {
    drive(this.pullThrough(create));
  }
}

/** The whole input is there from the start, so an operation never waits. */
function drive<Result>(operation: Pull<Result>): Result {
  return operation.next().value as Result;
}

import type { Document } from '../document/document.js';
import type { Guess, Name } from '../document/name.js';
import type { Fault } from '../errors/fault.js';
import type { RecoveryHints } from '../recovery-hints.js';
import { Byte } from '../text/byte.js';
import { Mark } from '../text/kernel.js';
import type { Window } from '../text/window.js';
import { cdataEnd, isCdataStart } from './cdata.js';
import { type Cursor, Outcome } from './cursor.js';
import { MissingEndTags } from './missing-end-tag.js';
import { readOddEndTag } from './odd-end-tag.js';
import { BARE_LESS, OddTag } from './odd-tag.js';
import type { Parts } from './parts.js';
import type { PendingText } from './pending-text.js';
import type { Tokenizer } from './tokenizer.js';

const STRAY_CDATA_END: Fault = {
  code: 'invalid-markup',
  reason: 'Text holds "]]>", which only ends a CDATA section. Write it as "]]&gt;".',
  repair: 'It is read as text.',
};

/**
 * The tuned tokenizer. It jumps from mark to mark in the window's bytes, and makes a string only of what the sink
 * wants. A tag that the window cuts is read again when more text has come; text and CDATA are read as they come.
 * On the hot path booleans are compared with `===`, as V8 would test a bare one for every kind of falsy value.
 */
export class Scanner implements Tokenizer {
  private readonly cursor: Cursor;
  private readonly document: Document;
  private readonly text: PendingText;
  private readonly missingEndTags: MissingEndTags | undefined;
  private inCdata = false;

  constructor(
    private readonly parts: Parts,
    hints?: RecoveryHints,
  ) {
    this.cursor = parts.cursor;
    this.document = parts.cursor.document;
    this.text = parts.text;
    this.missingEndTags = hints && new MissingEndTags(parts.cursor, parts.text, hints);
  }

  /** content, XML §3.1. */
  run(): boolean {
    const { cursor, document } = this;
    do {
      const { window } = cursor;
      const progressed = this.inCdata === true ? this.cdata(window) : this.textAndMarkup(window);
      if (progressed === true) continue;
      if (cursor.expansion === undefined) return false;
      cursor.leave(cursor.expansion, this.inCdata || window.at < window.end);
    } while (document.current.depth > 0 && document.paused === false);
    return true;
  }

  unfinished(): string | undefined {
    return this.inCdata ? 'a CDATA section' : undefined;
  }

  /** CharData (XML §2.4), if there is any, and what follows it. Gives false if the window ends first. */
  private textAndMarkup(window: Window): boolean {
    const { bytes } = window;
    const at = window.find(Mark.Text, window.at);
    if (at > window.at && this.document.sink.wantsText === true) this.text.addRange(window, window.at, at);
    window.at = at;
    if (bytes[at] !== Byte.Less) {
      if (bytes[at] === Byte.Ampersand) return this.parts.contentReferences.read(at);
      return bytes[at] === Byte.CloseBracket && this.bracket(window, at);
    }
    const second = bytes[at + 1];
    let end: number;
    if (second === Byte.Slash) end = this.endTag(window, at);
    else if (second === Byte.Bang) end = this.commentOrCdata(window, at);
    else if (second === Byte.Question) end = this.parts.notes.instruction(at);
    else end = this.startTag(window, at);
    return end >= 0 || this.notMarkup(window, at, end);
  }

  /** STag and EmptyElemTag, XML §3.1. Anything unusual is left to `OddTag`. */
  private startTag(window: Window, start: number): number {
    const { document } = this;
    const name = document.names.expect(window, start + 1, document.nextElement);
    if (name === undefined) return this.oddTag(start);
    if (this.missingEndTags?.before(name, start) === false) return Outcome.Unfinished;
    const at = start + 1 + name.size;
    const bare = window.bytes[at] === Byte.Greater;
    if (window === document.window) {
      const unwanted = (document.sink.interest & name.bit) === 0;
      const end = unwanted ? this.parts.skipper.skip(name, start) : bare ? this.leaf(window, name, start) : -1;
      if (end >= 0) return end;
    }
    document.attributes.count = 0;
    return bare ? this.open(name, start, at + 1, false) : this.restOfTag(window, name, start);
  }

  /** Offers the sink `<name>text</name>` in one step. Gives its end, or -1 if it must be read tag by tag. */
  private leaf(window: Window, name: Name, start: number): number {
    const { document } = this;
    const close = window.find(Mark.Text, start + name.size + 2);
    const end = close + name.size + 3;
    if (window.bytes[close + 1] !== Byte.Slash || window.bytes[close] !== Byte.Less || !name.endTagAt(window, close))
      return -1;
    if (end - start > document.limits.valueSize || document.plainLevels < 1 || !document.isSound(name)) return -1;
    if (document.sink.leaf(name, start, close) === false) return -1;
    window.at = end;
    return end;
  }

  private restOfTag(window: Window, name: Name, start: number): number {
    const { bytes } = window;
    const { attributes } = this.document;
    let at = start + 1 + name.size;
    while (bytes[at] !== Byte.Greater) {
      const next = window.skipSpace(at);
      if (bytes[next] === Byte.Greater) return this.open(name, start, next + 1, false);
      if (bytes[next] === Byte.Slash && bytes[next + 1] === Byte.Greater) return this.open(name, start, next + 2, true);
      const guess =
        attributes.count === 0 ? name.firstAttribute : attributes.items[attributes.count - 1].name.nextAttribute;
      at = next > at ? this.attribute(window, next, guess) : -1;
      if (at < 0) return this.oddTag(start);
    }
    return this.open(name, start, at + 1, false);
  }

  /** Attribute, XML §3.1. Gives its end, or -1 if it is unusual. */
  private attribute(window: Window, start: number, guess: Guess): number {
    const { bytes } = window;
    const { names, attributes, limits } = this.document;
    const name = names.expect(window, start, guess);
    if (name === undefined || attributes.count >= limits.attributes) return -1;
    const equals = window.skipSpace(start + name.size);
    if (bytes[equals] !== Byte.Equals) return -1;
    const open = window.skipSpace(equals + 1);
    const quote = bytes[open];
    if (quote !== Byte.Quote && quote !== Byte.Apostrophe) return -1;
    let encoded = false;
    let close = window.find(Mark.Value, open + 1);
    for (; bytes[close] !== quote; close = window.find(Mark.Value, close + 1)) {
      if (bytes[close] === Byte.Less || bytes[close] === Byte.End) return -1;
      encoded = true;
    }
    const attribute = attributes.add(name, this.cursor.offset(start));
    attribute.start = open + 1;
    attribute.end = close;
    attribute.encoded = encoded;
    return close + 1;
  }

  private oddTag(start: number): number {
    const tag = new OddTag(this.cursor, start);
    const end = tag.read();
    return end < 0 ? end : this.open(tag.name as Name, start, end, tag.empty);
  }

  private open(name: Name, start: number, end: number, empty: boolean): number {
    const { document } = this;
    this.cursor.consume(start, end);
    if (document.attributes.count > 0) this.parts.attributeValues.check(document.attributes);
    this.text.flush();
    document.open(name, empty);
    // A reader that pauses here must find the element open. It is closed when reading goes on.
    if (empty === true && !document.paused) document.close(false);
    return end;
  }

  /** ETag, XML §3.1. */
  private endTag(window: Window, start: number): number {
    const { cursor, document } = this;
    const { name } = document.current;
    if (!name.endTagAt(window, start) || cursor.expansion !== undefined) return readOddEndTag(cursor, this.text, start);
    const end = start + name.size + 3;
    cursor.consume(start, end);
    this.text.flush();
    document.close(false);
    return end;
  }

  private commentOrCdata(window: Window, at: number): number {
    if (isCdataStart(window, at)) return this.openCdata(at);
    const isComment = window.has(at, '<!--');
    if (isComment) return this.parts.notes.comment(at);
    if (isComment === undefined || window.has(at, '<![CDATA[') === undefined) return Outcome.Unfinished;
    const reason = 'Inside an element, "<!" must start a comment, "<!--", or a CDATA section, "<![CDATA[".';
    this.cursor.report({ ...BARE_LESS, reason }, at);
    return Outcome.Literal;
  }

  private openCdata(at: number): number {
    const { tokens } = this.document.sink;
    this.cursor.consume(at, at + 9);
    this.inCdata = true;
    if (tokens !== undefined) {
      this.text.flush();
      tokens.beforeCdata();
    }
    return at + 9;
  }

  /** CData and CDEnd, XML §2.7. */
  private cdata(window: Window): boolean {
    const { sink } = this.document;
    const start = window.at;
    let at = cdataEnd(window, start);
    const closed = at < window.end;
    // Brackets at the window's end may be the start of "]]>".
    while (
      !closed &&
      !this.cursor.complete &&
      at > start &&
      at > window.end - 2 &&
      window.bytes[at - 1] === Byte.CloseBracket
    )
      at--;
    if (at > start && sink.wantsText) this.text.addRange(window, start, at);
    window.at = at;
    if (!closed) return false;
    this.inCdata = false;
    this.cursor.consume(at, at + 3);
    sink.tokens?.cdata(this.text.take());
    return true;
  }

  private bracket(window: Window, at: number): boolean {
    const stray = window.has(at, ']]>');
    if (stray === undefined && !this.cursor.complete) return false;
    if (stray) this.cursor.report(STRAY_CDATA_END, at);
    return this.literal(window, at);
  }

  /** For a "<" that gave no markup. Gives false to wait for more text, or to have the document found truncated. */
  private notMarkup(window: Window, at: number, outcome: Outcome): boolean {
    if (outcome === Outcome.Unfinished) {
      const { cursor } = this;
      const repairs = cursor.ended && cursor.expansion === undefined && this.document.reporter.mode === 'recover';
      if (!repairs || window.indexOf('<', at + 1) < 0) return false;
      cursor.report({ ...BARE_LESS, reason: 'A "<" starts markup that never ends.' }, at);
    }
    return this.literal(window, at);
  }

  private literal(window: Window, at: number): true {
    if (this.document.sink.wantsText) this.text.addRange(window, at, at + 1);
    window.at = at + 1;
    return true;
  }
}

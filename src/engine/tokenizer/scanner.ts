import type { Document } from '../document/document.js';
import type { Name } from '../document/name.js';
import type { Fault } from '../errors/fault.js';
import type { RecoveryHints } from '../recovery-hints.js';
import { Byte } from '../text/byte.js';
import { Mark, type Window } from '../text/window.js';
import { type Cursor, Outcome } from './cursor.js';
import { MissingEndTags } from './missing-end-tag.js';
import { readOddEndTag } from './odd-end-tag.js';
import { BARE_LESS, OddTag } from './odd-tag.js';
import type { Outside } from './outside.js';
import type { Parts } from './parts.js';
import type { PendingText } from './pending-text.js';
import { TapeReader } from './tape-reader.js';
import type { Tokenizer } from './tokenizer.js';

const STRAY_CDATA_END: Fault = {
  code: 'invalid-markup',
  reason: 'Text holds "]]>", which only ends a CDATA section. Write it as "]]&gt;".',
  repair: 'It is read as text.',
};

/**
 * The default tokenizer. Nearly all of a document is read from the kernel's tape. What the tape stops at is read here,
 * one construct at a time: entities, instructions, faults, and whatever the window's end cuts. A tag that is cut is
 * read again when more text has come; text and CDATA are read as they come.
 */
export class Scanner implements Tokenizer {
  private readonly cursor: Cursor;
  private readonly document: Document;
  private readonly text: PendingText;
  private readonly missingEndTags: MissingEndTags | undefined;
  private readonly tapeReader: TapeReader;
  private inCdata = false;

  constructor(
    private readonly parts: Parts,
    private readonly outside: Outside,
    hints?: RecoveryHints,
  ) {
    this.cursor = parts.cursor;
    this.document = parts.cursor.document;
    this.text = parts.text;
    this.missingEndTags = hints && new MissingEndTags(parts.cursor, parts.text, hints);
    this.tapeReader = new TapeReader(parts.tape, parts.cursor, parts.text, this.missingEndTags);
  }

  /** content, XML §3.1. */
  readAvailable(): boolean {
    const { cursor, document } = this;
    do {
      const { window } = cursor;
      if (!this.inCdata && cursor.expansion === undefined && this.tapeReader.read()) continue;
      if (this.inCdata ? this.cdata(window) : this.textAndMarkup(window)) continue;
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
    if (second === Byte.Slash) end = readOddEndTag(this.cursor, this.text, at);
    else if (second === Byte.Bang) end = this.commentOrCdata(window, at);
    else if (second === Byte.Question) end = this.instruction(window, at);
    else end = this.startTag(window, at);
    return end >= 0 || this.notMarkup(window, at, end);
  }

  /** In a sequence, an XML declaration starts the next document, as when the writer of a log was stopped and restarted. */
  private instruction(window: Window, at: number): number {
    const { cursor, document } = this;
    const isNextDocument = this.outside.sequence && cursor.expansion === undefined && window.has(at, '<?xml ');
    if (!isNextDocument) return this.parts.notes.instruction(at);
    const { current, reporter } = document;
    const element = `<${current.name.text}> of line ${reporter.positionOf(current).line}`;
    const reason = `The document is cut short: the next one starts inside ${element}.`;
    cursor.report({ code: 'truncated', reason, repair: 'All that is open ends here.' }, at);
    cursor.consume(at, at);
    this.text.flush();
    while (document.current.depth > 0) document.close(true);
    return at;
  }

  /** STag and EmptyElemTag, XML §3.1. */
  private startTag(window: Window, start: number): number {
    const { document, missingEndTags } = this;
    const name = missingEndTags && document.names.read(window, start + 1);
    if (name?.valid && missingEndTags?.before(name, start) === false) return Outcome.Unfinished;
    const tag = new OddTag(this.cursor, start);
    const end = tag.read();
    if (end < 0) return end;
    this.cursor.consume(start, end);
    this.parts.attributeValues.check(document.attributes);
    this.text.flush();
    document.open(tag.name as Name, tag.empty);
    // A reader that pauses here must find the element open. It is closed when reading goes on.
    if (tag.empty && !document.paused) document.close(false);
    return end;
  }

  private commentOrCdata(window: Window, at: number): number {
    if (window.has(at, '<![CDATA[')) return this.openCdata(at);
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
    let at = window.indexOf(']]>', start);
    const closed = at >= 0;
    if (!closed) at = window.end;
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

import type { SaxesParser, SaxesTag } from 'saxes';
import { valueOrFault } from '../document/attributes.js';
import type { Document } from '../document/document.js';
import { predefinedEntity } from '../dtd/references.js';
import type { Fault } from '../errors/fault.js';
import { limitFault } from '../limits.js';
import { loadOnDemand } from '../on-demand.js';
import { isName } from '../syntax/characters.js';
import { Byte } from '../text/byte.js';
import { Mark, type Window } from '../text/window.js';
import type { Cursor } from './cursor.js';
import type { Parts } from './parts.js';
import { BARE_AMPERSAND, Reference } from './references.js';
import { saxesFault } from './saxes-faults.js';
import type { Tokenizer } from './tokenizer.js';

/** What an entity's replacement text may hold literally, and saxes would normalise or refuse. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what it looks for
const UNUSUAL = /[\x01-\x08\x0b-\x1f\x7f-\x9f\u2028]/g;

let loaded: typeof SaxesParser | undefined;

/** The tokenizer for `tokenizer: 'saxes'`, or `undefined` where saxes cannot be loaded: no bundle carries it. */
export function saxesTokenizer(parts: Parts): Tokenizer | undefined {
  loaded ??= loadOnDemand<typeof import('saxes')>('saxes')?.SaxesParser;
  return loaded && new SaxesTokenizer(parts, loaded);
}

/**
 * The general tokenizer. saxes has no limits, reads no DTD and counts places its own way, so it is given one
 * construct at a time, and references to entities are expanded around it.
 */
class SaxesTokenizer implements Tokenizer {
  private readonly cursor: Cursor;
  private readonly document: Document;
  private parser: SaxesParser | undefined;
  private state: 'text' | 'markup' | 'cdata' = 'text';
  /** How many bytes of the current markup saxes has had. They stay in the window until it is complete. */
  private fed = 0;
  private lacking: Fault | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly Parser: typeof SaxesParser,
  ) {
    this.cursor = parts.cursor;
    this.document = parts.cursor.document;
  }

  readAvailable(): boolean {
    const { cursor, document } = this;
    do {
      const { window } = cursor;
      if (
        this.state === 'text' ? this.text(window) : this.state === 'markup' ? this.markup(window) : this.cdata(window)
      )
        continue;
      if (cursor.expansion === undefined) return false;
      cursor.leave(cursor.expansion, this.state !== 'text');
      this.drain();
    } while ((document.current.depth > 0 && !document.paused) || this.state === 'markup');
    return true;
  }

  unfinished(): string | undefined {
    return this.state === 'cdata' ? 'a CDATA section' : undefined;
  }

  private text(window: Window): boolean {
    const { bytes, at } = window;
    if (bytes[at] === Byte.Ampersand) return this.reference(window, at);
    if (bytes[at] === Byte.Less) {
      const isCdata = window.has(at, '<![CDATA[');
      if (isCdata === undefined && !this.cursor.complete) return false;
      this.state = isCdata ? 'cdata' : 'markup';
      this.document.attributes.count = 0;
      this.fed = 0;
      if (isCdata) this.write(window, at + 9);
      return true;
    }
    let end = window.find(Mark.Text, at);
    while (end < window.end && bytes[end] !== Byte.Less && bytes[end] !== Byte.Ampersand) {
      end = window.find(Mark.Text, end + 1);
    }
    if (end === at) return false;
    if (this.cursor.expansion === undefined) this.write(window, end);
    else this.saxes.write(window.string(at, end).replace(UNUSUAL, (found) => `&#${found.charCodeAt(0)};`));
    window.at = end;
    if (end === window.end && bytes[end - 1] !== Byte.CloseBracket) this.drain();
    return true;
  }

  /** After a bare ampersand saxes would swallow everything up to the next semicolon. */
  private reference(window: Window, at: number): boolean {
    const { references, contentReferences } = this.parts;
    if (references.isPlain(references.read(at))) {
      this.write(window, references.end);
      if (references.end < window.end) return true;
    }
    this.drain();
    return window.at > at || contentReferences.read(at);
  }

  private markup(window: Window): boolean {
    const start = window.at + this.fed;
    const end = window.indexOf('>', start) + 1;
    if (end === 0 && !this.cursor.complete) return false;
    this.fed = (end || window.end) - window.at;
    if (this.cursor.expansion === undefined) this.document.tokenStart = window.at;
    const second = window.bytes[window.at + 1];
    if (second !== Byte.Bang && second !== Byte.Question) this.checkAmpersands(window, start, end || window.end);
    this.saxes.write(window.string(start, end || window.end));
    return end > 0;
  }

  private checkAmpersands(window: Window, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const bare = window.bytes[at] === Byte.Ampersand && this.parts.references.read(at) === Reference.Bare;
      if (bare) this.cursor.fail(BARE_AMPERSAND, at);
    }
  }

  private cdata(window: Window): boolean {
    const close = window.indexOf(']]>', window.at);
    let end = close < 0 ? window.end : close;
    if (close < 0 && !this.cursor.complete) end = Math.max(window.at, window.end - 2);
    while ((window.bytes[end] & 0xc0) === 0x80) end--;
    // The section is closed at the window's end and opened again, or saxes would hold all of it.
    this.write(window, end);
    this.saxes.write(close < 0 ? ']]><![CDATA[' : ']]>');
    if (close < 0) return false;
    window.at = close + 3;
    this.state = 'text';
    return true;
  }

  private write(window: Window, end: number): void {
    this.saxes.write(window.string(window.at, end));
    window.at = end;
  }

  /** Makes saxes hand over the text that it holds. */
  private drain(): void {
    this.saxes.write('<![CDATA[]]>');
  }

  private completeMarkup(): void {
    const { at } = this.cursor.window;
    this.cursor.consume(at, at + this.fed);
    this.parts.text.flush();
    this.state = 'text';
  }

  private get saxes(): SaxesParser {
    this.parser ??= this.createParser();
    return this.parser;
  }

  private createParser(): SaxesParser {
    const { document, cursor, parts } = this;
    const parser = new this.Parser({ position: false, defaultXMLVersion: document.version, forceXMLVersion: true });
    const addText = (text: string): void => {
      if (document.sink.wantsText) parts.text.addString(text);
    };
    parser.ENTITIES = new Proxy(
      {},
      { get: (_, name: string) => predefinedEntity(name) ?? this.entityInAttribute(name) },
    );
    parser.on('error', (error) => cursor.fail(saxesFault(error.message), cursor.window.at));
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('attribute', ({ name, value }) => this.attribute(name, value));
    parser.on('opentag', (tag) => {
      this.completeMarkup();
      document.open(document.names.get(tag.name), tag.isSelfClosing);
    });
    parser.on('closetag', (tag) => this.close(tag));
    parser.on('comment', (text) => {
      this.completeMarkup();
      if (document.sink.wantsNotes) document.sink.comment(text);
    });
    parser.on('processinginstruction', () => {
      this.state = 'text';
      parts.notes.instruction(cursor.window.at);
    });
    return parser;
  }

  private attribute(name: string, value: string): void {
    const { attributes, limits, names } = this.document;
    if (attributes.count >= limits.attributes) this.document.fail(limitFault(limits, 'attributes'));
    // The copy keeps a value from pinning the text of its whole tag.
    const attribute = attributes.add(names.get(name), this.document.tokenStart);
    attribute.value = valueOrFault(` ${value}`.slice(1), this.lacking);
    this.lacking = undefined;
  }

  private entityInAttribute(name: string): string | undefined {
    const { entities, namespaces, limits } = this.document;
    if (!isName(name) || (namespaces && name.includes(':'))) return undefined;
    if (name.length > limits.nameLength) this.document.fail(limitFault(limits, 'nameLength'));
    if (this.cursor.expansion === undefined) this.document.tokenEnd = this.cursor.window.at + this.fed;
    const text = entities.inAttribute(entities.lookup(name));
    if (typeof text === 'string') return text;
    this.lacking ??= text;
    return text.text;
  }

  private close(tag: SaxesTag): void {
    const { cursor, document } = this;
    if (!tag.isSelfClosing) {
      // saxes reports the element's end before it complains that the names differ.
      const { window } = cursor;
      const name = window.string(window.at + 2, window.at + this.fed - 1).trimEnd();
      if (name !== tag.name) return;
      cursor.checkEndTag();
      this.completeMarkup();
    }
    document.close(false);
  }
}

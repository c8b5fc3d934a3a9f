import type { Document } from '../document/document.js';
import { nameEnd } from '../document/name-table.js';
import { readDoctype, withoutDoctype } from '../dtd/read-doctype.js';
import type { Fault } from '../errors/fault.js';
import { quote } from '../errors/xml-error.js';
import { Byte } from '../text/byte.js';
import type { Intake } from '../text/intake.js';
import { isTail } from '../text/utf8.js';
import { Mark, type Window } from '../text/window.js';
import type { Cursor } from './cursor.js';
import { readDeclaration, type XmlDeclaration } from './declaration.js';
import { findDoctypeEnd } from './doctype-end.js';
import { type Notes, SEQUENCE_ADVICE } from './notes.js';

const BLANKS_FIRST: Fault = {
  code: 'invalid-declaration',
  reason: 'White space stands before the XML declaration, which must come first.',
  repair: 'It is passed over.',
  isMinor: true,
};

/** The tags that a server's own error messages start with, when they spill out before a document. */
const SPILT_HTML = /^(?:br|b|p|div|font|pre|script|style)$/i;
const SPILL_REACH = 0x4000;

/** Documents that follow each other in one source. */
export interface DocumentSequence {
  /** Whether the next document has yet to begin, so that it may bring a prolog, or the source may end. */
  isBetween: boolean;
  /** The next document begins with this declaration, or with a DOCTYPE. */
  startProlog(declaration: XmlDeclaration | undefined): void;
}

/** Reads what stands before and after the root element: prolog and Misc, XML §2.8. */
export class Outside {
  declaration: XmlDeclaration | undefined = undefined;
  sequence: DocumentSequence | undefined = undefined;
  private readonly document: Document;
  private readonly window: Window;
  /** What has been met so far, each stage ruling out those before it. */
  private stage: 'nothing' | 'blanks' | 'markup' = 'nothing';
  private inJunk = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly notes: Notes,
    private readonly intake: Intake,
  ) {
    this.document = cursor.document;
    this.window = cursor.window;
  }

  /** Gives true when the root's start tag is next or the document is paused, and false when the window ends. */
  readAvailable(): boolean {
    const { window, document } = this;
    while (!document.paused) {
      const at = window.skipSpace(window.at);
      if (at > window.at && this.stage === 'nothing') this.stage = 'blanks';
      window.at = at;
      if (at === window.end) return false;
      const read = this.inJunk && document.hasRoot ? this.skipTo(window.end) : this.next(at);
      if (read === 'root') return true;
      if (!read) return false;
    }
    return true;
  }

  private next(at: number): boolean | 'root' {
    const { window } = this;
    const isBetween = this.sequence?.isBetween === true;
    const isMark =
      isBetween && window.bytes[at] === 0xef && window.bytes[at + 1] === 0xbb && window.bytes[at + 2] === 0xbf;
    if (window.bytes[at] !== Byte.Less) return isMark ? this.skipTo(at + 3) : this.junk(at);
    const second = window.bytes[at + 1];
    if (second === Byte.End) return false;
    if (second === Byte.Question && (this.stage !== 'markup' || isBetween)) {
      const isDeclaration = window.has(at, '<?xml');
      if (isDeclaration === undefined || (isDeclaration && at + 5 === window.end)) return false;
      if (isDeclaration && nameEnd(window.bytes, at + 2) === at + 5) return this.readDeclaration(at);
    }
    if (second === Byte.Question) return this.markup() && this.notes.instruction(at) >= 0;
    if (second === Byte.Bang) return this.commentOrDoctype(at);
    return this.document.hasRoot || nameEnd(window.bytes, at + 1) === at + 1 ? this.junk(at) : this.root(at);
  }

  /** Anything but a declaration settles that there is none. */
  private markup(): true {
    this.stage = 'markup';
    this.inJunk = false;
    this.intake.version ??= this.document.version;
    return true;
  }

  private readDeclaration(at: number): boolean {
    const { document } = this;
    const declaration = readDeclaration(this.cursor, at);
    if (declaration === false) return false;
    if (this.stage === 'blanks' && !this.inJunk) this.cursor.report(BLANKS_FIRST, at);
    if (this.sequence?.isBetween) this.sequence.startProlog(declaration);
    this.declaration = declaration;
    if (this.declaration?.version === '1.1') document.version = '1.1';
    document.standalone = this.declaration?.standalone === true;
    return this.markup();
  }

  private commentOrDoctype(at: number): boolean {
    const { window, document, cursor } = this;
    const isComment = window.has(at, '<!--');
    if (isComment) return this.markup() && this.notes.comment(at) >= 0;
    if (isComment === undefined) return false;
    const isDoctype = (window.bytes[at + 2] | 0x20) === 0x64;
    if (isDoctype && this.sequence?.isBetween) this.sequence.startProlog(undefined);
    if (!isDoctype || document.hasRoot || document.dtd !== undefined) return this.junk(at);
    this.markup();
    const end = findDoctypeEnd(window, at);
    if (end < 0 && !cursor.ended) return false;
    cursor.consume(at, end < 0 ? window.end : end);
    const dtd = readDoctype(window.string(at, window.at), document.entities, document);
    document.dtd = dtd;
    document.sink.tokens?.doctype(dtd.doctype);
    return true;
  }

  private root(at: number): boolean | 'root' {
    const declaration = this.document.reporter.mode === 'recover' && this.stage !== 'markup' ? this.afterSpill(at) : -1;
    if (declaration === undefined) return false;
    if (declaration >= 0) return this.junk(at) && this.skipTo(declaration);
    const { document, sequence } = this;
    if (sequence) sequence.isBetween = false;
    if (document.externalDtd) document.dtd ??= withoutDoctype(document.entities, document);
    return this.markup() && 'root';
  }

  /** Where the XML declaration stands if HTML has spilt out before it, else -1; `undefined` while that is open. */
  private afterSpill(at: number): number | undefined {
    const { window } = this;
    const afterName = nameEnd(window.bytes, at + 1);
    if (afterName === window.end && afterName - at < 8) return this.cursor.ended ? -1 : undefined;
    if (!SPILT_HTML.test(window.string(at + 1, afterName))) return -1;
    for (let next = at; next < at + SPILL_REACH; next = window.find(Mark.Text, next + 1)) {
      const found = window.has(next, '<?xml ');
      if (found === undefined) return this.cursor.ended ? -1 : undefined;
      if (found) return next;
      // In these, "<?xml " may be the text of a well-formed document.
      if (window.has(next, '<!') || window.has(next, '<?')) break;
    }
    return -1;
  }

  /** Reports what does not belong here, once for each stretch, and passes over it up to the next "<". */
  private junk(at: number): boolean {
    const { window, document, cursor } = this;
    if (!this.inJunk) {
      let end = Math.min(at + 24, window.end);
      if (end === window.end && !cursor.ended) return false;
      while (isTail(window.bytes[end])) end--;
      const found = quote(window.string(at, end).trimEnd());
      const reason = document.hasRoot
        ? `${found} stands after the root element has ended. A document has one root, and nothing after it.`
        : `${found} stands where the root element should start.${notXmlHint(window.string(at, end))}`;
      const repair = document.hasRoot ? 'The rest of the input is passed over.' : 'It is passed over.';
      const isMarkup = window.bytes[at] === Byte.Less && window.bytes[at + 1] !== Byte.Slash;
      const advice = document.hasRoot && isMarkup ? SEQUENCE_ADVICE : undefined;
      cursor.report({ code: 'outside-root', reason, advice, repair }, at);
    }
    this.inJunk = true;
    const next = window.indexOf('<', at + 1);
    return this.skipTo(next < 0 ? window.end : next);
  }

  private skipTo(offset: number): true {
    this.window.at = offset;
    return true;
  }
}

function notXmlHint(start: string): string {
  if (/^[{["]/.test(start)) return ' This looks like JSON, not XML.';
  if (/^(?:&lt;|%3C)/i.test(start)) return ' This looks like XML that has been escaped. Decode it first.';
  if (start.includes('<')) return '';
  const isPath = /^\S*[/\\]|\.\w+\s*$|^\S+$/.test(start);
  return isPath ? ' Pass the XML itself, not the name of a file or a URL.' : ' This is plain text, not XML.';
}

import type { Name } from '../document/name.js';
import { nameEnd } from '../document/name-table.js';
import type { Fault } from '../errors/fault.js';
import { quote } from '../errors/xml-error.js';
import { limitFault } from '../limits.js';
import { Byte } from '../text/byte.js';
import { sequenceLength } from '../text/utf8.js';
import { Mark, type Window } from '../text/window.js';
import { type Cursor, Outcome } from './cursor.js';

export const BARE_LESS: Fault = {
  code: 'invalid-markup',
  reason: 'A "<" starts no tag. Write a plain less-than sign as "&lt;".',
  repair: 'It is read as text.',
};

/** The commonest tags of running text. Any other is more likely to follow a value that lacks its closing quote. */
const HTML_TAG =
  /^<\/?(?:a|b|br|div|em|font|i|img|li|p|span|strong|u|ul)(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'|[\w#%]+))*\s*\/?>$/i;

/** Reads a start tag that the scanner's fast path gave up on. It names each fault, and in recovery repairs it. */
export class OddTag {
  name: Name | undefined;
  empty = false;
  private readonly window: Window;
  /** In recovery, faults wait for the tag's end: it may be read again with more text, or turn out to be no tag. */
  private readonly faults: [Fault, number][] = [];
  private hasValues = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly start: number,
  ) {
    this.window = cursor.window;
  }

  /** Fills the document's attributes, and gives the tag's end. */
  read(): number {
    const { attributes } = this.cursor.document;
    attributes.count = 0;
    let end = this.tag();
    // "a<b and c>d" is prose: a tag with faults must show a value to be believed.
    if (end >= 0 && this.faults.length > 0 && !this.hasValues) end = Outcome.Literal;
    if (end === Outcome.Literal) this.cursor.report(BARE_LESS, this.start);
    if (end < 0) attributes.count = 0;
    else for (const [fault, at] of this.faults) this.cursor.report(fault, at);
    return end;
  }

  private tag(): number {
    const { window, start } = this;
    const { bytes } = window;
    let at = this.nameEnd(start + 1);
    if (at === window.end) return Outcome.Unfinished;
    this.name = this.cursor.document.names.read(window, start + 1);
    if (this.name === undefined || !this.name.valid) return Outcome.Literal;
    while (at >= 0) {
      const next = window.skipSpace(at);
      if (next === window.end || (bytes[next] === Byte.Slash && next + 1 === window.end)) return Outcome.Unfinished;
      if (bytes[next] === Byte.Greater) return next + 1;
      this.empty = bytes[next] === Byte.Slash && bytes[next + 1] === Byte.Greater;
      if (this.empty) return next + 2;
      if (bytes[next] === Byte.Less) {
        this.note(
          `The tag <${this.name.text} has no ">" before the next "<".`,
          'It ends here.',
          next,
          'invalid-markup',
        );
        return next;
      }
      at = this.attribute(next, next > at);
    }
    return at;
  }

  private attribute(start: number, spaced: boolean): number {
    const { window, cursor } = this;
    const { attributes, limits, names } = cursor.document;
    const afterName = this.nameEnd(start);
    const equals = window.skipSpace(afterName);
    if (afterName > start && equals === window.end) return Outcome.Unfinished;
    const name = names.read(window, start);
    if (name === undefined || !name.valid) {
      const end = Math.max(afterName, start + sequenceLength(window.bytes[start]));
      const found = quote(window.string(start, end));
      this.note(`In a tag, ${found} stands where an attribute's name or ">" belongs.`, 'It is left out.', start);
      return this.hasValues ? end : Outcome.Literal;
    }
    if (!spaced) this.note(`${labelOf(name)} needs a space before it.`, 'It is read all the same.', start);
    if (attributes.count >= limits.attributes) cursor.fail(limitFault(limits, 'attributes'), this.start);
    const attribute = attributes.add(name, cursor.offset(start));
    attribute.encoded = true;
    if (window.bytes[equals] !== Byte.Equals) {
      this.note(`${labelOf(name)} has no value. Write ${name.text}="…".`, 'It is read as empty.', start);
      attribute.start = attribute.end = afterName;
      return afterName;
    }
    this.hasValues = true;
    const open = window.skipSpace(equals + 1);
    if (open === window.end) return Outcome.Unfinished;
    const quoted = window.bytes[open] === Byte.Quote || window.bytes[open] === Byte.Apostrophe;
    attribute.start = quoted ? open + 1 : open;
    attribute.end = quoted ? this.quotedEnd(open, name) : this.unquotedEnd(open, name);
    if (attribute.end < 0) return Outcome.Unfinished;
    return quoted && window.bytes[attribute.end] === window.bytes[open] ? attribute.end + 1 : attribute.end;
  }

  private unquotedEnd(start: number, name: Name): number {
    this.note(`${labelOf(name)} needs quotes around its value.`, 'The value ends at a space or at ">".', start);
    const { bytes } = this.window;
    let end = start;
    while (bytes[end] > Byte.Space && bytes[end] !== Byte.Greater && bytes[end] !== Byte.Less) end++;
    if (end === this.window.end) return Outcome.Unfinished;
    return end > start && bytes[end] === Byte.Greater && bytes[end - 1] === Byte.Slash ? end - 1 : end;
  }

  /** A quote closes the value if the tag can go on after it. Otherwise it is text, or the real one is missing. */
  private quotedEnd(open: number, name: Name): number {
    const { window } = this;
    const { bytes } = window;
    let less = -1;
    let doubtful = -1;
    /** Where the last tag inside the value ends. */
    let markup = open;
    for (let at = window.find(Mark.Value, open + 1); ; at = window.find(Mark.Value, at + 1)) {
      if (at === window.end && !this.cursor.complete) return Outcome.Unfinished;
      const tagEnd = bytes[at] === Byte.Less && less < 0 ? this.innerTagEnd(markup, at) : Outcome.Literal;
      if (tagEnd === Outcome.Unfinished) return tagEnd;
      if (tagEnd >= 0) {
        if (markup === open)
          this.note(`${labelOf(name)} holds markup. Write "<" as "&lt;".`, 'It is read as text.', at);
        at = markup = tagEnd;
        continue;
      }
      if (at === window.end || (bytes[at] === Byte.Less && doubtful >= 0)) break;
      if (bytes[at] === Byte.Less && less < 0) {
        less = at;
        this.note(
          `${labelOf(name)} holds a "<". Write it as "&lt;", or close the value's quote.`,
          'It is read as text.',
          at,
        );
      }
      if (bytes[at] !== bytes[open]) continue;
      const closes = this.cursor.document.reporter.mode !== 'recover' || this.canFollowValue(at + 1);
      if (closes === undefined) return Outcome.Unfinished;
      if (closes && doubtful >= 0) this.note(`${labelOf(name)} holds its own quote.`, 'It is read as text.', doubtful);
      if (closes) return at;
      if (less >= 0) break;
      if (doubtful < 0) doubtful = at;
    }
    if (doubtful >= 0) return doubtful;
    let end = markup;
    while (end < less && bytes[end] !== Byte.Greater) end++;
    if (less < 0) return Outcome.Unfinished;
    this.faults[this.faults.length - 1] = [
      fault(`${labelOf(name)} lacks its closing quote.`, 'The value ends with the tag.'),
      open,
    ];
    return bytes[end] === Byte.Greater && bytes[end - 1] === Byte.Slash ? end - 1 : end;
  }

  /**
   * The ">" of an HTML tag that stands inside a value, as in `title="<a href="x">y</a>"`. It does not if a ">" since
   * `from` may have ended this tag.
   */
  private innerTagEnd(from: number, less: number): number {
    const { window, cursor } = this;
    if (cursor.document.reporter.mode !== 'recover') return Outcome.Literal;
    if (window.bytes.subarray(from + 1, less).includes(Byte.Greater)) return Outcome.Literal;
    let end = less + 1;
    while (end < window.end && window.bytes[end] !== Byte.Greater && window.bytes[end] !== Byte.Less) end++;
    if (end === window.end) return cursor.complete ? Outcome.Literal : Outcome.Unfinished;
    return end - less < 4096 && HTML_TAG.test(window.string(less, end + 1)) ? end : Outcome.Literal;
  }

  /** Whether the tag's end or another attribute stands at `from`; `undefined` if the window ends first. */
  private canFollowValue(from: number): boolean | undefined {
    const { window } = this;
    const { bytes } = window;
    const start = window.skipSpace(from);
    const afterName = nameEnd(bytes, start);
    const next = bytes[start] === Byte.Slash ? start + 1 : window.skipSpace(afterName);
    if (next === window.end) return this.cursor.complete || undefined;
    if (bytes[next] === Byte.Greater) return afterName === start || start > from;
    return afterName > start && bytes[next] === Byte.Equals;
  }

  /** Refuses an overlong name without waiting for its end. */
  private nameEnd(start: number): number {
    const { limits } = this.cursor.document;
    const end = nameEnd(this.window.bytes, start);
    if (end - start > limits.nameLength && this.window.characters(start, end) > limits.nameLength) {
      this.cursor.fail(limitFault(limits, 'nameLength'), start === this.start + 1 ? this.start : start);
    }
    return end;
  }

  private note(reason: string, repair: string, at: number, code?: Fault['code']): void {
    const found = fault(reason, repair, code);
    if (this.cursor.document.reporter.mode === 'recover') this.faults.push([found, at]);
    else this.cursor.fail(found, at);
  }
}

function fault(reason: string, repair: string, code: Fault['code'] = 'invalid-attribute'): Fault {
  return { code, reason, repair };
}

const labelOf = ({ text }: Name): string => `The attribute ${quote(text)}`;

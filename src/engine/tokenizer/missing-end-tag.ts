import type { Element } from '../document/element.js';
import type { Name } from '../document/name.js';
import { nameEnd } from '../document/name-table.js';
import { Misplaced, type RecoveryHints } from '../recovery-hints.js';
import { Byte } from '../text/byte.js';
import type { Cursor } from './cursor.js';
import type { PendingText } from './pending-text.js';

/** How far an end tag is looked for. */
const MOST_TAGS = 128;
const MOST_BYTES = 256 << 10;

const enum Ahead {
  OwnEndTag = -1,
  ParentsEndTag = -2,
  OutOfReach = -3,
  NotYetRead = -4,
}

/** Ends an element whose end tag is missing before it takes in its siblings. A well-formed one is left alone. */
export class MissingEndTags {
  /** The serial of the last element that was found to keep its children. */
  private settled = -1;

  constructor(
    private readonly cursor: Cursor,
    private readonly text: PendingText,
    private readonly hints: RecoveryHints,
  ) {}

  /** Before the start tag at `start`, ends the current element if need be. Gives false to wait for more text. */
  before(name: Name, start: number): boolean {
    const open = this.cursor.document.current;
    if (open.serial === this.settled) return true;
    const misplaced = this.hints.misplaced(open, name);
    return (
      misplaced === Misplaced.No || this.cursor.expansion !== undefined || this.repair(open, name, start, misplaced)
    );
  }

  private repair(open: Element, name: Name, start: number, misplaced: Misplaced): boolean {
    const { cursor } = this;
    const ahead = this.lookAhead(open, start);
    if (ahead === Ahead.NotYetRead) return false;
    if (ahead === Ahead.OwnEndTag || (ahead === Ahead.OutOfReach && misplaced === Misplaced.Perhaps)) {
      this.settled = open.serial;
      return true;
    }
    const { line } = cursor.document.reporter.positionOf(open);
    const reason = `The element <${open.name.text}> of line ${line} has no end tag.`;
    cursor.report({ code: 'mismatched-tag', reason, repair: `It ends before <${name.text}>.` }, start);
    cursor.consume(start, start);
    this.text.flush();
    cursor.document.close(true);
    return true;
  }

  private lookAhead({ name, parent }: Element, start: number): Ahead {
    const { window } = this.cursor;
    const { bytes } = window;
    // How many more elements of each name have started than ended.
    let own = 0;
    let parents = 0;
    for (let tags = 0, from = start; tags < MOST_TAGS; tags++) {
      const at = this.find('<', from, start);
      if (at < 0) return at;
      from = this.find(window.has(at, '<![CDATA[') ? ']]>' : window.has(at, '<!--') ? '-->' : '>', at, start);
      if (from < 0) return from;
      const isEnd = bytes[at + 1] === Byte.Slash;
      const change = isEnd ? -1 : bytes[from - 1] === Byte.Slash ? 0 : 1;
      const nameStart = isEnd ? at + 2 : at + 1;
      if (this.isAt(name, nameStart)) own += change;
      else if (this.isAt(parent.name, nameStart)) parents += change;
      if (own < 0) return Ahead.OwnEndTag;
      if (parents < 0) return Ahead.ParentsEndTag;
      // A bare "<" must not hide the tag after it.
      if (bytes[at + 1] !== Byte.Bang) from = at + 1;
    }
    return Ahead.OutOfReach;
  }

  /** Where the text next stands. The answer is the same wherever the chunks end. */
  private find(text: string, from: number, start: number): number {
    const { window, complete, document } = this.cursor;
    const limit = start + Math.min(MOST_BYTES, document.limits.valueSize);
    const at = window.indexOf(text, from);
    if (at >= 0) return at + text.length <= limit ? at : Ahead.OutOfReach;
    return complete || window.end >= limit ? Ahead.OutOfReach : Ahead.NotYetRead;
  }

  /** Compares ASCII letters in either case, as recovery matches end tags. */
  private isAt({ text, size }: Name, at: number): boolean {
    const { bytes } = this.cursor.window;
    let index = 0;
    while (index < size && (bytes[at + index] | 0x20) === (text.charCodeAt(index) | 0x20)) index++;
    return index === size && nameEnd(bytes, at) === at + size;
  }
}

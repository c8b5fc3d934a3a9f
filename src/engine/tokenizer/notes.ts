import { nameEnd } from '../document/name-table.js';
import { quote } from '../errors/xml-error.js';
import { limitFault } from '../limits.js';
import { isName } from '../syntax/characters.js';
import { Byte } from '../text/byte.js';
import { type Cursor, Outcome } from './cursor.js';
import type { PendingText } from './pending-text.js';

/** For what looks like a second document. Recovery would read the first alone. */
export const SEQUENCE_ADVICE = 'If documents follow each other, as in a log, use unmarshalAll.';

/** Reads comments and processing instructions, which may stand inside the root and outside it. */
export class Notes {
  /** The closers that the rest of the document is known to lack, so that recovery looks for each only once. */
  private lacking = '';

  constructor(
    private readonly cursor: Cursor,
    private readonly text: PendingText,
  ) {}

  /** Comment, XML §2.5. Gives its end. */
  comment(at: number): number {
    const { cursor } = this;
    const { window, document } = cursor;
    const dashes = this.find('--', at + 4);
    if (dashes < 0 || dashes + 2 === window.end) return Outcome.Unfinished;
    let close = dashes;
    if (window.bytes[dashes + 2] !== Byte.Greater) {
      if (document.reporter.mode === 'recover') close = this.find('-->', dashes);
      if (close < 0) return Outcome.Unfinished;
      const reason = 'A comment holds "--", which XML allows only at its end.';
      cursor.report({ code: 'invalid-markup', reason, repair: 'The comment goes on to "-->".' }, dashes);
    }
    cursor.consume(at, close + 3);
    if (document.sink.wantsNotes) {
      this.text.flush();
      document.sink.comment(window.string(at + 4, close));
    }
    return close + 3;
  }

  /** PI, XML §2.6. Gives its end. */
  instruction(at: number): number {
    const { cursor } = this;
    const { window, document } = cursor;
    const close = this.find('?>', at + 2);
    if (close < 0) return Outcome.Unfinished;
    const targetEnd = nameEnd(window.bytes, at + 2);
    const target = window.string(at + 2, targetEnd);
    const dataStart = window.skipSpace(targetEnd);
    cursor.consume(at, close + 2);
    if (target.length > document.limits.nameLength) cursor.fail(limitFault(document.limits, 'nameLength'), at);
    const repair = 'It is passed over.';
    if (target.toLowerCase() === 'xml') {
      const reason = `"<?${target}" is allowed only as the XML declaration, in lower case and at the very start.`;
      const advice = document.hasRoot && document.current.depth === 0 ? SEQUENCE_ADVICE : undefined;
      cursor.report({ code: 'invalid-declaration', reason, advice, repair }, at);
    } else if (
      !isName(target) ||
      (document.namespaces && target.includes(':')) ||
      (dataStart === targetEnd && dataStart < close)
    ) {
      const found = quote(window.string(at, close + 2));
      const reason = `The processing instruction ${found} must start with a name that has no colon, and then a space.`;
      cursor.report({ code: 'invalid-markup', reason, repair }, at);
    } else if (document.sink.wantsNotes) {
      this.text.flush();
      document.sink.instruction(target, window.string(dataStart, close));
    }
    return close + 2;
  }

  private find(closer: string, from: number): number {
    const last = this.cursor.ended && this.cursor.expansion === undefined;
    if (last && this.lacking.includes(`(${closer})`)) return -1;
    const found = this.cursor.window.indexOf(closer, from);
    if (last && found < 0) this.lacking += `(${closer})`;
    return found;
  }
}

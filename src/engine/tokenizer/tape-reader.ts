import type { Document } from '../document/document.js';
import { ElementWalker } from '../document/element-walker.js';
import type { Name } from '../document/name.js';
import type { Tape } from '../document/tape.js';
import { Head, Kind, Word } from '../kernel/layout.js';
import type { Window } from '../text/window.js';
import type { Cursor } from './cursor.js';
import type { MissingEndTags } from './missing-end-tag.js';
import type { PendingText } from './pending-text.js';

/** In place of the index of the next token: the scanner must read this one. */
const DECLINED = -1;

/**
 * Turns the kernel's tokens into a document's events. It has no error to report and no repair to make: whatever needs
 * one it leaves to the scanner. Booleans are compared with `===`, as V8 tests a bare one for every kind of falsy value.
 */
export class TapeReader {
  private readonly document: Document;
  private readonly window: Window;
  private walker: ElementWalker | undefined = undefined;

  constructor(
    private readonly tape: Tape,
    private readonly cursor: Cursor,
    private readonly text: PendingText,
    private readonly missingEndTags: MissingEndTags | undefined,
  ) {
    this.document = cursor.document;
    this.window = cursor.document.window;
  }

  /** Reads on until the tape or the root ends, or the document is paused. Tells whether it has read anything. */
  read(): boolean {
    const { document, window, tape } = this;
    if (!tape.seek()) return false;
    const { words } = tape;
    const from = window.at;
    let { index } = tape;
    do {
      const head = words[index];
      const start = words[index + Word.Start];
      if (start > window.at) {
        const { sink } = document;
        const isEscaped = (head & Head.Escaped) !== 0;
        if (isEscaped && sink.tokens !== undefined) break;
        if (sink.wantsText === true && !(sink.skipsBlank === true && this.isBlank(start))) {
          this.text.addRange(window, window.at, start, isEscaped);
        }
        window.at = start;
      }
      const kind = head & Head.Kind;
      let next = DECLINED;
      if (kind <= Kind.EmptyTag) next = this.element(words, index, head, start);
      else if (kind === Kind.EndTag) next = this.endTag(words, index, head, start);
      else if (kind === Kind.Comment) next = this.comment(words, index, start);
      if (next === DECLINED) break;
      index = next;
    } while (document.current.depth > 0 && document.paused === false);
    tape.index = index;
    tape.at = window.at;
    return window.at > from;
  }

  private isBlank(end: number): boolean {
    return this.text.isEmpty && this.window.skipSpace(this.window.at) === end;
  }

  /** Takes the whole element in one step if it is unwanted or a leaf, and else its start tag. */
  private element(words: Int32Array, index: number, head: number, start: number): number {
    const { document } = this;
    const name = this.tape.name(head, start + 1);
    if (name.valid === false || this.missingEndTags?.before(name, start) === false) return DECLINED;
    const last = words[index + Word.Link];
    const isEmpty = (head & Head.Kind) === Kind.EmptyTag;
    const isWanted = (document.sink.interest & name.bit) !== 0;
    let isTaken = false;
    if (last === index + Word.Count && words[index + Word.End] === start + name.size + 2) {
      isTaken = this.leaf(words, last, name, start, isWanted);
    } else if (isWanted === false) {
      isTaken = (isEmpty || last > 0) && this.passOver(words, index, last, name);
    }
    if (isTaken === false && (isEmpty || last > 0) && document.sink.wantsWhole?.(name) === true) {
      isTaken = this.whole(words, index, last, name);
    }
    return isTaken === true ? last + Word.Count : this.startTag(words, index, name, isEmpty);
  }

  /** Offers the listener `<name>text</name>`, or passes over it. Its end tag is the token at `last`. */
  private leaf(words: Int32Array, last: number, name: Name, start: number, isWanted: boolean): boolean {
    const { document } = this;
    const end = words[last + Word.End];
    if (end - start > document.limits.valueSize || document.plainLevels < 1 || !document.isSound(name)) return false;
    if (isWanted === false) {
      document.passOver(name, end, 0);
      this.window.at = end;
      return true;
    }
    if (!this.text.isEmpty) {
      this.cursor.consume(start, start + name.size + 2);
      this.text.flush();
    }
    document.isLeafEscaped = (words[last] & Head.Escaped) !== 0;
    if (document.sink.leaf(name, start, words[last + Word.Start]) === false) return false;
    this.window.at = end;
    return true;
  }

  /** Offers the listener a walk through the element whose tokens are those from `first` to `last`. */
  private whole(words: Int32Array, first: number, last: number, name: Name): boolean {
    const { document, tape } = this;
    const start = words[first + Word.Start];
    const end = words[((words[first] & Head.Kind) === Kind.EmptyTag ? first : last) + Word.End];
    if (end - start > document.limits.valueSize || (tape.obstacle >= first && tape.obstacle <= last)) return false;
    this.cursor.consume(start, words[first + Word.End]);
    this.text.flush();
    this.walker ??= new ElementWalker(document, tape);
    const { walker } = this;
    walker.start(first, name.namespace);
    const isTaken = document.sink.whole?.(walker) === true;
    const reached = walker.stop();
    if (isTaken === false) {
      if (reached >= first) tape.obstacle = reached;
      this.window.at = start;
      return false;
    }
    document.passOver(name, end, walker.index - document.elementCount);
    this.window.at = end;
    return true;
  }

  /** The kernel has checked the syntax of an unwanted element. If its names are sound too, it need not be opened. */
  private passOver(words: Int32Array, first: number, last: number, name: Name): boolean {
    const { document, tape } = this;
    const end = words[((words[first] & Head.Kind) === Kind.EmptyTag ? first : last) + Word.End];
    if (end - words[first + Word.Start] > document.limits.valueSize) return false;
    if (tape.obstacle >= first && tape.obstacle <= last) return false;
    let levels = document.plainLevels;
    let elements = 0;
    for (let index = first; index <= last; ) {
      const head = words[index];
      const kind = head & Head.Kind;
      let next = index + Word.Count;
      if (kind <= Kind.EmptyTag) {
        if (levels < 1 || !document.isSound(tape.name(head, words[index + Word.Start] + 1))) next = DECLINED;
        else if ((words[next] & Head.Kind) === Kind.Attribute) next = this.passOverAttributes(words, next);
        if (next === DECLINED) {
          tape.obstacle = index;
          return false;
        }
        if (kind === Kind.StartTag) levels--;
        elements++;
      } else if (kind === Kind.EndTag) {
        levels++;
      }
      index = next;
    }
    document.passOver(name, end, elements - 1);
    this.window.at = end;
    return true;
  }

  private passOverAttributes(words: Int32Array, first: number): number {
    const { document, tape } = this;
    const serial = ++document.names.serial;
    let prefix = '';
    let index = first;
    for (; (words[index] & Head.Kind) === Kind.Attribute; index += Word.Count) {
      const name = tape.name(words[index], words[index + Word.Link]);
      if (name.declares === true || name.seenIn === serial || !document.isSound(name)) return DECLINED;
      name.seenIn = serial;
      if (name.prefix === '') continue;
      // Two different prefixes could stand for one namespace, and so hide a repeat.
      if (prefix !== '' && name.prefix !== prefix) return DECLINED;
      prefix = name.prefix;
    }
    return (index - first) / Word.Count > document.limits.attributes ? DECLINED : index;
  }

  private startTag(words: Int32Array, index: number, name: Name, isEmpty: boolean): number {
    const { document, tape } = this;
    const { attributes } = document;
    attributes.count = 0;
    let next = index + Word.Count;
    for (let head = words[next]; (head & Head.Kind) === Kind.Attribute; head = words[next]) {
      const offset = words[next + Word.Link];
      const attributeName = tape.name(head, offset);
      if (attributeName.valid === false) return DECLINED;
      const attribute = attributes.add(attributeName, offset);
      attribute.start = words[next + Word.Start];
      attribute.end = words[next + Word.End];
      attribute.encoded = (head & Head.Escaped) !== 0;
      next += Word.Count;
    }
    if (attributes.count > document.limits.attributes) return DECLINED;
    this.cursor.consume(words[index + Word.Start], words[index + Word.End]);
    this.text.flush();
    document.open(name, isEmpty);
    // A reader that pauses here must find the element open. It is closed when reading goes on.
    if (isEmpty === true && document.paused === false) document.close(false);
    return next;
  }

  private endTag(words: Int32Array, index: number, head: number, start: number): number {
    const { document } = this;
    if (this.tape.name(head, start + 2) !== document.current.name) return DECLINED;
    this.cursor.consume(start, words[index + Word.End]);
    this.text.flush();
    document.close(false);
    return index + Word.Count;
  }

  private comment(words: Int32Array, index: number, start: number): number {
    const { sink } = this.document;
    const end = words[index + Word.End];
    this.cursor.consume(start, end);
    if (sink.wantsNotes === true) {
      this.text.flush();
      sink.comment(this.window.string(start + '<!--'.length, end - '-->'.length));
    }
    return index + Word.Count;
  }
}

import type { Document } from '../document/document.js';
import type { Guess, Name } from '../document/name.js';
import { Byte } from '../text/byte.js';
import { Mark } from '../text/kernel.js';
import type { Window } from '../text/window.js';
import { cdataEnd, isCdataStart } from './cdata.js';
import type { References } from './references.js';

/** An attempt that fails is made again for each child, so this also bounds how often a byte can be read. */
const MOST_LEVELS = 8;
const GIVE_UP = -1;

/**
 * Passes over a whole element that nobody wants, checking it without opening it.
 * It knows only plain XML that lies wholly in the window. At anything else, faults included, it gives up with
 * nothing changed, and the scanner reads the element. So it never has an error to report or a repair to make.
 */
export class Skipper {
  private readonly window: Window;
  private descendants = 0;

  constructor(
    private readonly document: Document,
    private readonly references: References,
  ) {
    this.window = document.window;
  }

  /** Gives the end of the element whose start tag is at `start`, or -1. */
  skip(name: Name, start: number): number {
    const { document } = this;
    this.descendants = 0;
    const end = this.element(name, start, Math.min(MOST_LEVELS, document.plainLevels));
    if (end < 0 || end - start > document.limits.valueSize) return GIVE_UP;
    document.passOver(name, end, this.descendants);
    this.window.at = end;
    return end;
  }

  private element(name: Name, start: number, levels: number): number {
    const { window } = this;
    const { bytes } = window;
    if (levels < 1 || !this.document.isSound(name)) return GIVE_UP;
    let at = start + 1 + name.size;
    if (bytes[at] !== Byte.Greater) {
      at = this.attributes(name.firstAttribute, at);
      if (at < 0) return GIVE_UP;
      if (bytes[at] === Byte.Slash) return bytes[at + 1] === Byte.Greater ? at + 2 : GIVE_UP;
    }
    let guess = name.firstChild;
    for (at++; at >= 0; ) {
      at = window.find(Mark.Text, at);
      if (bytes[at] !== Byte.Less) {
        at = this.inText(at);
      } else if (bytes[at + 1] === Byte.Slash) {
        return name.endTagAt(window, at) ? at + name.size + 3 : GIVE_UP;
      } else if (bytes[at + 1] === Byte.Bang) {
        at = this.cdata(at);
      } else {
        const child = this.document.names.expect(window, at + 1, guess);
        if (child === undefined) return GIVE_UP;
        guess = child.nextSibling;
        this.descendants++;
        at = this.element(child, at, levels - 1);
      }
    }
    return GIVE_UP;
  }

  /** Gives the offset of the ">" or "/" after them. */
  private attributes(first: Guess, from: number): number {
    const { window, document } = this;
    const { bytes } = window;
    const { names } = document;
    const serial = ++names.serial;
    let guess = first;
    let prefix = '';
    for (let end = from, room = document.limits.attributes; ; room--) {
      const start = window.skipSpace(end);
      if (bytes[start] === Byte.Greater || bytes[start] === Byte.Slash) return start;
      const name = start > end && room >= 1 ? names.expect(window, start, guess) : undefined;
      if (name === undefined || name.declares === true || name.seenIn === serial || !document.isSound(name))
        return GIVE_UP;
      // Two different prefixes could stand for one namespace, and so hide a repeat.
      if (name.prefix !== '' && prefix !== '' && name.prefix !== prefix) return GIVE_UP;
      if (name.prefix !== '') prefix = name.prefix;
      name.seenIn = serial;
      guess = name.nextAttribute;
      end = bytes[start + name.size] === Byte.Equals ? this.value(start + name.size + 1) : GIVE_UP;
      if (end < 0) return GIVE_UP;
    }
  }

  private value(open: number): number {
    const { window } = this;
    const { bytes } = window;
    const quote = bytes[open];
    if (quote !== Byte.Quote && quote !== Byte.Apostrophe) return GIVE_UP;
    for (let at = window.find(Mark.Value, open + 1); ; at = window.find(Mark.Value, at + 1)) {
      const byte = bytes[at];
      if (byte === quote) return at + 1;
      if (byte === Byte.Less || byte === Byte.End || (byte === Byte.Ampersand && this.inText(at) < 0)) return GIVE_UP;
    }
  }

  /** A reference, or a bracket that does not start "]]". */
  private inText(at: number): number {
    const { references } = this;
    const { bytes } = this.window;
    if (bytes[at] === Byte.Ampersand) return references.isPlain(references.read(at)) ? references.end : GIVE_UP;
    return bytes[at] === Byte.CloseBracket && bytes[at + 1] !== Byte.CloseBracket ? at + 1 : GIVE_UP;
  }

  private cdata(at: number): number {
    const { window } = this;
    const close = isCdataStart(window, at) ? cdataEnd(window, at + 9) : window.end;
    return close < window.end ? close + 3 : GIVE_UP;
  }
}

import { Byte } from '../text/byte.js';
import { Mark } from '../text/kernel.js';
import type { Window } from '../text/window.js';

/** "![CD" and "ATA[" as little-endian words. */
const enum Word {
  First = 0x44435b21,
  Second = 0x5b415441,
}

/** Whether the "<" at `at` starts "<![CDATA[". */
export function isCdataStart({ view }: Window, at: number): boolean {
  return view.getInt32(at + 1, true) === Word.First && view.getInt32(at + 5, true) === Word.Second;
}

/** The offset of the next "]]>", or the window's end. */
export function cdataEnd(window: Window, from: number): number {
  const { bytes, end } = window;
  let at = window.find(Mark.Bracket, from);
  while (at < end && (bytes[at + 1] !== Byte.CloseBracket || bytes[at + 2] !== Byte.Greater)) {
    at = window.find(Mark.Bracket, at + 1);
  }
  return at;
}

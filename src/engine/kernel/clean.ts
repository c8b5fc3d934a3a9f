// Portable: this file is also compiled to WebAssembly. See docs/kernel.md.
import { Byte } from '../text/byte.js';
import { Area } from './layout.js';
import { copyPlain, setByte, setWord, wordAt } from './memory.js';

/** XML 1.1's two further line ends in UTF-8, the first byte lowest. */
const enum LineEnd {
  NextLine = 0x85c2,
  LineSeparator = 0xa880e2,
}

/**
 * Copies the scratch area, which ends with a zero, to `to`, and normalises line ends (XML §2.11). It stops before the
 * first bytes that are not an XML character in UTF-8, and gives their offset. `Area.Written` says where the copy ends.
 */
export function clean(to: number, isXml11: boolean): number {
  let read: number = Area.Scratch;
  let written = to;
  while (true) {
    let word = wordAt(read);
    const size = characterSize(word);
    if (size === 0 || (isXml11 && isRestricted(word))) break;
    read += size;
    if ((word & 0xff) === Byte.Return) {
      if ((word & 0xff00) === Byte.LineFeed << 8) read++;
      else if (isXml11 && ((word >> 8) & 0xffff) === LineEnd.NextLine) read += 2;
      word = Byte.LineFeed;
    }
    if (isXml11 && ((word & 0xffff) === LineEnd.NextLine || (word & 0xffffff) === LineEnd.LineSeparator)) {
      setByte(written++, Byte.LineFeed);
    } else {
      setWord(written, word);
      written += size;
    }
    if (isXml11) continue;
    const count = copyPlain(read, written);
    read += count;
    written += count;
  }
  setWord(Area.Written, written);
  return read - Area.Scratch;
}

/** The size of the UTF-8 sequence in the low bytes of `word`, or 0 if it is no Char (XML §2.2). */
function characterSize(word: number): number {
  if ((word & 0x80) === 0) {
    const byte = word & 0xff;
    return byte >= Byte.Space || byte === Byte.LineFeed || byte === Byte.Return || byte === Byte.Tab ? 1 : 0;
  }
  if ((word & 0xc0e0) === 0x80c0) return (word & 0x1e) === 0 ? 0 : 2;
  if ((word & 0xc0c0f0) === 0x8080e0) {
    // Too long a form, a surrogate, or U+FFFE or U+FFFF.
    const top = word & 0x200f;
    return top === 0 || top === 0x200d || (word & 0xfeffff) === 0xbebfef ? 0 : 3;
  }
  if ((word & 0xc0c0f8) !== 0x8080f0 || word >>> 30 !== 2) return 0;
  const plane = ((word & 7) << 2) | ((word >> 12) & 3);
  return plane >= 1 && plane <= 16 ? 4 : 0;
}

/** XML 1.1 §2.2 allows U+007F to U+009F as references only, but for U+0085. */
function isRestricted(word: number): boolean {
  return (word & 0xff) === 0x7f || ((word & 0xe0ff) === 0x80c2 && (word & 0xffff) !== LineEnd.NextLine);
}

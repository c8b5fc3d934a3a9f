// Portable: this file is also compiled to WebAssembly. See docs/kernel.md.
import { Byte } from '../text/byte.js';
import { Area } from './layout.js';
import { byteAt, copyUpTo, findByte, setByte, setWord, wordAt } from './memory.js';

/** Bytes of markup as words, the first byte lowest. */
export const enum Spelling {
  Lt = 0x3b746c,
  Gt = 0x3b7467,
  Amp = 0x3b706d61,
  Quot = 0x746f7571,
  Apos = 0x736f7061,
  /** `![CD`, `ATA[` and `]]>`. */
  CdataFirst = 0x44435b21,
  CdataSecond = 0x5b415441,
  CdataEnd = 0x3e5d5d,
  /** `<!--` */
  CommentStart = 0x2d2d213c,
}

/** The `referenceAt` of a reference has its size in the low bits, and its code point above them. */
export const enum Packed {
  Size = 15,
  CodeShift = 4,
}

/** Reads a reference to a predefined entity or to a character that XML 1.0 allows (XML §4.1). Gives 0 for any other. */
export function referenceAt(at: number): number {
  const word = wordAt(at + 1);
  if ((word & 0xffffff) === Spelling.Lt) return (Byte.Less << Packed.CodeShift) | 4;
  if ((word & 0xffffff) === Spelling.Gt) return (Byte.Greater << Packed.CodeShift) | 4;
  if (word === Spelling.Amp) return (Byte.Ampersand << Packed.CodeShift) | 5;
  if ((word & 0xff) === Byte.Hash) return characterReferenceAt(at);
  if (byteAt(at + 5) !== Byte.Semicolon) return 0;
  if (word === Spelling.Quot) return (Byte.Quote << Packed.CodeShift) | 6;
  return word === Spelling.Apos ? (Byte.Apostrophe << Packed.CodeShift) | 6 : 0;
}

function characterReferenceAt(at: number): number {
  const radix = byteAt(at + 2) === Byte.LowerX ? 16 : 10;
  let end = radix === 16 ? at + 3 : at + 2;
  let code = 0;
  // Seven digits cannot overflow.
  for (const last = end + 7; end < last; end++) {
    const byte = byteAt(end);
    const digit = byte >= 0x30 && byte <= 0x39 ? byte - 0x30 : (byte | 0x20) >= 0x61 ? (byte | 0x20) - 0x57 : radix;
    if (digit >= radix) break;
    code = code * radix + digit;
  }
  const isAllowed =
    code < Byte.Space
      ? code === Byte.Tab || code === Byte.LineFeed || code === Byte.Return
      : code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
  return isAllowed && byteAt(end) === Byte.Semicolon ? (code << Packed.CodeShift) | (end + 1 - at) : 0;
}

/** The offset after the CDATA section (XML §2.7) that the `<` at `at` starts, or 0 if there is none before `end`. */
export function cdataEnd(at: number, end: number): number {
  if (wordAt(at + 1) !== Spelling.CdataFirst || wordAt(at + 5) !== Spelling.CdataSecond) return 0;
  let close = findByte(at + 9, end, Byte.CloseBracket);
  while (close < end && (wordAt(close) & 0xffffff) !== Spelling.CdataEnd) {
    close = findByte(close + 1, end, Byte.CloseBracket);
  }
  return close < end ? close + 3 : 0;
}

/** Writes text that `scan` has accepted to the scratch area, with its references and CDATA resolved. Gives its end there. */
export function resolve(start: number, end: number): number {
  let written: number = Area.Scratch;
  let at = start;
  while (at < end) {
    const byte = byteAt(at);
    if (byte === Byte.Ampersand) {
      const reference = referenceAt(at);
      written = putCharacter(written, reference >> Packed.CodeShift);
      at += reference & Packed.Size;
    } else if (byte === Byte.Less) {
      at += 9;
      while ((wordAt(at) & 0xffffff) !== Spelling.CdataEnd) {
        const count = copyUpTo(at, end, written, Byte.CloseBracket, Byte.CloseBracket);
        written += count;
        at += count;
      }
      at += 3;
    } else {
      const count = copyUpTo(at, end, written, Byte.Less, Byte.Ampersand);
      written += count;
      at += count;
    }
  }
  return written;
}

/** Writes a code point, a lone surrogate too, as UTF-8. Gives the address after it. */
export function putCharacter(at: number, code: number): number {
  if (code < 0x80) {
    setByte(at, code);
    return at + 1;
  }
  const last = 0x80 | (code & 0x3f);
  if (code < 0x800) {
    setWord(at, 0xc0 | (code >> 6) | (last << 8));
    return at + 2;
  }
  const lastTwo = 0x80 | ((code >> 6) & 0x3f) | (last << 8);
  if (code < 0x10000) {
    setWord(at, 0xe0 | (code >> 12) | (lastTwo << 8));
    return at + 3;
  }
  setWord(at, 0x80f0 | (code >> 18) | ((code >> 4) & 0x3f00) | (lastTwo << 16));
  return at + 4;
}

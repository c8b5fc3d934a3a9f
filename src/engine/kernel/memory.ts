// The kernel's memory and its innermost loops, in plain JavaScript. In WebAssembly kernel/memory.as.ts stands in for
// this file, with the same functions in SIMD.
import { Byte } from '../text/byte.js';
import { Area } from './layout.js';

/** The memory of the plain kernel. A page costs nothing until it is touched. */
export const memory: ArrayBuffer = /* @__PURE__ */ new ArrayBuffer(Area.Splats);
const bytes = /* @__PURE__ */ new Uint8Array(memory);
const view = /* @__PURE__ */ new DataView(memory);

/** A byte repeated in a word, for testing four bytes at once. */
const enum Four {
  Ones = 0x01010101,
  LowBits = 0x7f7f7f7f,
  HighBits = ~0x7f7f7f7f,
}

/** The byte at an address. */
export const byteAt = (at: number): number => bytes[at];
/** The four bytes at an address, the first one lowest. */
export const wordAt = (at: number): number => view.getInt32(at, true);
/** Writes one byte. */
export const setByte = (at: number, byte: number): void => {
  bytes[at] = byte;
};
/** Writes four bytes, the lowest first. */
export const setWord = (at: number, word: number): void => view.setInt32(at, word, true);
/** The low 32 bits of a product. */
export const multiply: (one: number, other: number) => number = Math.imul;

/** Zeroes a range. */
export const erase = (from: number, to: number): void => {
  bytes.fill(0, from, to);
};

/** Copies `count` bytes, and perhaps a few more, to an area that they do not lie in. */
export const copy = (from: number, to: number, count: number): void => {
  for (let done = 0; done < count; done += 4) setWord(to + done, wordAt(from + done));
};

/** Whether two ranges of `count` bytes are equal. */
export const areEqual = (one: number, other: number, count: number): boolean => {
  if (count < 4) return (wordAt(one) ^ wordAt(other)) << (32 - count * 8) === 0;
  for (let at = 0; at < count - 4; at += 4) if (wordAt(one + at) !== wordAt(other + at)) return false;
  return wordAt(one + count - 4) === wordAt(other + count - 4);
};

/** Sets the high bit of the first byte of a word that is below `byte`. Later high bits may be set too. */
const below = (word: number, byte: number): number => ((word - Math.imul(byte, Four.Ones)) | 0) & ~word;
const equal = (word: number, byte: number): number => below(word ^ Math.imul(byte, Four.Ones), 1);
const firstOf = (hits: number): number => (31 - Math.clz32(hits & -hits)) >> 3;

/** Copies characters that need neither a check nor a change, and gives their size. It may stop at any character. */
export const copyPlain = (from: number, to: number): number => {
  for (let count = 0; ; count += 4) {
    const word = wordAt(from + count);
    setWord(to + count, word);
    if ((((word - 0x20202020) | 0 | word) & Four.HighBits) === 0) continue;
    for (let index = count; index < count + 4; index++) {
      const byte = bytes[from + index];
      if ((byte < Byte.Space || byte >= 0x80) && byte !== Byte.LineFeed && byte !== Byte.Tab) return index;
    }
  }
};

/** Copies a byte and those after it up to `one`, `other` or `end`, and gives their count. It may copy a few more. */
export const copyUpTo = (from: number, end: number, to: number, one: number, other: number): number => {
  bytes[to] = bytes[from];
  for (let count = 1; count < end - from; count += 4) {
    const word = wordAt(from + count);
    setWord(to + count, word);
    const hits = (equal(word, one) | equal(word, other)) & Four.HighBits;
    if (hits !== 0) return Math.min(count + firstOf(hits), end - from);
  }
  return end - from;
};

/** The first `<`, `&` or `]`. */
export const findInText = (from: number): number => {
  for (let at = from; ; at += 4) {
    const word = wordAt(at);
    const hits =
      (equal(word, Byte.Less) | equal(word, Byte.Ampersand) | equal(word, Byte.CloseBracket)) & Four.HighBits;
    if (hits !== 0) return at + firstOf(hits);
  }
};

/** The first `quote`, `<`, `&`, or white space other than the space. */
export const findInValue = (from: number, quote: number): number => {
  for (let at = from; ; at += 4) {
    const word = wordAt(at);
    const markup = equal(word, Byte.Less) | equal(word, Byte.Ampersand);
    const hits = (markup | equal(word, quote) | below(word, Byte.Space)) & Four.HighBits;
    if (hits !== 0) return at + firstOf(hits);
  }
};

/** The first white space, `/`, `<`, `=`, `>` or `?`. */
export const findNameEnd = (from: number): number => {
  for (let at = from; ; at += 4) {
    const word = wordAt(at);
    const marks = equal(word | 0x03030303, Byte.Question) | equal(word, Byte.Slash);
    const hits = (marks | below(word, Byte.Space + 1)) & Four.HighBits;
    if (hits !== 0) return at + firstOf(hits);
  }
};

/** The first such byte before `end`. If there is none, `end` or more. */
export const findByte = (from: number, end: number, byte: number): number => {
  for (let at = from; at < end; at += 4) {
    const hits = equal(wordAt(at), byte) & Four.HighBits;
    if (hits !== 0) return at + firstOf(hits);
  }
  return end;
};

/** How many bytes of a range have the value `byte` in the bits of `mask`. */
export const countBytes = (from: number, to: number, mask: number, byte: number): number => {
  const masks = Math.imul(mask, Four.Ones);
  const wanted = Math.imul(byte, Four.Ones);
  let count = 0;
  let at = from;
  for (; at + 4 <= to; at += 4) {
    const rest = (wordAt(at) & masks) ^ wanted;
    const hits = ~(((rest & Four.LowBits) + Four.LowBits) | 0 | rest) & Four.HighBits;
    count += Math.imul(hits >>> 7, Four.Ones) >>> 24;
  }
  for (; at < to; at++) if ((bytes[at] & mask) === byte) count++;
  return count;
};

// Portable: this file is also compiled to WebAssembly. See docs/kernel.md.
import { Byte } from '../text/byte.js';
import { cdataEnd, Packed, referenceAt, Spelling } from './content.js';
import { Area, Capacity, Head, Kind, Word } from './layout.js';
import { areEqual, byteAt, findByte, findInText, findInValue, findNameEnd, setWord, wordAt } from './memory.js';
import { identify } from './names.js';

/** What a function that reads markup gives in place of its end. */
const enum Halt {
  Unusual = -1,
  Full = -2,
}

/** The index of the next token, in words. */
let next = 0;
/** The index of the start tag of the innermost open element, or -1. Until it closes, its link is the one outside it. */
let open = -1;

/**
 * Writes the tape for the content (XML §3.1) from `from` on, and gives its length in words. It knows only the syntax
 * of plain, well-formed XML, and stops before anything else. It does not check the characters of names.
 */
export function scan(from: number, end: number): number {
  // This ends every search, and starts no markup.
  setWord(end, Byte.Less);
  next = 0;
  open = -1;
  let at = from;
  let escaped = 0;
  let after = 0;
  while (after >= 0) {
    // Some documents spell each letter as a reference. Not searching there takes a tenth off their scan.
    if (byteAt(at) !== Byte.Ampersand) at = findInText(at);
    const word = wordAt(at);
    if ((word & 0xff) === Byte.CloseBracket) {
      after = at + 2 >= end || (word & 0xffffff) === Spelling.CdataEnd ? Halt.Unusual : at + 1;
    } else if ((word & 0xff) === Byte.Ampersand || ((word >> 8) & 0xffff) === (Spelling.CdataFirst & 0xffff)) {
      after = (word & 0xff) === Byte.Ampersand ? at + (referenceAt(at) & Packed.Size) : cdataEnd(at, end);
      if (after > at) escaped = Head.Escaped;
      else after = Halt.Unusual;
    } else {
      const first = next;
      if (next >= (Capacity.Tokens - 1) * Word.Count) after = Halt.Full;
      else if (((word >> 8) & 0xff) === Byte.Slash) after = endTag(at, escaped);
      else if (word === Spelling.CommentStart) after = comment(at, end, escaped);
      else after = startTag(at, escaped);
      if (after < 0) next = first;
      else escaped = 0;
    }
    if (after >= 0) at = after;
  }
  add((after === Halt.Full ? Kind.Full : Kind.Stop) | escaped, at, at, 0);
  while (open >= 0) closeElement(0);
  return next;
}

/** STag and EmptyElemTag, XML §3.1. */
function startTag(start: number, escaped: number): number {
  let at = findNameEnd(start + 1);
  const name = nameBits(start + 1, at);
  if (name < 0) return name;
  const tag = next;
  next += Word.Count;
  while (byteAt(at) !== Byte.Greater) {
    const spaceEnd = skipSpace(at);
    if ((wordAt(spaceEnd) & 0xffff) === (Byte.Slash | (Byte.Greater << 8))) {
      write(tag, Kind.EmptyTag | escaped | name, start, spaceEnd + 2, next - Word.Count);
      return spaceEnd + 2;
    }
    if (spaceEnd === at) return Halt.Unusual;
    at = byteAt(spaceEnd) === Byte.Greater ? spaceEnd : attribute(spaceEnd);
    if (at < 0) return at;
  }
  write(tag, Kind.StartTag | escaped | name, start, at + 1, open);
  open = tag;
  return at + 1;
}

/** Attribute, XML §3.1. */
function attribute(start: number): number {
  if (next >= (Capacity.Tokens - 1) * Word.Count) return Halt.Full;
  const nameEnd = findNameEnd(start);
  const equals = skipSpace(nameEnd);
  if (byteAt(equals) !== Byte.Equals) return Halt.Unusual;
  const opening = skipSpace(equals + 1);
  const quote = byteAt(opening);
  if (quote !== Byte.Quote && quote !== Byte.Apostrophe) return Halt.Unusual;
  let escaped = 0;
  let at = findInValue(opening + 1, quote);
  while (byteAt(at) !== quote) {
    if (byteAt(at) === Byte.Less || (byteAt(at) === Byte.Ampersand && referenceAt(at) === 0)) return Halt.Unusual;
    escaped = Head.Escaped;
    at = findInValue(at + 1, quote);
  }
  const name = nameBits(start, nameEnd);
  if (name < 0) return name;
  add(Kind.Attribute | escaped | name, opening + 1, at, start);
  return at + 1;
}

/** ETag, XML §3.1. If its element was opened before the tape starts, the tape's reader compares the names. */
function endTag(start: number, escaped: number): number {
  const name = open < 0 ? nameBits(start + 2, findNameEnd(start + 2)) : read(open, Word.Head) & -(1 << Head.SizeShift);
  if (name < 0) return name;
  const size = (name >> Head.SizeShift) & Capacity.Name;
  if (byteAt(start + 2 + size) !== Byte.Greater) return Halt.Unusual;
  if (open >= 0) {
    if (!areEqual(start + 2, read(open, Word.Start) + 1, size)) return Halt.Unusual;
    closeElement(next);
  }
  add(Kind.EndTag | escaped | name, start, start + size + 3, 0);
  return start + size + 3;
}

/** Comment, XML §2.5. */
function comment(start: number, end: number, escaped: number): number {
  let at = findByte(start + 4, end, Byte.Dash);
  while (at < end && byteAt(at + 1) !== Byte.Dash) at = findByte(at + 2, end, Byte.Dash);
  if (at >= end || byteAt(at + 2) !== Byte.Greater) return Halt.Unusual;
  add(Kind.Comment | escaped, start, at + 3, 0);
  return at + 3;
}

/** A name's size and number, as a token's first word has them. */
function nameBits(start: number, end: number): number {
  const size = end - start;
  if (size === 0 || size > Capacity.Name) return Halt.Unusual;
  const name = identify(start, size);
  return name === 0 ? Halt.Full : name;
}

function skipSpace(from: number): number {
  let at = from;
  while (byteAt(at) <= Byte.Space) at++;
  return at;
}

function closeElement(last: number): void {
  const outer = read(open, Word.Link);
  setWord(Area.Tape + (open + Word.Link) * 4, last);
  open = outer;
}

function read(token: number, word: number): number {
  return wordAt(Area.Tape + (token + word) * 4);
}

function write(token: number, head: number, start: number, end: number, link: number): void {
  const address = Area.Tape + token * 4;
  setWord(address + Word.Head * 4, head);
  setWord(address + Word.Start * 4, start);
  setWord(address + Word.End * 4, end);
  setWord(address + Word.Link * 4, link);
}

function add(head: number, start: number, end: number, link: number): void {
  write(next, head, start, end, link);
  next += Word.Count;
}

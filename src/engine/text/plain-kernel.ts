import { windows1252 } from '../input/windows-1252.js';
import { isCharacter } from '../syntax/characters.js';
import { Byte } from './byte.js';
import { Area, type Kernel, Mark } from './kernel.js';
import { codePointAt, isTail, sequenceLength, writeCodePoint } from './utf8.js';

const NEXT_LINE = 0x85;
const LINE_SEPARATOR = 0x2028;

/** For each byte, a bit for each kind of mark that it gets. */
const KINDS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => {
  const opening = byte === Byte.Less || byte === Byte.Ampersand;
  const bracket = byte === Byte.CloseBracket;
  const value = opening || byte === Byte.Quote || byte === Byte.Apostrophe || byte <= Byte.Return;
  const kinds = [opening || bracket, bracket, value, byte === Byte.LineFeed, isTail(byte)];
  return kinds.reduce((bits, has, kind) => bits | (Number(has) << kind), 0);
});

/** The kernel for where WebAssembly is not allowed, and for XML 1.1. */
export class PlainKernel implements Kernel {
  readonly input = new Uint8Array(Area.Output - Area.Input);
  readonly output = new Uint8Array(Area.Marks - Area.Output);
  readonly marks = new Int32Array((Area.Units - Area.Marks) / 4);
  written = 0;

  constructor(private readonly xml11 = false) {}

  encode(text: string, to: number): number {
    let written = to;
    for (let at = 0; at < text.length; at++) {
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      written = writeCodePoint(this.input, written, code);
    }
    return written;
  }

  transcode(bytes: Uint8Array, to: number): number {
    let written = to;
    for (let at = 0; at < bytes.length; at++) written = writeCodePoint(this.input, written, windows1252(bytes[at]));
    return written;
  }

  clean(to: number): number {
    const { input, output, xml11 } = this;
    let read = 0;
    let written = to;
    for (;;) {
      const byte = input[read];
      if ((byte >= Byte.Space && byte < 0x7f) || byte === Byte.LineFeed) {
        output[written++] = byte;
        read++;
        continue;
      }
      let code = codePointAt(input, read);
      // XML 1.1 §2.2 allows its restricted characters as references only.
      if (!isCharacter(code, '1.0') || (xml11 && code >= 0x7f && code <= 0x9f && code !== NEXT_LINE)) break;
      read += sequenceLength(byte);
      if (code === Byte.Return) {
        if (input[read] === Byte.LineFeed) read++;
        else if (xml11 && codePointAt(input, read) === NEXT_LINE) read += 2;
      }
      if (code === Byte.Return || (xml11 && (code === NEXT_LINE || code === LINE_SEPARATOR))) code = Byte.LineFeed;
      written = writeCodePoint(output, written, code);
    }
    this.written = written;
    return read;
  }

  index(end: number): void {
    markBytes(this.output, this.marks, end);
  }
}

/** Fills `marks` for `bytes` up to `end`, a multiple of 32. */
export function markBytes(bytes: Uint8Array, marks: Int32Array, end: number): void {
  marks.fill(0, 0, (end >> 5) * Mark.Kinds);
  for (let at = 0; at < end; at++) {
    for (let kinds = KINDS[bytes[at]]; kinds !== 0; kinds &= kinds - 1) {
      marks[(at >> 5) * Mark.Kinds + 31 - Math.clz32(kinds & -kinds)] |= 1 << at;
    }
  }
}

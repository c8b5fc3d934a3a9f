import { readSignature } from '../input/encodings/signature.js';
import { textOfChunks } from '../input/text-of.js';
import type { KeptSource } from './kept-source.js';

const DECLARATION = /^\s*<\?xml\s[^>]*\?>/;

/** A kept source as one string, with its line ends as they were, in which the ranges of its tree can be found. */
export class SourceText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly hasMark: boolean;
  /** The XML declaration, with any blanks before it, or `''`. */
  readonly declaration: string;
  readonly isVersion11: boolean;
  /** By an offset of the tree, that in `text`. They differ only after a character outside ASCII or a CRLF. */
  private readonly offsets: Int32Array | undefined;

  constructor({ chunks, options, charset }: KeptSource) {
    this.text = textOfChunks(chunks, { encoding: options.encoding, charset, mode: options.mode ?? 'tolerant' });
    this.hasMark = startsWithMark(chunks);
    this.declaration = DECLARATION.exec(this.text)?.[0] ?? '';
    this.isVersion11 = this.declared('version') === '1.1';
    this.offsets = /[^\n\t -\x7f]/.test(this.text) ? mapOffsets(this.text, this.isVersion11) : undefined;
  }

  /** What the XML declaration says. */
  declared(name: 'version' | 'encoding'): string | undefined {
    return new RegExp(`${name}\\s*=\\s*["']([^"']*)`).exec(this.declaration)?.[1];
  }

  /** The text between two offsets of the tree, or from one to the end. */
  slice(start: number, end?: number): string {
    const { text, offsets } = this;
    return offsets === undefined ? text.slice(start, end) : text.slice(offsets[start], end && offsets[end]);
  }

  /** The character at an offset of the tree. */
  at(offset: number): string {
    return this.text.charAt(this.offsets === undefined ? offset : this.offsets[offset]);
  }
}

function startsWithMark(chunks: KeptSource['chunks']): boolean {
  const first = chunks.find(({ length }) => length > 0) ?? '';
  if (typeof first === 'string') return first.startsWith('\uFEFF');
  const head = chunks.slice(0, 8).flatMap((chunk) => (typeof chunk === 'string' ? [] : [...chunk.subarray(0, 8)]));
  return readSignature(Uint8Array.from(head), true)?.mark !== undefined;
}

/** Counts as the reader does: in bytes of UTF-8, with one for each line end (XML §2.11). */
function mapOffsets(text: string, isVersion11: boolean): Int32Array {
  const offsets = new Int32Array(new TextEncoder().encode(text).length + 1);
  let offset = 0;
  for (let at = 0; at < text.length; at++) {
    offsets[offset] = at;
    const code = text.codePointAt(at) as number;
    const next = code === 0xd ? text.charCodeAt(at + 1) : 0;
    if (code > 0xffff || next === 0xa || (isVersion11 && next === 0x85)) at++;
    const isOne = code < 0x80 || (isVersion11 && (code === 0x85 || code === 0x2028));
    offset += isOne ? 1 : code < 0x800 ? 2 : code <= 0xffff ? 3 : 4;
  }
  return offsets.fill(text.length, offset);
}

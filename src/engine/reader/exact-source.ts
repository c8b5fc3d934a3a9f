import { Decoder, type Piece } from '../input/decoder.js';
import type { Chunk } from '../input/source.js';
import { windows1252 } from '../input/windows-1252.js';
import { type TextPosition, TextWalker } from './text-walker.js';

/** The first bytes of UTF-8, UTF-16 and UTF-32 with a mark, in decimal. */
const BYTE_ORDER_MARK = /^(239,187,191|255,254|254,255|0,0,254,255)\b/;

/**
 * The document's text before its line ends are normalised, for the option `exact`. It decodes the chunks a second time,
 * and hands the text out by the positions that the engine reports, so every character goes to exactly one token.
 */
export class ExactSource {
  private readonly walker = new TextWalker('');
  private readonly utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  /** The first bytes, until the first token is taken. A string's mark is noted as its bytes. */
  private head: number[] | undefined = [];

  constructor(private readonly decoder: Decoder) {}

  /** Where the text that has been taken ends. */
  get position(): TextPosition {
    return this.walker;
  }

  feed(chunk: Chunk, last: boolean): void {
    if (this.head && this.head.length < 4) {
      const start = typeof chunk === 'string' ? new TextEncoder().encode(chunk.slice(0, 1)) : chunk.subarray(0, 4);
      this.head.push(...start);
    }
    const pieces: Piece[] = [];
    this.decoder.write(chunk, pieces);
    if (last) this.decoder.end(pieces);
    const { walker } = this;
    walker.text = walker.text.slice(walker.offset) + pieces.map((piece) => this.textOf(piece)).join('');
    walker.offset = 0;
  }

  /** The text from the last position up to this one. The first call also gives the byte-order mark. */
  takeUpTo(position: TextPosition, version: string): string {
    const { walker } = this;
    const start = walker.offset;
    const mark = this.head && BYTE_ORDER_MARK.test(this.head.join()) ? '\uFEFF' : '';
    this.head = undefined;
    walker.isVersion11 = version === '1.1';
    walker.toPosition(position);
    return mark + walker.text.slice(start, walker.offset);
  }

  private textOf(piece: Piece): string {
    if (piece instanceof Uint8Array) return this.utf8.decode(piece, { stream: true });
    if (typeof piece === 'string') return piece;
    return 'windows1252' in piece
      ? Array.from(piece.windows1252, (byte) => String.fromCharCode(windows1252(byte))).join('')
      : '';
  }
}

/** A document's bytes as text, in the encoding that it declares. It need not be well-formed. */
export function decodeDocument(bytes: Uint8Array): string {
  const source = new ExactSource(new Decoder({ mode: 'recover' }));
  source.feed(bytes, true);
  return source.takeUpTo({ line: Number.POSITIVE_INFINITY, column: 1 }, '1.0');
}

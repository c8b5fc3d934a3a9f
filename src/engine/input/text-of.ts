import { Decoder, type Piece } from './decoder.js';
import { toChunk, type XmlInput } from './source.js';
import { windows1252 } from './windows-1252.js';

/** A document as text, in the encoding that reading it would choose. Bytes that are no character become U+FFFD. */
export function textOf(input: XmlInput, charset?: string): string {
  const decoder = new Decoder({ charset, mode: 'tolerant' });
  const pieces: Piece[] = [];
  decoder.write(toChunk(input), pieces);
  decoder.end(pieces);
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (ArrayBuffer.isView(piece)) return new TextDecoder().decode(piece);
    if (!('windows1252' in piece)) return '';
    return Array.from(piece.windows1252, (byte) => String.fromCharCode(windows1252(byte))).join('');
  });
  return texts.join('');
}

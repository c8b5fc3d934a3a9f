import { Decoder, type Piece } from './decoder.js';
import type { EncodingOptions } from './encodings/choose.js';
import { type Chunk, toChunk, type XmlInput } from './source.js';
import { windows1252 } from './windows-1252.js';

/** A document as text, in the encoding that reading it would choose. Bytes that are no character become U+FFFD. */
export function textOf(input: XmlInput, charset?: string): string {
  return textOfChunks([toChunk(input)], { charset, mode: 'tolerant' });
}

/** The same for a document in chunks. The byte-order mark is left out. */
export function textOfChunks(chunks: readonly Chunk[], options: EncodingOptions): string {
  const decoder = new Decoder(options);
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const texts: string[] = [];
  for (const chunk of [...chunks, undefined]) {
    const pieces: Piece[] = [];
    if (chunk === undefined) decoder.end(pieces);
    else decoder.write(chunk, pieces);
    for (const piece of pieces) {
      if (typeof piece === 'string') texts.push(piece);
      else if (ArrayBuffer.isView(piece)) texts.push(utf8.decode(piece, { stream: true }));
      else if ('windows1252' in piece) texts.push(Array.from(piece.windows1252, characterOf).join(''));
    }
  }
  return texts.join('') + utf8.decode();
}

function characterOf(byte: number): string {
  return String.fromCharCode(windows1252(byte));
}

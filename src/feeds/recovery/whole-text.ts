import { type Chunk, encodingOf } from '../../engine/internal.js';
import { decodeLegacy, guessEncoding } from './guess-encoding.js';

const SAMPLE_SIZE = 4096;

/**
 * The text of a document that is not XML, and so declares no encoding. `legacy` is the encoding that was used if the
 * bytes are not Unicode: the label's, or else a guess.
 */
export function wholeText(chunks: readonly Chunk[], label: string | undefined): { text: string; legacy?: string } {
  if (chunks.every((chunk) => typeof chunk === 'string')) return { text: chunks.join('').replace(/^\ufeff/, '') };
  const bytes = joined(chunks.map((chunk) => (typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk)));
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  if (isBigEndian || bytes[0] === 0xff || bytes[1] === 0) {
    return { text: new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes) };
  }
  try {
    // As a stream, since the bytes may end inside a character.
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true }) };
  } catch {
    const named = label && encodingOf(label);
    const labels = named && !/^(?:UTF|US)-/.test(named) ? [named.replace('ISO-8859-1', 'windows-1252')] : [];
    const start = bytes.findIndex((byte) => byte > 0x7f);
    const legacy = guessEncoding(bytes.subarray(start, start + SAMPLE_SIZE), labels);
    return { text: decodeLegacy(bytes, legacy) ?? '', legacy };
  }
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

import type { Fault } from '../../errors/fault.js';

/** A part of the document as UTF-8 that has not been validated or as text, or a fault at the end of the part before. */
export type Piece = Uint8Array | string | { readonly windows1252: Uint8Array } | Fault;

/** Decodes one document's bytes, cut anywhere. It keeps no reference to the bytes that it is given. */
export interface Codec {
  write(bytes: Uint8Array, out: Piece[]): void;
  /** Reports a character that was left unfinished. */
  end?(out: Piece[]): void;
}

/** The scanner reads and validates UTF-8 itself. */
export const UTF_8: Codec = {
  write(bytes, out) {
    out.push(bytes);
  },
};

/** The fault for bytes that are no character. */
export function undecodable(bytes: Iterable<number>, encoding: string, repair: string): Fault {
  const list = Array.from(bytes, (byte) => `0x${byte.toString(16).toUpperCase().padStart(2, '0')}`);
  const subject = list.length === 1 ? `The byte ${list[0]} is` : `The bytes ${list.join(' ')} are`;
  const advice = 'If the document is in another encoding, name it with the `encoding` option.';
  return { code: 'undecodable-bytes', reason: `${subject} not a character in ${encoding}.`, advice, repair };
}

/** Reports bytes that are no character, and puts U+FFFD in their place for a mode that reads on. */
export function pushUndecodable(bytes: Iterable<number>, encoding: string, out: Piece[]): void {
  out.push(undecodable(bytes, encoding, 'U+FFFD was put in that place.'), '\uFFFD');
}

/** A copy of both, one after the other. */
export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

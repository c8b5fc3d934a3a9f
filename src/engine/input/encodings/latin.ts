import { windows1252 } from '../windows-1252.js';
import { nodeBuffer, textOf } from './code-units.js';
import { type Codec, undecodable } from './codec.js';

/** ISO-8859-1 to the letter, with the control characters at 0x80 to 0x9F. */
export const ISO_8859_1: Codec = {
  write(bytes, out) {
    out.push(textOf(bytes));
  },
};

/** Gives UTF-8, not text: one curly quote would make a whole chunk's string two bytes wide, and ten times as slow. */
export const WINDOWS_1252: Codec = {
  write(bytes, out) {
    out.push(nodeBuffer?.isAscii(bytes) ? bytes : toUtf8(bytes));
  },
};

const HIGH_BITS = 0x80808080 | 0;

function toUtf8(bytes: Uint8Array): Uint8Array {
  const { length } = bytes;
  const utf8 = nodeBuffer?.Buffer.allocUnsafe(length * 3) ?? new Uint8Array(length * 3);
  const from = new DataView(bytes.buffer, bytes.byteOffset, length);
  const to = new DataView(utf8.buffer, utf8.byteOffset, utf8.length);
  let end = 0;
  for (let at = 0; at < length; ) {
    for (; at + 8 <= length; at += 8, end += 8) {
      const first = from.getInt32(at, true);
      const second = from.getInt32(at + 4, true);
      if ((first | second) & HIGH_BITS) break;
      to.setInt32(end, first, true);
      to.setInt32(end + 4, second, true);
    }
    while (at < length && bytes[at] < 0x80) utf8[end++] = bytes[at++];
    if (at === length) break;
    const code = windows1252(bytes[at++]);
    if (code < 0x800) {
      utf8[end++] = 0xc0 | (code >> 6);
    } else {
      utf8[end++] = 0xe0 | (code >> 12);
      utf8[end++] = 0x80 | ((code >> 6) & 0x3f);
    }
    utf8[end++] = 0x80 | (code & 0x3f);
  }
  return utf8.subarray(0, end);
}

/**
 * ASCII is UTF-8 already. WHATWG reads its high bytes as windows-1252, but they are as often UTF-8,
 * so either guess could be a silent misreading.
 */
export function asciiCodec(): Codec {
  let reported = false;
  return {
    write(bytes, out) {
      const high = reported || nodeBuffer?.isAscii(bytes) ? -1 : bytes.findIndex((byte) => byte > 0x7f);
      if (high < 0) {
        out.push(bytes);
        return;
      }
      reported = true;
      if (high > 0) out.push(bytes.subarray(0, high));
      out.push(undecodable([bytes[high]], 'US-ASCII', 'The rest was read as UTF-8.'), bytes.subarray(high));
    },
  };
}

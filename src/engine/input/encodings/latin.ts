import { nodeBuffer, textOfUnits } from './code-units.js';
import { type Codec, undecodable } from './codec.js';

/** ISO-8859-1 to the letter, with the control characters at 0x80 to 0x9F. */
export const ISO_8859_1: Codec = {
  write(bytes, out) {
    out.push(textOfUnits(bytes));
  },
};

/** The kernel turns these bytes into UTF-8 on their way to the window, with no buffer or string between. */
export const WINDOWS_1252: Codec = {
  write(bytes, out) {
    out.push({ windows1252: bytes });
  },
};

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

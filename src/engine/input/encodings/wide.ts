import { textOfUnits } from './code-units.js';
import { type Codec, joinBytes, type Piece, pushUndecodable } from './codec.js';

/** The encodings whose code units are wider than a byte. */
export type WideEncoding = 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE';

/** The bytes in a code unit. */
export function widthOf(encoding: string): 1 | 2 | 4 {
  if (encoding.startsWith('UTF-16')) return 2;
  return encoding.startsWith('UTF-32') ? 4 : 1;
}

/** Decodes UTF-16 and UTF-32, in either byte order. */
export class WideCodec implements Codec {
  readonly #encoding: WideEncoding;
  /** The start of a character that the last chunk cut. */
  #held = new Uint8Array();

  constructor(encoding: WideEncoding) {
    this.#encoding = encoding;
  }

  write(chunk: Uint8Array, out: Piece[]): void {
    const bytes = this.#held.length > 0 ? joinBytes(this.#held, chunk) : chunk;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const width = widthOf(this.#encoding);
    const little = this.#encoding.endsWith('LE');
    const units = new Uint16Array(bytes.length >> 1);
    let count = 0;
    let at = 0;
    for (const last = bytes.length - width; at <= last; at += width) {
      const unit = width === 2 ? view.getUint16(at, little) : view.getUint32(at, little);
      if (unit < 0xd800 || (unit > 0xdfff && unit <= 0xffff)) {
        units[count++] = unit;
      } else if (unit > 0xffff && unit <= 0x10ffff) {
        units[count++] = 0xd7c0 + (unit >> 10);
        units[count++] = 0xdc00 + (unit & 0x3ff);
      } else if (width === 2 && unit < 0xdc00 && at + 2 > last) {
        break;
      } else if (width === 2 && unit < 0xdc00 && (view.getUint16(at + 2, little) & 0xfc00) === 0xdc00) {
        at += 2;
        units[count++] = unit;
        units[count++] = view.getUint16(at, little);
      } else {
        if (count > 0) out.push(textOfUnits(units.subarray(0, count)));
        count = 0;
        pushUndecodable(bytes.subarray(at, at + width), this.#encoding, out);
      }
    }
    if (count > 0) out.push(textOfUnits(units.subarray(0, count)));
    this.#held = new Uint8Array(bytes.subarray(at));
  }

  end(out: Piece[]): void {
    if (this.#held.length > 0) pushUndecodable(this.#held, this.#encoding, out);
    this.#held = new Uint8Array();
  }
}

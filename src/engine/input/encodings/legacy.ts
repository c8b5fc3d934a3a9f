import { loadOnDemand } from '../../on-demand.js';
import { type Codec, type Piece, pushUndecodable } from './codec.js';

let Implementation: typeof TextDecoder | undefined;

/** Node's own TextDecoder lacks some encodings and has others wrong. Browsers, which cannot load the package, are right. */
export function textDecoder(label: string, options?: { readonly fatal: boolean }): TextDecoder {
  Implementation ??= (loadOnDemand<typeof globalThis>('@exodus/bytes/encoding.js') ?? globalThis).TextDecoder;
  return new Implementation(label, options);
}

/** The WHATWG name of the encoding with this label, if it can be decoded here. */
export function legacyName(label: string): string | undefined {
  try {
    return textDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

const STREAM = { stream: true };

/** Neither EUC-KR nor Big5 has these, but Node's own decoder gives them for the characters that it lacks. */
const CONTROL_OR_PRIVATE = /[\x80-\x9f\uE000-\uF8FF]/g;

/** Gives U+FFFD for what cannot be decoded. */
function decode(decoder: TextDecoder, bytes: Uint8Array): string {
  const text = decoder.decode(bytes, STREAM);
  const { encoding } = decoder;
  return encoding === 'euc-kr' || encoding === 'big5' ? text.replace(CONTROL_OR_PRIVATE, '\uFFFD') : text;
}

/** U+FFFD in gb18030, whose decoder gbk shares. No other legacy encoding has that character. */
const REAL_REPLACEMENT = [0x84, 0x31, 0xa4, 0x37];

const LONGEST_CHARACTER = 4;

/** How much one bad byte makes us decode slowly. */
const STRETCH = 4096;

/**
 * Decodes a legacy encoding. A TextDecoder neither says where it failed nor goes back, so a scout runs ahead,
 * and where it meets trouble the decoder proper follows a byte at a time.
 */
export class LegacyCodec implements Codec {
  readonly #scout: TextDecoder;
  readonly #decoder: TextDecoder;
  /** The bytes that have been given to the decoder since its last character. */
  readonly #pending: number[] = [];

  constructor(name: string) {
    this.#scout = textDecoder(name);
    this.#decoder = textDecoder(name);
  }

  write(bytes: Uint8Array, out: Piece[]): void {
    for (let start = 0; start < bytes.length; start += STRETCH) {
      const stretch = bytes.subarray(start, start + STRETCH);
      const isSound = !decode(this.#scout, stretch).includes('\uFFFD');
      // The last bytes always go one by one, so that we know those of a character that the cut leaves unfinished.
      const bulk = isSound ? Math.max(0, stretch.length - LONGEST_CHARACTER) : 0;
      if (bulk > 0) out.push(decode(this.#decoder, stretch.subarray(0, bulk)));
      this.#step(stretch.subarray(bulk), out);
    }
  }

  end(out: Piece[]): void {
    this.#scout.decode();
    this.#pushFailed(this.#decoder.decode(), out);
  }

  #step(bytes: Uint8Array, out: Piece[]): void {
    const pending = this.#pending;
    const single = new Uint8Array(1);
    let text = '';
    for (const byte of bytes) {
      single[0] = byte;
      if (pending.push(byte) > LONGEST_CHARACTER) pending.shift();
      const decoded = decode(this.#decoder, single);
      if (decoded.includes('\uFFFD') && pending.join() !== REAL_REPLACEMENT.join()) {
        if (text) out.push(text);
        text = '';
        this.#pushFailed(decoded, out);
      } else if (decoded) {
        text += decoded;
        pending.length = 0;
      }
    }
    if (text) out.push(text);
  }

  /** The decoder reads again any ASCII that cut a character short, so text can follow the U+FFFD. */
  #pushFailed(decoded: string, out: Piece[]): void {
    for (const character of decoded) {
      if (character === '\uFFFD') pushUndecodable(this.#pending, this.#decoder.encoding, out);
      else out.push(character);
    }
    this.#pending.length = 0;
  }
}

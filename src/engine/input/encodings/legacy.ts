import { loadOnDemand } from '../../on-demand.js';
import { type Codec, type Piece, pushUndecodable } from './codec.js';

let Implementation: typeof TextDecoder | undefined;

/** Node's own TextDecoder lacks some encodings and has others wrong. Browsers, which cannot load the package, are right. */
function textDecoder(label: string): TextDecoder {
  Implementation ??= (loadOnDemand<typeof globalThis>('@exodus/bytes/encoding.js') ?? globalThis).TextDecoder;
  return new Implementation(label);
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
const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'shift_jis'];

/** U+FFFD in gb18030, whose decoder gbk shares. No other legacy encoding has that character. */
const REAL_REPLACEMENT = '132,49,164,55';

const LONGEST_CHARACTER = 4;

/**
 * Decodes a legacy encoding. A TextDecoder does not say where it failed, so a stretch in which it did is decoded
 * again a byte at a time. That needs a stretch that starts and ends between characters.
 */
export class LegacyCodec implements Codec {
  readonly #decoder: TextDecoder;
  readonly #endsCharacter: (byte: number) => boolean;
  /** The bytes that have been given to the decoder since its last character. */
  readonly #pending: number[] = [];

  constructor(name: string) {
    this.#decoder = textDecoder(name);
    // In ISO-2022-JP every byte's meaning depends on the escapes before it, so no stretch can be decoded twice.
    if (name === 'iso-2022-jp') this.#endsCharacter = () => false;
    else this.#endsCharacter = MULTI_BYTE.includes(name) ? isNeverInsideCharacter : () => true;
  }

  write(bytes: Uint8Array, out: Piece[]): void {
    const start = bytes.findIndex(this.#endsCharacter) + 1;
    const end = start && bytes.findLastIndex(this.#endsCharacter) + 1;
    this.#step(bytes.subarray(0, start), out);
    const stretch = bytes.subarray(start, end);
    const text = this.#decoder.decode(stretch, STREAM);
    if (text.includes('\uFFFD')) this.#step(stretch, out);
    else if (text) out.push(text);
    this.#step(bytes.subarray(end), out);
  }

  end(out: Piece[]): void {
    this.#pushFailed(this.#decoder.decode(), out);
  }

  #step(bytes: Uint8Array, out: Piece[]): void {
    const pending = this.#pending;
    const single = new Uint8Array(1);
    let text = '';
    for (const byte of bytes) {
      single[0] = byte;
      if (pending.push(byte) > LONGEST_CHARACTER) pending.shift();
      const decoded = this.#decoder.decode(single, STREAM);
      if (decoded.includes('\uFFFD') && pending.join() !== REAL_REPLACEMENT) {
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

/** Later bytes of a character are 0x40 or more, or in gb18030 digits. */
function isNeverInsideCharacter(byte: number): boolean {
  return byte < 0x30 || (byte > 0x39 && byte < 0x40);
}

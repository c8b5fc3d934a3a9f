import type { Fault } from '../../errors/fault.js';
import type { RecoveryHints } from '../../recovery-hints.js';
import { Byte } from '../../text/byte.js';
import { textOfUnits } from './code-units.js';
import { type Codec, joinBytes, type Piece } from './codec.js';
import { utf8Evidence } from './utf-8-evidence.js';

const LATIN = 'windows-1252';
/** A sample ends with this many bytes beyond ASCII, or at this size. */
const ENOUGH = 512;
const LARGEST_SAMPLE = 32 << 10;
/** Rare in windows-1252: four bytes in a row beyond ASCII, a control character, or a sign such as ³ before a letter. */
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[\xb1\xb3\xb6\xb9\xbc\xbe][a-z]/;

/**
 * For recovery: holds a label against the bytes. ASCII passes at once. From the first other byte, the text up to the
 * next tag is judged, and only if that is doubtful is a larger sample waited for.
 */
export class LabelCheck implements Codec {
  #codec: Codec | undefined;
  #held: Uint8Array = new Uint8Array();
  /** How many of the held bytes belong to the sample, and how many of those are beyond ASCII. */
  #size = 0;
  #high = 0;
  #isDoubtful = false;

  /** `declared` is the XML declaration's encoding, where a charset has overruled it. */
  constructor(
    private readonly label: string,
    private readonly declared: string | undefined,
    private readonly hints: RecoveryHints | undefined,
    private readonly codecFor: (encoding: string) => Codec,
  ) {}

  write(bytes: Uint8Array, out: Piece[]): void {
    if (this.#codec) {
      this.#codec.write(bytes, out);
      return;
    }
    const ascii = this.#size === 0 ? asciiLength(bytes) : 0;
    if (ascii > 0) out.push(bytes.subarray(0, ascii));
    if (ascii === bytes.length) return;
    const isFirst = this.#size === 0;
    this.#held = isFirst ? bytes.subarray(ascii) : joinBytes(this.#held, bytes);
    const encoding = this.#judge(false);
    if (encoding !== undefined) this.#settle(encoding, out);
    // Copied, because the producer may reuse its buffer.
    else if (isFirst) this.#held = new Uint8Array(this.#held);
  }

  end(out: Piece[]): void {
    if (!this.#codec && this.#size > 0) this.#settle(this.#judge(true) as string, out);
    this.#codec?.end?.(out);
  }

  #judge(ended: boolean): string | undefined {
    if (!this.#isDoubtful) {
      if (!this.#extend(true) && !ended) return undefined;
      if (this.#fitsLabel()) return this.label;
      this.#isDoubtful = true;
    }
    return this.#extend(false) || ended ? this.#bestReading() : undefined;
  }

  /** Takes more of the held bytes into the sample, and tells whether it is complete. */
  #extend(endsAtTag: boolean): boolean {
    const held = this.#held;
    while (this.#high < ENOUGH && this.#size < LARGEST_SAMPLE) {
      if (this.#size === held.length) return false;
      const byte = held[this.#size++];
      if (byte > 0x7f) this.#high++;
      else if (endsAtTag && (byte === Byte.Less || byte === Byte.Greater)) break;
    }
    return true;
  }

  get #sample(): Uint8Array {
    return this.#held.subarray(0, this.#size);
  }

  get #expectsUtf8(): boolean {
    return this.label === 'UTF-8' || this.label === 'US-ASCII';
  }

  #fitsLabel(): boolean {
    const isUtf8 = utf8Evidence(this.#sample, true).invalid === 0;
    if (this.#expectsUtf8 || isUtf8) return this.#expectsUtf8 && isUtf8;
    return !this.declared && !(this.hints && this.label === LATIN && NOT_WESTERN.test(textOfUnits(this.#sample)));
  }

  #bestReading(): string {
    const { label, declared, hints } = this;
    const sample = this.#sample;
    const { invalid, convincing } = utf8Evidence(sample, true);
    if (!this.#expectsUtf8) {
      if (convincing > invalid) return 'UTF-8';
      if (declared) return hints?.guessEncoding(sample, [label, declared]) ?? (label === LATIN ? declared : label);
      return hints?.guessEncoding(sample, [label]) ?? label;
    }
    // UTF-8 with a few stray bytes, which are read one by one as windows-1252.
    if (convincing >= invalid) return label;
    const guess = hints?.guessEncoding(sample, declared ? [declared] : []) ?? declared ?? label;
    return guess === LATIN && (convincing > 0 || (!declared && invalid < 8)) ? label : guess;
  }

  #settle(encoding: string, out: Piece[]): void {
    if (encoding !== this.label) out.push(this.#mismatch(encoding));
    this.#codec = this.codecFor(encoding);
    this.#codec.write(this.#held, out);
    this.#held = new Uint8Array();
  }

  #mismatch(encoding: string): Fault {
    const why = encoding === this.declared ? 'which the XML declaration names' : 'which fits the bytes best';
    const repair = `The document is read as ${encoding}, ${why}.`;
    const reason = `The bytes are not text in ${this.label}.`;
    const isGuess = this.#expectsUtf8 && encoding !== this.declared;
    return { code: isGuess ? 'undecodable-bytes' : 'encoding-mismatch', reason, repair };
  }
}

function asciiLength(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  while (at + 8 <= bytes.length && ((view.getInt32(at) | view.getInt32(at + 4)) & 0x80808080) === 0) at += 8;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at;
}

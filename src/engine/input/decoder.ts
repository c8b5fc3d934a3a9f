import { XmlError } from '../errors/xml-error.js';
import { chooseEncoding, type EncodingOptions, LOOK_AHEAD } from './encodings/choose.js';
import { type Codec, joinBytes, type Piece, UTF_8 } from './encodings/codec.js';
import { LabelCheck } from './encodings/label-check.js';
import { asciiCodec, ISO_8859_1, WINDOWS_1252 } from './encodings/latin.js';
import { LegacyCodec } from './encodings/legacy.js';
import { plainUtf8 } from './encodings/plain-utf-8.js';
import { WideCodec, type WideEncoding, widthOf } from './encodings/wide.js';
import { type Chunk, kindOf } from './sources/chunk.js';

export type { Piece } from './encodings/codec.js';

const BYTE_ORDER_MARK = 0xfeff;

/** Turns one document's chunks into UTF-8 or text. What it gives, joined, does not depend on where they were cut. */
export class Decoder {
  readonly #options: EncodingOptions;
  #encoding = 'UTF-8';
  #codec: Codec | undefined;
  /** The first bytes, while they leave the encoding open. */
  #head: Uint8Array | undefined;
  #started = false;

  constructor(options: EncodingOptions) {
    if (options.encoding != null && typeof options.encoding !== 'string') {
      const given = kindOf(options.encoding);
      throw new XmlError('invalid-argument', `The option encoding is a name such as 'windows-1252', not ${given}.`);
    }
    this.#options = options;
  }

  /** The name of the encoding in use, for messages. */
  get encoding(): string {
    return this.#encoding;
  }

  /** Adds to `out` what can be decoded so far. Its bytes may be the chunk's own, so use them before the next call. */
  write(chunk: Chunk, out: Piece[]): void {
    if (chunk.length === 0) return;
    if (typeof chunk === 'string') this.#writeText(chunk, out);
    else if (this.#codec) this.#codec.write(chunk, out);
    else this.#writeHead(chunk, out);
    this.#started = true;
  }

  /** Adds to `out` what was held back. */
  end(out: Piece[]): void {
    if (this.#head) this.#start(this.#head, true, out);
    this.#codec?.end?.(out);
  }

  #writeText(text: string, out: Piece[]): void {
    // A source may mix strings with bytes, and the bytes that are held back come first.
    this.end(out);
    out.push(!this.#started && text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text);
  }

  #writeHead(chunk: Uint8Array, out: Piece[]): void {
    const held = this.#head;
    const plain = held ? undefined : plainUtf8(chunk, this.#options.encoding || this.#options.charset);
    if (plain) {
      this.#codec = this.#codecFor('UTF-8', chunk.length - plain.length);
      this.#codec.write(plain, out);
      return;
    }
    const head = held ? joinBytes(held, chunk.subarray(0, LOOK_AHEAD)) : chunk;
    const codec = this.#start(head, false, out);
    // Copied, because the producer may reuse its buffer.
    if (!codec) this.#head = held ? head : new Uint8Array(chunk);
    else if (held && chunk.length > LOOK_AHEAD) codec.write(chunk.subarray(LOOK_AHEAD), out);
  }

  /** Decodes the first bytes, if they settle the encoding. */
  #start(head: Uint8Array, ended: boolean, out: Piece[]): Codec | undefined {
    const choice = chooseEncoding(head.subarray(0, LOOK_AHEAD), ended, this.#options);
    if (!choice) return undefined;
    const codec = this.#codecFor(choice.encoding, choice.mark, choice.declared);
    this.#encoding = choice.encoding;
    this.#codec = codec;
    this.#head = undefined;
    let start = choice.mark;
    for (const [at, fault] of choice.faults) {
      const end = choice.mark + at;
      if (end > start) codec.write(head.subarray(start, end), out);
      out.push(fault);
      start = end;
    }
    if (start < head.length) codec.write(head.subarray(start), out);
    return codec;
  }

  /** Recovery doubts a label, but neither a byte-order mark nor the caller's option. */
  #codecFor(encoding: string, mark: number, declared?: string): Codec {
    const { mode, hints, encoding: given } = this.#options;
    if (mode !== 'recover' || mark > 0 || given || widthOf(encoding) > 1 || encoding === 'iso-2022-jp') {
      return codecFor(encoding);
    }
    return new LabelCheck(encoding, declared, hints, (found) => {
      this.#encoding = found;
      return codecFor(found);
    });
  }
}

function codecFor(encoding: string): Codec {
  if (encoding === 'UTF-8') return UTF_8;
  if (encoding === 'windows-1252') return WINDOWS_1252;
  if (encoding === 'ISO-8859-1') return ISO_8859_1;
  if (encoding === 'US-ASCII') return asciiCodec();
  return widthOf(encoding) > 1 ? new WideCodec(encoding as WideEncoding) : new LegacyCodec(encoding);
}

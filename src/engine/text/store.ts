import { simdKernel } from './choose-kernel.js';
import { PIECE_SIZE } from './kernel.js';
import { type NodeBuffer, nodeBuffer } from './node-buffer.js';

let decoder: TextDecoder | undefined;

/** A block of UTF-8 bytes, out of which strings are made. Each string is a copy, so it never pins a document. */
export class Store {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  private readonly buffer: NodeBuffer | undefined;

  constructor(capacity: number) {
    const memory = new ArrayBuffer(capacity);
    this.bytes = new Uint8Array(memory);
    this.view = new DataView(memory);
    this.buffer = nodeBuffer(memory);
  }

  /** The string for a range. `ascii` promises that all of its bytes are below 0x80. */
  string(start: number, end: number, ascii: boolean): string {
    const { buffer } = this;
    const length = end - start;
    if (ascii === true && length <= 12) return shortString(this.bytes, start, length);
    if (buffer === undefined) {
      decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
      return decoder.decode(this.bytes.subarray(start, end));
    }
    if (ascii === true) return buffer.latin1Slice(start, end);
    // V8 decodes UTF-8 a byte at a time, from the first character outside ASCII on.
    const decoded =
      length > 96 && length <= PIECE_SIZE ? simdKernel()?.decode(this.bytes.subarray(start, end)) : undefined;
    return decoded ?? buffer.utf8Slice(start, end);
  }

  /** Where this ASCII text first stands within a range, or -1. */
  indexOf(text: string, start: number, end: number): number {
    if (this.buffer !== undefined) return this.buffer.subarray(0, end).indexOf(text, start, 'latin1');
    const bytes = this.bytes.subarray(0, end);
    const first = text.charCodeAt(0);
    for (let at = bytes.indexOf(first, start); at >= 0; at = bytes.indexOf(first, at + 1)) {
      let same = 1;
      while (same < text.length && bytes[at + same] === text.charCodeAt(same)) same++;
      if (same === text.length) return at;
    }
    return -1;
  }
}

/** Saves the call into the runtime. Joining stays flat below 13 characters. */
function shortString(bytes: Uint8Array, at: number, length: number): string {
  const make = String.fromCharCode;
  switch (length) {
    case 0:
      return '';
    case 1:
      return make(bytes[at]);
    case 2:
      return make(bytes[at], bytes[at + 1]);
    case 3:
      return make(bytes[at], bytes[at + 1], bytes[at + 2]);
    case 4:
      return make(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
    case 5:
      return make(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3], bytes[at + 4]);
  }
  const head = make(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3], bytes[at + 4], bytes[at + 5]);
  return length === 6 ? head : head + shortString(bytes, at + 6, length - 6);
}

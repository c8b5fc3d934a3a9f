import { type NodeBuffer, nodeBuffer } from './node-buffer.js';

let decoder: TextDecoder | undefined;

/** A block of UTF-8 bytes, with the views that read it quickest. */
export class Store {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly buffer: NodeBuffer | undefined;

  constructor(memory: ArrayBuffer) {
    this.bytes = new Uint8Array(memory);
    this.view = new DataView(memory);
    this.buffer = nodeBuffer(memory);
  }

  /** The string for a range, by the runtime's own decoder. */
  decode(start: number, end: number): string {
    if (this.buffer !== undefined) return this.buffer.utf8Slice(start, end);
    decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
    return decoder.decode(this.bytes.subarray(start, end));
  }

  /** Whether a short range is ASCII. It reads whole words, so the three bytes after it may make the answer false. */
  isShortAscii(start: number, end: number): boolean {
    let bits = 0;
    for (let at = start; at < end; at += 4) bits |= this.view.getInt32(at, true);
    return (bits & 0x80808080) === 0;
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

/** The string for up to 12 bytes of ASCII, in a third of the time of a call into the runtime. Joining stays flat below 13. */
export function shortString(bytes: Uint8Array, at: number, length: number): string {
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

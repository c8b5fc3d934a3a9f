import { joinBytes } from './encodings/codec.js';
import type { Chunk } from './source.js';

/** UTF-8's byte-order mark, and then `<?xml`. */
const START = [0xef, 0xbb, 0xbf, 0x3c, 0x3f, 0x78, 0x6d, 0x6c];
const MARK_SIZE = 3;

/** How many bytes of `START`, from its index `from` on, stand at `at`. */
function matchLength(bytes: Uint8Array, at: number, from: number): number {
  let length = 0;
  while (from + length < START.length && bytes[at + length] === START[from + length]) length++;
  return length;
}

function isStartAt(bytes: Uint8Array, at: number, from: number): boolean {
  return matchLength(bytes, at, from) === START.length - from;
}

/** Whether bytes start with `<?xml`, with or without a byte-order mark. */
export function startsWithDeclaration(bytes: Uint8Array): boolean {
  return isStartAt(bytes, 0, 0) || isStartAt(bytes, 0, MARK_SIZE);
}

/** Cuts chunks anew, so that each `<?xml` starts one. A document that follows another may then have its own encoding. */
export class DeclarationSplitter {
  private rest: Chunk = '';
  /** The last bytes of a chunk, if they may be the first of a declaration. No document ends with such bytes. */
  private undecided: Uint8Array | undefined = undefined;
  private hasEnded = false;

  /** Whether it needs `add` before `take`. */
  get isHungry(): boolean {
    return this.rest.length === 0 && !this.hasEnded;
  }

  /** `undefined` is the end of the source. */
  add(chunk: Chunk | undefined): void {
    if (chunk?.length === 0) return;
    const { undecided } = this;
    this.undecided = undefined;
    if (chunk === undefined) {
      this.hasEnded = true;
      this.rest = undecided ?? '';
    } else if (typeof chunk === 'string') {
      this.rest = undecided ? new TextDecoder('utf-8', { ignoreBOM: true }).decode(undecided) + chunk : chunk;
    } else {
      const bytes = undecided ? joinBytes(undecided, chunk) : chunk;
      const end = undecidedStart(bytes);
      // Copied, because the producer may use its buffer again.
      if (end < bytes.length) this.undecided = new Uint8Array(bytes.subarray(end));
      this.rest = bytes.subarray(0, end);
    }
  }

  /** The next chunk, or `undefined` at the end. */
  take(): Chunk | undefined {
    const { rest } = this;
    const end = typeof rest === 'string' ? rest.length : nextStart(rest);
    this.rest = end === rest.length ? '' : (rest as Uint8Array).subarray(end);
    if (end === rest.length) return end === 0 ? undefined : rest;
    return (rest as Uint8Array).subarray(0, end);
  }
}

function nextStart(bytes: Uint8Array): number {
  for (let mark = bytes.indexOf(0x3f, 2); mark >= 0; mark = bytes.indexOf(0x3f, mark + 1)) {
    const at = mark - 1;
    const start = isStartAt(bytes, at - MARK_SIZE, 0) ? at - MARK_SIZE : at;
    if (start > 0 && isStartAt(bytes, at, MARK_SIZE)) return start;
  }
  return bytes.length;
}

function undecidedStart(bytes: Uint8Array): number {
  for (let at = Math.max(bytes.length - START.length + 1, 0); at < bytes.length; at++) {
    const left = bytes.length - at;
    if (
      matchLength(bytes, at, 0) === left ||
      (left < START.length - MARK_SIZE && matchLength(bytes, at, MARK_SIZE) === left)
    )
      return at;
  }
  return bytes.length;
}

import { Byte } from './byte.js';
import { type Kernel, Mark } from './kernel.js';
import { markBytes } from './plain-kernel.js';
import { Store } from './store.js';

/** Room after the last byte for the end sign, and for reading a word at a time. */
const PADDING = 64;
/** Up to this distance, a loop finds text sooner than a call into the runtime. */
const NEAR = 128;

/**
 * The part of a document that is in memory: valid UTF-8 with its line ends normalised, and the marks that let the
 * scanner jump to the next byte that matters. `Byte.End` stands at `end`, and every search stops there.
 */
export class Window {
  bytes: Uint8Array;
  view: DataView;
  /** The first byte that is not consumed yet. */
  at = 0;
  end = 0;
  private store: Store;
  private marks: Int32Array;

  constructor(capacity: number) {
    const blocks = (capacity + PADDING + 31) >> 5;
    this.store = new Store(blocks << 5);
    this.bytes = this.store.bytes;
    this.view = this.store.view;
    this.marks = new Int32Array(blocks * Mark.Kinds);
    this.seal(0);
  }

  /** A window over an entity's replacement text, which is checked and normalised already. */
  static over(text: string): Window {
    const bytes = new TextEncoder().encode(text);
    const window = new Window(bytes.length);
    window.bytes.set(bytes);
    markBytes(window.bytes, window.marks, (bytes.length + 32) & ~31);
    window.seal(bytes.length);
    return window;
  }

  clear(): void {
    this.at = 0;
    this.seal(0);
  }

  /** The offset of the first byte from `from` on that has the mark, or `end`. Not for `Line` and `Tail`. */
  find(mark: Mark, from: number): number {
    const { marks } = this;
    let block = from >> 5;
    let bits = marks[block * Mark.Kinds + mark] & (-1 << from);
    while (bits === 0) bits = marks[++block * Mark.Kinds + mark];
    return (block << 5) + 31 - Math.clz32(bits & -bits);
  }

  /** The offset of the last byte before `before` that has the mark, or -1. */
  findLast(mark: Mark, before: number): number {
    let block = before >> 5;
    let bits = this.marks[block * Mark.Kinds + mark] & ~(-1 << before);
    while (bits === 0 && block > 0) bits = this.marks[--block * Mark.Kinds + mark];
    return bits === 0 ? -1 : (block << 5) + 31 - Math.clz32(bits);
  }

  /** How many bytes in the range have the mark. */
  count(mark: Mark, start: number, end: number): number {
    const { marks } = this;
    let total = 0;
    let block = start >> 5;
    let bits = marks[block * Mark.Kinds + mark] & (-1 << start);
    while (block < end >> 5) {
      if (bits !== 0) total += countBits(bits);
      bits = marks[++block * Mark.Kinds + mark];
    }
    return total + countBits(bits & ~(-1 << end));
  }

  isAscii(start: number, end: number): boolean {
    const { marks } = this;
    let block = start >> 5;
    let bits = marks[block * Mark.Kinds + Mark.Tail] & (-1 << start);
    while (block < end >> 5) {
      if (bits !== 0) return false;
      bits = marks[++block * Mark.Kinds + Mark.Tail];
    }
    return (bits & ~(-1 << end)) === 0;
  }

  string(start: number, end: number): string {
    return this.store.string(start, end, this.isAscii(start, end));
  }

  /** The first offset from `from` on that is not white space. */
  skipSpace(from: number): number {
    let at = from;
    // A carriage return can come from an entity. No other control character is ever here.
    while (this.bytes[at] <= Byte.Space && this.bytes[at] !== Byte.End) at++;
    return at;
  }

  /** Whether this ASCII text stands at `at`; `undefined` if the window ends before that is known. */
  has(at: number, text: string): boolean | undefined {
    for (let index = 0; index < text.length; index++) {
      if (this.bytes[at + index] !== text.charCodeAt(index)) return at + index < this.end ? false : undefined;
    }
    return true;
  }

  /** Where this ASCII text next stands, or -1. */
  indexOf(text: string, from: number): number {
    const { bytes, end } = this;
    const first = text.charCodeAt(0);
    const near = Math.min(end, from + NEAR);
    for (let at = from; at < near; at++) if (bytes[at] === first && this.has(at, text)) return at;
    return near === end ? -1 : this.store.indexOf(text, near, end);
  }

  /** How many of the last bytes are marked again with the next ones: 1 to 32, from the start of their block. */
  get overlap(): number {
    return this.end === 0 ? 0 : ((this.end - 1) & 31) + 1;
  }

  /** Appends what the kernel has cleaned, which lies in its output from `overlap` on. */
  append(kernel: Kernel): void {
    const { output, written } = kernel;
    const start = this.end - this.overlap;
    for (let at = start; at < this.end; at++) output[at - start] = this.bytes[at];
    const size = (written + 32) & ~31;
    kernel.index(size);
    if (start + size + PADDING > this.bytes.length) this.grow(start + size);
    this.bytes.set(output.subarray(0, written), start);
    this.marks.set(kernel.marks.subarray(0, (size >> 5) * Mark.Kinds), (start >> 5) * Mark.Kinds);
    this.seal(start + written);
  }

  /** Forgets the first `count` bytes, a multiple of 32. */
  drop(count: number): void {
    this.bytes.copyWithin(0, count, this.end + 1);
    this.marks.copyWithin(0, (count >> 5) * Mark.Kinds, ((this.end >> 5) + 1) * Mark.Kinds);
    this.at -= count;
    this.end -= count;
  }

  private grow(needed: number): void {
    const larger = new Window(Math.max(needed, this.bytes.length) * 1.5);
    larger.bytes.set(this.bytes);
    larger.marks.set(this.marks);
    ({ store: this.store, bytes: this.bytes, view: this.view, marks: this.marks } = larger);
  }

  private seal(end: number): void {
    this.end = end;
    this.bytes[end] = Byte.End;
    const block = (end >> 5) * Mark.Kinds;
    for (let mark = Mark.Text; mark <= Mark.Value; mark++) this.marks[block + mark] |= 1 << end;
  }
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

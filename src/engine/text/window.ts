import { type Kernel, kernel } from '../kernel/kernel.js';
import { PIECE_SIZE } from '../kernel/layout.js';
import { Byte } from './byte.js';
import { Store } from './store.js';

/** Room after the last byte for the end sign, and for reading a word at a time. */
const PADDING = 64;
/** Up to this distance, a loop finds text sooner than a call into the runtime. */
const NEAR = 128;

/** The kinds of byte that `Window.find` stops at. */
export const enum Mark {
  /** What interrupts text: `<`, `&` and `]`. */
  Text,
  /** What interrupts an attribute value: `<`, `&`, either quote, and white space other than the space. */
  Value,
}

/**
 * The part of a document that is in memory: valid UTF-8 with its line ends normalised.
 * `Byte.End` stands at `end`.
 */
export class Window {
  store: Store;
  bytes: Uint8Array;
  view: DataView;
  /** The first byte that is not consumed yet. */
  at = 0;
  end = 0;
  /** Goes up whenever the bytes change. */
  revision = 0;

  constructor(capacity: number) {
    this.store = new Store(new ArrayBuffer(Math.ceil(capacity) + PADDING));
    this.bytes = this.store.bytes;
    this.view = this.store.view;
  }

  /** A window over an entity's replacement text, which is checked and normalised already. */
  static over(text: string): Window {
    const bytes = new TextEncoder().encode(text);
    const window = new Window(bytes.length);
    window.bytes.set(bytes);
    window.seal(bytes.length);
    return window;
  }

  clear(): void {
    this.at = 0;
    this.seal(0);
  }

  /** The offset of the first byte from `from` on that has the mark, or `end`. */
  find(mark: Mark, from: number, end = this.end): number {
    const { bytes } = this;
    for (let at = from; at < end; at++) {
      const byte = bytes[at];
      if (byte > Byte.Less && byte !== Byte.CloseBracket) continue;
      if (byte === Byte.Less || byte === Byte.Ampersand) return at;
      const isInValue = byte < Byte.Space || byte === Byte.Quote || byte === Byte.Apostrophe;
      if (mark === Mark.Text ? byte === Byte.CloseBracket : isInValue) return at;
    }
    return end;
  }

  /** How many line feeds the range has. */
  lines(start: number, end: number): number {
    return kernel().count(this.store, start, end, 0xff, Byte.LineFeed);
  }

  /** How many characters the range has. */
  characters(start: number, end: number): number {
    return end - start - kernel().count(this.store, start, end, 0xc0, 0x80);
  }

  /** Where the line that holds an offset starts, or 0 if that is no longer in the window. */
  lineStart(offset: number): number {
    return offset === 0 ? 0 : (this.store.buffer ?? this.bytes).lastIndexOf(Byte.LineFeed, offset - 1) + 1;
  }

  string(start: number, end: number): string {
    return kernel().string(this.store, start, end);
  }

  /** The value of text that the tape has, which may hold references and CDATA. */
  text(start: number, end: number, isEscaped: boolean): string {
    return isEscaped === true ? kernel().resolvedString(this.store, start, end) : this.string(start, end);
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

  /**
   * Appends the piece in the kernel's scratch area, and gives the offset in it at which `clean` stopped.
   * `overlap` is 1 if the piece starts with the window's last character again, and else 0.
   */
  append(source: Kernel, overlap: number, isXml11: boolean): number {
    const start = this.end - overlap;
    // Cleaned behind a copy of the window, the piece is ready for `scan`. A long token is not copied for each piece.
    const isCopied = this.end < PIECE_SIZE;
    if (isCopied) source.load(this.store, this.end);
    const to = isCopied ? start : 0;
    const stop = source.passes.clean(to, isXml11);
    const end = start + source.written - to;
    if (end + PADDING > this.bytes.length) this.grow(end);
    this.bytes.set(source.store.bytes.subarray(to, source.written), start);
    this.seal(end);
    source.copyOf = isCopied ? this.store : undefined;
    return stop;
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    this.bytes.copyWithin(0, count, this.end);
    this.at -= count;
    this.seal(this.end - count);
  }

  private grow(needed: number): void {
    const larger = new Window(Math.max(needed, this.bytes.length) * 1.5);
    larger.bytes.set(this.bytes);
    ({ store: this.store, bytes: this.bytes, view: this.view } = larger);
  }

  private seal(end: number): void {
    this.end = end;
    this.bytes[end] = Byte.End;
    this.revision++;
    if (kernel().copyOf === this.store) kernel().copyOf = undefined;
  }
}

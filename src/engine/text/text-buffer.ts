import { Store } from './store.js';
import { writeCodePoint } from './utf8.js';
import type { Window } from './window.js';

/** Collects the parts of one value as bytes, so that it becomes one flat string. */
export class TextBuffer {
  /** In bytes. */
  length = 0;
  store = new Store(1024);
  private ascii = true;

  addRange(window: Window, start: number, end: number): void {
    const count = end - start;
    const { view, bytes } = this.reserve(count);
    if (count > 256) {
      bytes.set(window.bytes.subarray(start, end), this.length);
    } else {
      const source = window.view;
      const shift = this.length - start;
      // Eight bytes at a time. Valid UTF-8 never spells a NaN, the one double that a copy might change.
      for (let at = start; at < end; at += 8) view.setFloat64(at + shift, source.getFloat64(at, true), true);
    }
    this.length += count;
    if (this.ascii === true) this.ascii = window.isAscii(start, end);
  }

  addCodePoint(code: number): void {
    this.length = writeCodePoint(this.reserve(4).bytes, this.length, code);
    if (code >= 0x80) this.ascii = false;
  }

  addString(text: string): void {
    if (text.length > 256) this.addLongString(text);
    else this.addShortString(text);
  }

  private addLongString(text: string): void {
    const { bytes } = this.reserve(text.length * 3);
    const { written } = new TextEncoder().encodeInto(text, bytes.subarray(this.length));
    this.length += written;
    if (written > text.length) this.ascii = false;
  }

  private addShortString(text: string): void {
    for (let at = 0; at < text.length; at++) {
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      this.addCodePoint(code);
    }
  }

  /** Gives the value and starts the next. */
  take(): string {
    const text = this.store.string(0, this.length, this.ascii);
    this.clear();
    return text;
  }

  clear(): void {
    this.length = 0;
    this.ascii = true;
  }

  private reserve(count: number): Store {
    const needed = this.length + count + 8;
    if (needed > this.store.bytes.length) {
      const larger = new Store(Math.ceil(needed * 1.5));
      larger.bytes.set(this.store.bytes);
      this.store = larger;
    }
    return this.store;
  }
}

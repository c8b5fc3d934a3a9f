import { kernel } from '../kernel/kernel.js';
import { Store } from './store.js';
import { writeCodePoint } from './utf8.js';

/** Collects the parts of one value as bytes, so that it becomes one flat string. */
export class TextBuffer {
  /** In bytes. */
  length = 0;
  store = new Store(new ArrayBuffer(1024));

  addRange(source: Store, start: number, end: number): void {
    const count = end - start;
    const { view, bytes } = this.reserve(count);
    if (count > 128) {
      bytes.set(source.bytes.subarray(start, end), this.length);
    } else {
      const shift = this.length - start;
      for (let at = start; at < end; at += 4) view.setInt32(at + shift, source.view.getInt32(at, true), true);
    }
    this.length += count;
  }

  addCodePoint(code: number): void {
    this.length = writeCodePoint(this.reserve(4).bytes, this.length, code);
  }

  addString(text: string): void {
    if (text.length > 256) this.addLongString(text);
    else this.addShortString(text);
  }

  private addLongString(text: string): void {
    const { bytes } = this.reserve(text.length * 3);
    this.length += new TextEncoder().encodeInto(text, bytes.subarray(this.length)).written;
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
    const text = kernel().string(this.store, 0, this.length);
    this.clear();
    return text;
  }

  clear(): void {
    this.length = 0;
  }

  private reserve(count: number): Store {
    const needed = this.length + count + 8;
    if (needed > this.store.bytes.length) {
      const larger = new Store(new ArrayBuffer(Math.ceil(needed * 1.5)));
      larger.bytes.set(this.store.bytes);
      this.store = larger;
    }
    return this.store;
  }
}

import type { Document } from '../document/document.js';
import { limitFault } from '../limits.js';
import type { TextBuffer } from '../text/text-buffer.js';
import type { Window } from '../text/window.js';

/** The text since the last tag, if it is wanted. Most text is one range of the window, which is not copied. */
export class PendingText {
  private window: Window;
  private start = 0;
  private end = 0;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly document: Document,
  ) {
    this.window = document.window;
  }

  get isEmpty(): boolean {
    return this.end === 0 && this.buffer.length === 0;
  }

  addRange(window: Window, start: number, end: number): void {
    if (this.end !== 0) this.spill();
    this.window = window;
    this.start = start;
    this.end = end;
  }

  /** A reference's character, and the text that follows it. */
  addAfterReference(code: number, window: Window, start: number, end: number): void {
    if (this.end !== 0) this.spill();
    this.buffer.addCodePoint(code);
    if (end > start) this.buffer.addRange(window, start, end);
  }

  addString(text: string): void {
    this.spill();
    this.buffer.addString(text);
  }

  /** Copies the range out of the window, before that moves. */
  spill(): void {
    this.check();
    if (this.end !== 0) this.buffer.addRange(this.window, this.start, this.end);
    this.start = this.end = 0;
  }

  take(): string {
    if (this.buffer.length > 0) {
      this.spill();
      return this.buffer.take();
    }
    this.check();
    const text = this.window.string(this.start, this.end);
    this.start = this.end = 0;
    return text;
  }

  /** Hands the text, if there is any, to the sink. */
  flush(): void {
    if (!this.isEmpty) this.document.sink.text(this.take());
  }

  private check(): void {
    if (this.buffer.length + this.end - this.start > this.document.limits.valueSize) this.refuse();
  }

  private refuse(): never {
    const { limits, reporter, run } = this.document;
    const { code, reason, advice } = limitFault(limits, 'valueSize');
    throw reporter.error(code, reason, { ...reporter.placeOf(run), advice });
  }
}

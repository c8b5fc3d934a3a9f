import type { Document } from '../document/document.js';
import { kernel } from '../kernel/kernel.js';
import { Area } from '../kernel/layout.js';
import { limitFault } from '../limits.js';
import type { TextBuffer } from '../text/text-buffer.js';
import type { Window } from '../text/window.js';

/** The text since the last tag, if it is wanted. Most text is one range of the window, which is not copied. */
export class PendingText {
  private window: Window;
  private start = 0;
  private end = 0;
  private isEscaped = false;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly document: Document,
  ) {
    this.window = document.window;
  }

  get isEmpty(): boolean {
    return this.end === 0 && this.buffer.length === 0;
  }

  /** `isEscaped` is for text of the tape that holds references or CDATA. */
  addRange(window: Window, start: number, end: number, isEscaped = false): void {
    if (this.end !== 0) this.spill();
    this.window = window;
    this.start = start;
    this.end = end;
    this.isEscaped = isEscaped;
  }

  addString(text: string): void {
    this.spill();
    this.buffer.addString(text);
  }

  /** Copies the range out of the window, before that moves. */
  spill(): void {
    const { buffer, window, start, end } = this;
    if (end !== 0 && this.isEscaped) {
      buffer.addRange(kernel().store, Area.Scratch, kernel().resolve(window.store, start, end));
    } else if (end !== 0) {
      buffer.addRange(window.store, start, end);
    }
    this.start = this.end = 0;
    if (buffer.length > this.document.limits.valueSize) this.refuse();
  }

  take(): string {
    const { start, end } = this;
    if (this.buffer.length > 0 || end - start > this.document.limits.valueSize) {
      this.spill();
      return this.buffer.take();
    }
    this.start = this.end = 0;
    return end === 0 ? '' : this.window.text(start, end, this.isEscaped);
  }

  /** Hands the text, if there is any, to the sink. */
  flush(): void {
    if (this.isEmpty) return;
    const text = this.take();
    if (text.length > 0) this.document.sink.text(text);
  }

  private refuse(): never {
    const { limits, reporter, textStart } = this.document;
    const { code, reason, advice } = limitFault(limits, 'valueSize');
    throw reporter.error(code, reason, { ...reporter.locationAt(textStart), advice });
  }
}

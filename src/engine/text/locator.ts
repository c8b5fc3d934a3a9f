import { Byte } from './byte.js';
import { isTail } from './utf8.js';
import type { Window } from './window.js';

/** Where something stands in a document, for an error. */
export interface SourceLocation {
  readonly line: number;
  readonly column: number;
  readonly excerpt: string;
}

/** How many bytes an excerpt shows on either side. */
export const EXCERPT_REACH = 48;

/** Works out lines and columns on request. The scanner counts nothing. */
export class Locator {
  line = 1;
  column = 1;
  /** How many bytes have left the window. */
  dropped = 0;
  private at = 0;
  private firstColumn = 1;

  constructor(private readonly window: Window) {}

  /** Moves `line` and `column` to an offset in the window. It costs as much as the distance moved. */
  seek(offset: number): this {
    const forward = offset >= this.at;
    const start = forward ? this.at : offset;
    const end = forward ? offset : this.at;
    const lines = this.window.lines(start, end);
    if (lines === 0) {
      this.column += forward ? this.window.characters(start, end) : -this.window.characters(start, end);
    } else {
      const lineStart = this.window.lineStart(offset);
      this.line += forward ? lines : -lines;
      this.column = (lineStart === 0 ? this.firstColumn : 1) + this.window.characters(lineStart, offset);
    }
    this.at = offset;
    return this;
  }

  location(offset: number): SourceLocation {
    const { line, column } = this.seek(offset);
    return { line, column, excerpt: this.excerpt(offset) };
  }

  /** Drops bytes from the window without losing count. */
  drop(count: number): void {
    this.firstColumn = this.seek(count).column;
    this.dropped += count;
    this.at = 0;
    this.window.drop(count);
  }

  private excerpt(offset: number): string {
    const { window } = this;
    const { bytes } = window;
    let start = offset;
    let end = offset;
    while (start > 0 && offset - start < EXCERPT_REACH && bytes[start - 1] !== Byte.LineFeed) start--;
    while (start < offset && (isTail(bytes[start]) || bytes[start] <= Byte.Space)) start++;
    while (end < window.end && bytes[end] !== Byte.LineFeed && (end - offset < EXCERPT_REACH || isTail(bytes[end])))
      end++;
    return `${window.string(start, end).replaceAll('\t', ' ')}\n${' '.repeat(this.window.characters(start, offset))}^`;
  }
}

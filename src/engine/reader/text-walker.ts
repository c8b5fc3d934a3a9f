/** A line and a column, counted from 1. Columns count code points. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/** Moves forward through a text, and counts lines and columns as the engine does. */
export class TextWalker implements TextPosition {
  /** XML 1.1 has two more line ends (§2.11). */
  isVersion11 = false;
  offset = 0;

  constructor(
    public text: string,
    public line = 1,
    public column = 1,
  ) {}

  toOffset(offset: number): TextPosition {
    while (this.offset < offset) this.advance();
    return { line: this.line, column: this.column };
  }

  toPosition({ line, column }: TextPosition): void {
    while (this.offset < this.text.length && (this.line < line || (this.line === line && this.column < column))) {
      this.advance();
    }
  }

  private advance(): void {
    const code = this.text.codePointAt(this.offset) as number;
    this.offset += code > 0xffff ? 2 : 1;
    if (code === 0x0d) {
      const next = this.text.charCodeAt(this.offset);
      if (next === 0x0a || (next === 0x85 && this.isVersion11)) this.offset++;
    } else if (code !== 0x0a && !(this.isVersion11 && (code === 0x85 || code === 0x2028))) {
      this.column++;
      return;
    }
    this.line++;
    this.column = 1;
  }
}

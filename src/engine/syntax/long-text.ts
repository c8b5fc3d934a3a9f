// Joining with `+` costs some 50 bytes a part, and a global `replace` as much a match, until the result is read. On a
// value of many megabytes that is gigabytes, so such work is done a piece at a time.

const PIECE = 16_384;

/** Joins any number of parts in little more memory than the result takes. */
export class TextBuilder {
  private flat = '';
  private tail = '';

  get length(): number {
    return this.flat.length + this.tail.length;
  }

  add(part: string): void {
    this.tail += part;
    if (this.tail.length < PIECE) return;
    // Reading a character makes the engine flatten the string.
    this.tail.charCodeAt(0);
    this.flat += this.tail;
    this.tail = '';
  }

  toString(): string {
    return this.flat + this.tail;
  }
}

/** The text, with each of its pieces changed in turn. A piece may end anywhere, also inside a surrogate pair. */
export function mapPieces(text: string, change: (piece: string) => string): string {
  if (text.length <= PIECE) return change(text);
  let changed = '';
  for (let at = 0; at < text.length; at += PIECE) {
    const piece = change(text.slice(at, at + PIECE));
    piece.charCodeAt(0);
    changed += piece;
  }
  return changed;
}

/** The text is made flat in pieces of this length, so that the many small strings behind it die young. */
const PIECE = 16_384;

/** The text that has been written and not yet handed over. Its line breaks can still be taken back. */
export class Output {
  /** Append to this. */
  tail = '';
  private pieces: string[] = [];
  private piecesLength = 0;
  /** The start and the end of each line break, with its indentation. */
  private breaks: number[] = [];
  private breaksHandedOver = 0;
  /** Breaks that were taken back. They are cut out at the end, since cutting each time would be quadratic. */
  private cuts: [start: number, end: number][] = [];

  get length(): number {
    return this.piecesLength + this.tail.length;
  }

  /** The place that `retract` goes back to. */
  get mark(): number {
    return this.breaksHandedOver + this.breaks.length;
  }

  lineBreak(space: string): void {
    const start = this.length;
    this.breaks.push(start, start + space.length);
    this.tail += space;
  }

  /** Takes back the line breaks since the mark. Gives `false`, and does nothing, if some have been handed over. */
  retract(mark: number): boolean {
    const keep = mark - this.breaksHandedOver;
    if (keep < 0) return false;
    if (keep === this.breaks.length) return true;
    for (let at = keep; at < this.breaks.length; at += 2) this.cuts.push([this.breaks[at], this.breaks[at + 1]]);
    this.breaks.length = keep;
    return true;
  }

  compact(): void {
    if (this.tail.length < PIECE) return;
    // Reading a character makes the engine flatten the string.
    this.tail.charCodeAt(0);
    this.pieces.push(this.tail);
    this.piecesLength += this.tail.length;
    this.tail = '';
  }

  /** Hands the text over. */
  take(): string {
    this.pieces.push(this.tail);
    const text = this.pieces.join('');
    const cuts = this.cuts.sort((one, other) => one[0] - other[0]);
    this.breaksHandedOver = this.mark;
    this.tail = '';
    this.pieces = [];
    this.piecesLength = 0;
    this.breaks = [];
    this.cuts = [];
    if (cuts.length === 0) return text;
    const kept = cuts.map(([start], index) => text.slice(index === 0 ? 0 : cuts[index - 1][1], start));
    return kept.join('') + text.slice(cuts[cuts.length - 1][1]);
  }
}

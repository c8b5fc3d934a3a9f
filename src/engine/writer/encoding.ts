/** How text becomes the bytes of one document. */
export interface Encoding {
  /** As the XML declaration spells it. */
  readonly name: string;
  /** Up to this code point, no table is needed to tell which characters it holds. */
  readonly highest: number;
  /** What comes before the first character. */
  readonly mark: string;
  /** Whether every reader takes a character back as itself. One that is not held is written as a reference. */
  holds(code: number): boolean;
  encode(text: string): Uint8Array<ArrayBuffer>;
}

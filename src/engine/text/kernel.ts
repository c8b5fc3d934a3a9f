/** The most bytes or UTF-16 units that a kernel takes at once. */
export const PIECE_SIZE = 0x10000;

/** Where the areas of a kernel's memory start. kernel/kernel.as.ts repeats these addresses. */
export const enum Area {
  Input = 0,
  Output = 0x32000,
  Marks = 0x64000,
  Units = 0x84000,
  Result = 0xa5000,
  /** The code point of each byte in windows-1252. */
  CodePage = 0xa6000,
}

/** Each 32 bytes of text have one word for each kind of mark, with a bit set for each byte of that kind. */
export const enum Mark {
  /** What interrupts text: `<`, `&` and `]`. */
  Text,
  /** What may end a CDATA section: `]`. */
  Bracket,
  /** What interrupts an attribute value: `<`, `&`, either quote, and white space other than the space. */
  Value,
  Line,
  /** The bytes of a character after its first. */
  Tail,
  Kinds,
}

/**
 * The passes that touch every byte, so that the scanner need not. There are two kernels with the same results,
 * one in WebAssembly SIMD and one in plain JavaScript. A kernel keeps nothing between calls, so all parses share it.
 */
export interface Kernel {
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  readonly marks: Int32Array;
  /** Where the last `clean` stopped writing. */
  readonly written: number;
  /** Writes text into `input` at `to`, as UTF-8 that keeps lone surrogates for `clean` to find. Gives its end. */
  encode(text: string, to: number): number;
  /** The same for bytes in windows-1252. */
  transcode(bytes: Uint8Array, to: number): number;
  /**
   * Copies `input`, which ends with a zero, into `output` at `to`, normalising line ends (XML §2.11).
   * Stops before the first bytes that are not an XML 1.0 character in UTF-8, and gives their offset.
   */
  clean(to: number): number;
  /** Fills `marks` for `output` up to `end`, a multiple of 32. */
  index(end: number): void;
}

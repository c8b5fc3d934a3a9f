/** The most bytes or UTF-16 units that the kernel takes in at once. */
export const PIECE_SIZE: number = 0x10000;

/** Where the areas of the kernel's memory start. Each has room after it for reading and writing a block too far. */
export const enum Area {
  /** A copy of a window. It comes first, so that an offset in the window is an address here. */
  Text = 0,
  /** A piece on its way in, or a value on its way out. */
  Scratch = 0x42000,
  Tape = 0x84000,
  /** The hash table of names. A slot has a name's size and number, or 0, and the address of its spelling. */
  Slots = 0x95000,
  Spellings = 0x9d000,
  /** Where the last `clean` stopped writing. */
  Written = 0xae000,
  /** The rest is for WebAssembly alone: its tables, and text as UTF-16. */
  Splats = 0xaf000,
  Shuffles = 0xb0000,
  CodePage = 0xb1000,
  Units = 0xb2000,
}

/** How much the areas hold. */
export const enum Capacity {
  /** Bytes: what is left of one piece, and another that has grown threefold in UTF-8. */
  Text = 0x40100,
  Tokens = 0x1000,
  Names = 0x800,
  Slots = Names * 2,
  /** Bytes in one name, and in all. */
  Name = 0xff,
  Spellings = 0x10000,
}

/** The 32-bit words of a token on the tape. Text has no token: it is what lies between two. */
export const enum Word {
  /** Its `Kind`, `Head.Escaped`, and the size and number of its name. */
  Head,
  /** Where the markup starts and ends. For an attribute, its value. */
  Start,
  End,
  /** For a start tag, the index of its element's last token, or 0 if the tape ends first. For an attribute, where its name starts. */
  Link,
  Count,
}

/** What a token stands for. */
export const enum Kind {
  StartTag,
  EmptyTag,
  EndTag,
  /** These follow their tag. */
  Attribute,
  Comment,
  /** The last token: what comes next is unusual, or is cut by the end of the text. */
  Stop,
  /** The last token: the tape or the table of names has no more room. */
  Full,
}

/** The parts of a token's first word. */
export const enum Head {
  Kind = 7,
  /** The text before the token holds references or CDATA. For an attribute: its value must be normalised. */
  Escaped = 8,
  SizeShift = 4,
  NameShift = 12,
}

/** Whether a byte continues a character. */
export function isTail(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** How many bytes a sequence with this first byte has. */
export function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The code point at `at`, surrogates included, or -1 if the bytes there are not UTF-8. */
export function codePointAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = sequenceLength(lead);
  if (length === 1) return lead < 0x80 ? lead : -1;
  let code = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    if (!isTail(bytes[at + index])) return -1;
    code = (code << 6) | (bytes[at + index] & 0x3f);
  }
  const least = length === 2 ? 0x80 : length === 3 ? 0x800 : 0x10000;
  return code < least || code > 0x10ffff ? -1 : code;
}

/** Writes a code point, a lone surrogate too, and gives the offset after it. */
export function writeCodePoint(bytes: Uint8Array, at: number, code: number): number {
  if (code < 0x80) {
    bytes[at] = code;
    return at + 1;
  }
  const tails = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  bytes[at] = (0xff80 >> tails) | (code >> (6 * tails));
  for (let index = 1; index <= tails; index++) bytes[at + index] = 0x80 | ((code >> (6 * (tails - index))) & 0x3f);
  return at + tails + 1;
}

/** How many bytes before `end` belong to a character that is not complete yet. */
export function cutLength(bytes: Uint8Array, end: number): number {
  for (let back = 1; back <= 3 && back <= end; back++) {
    if (!isTail(bytes[end - back])) return sequenceLength(bytes[end - back]) > back ? back : 0;
  }
  return 0;
}

/** Bytes 0x80 to 0x9F, the only ones in which windows-1252 differs from ISO-8859-1. Five have no other meaning. */
const FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** The code point of a byte in windows-1252, as the WHATWG Encoding Standard has it. */
export function windows1252(byte: number): number {
  return byte >= 0x80 && byte <= 0x9f ? FROM_0X80.charCodeAt(byte - 0x80) : byte;
}

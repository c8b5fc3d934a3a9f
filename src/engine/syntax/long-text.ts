// Joining with `+` costs some 50 bytes a part, and a global `replace` as much a match, until the result is read. On a
// value of many megabytes that is gigabytes, so such work is done a piece at a time.

const PIECE = 16_384;

/** `text + part`, for a text that is joined from any number of parts. It takes a small multiple of its size. */
export function append(text: string, part: string): string {
  const joined = text + part;
  const { length } = joined;
  // Reading a character makes the engine flatten the string. That happens four times as the length doubles.
  if (length > PIECE && (text.length ^ length) >>> (29 - Math.clz32(length)) !== 0) joined.charCodeAt(0);
  return joined;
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

const LESS_THAN = 0x3c;
const QUESTION_MARK = 0x3f;
const DOUBLE_QUOTE = 0x22;
const APOSTROPHE = 0x27;
const LOWER_CASE = 0x20;

const OPENING = '<?xml version="1.0"';

/**
 * The bytes after any mark, if they open as UTF-8 documents usually do. This is only a short cut, which saves a small
 * message 2 microseconds: whatever it accepts, `chooseEncoding` reads as UTF-8 too, with no fault.
 */
export function plainUtf8(chunk: Uint8Array, label: string | undefined): Uint8Array | undefined {
  if (label && label !== 'utf-8' && label !== 'UTF-8') return undefined;
  const bytes = chunk[0] === 0xef && chunk[1] === 0xbb && chunk[2] === 0xbf ? chunk.subarray(3) : chunk;
  if (bytes.length < 3 || bytes[0] !== LESS_THAN) return undefined;
  return (bytes[1] === QUESTION_MARK ? declaresUtf8(bytes) : startsRoot(bytes)) ? bytes : undefined;
}

function declaresUtf8(bytes: Uint8Array): boolean {
  const at = OPENING.length;
  return (
    has(bytes, 0, OPENING) && (has(bytes, at, ' encoding="utf-8"') || has(bytes, at, '?>') || has(bytes, at, ' ?>'))
  );
}

/** Leaves out `<b>` and `<br>`, behind which recovery looks for a declaration. */
function startsRoot(bytes: Uint8Array): boolean {
  const first = bytes[1] | LOWER_CASE;
  const second = bytes[2] | LOWER_CASE;
  return isLetter(first) && (first !== 0x62 || (isLetter(second) && second !== 0x72));
}

function isLetter(lowerCase: number): boolean {
  return lowerCase >= 0x61 && lowerCase <= 0x7a;
}

/** Compares in either letter case and with either quote. */
function has(bytes: Uint8Array, start: number, expected: string): boolean {
  if (start + expected.length > bytes.length) return false;
  for (let index = 0; index < expected.length; index++) {
    const byte = bytes[start + index];
    const wanted = expected.charCodeAt(index);
    if (byte === wanted) continue;
    if (wanted === DOUBLE_QUOTE ? byte !== APOSTROPHE : !isLetter(wanted) || (byte | LOWER_CASE) !== wanted)
      return false;
  }
  return true;
}

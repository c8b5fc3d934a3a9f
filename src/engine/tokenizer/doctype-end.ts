import { nameEnd } from '../document/name-table.js';
import { Byte } from '../text/byte.js';
import type { Window } from '../text/window.js';
import { Outcome } from './cursor.js';

/** Finds where the DOCTYPE at `start` ends, minding literals, comments and instructions. It checks nothing. */
export function findDoctypeEnd(window: Window, start: number): number {
  const { bytes } = window;
  let inSubset = false;
  for (let at = start + 2; at < window.end; at++) {
    const byte = bytes[at];
    if (byte === Byte.Greater && !inSubset) return at + 1;
    if (byte === Byte.OpenBracket || byte === Byte.CloseBracket) inSubset = byte === Byte.OpenBracket;
    else if (byte === Byte.Quote || byte === Byte.Apostrophe) at = lastOf(window, String.fromCharCode(byte), at + 1);
    else if (byte === Byte.Less && window.has(at, '<!--')) at = lastOf(window, '-->', at + 4);
    else if (byte === Byte.Less && window.has(at, '<?')) at = lastOf(window, '?>', at + 2);
    // No declaration starts with a name, so this is the root, and the DOCTYPE's end is missing.
    else if (byte === Byte.Less && nameEnd(bytes, at + 1) > at + 1) return at;
  }
  return Outcome.Unfinished;
}

/** The offset of the closer's last byte, or the window's end. */
function lastOf(window: Window, closer: string, from: number): number {
  const found = window.indexOf(closer, from);
  return found < 0 ? window.end : found + closer.length - 1;
}

import type { ByteParser } from '../../engine/internal.js';

/**
 * For a converter's `parse`, a function that reads its usual spellings straight from bytes. The key is not the
 * converter, so that a copy of one with a `parse` of its own is never passed by.
 */
export const byteParsers = /* @__PURE__ */ new WeakMap<object, ByteParser>();

/** The value of up to 15 plain digits, or -1. */
export function shortIntegerAt(bytes: Uint8Array, start: number, end: number): number {
  if (start === end || end - start > 15) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  // As an integer, V8 keeps the value in the field itself.
  return end - start <= 9 ? value | 0 : value;
}

/** The value of `true`, `false`, `1` or `0`. */
export function booleanAt(bytes: Uint8Array, start: number, end: number): boolean | undefined {
  const isTrue = bytes[start] === 0x74 || bytes[start] === 0x31;
  const word = end - start === 1 ? (isTrue ? '1' : '0') : isTrue ? 'true' : 'false';
  if (end - start !== word.length) return undefined;
  for (let at = 0; at < word.length; at++) if (bytes[start + at] !== word.charCodeAt(at)) return undefined;
  return isTrue;
}

import { isSpace } from '../../engine/internal.js';
import { wrongType } from './wrong-type.js';

/** So much text is decoded at once, so that a large value is never copied whole. */
const PIECE = 65_536;

/** Decodes base64 (RFC 4648 §4). White space is passed over, and the padding may be left out. */
export function decodeBase64(text: string): Uint8Array {
  const ending = lastCharacters(text, 2);
  const padding = ending === '==' ? 2 : ending.endsWith('=') ? 1 : 0;
  const end = padding === 0 ? text.length : text.lastIndexOf('=', padding === 2 ? text.lastIndexOf('=') - 1 : Infinity);
  const bytes = new Uint8Array(Math.floor((end * 3) / 4));
  let length = 0;
  let digits = '';
  for (let at = 0; at < end; at += PIECE) {
    digits += text.slice(at, Math.min(at + PIECE, end)).replace(/[ \t\r\n]+/g, '');
    if (/[^A-Za-z0-9+/]/.test(digits)) throw notBase64();
    if (at + PIECE >= end) break;
    const whole = digits.length & ~3;
    length += decodeInto(bytes, length, digits.slice(0, whole));
    digits = digits.slice(whole);
  }
  if (padding > 0 ? (digits.length + padding) % 4 !== 0 : digits.length % 4 === 1) throw notBase64();
  length += decodeInto(bytes, length, digits);
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

/** The last characters of a text that are not white space. */
export function lastCharacters(text: string, count: number): string {
  let last = '';
  for (let at = text.length - 1; at >= 0 && last.length < count; at--) {
    if (!isSpace(text.charCodeAt(at))) last = text[at] + last;
  }
  return last;
}

/** Gives the number of bytes written. */
function decodeInto(bytes: Uint8Array, start: number, digits: string): number {
  if (globalThis.Buffer) return globalThis.Buffer.from(bytes.buffer, start).write(digits, 'base64');
  const binary = atob(digits);
  for (let at = 0; at < binary.length; at++) bytes[start + at] = binary.charCodeAt(at);
  return binary.length;
}

function notBase64(): Error {
  return new Error('Expected base64: groups of four of A-Z, a-z, 0-9, + and /, with = only as padding at the end.');
}

/** Encodes bytes as base64 on one line, with padding. */
export function encodeBase64(value: Uint8Array): string {
  const bytes = validBytes(value);
  if (globalThis.Buffer) return globalThis.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
  let binary = '';
  for (let at = 0; at < bytes.length; at += 4096) binary += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return btoa(binary);
}

/** The value, if it is a `Uint8Array`. Under test runners with realms of their own, `instanceof` misses a Buffer. */
export function validBytes(value: unknown): Uint8Array {
  if (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array')
    return value as Uint8Array;
  throw wrongType('a Uint8Array', value);
}

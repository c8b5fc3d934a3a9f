import { wrongType } from './wrong-type.js';

/** Decodes base64 (RFC 4648 §4). White space is passed over, and the padding may be left out. */
export function decodeBase64(text: string): Uint8Array {
  const packed = text.replace(/[ \t\r\n]+/g, '');
  const padding = packed.endsWith('==') ? 2 : packed.endsWith('=') ? 1 : 0;
  const digits = packed.slice(0, packed.length - padding);
  if (/[^A-Za-z0-9+/]/.test(digits) || (padding > 0 ? packed.length % 4 !== 0 : digits.length % 4 === 1)) {
    throw new Error('Expected base64: groups of four of A-Z, a-z, 0-9, + and /, with = only as padding at the end.');
  }
  const bytes = new Uint8Array(Math.floor((digits.length * 3) / 4));
  if (globalThis.Buffer) {
    globalThis.Buffer.from(bytes.buffer).write(digits, 'base64');
  } else {
    const binary = atob(digits);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  }
  return bytes;
}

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

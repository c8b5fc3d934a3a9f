import { trimSpace } from '../../../engine/internal.js';
import { decodeBase64, encodeBase64, lastCharacters, validBytes } from '../base64.js';
import type { SimpleType } from '../traits.js';
import { collapse } from '../white-space.js';
import { wrongType } from '../wrong-type.js';

export function base64Type(): SimpleType<Uint8Array> {
  return binaryType('xs:base64Binary', decodeExactBase64, encodeBase64, () => []);
}

export function hexType(): SimpleType<Uint8Array> {
  return binaryType('xs:hexBinary', decodeHex, encodeHex, (bytes) => [encodeHex(bytes).toLowerCase()]);
}

function binaryType(
  name: string,
  parse: (text: string) => Uint8Array,
  format: (bytes: Uint8Array) => string,
  spellings: (bytes: Uint8Array) => string[],
): SimpleType<Uint8Array> {
  function fromPlain(data: unknown): Uint8Array {
    if (typeof data === 'string') return parse(data);
    if (data instanceof Uint8Array) return data;
    throw wrongType(`${name} as a string`, data);
  }
  return {
    name,
    text: 'verbatim',
    parse,
    format,
    toPlain: format,
    fromPlain,
    traits: { normalize: collapse, spellings },
  };
}

/** XML Schema Part 2 §3.2.16 requires the padding, and that the bits left over are zero. */
function decodeExactBase64(text: string): Uint8Array {
  const bytes = decodeBase64(text);
  if (bytes.length % 3 === 0 || /[AEIMQUYcgkosw048]=$|[AQgw]==$/.test(lastCharacters(text, 3))) return bytes;
  throw new Error(
    'Expected xs:base64Binary to end in a whole group of four, padded with = and with no bits left over.',
  );
}

function decodeHex(text: string): Uint8Array {
  const digits = trimSpace(text);
  if (digits.length % 2 !== 0 || /[^0-9A-Fa-f]/.test(digits)) {
    throw new Error('Expected xs:hexBinary: two hexadecimal digits for each byte, with nothing between them.');
  }
  const bytes = new Uint8Array(digits.length / 2);
  for (let at = 0; at < bytes.length; at++) {
    bytes[at] = (digitValue(digits.charCodeAt(at * 2)) << 4) | digitValue(digits.charCodeAt(at * 2 + 1));
  }
  return bytes;
}

function digitValue(code: number): number {
  return code <= 0x39 ? code - 0x30 : (code | 0x20) - 0x57;
}

function encodeHex(value: Uint8Array): string {
  const bytes = validBytes(value);
  const digits = new Uint8Array(bytes.length * 2);
  for (let at = 0; at < digits.length; at++) {
    const digit = at & 1 ? bytes[at >> 1] & 15 : bytes[at >> 1] >> 4;
    digits[at] = digit + (digit < 10 ? 0x30 : 0x37);
  }
  return new TextDecoder().decode(digits);
}

import { XmlError } from '../errors/xml-error.js';
import { nodeBuiltin } from '../on-demand.js';

type EncodingName = 'UTF-8' | 'UTF-16' | 'ISO-8859-1' | 'US-ASCII';

/** The encodings that can be written. UTF-16 is little-endian, with a byte-order mark. */
export type XmlOutputEncoding = EncodingName | Lowercase<EncodingName>;

export interface Encoding {
  readonly name: EncodingName;
  /** The greatest code point that it holds. */
  readonly highest: number;
  /** What comes before the first character. */
  readonly mark: string;
  encode(text: string): Uint8Array<ArrayBuffer>;
}

const encodeUtf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

/** Each code unit as one byte, or as two with the low one first. */
function encodeUnits(text: string, width: 1 | 2): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length * width);
  const buffer = nodeBuiltin<typeof import('node:buffer')>('node:buffer')?.Buffer.from(bytes.buffer);
  if (buffer) buffer.write(text, width === 1 ? 'latin1' : 'utf16le');
  else for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at >> (width - 1)) >> ((at % width) * 8);
  return bytes;
}

const ENCODINGS: readonly Encoding[] = [
  { name: 'UTF-8', highest: 0x10ffff, mark: '', encode: encodeUtf8 },
  { name: 'UTF-16', highest: 0x10ffff, mark: '\uFEFF', encode: (text) => encodeUnits(text, 2) },
  { name: 'ISO-8859-1', highest: 0xff, mark: '', encode: (text) => encodeUnits(text, 1) },
  { name: 'US-ASCII', highest: 0x7f, mark: '', encode: encodeUtf8 },
];

export function findEncoding(label: string): Encoding {
  const wanted = String(label)
    .toUpperCase()
    .replace(/^UTF(?=\d)/, 'UTF-');
  const encoding = ENCODINGS.find(({ name }) => name === wanted);
  if (encoding) return encoding;
  const names = ENCODINGS.map(({ name }) => name).join(', ');
  throw new XmlError('unknown-encoding', `The encoding "${String(label)}" cannot be written. Use one of ${names}.`);
}

/** Readers take the label ISO-8859-1 for windows-1252, which has other characters at 0x80 to 0x9F. */
export function holds({ highest }: Encoding, code: number): boolean {
  return code < 0x80 || (code <= highest && (highest > 0xff || code >= 0xa0));
}

import { XmlError } from '../errors/xml-error.js';
import { encodingOf } from '../input/encodings/labels.js';
import { nodeBuiltin } from '../on-demand.js';
import type { Encoding } from './encoding.js';
import { legacyEncoding } from './legacy-encodings.js';

type UsualEncoding = 'UTF-8' | 'UTF-16' | 'ISO-8859-1' | 'US-ASCII' | 'windows-1251' | 'windows-1252' | 'Shift_JIS';

/** The label of any encoding that can be read. `UTF-16` and `UTF-32` are little-endian, with a byte-order mark. */
export type XmlOutputEncoding = UsualEncoding | Lowercase<UsualEncoding> | (string & Record<never, never>);

const encodeUtf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

/** Each code unit as one byte, or as two with the low one first. */
function encodeUnits(text: string, width: 1 | 2): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length * width);
  const buffer = nodeBuiltin<typeof import('node:buffer')>('node:buffer')?.Buffer.from(bytes.buffer);
  if (buffer) buffer.write(text, width === 1 ? 'latin1' : 'utf16le');
  else for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at >> (width - 1)) >> ((at % width) * 8);
  return bytes;
}

function encodeUtf16BigEndian(text: string): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at));
  return new Uint8Array(view.buffer);
}

function encodeUtf32(text: string, isLittleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let count = 0;
  for (const character of text) view.setUint32(4 * count++, character.codePointAt(0) as number, isLittleEndian);
  return new Uint8Array(view.buffer.slice(0, count * 4));
}

function unicode(name: string, mark: string, encode: Encoding['encode']): Encoding {
  return { name, highest: 0x10ffff, mark, holds: () => true, encode };
}

/** A label that names the byte order has no mark (RFC 2781 §3.3). */
const WITHOUT_TABLES: readonly Encoding[] = [
  /* @__PURE__ */ unicode('UTF-8', '', encodeUtf8),
  /* @__PURE__ */ unicode('UTF-16', '\uFEFF', (text) => encodeUnits(text, 2)),
  /* @__PURE__ */ unicode('UTF-16LE', '', (text) => encodeUnits(text, 2)),
  /* @__PURE__ */ unicode('UTF-16BE', '', encodeUtf16BigEndian),
  /* @__PURE__ */ unicode('UTF-32', '\uFEFF', (text) => encodeUtf32(text, true)),
  /* @__PURE__ */ unicode('UTF-32LE', '', (text) => encodeUtf32(text, true)),
  /* @__PURE__ */ unicode('UTF-32BE', '', (text) => encodeUtf32(text, false)),
  {
    name: 'ISO-8859-1',
    highest: 0xff,
    mark: '',
    // Readers take this label for windows-1252, which has other characters at 0x80 to 0x9F.
    holds: (code) => code < 0x80 || (code >= 0xa0 && code <= 0xff),
    encode: (text) => encodeUnits(text, 1),
  },
  { name: 'US-ASCII', highest: 0x7f, mark: '', holds: (code) => code < 0x80, encode: encodeUtf8 },
];

/** The encoding with a label. The result serves one document, since an encoding may have a state. */
export function findEncoding(label: string): Encoding {
  if (label === 'UTF-8') return WITHOUT_TABLES[0];
  const known = encodingOf(String(label));
  if (known) return WITHOUT_TABLES.find(({ name }) => name === known) ?? legacyEncoding(known, label);
  const advice = 'Use a label such as UTF-8, UTF-16, ISO-8859-1, windows-1251 or Shift_JIS.';
  throw new XmlError('unknown-encoding', `The encoding "${String(label)}" cannot be written. ${advice}`);
}

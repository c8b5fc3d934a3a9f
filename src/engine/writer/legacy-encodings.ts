import { XmlError } from '../errors/xml-error.js';
import { codePointName } from '../syntax/characters.js';
import { type ByteTable, byteTable } from './byte-table.js';
import type { Encoding } from './encoding.js';

/** Tells whether a character's bytes, as one big-endian number, mean that character to every reader. */
type IsPortable = (bytes: number) => boolean;

const within = (value: number, low: number, high: number): boolean => value >= low && value <= high;
const isEucPair: IsPortable = (bytes) => within(bytes >>> 8, 0xa1, 0xfe) && (bytes & 0xff) >= 0xa1;

/** The rows of JIS X 0208 without vendors' additions, and without the signs that Microsoft maps its own way. */
const isJis: IsPortable = (bytes) =>
  (within(bytes, 0xa1a1, 0xa8fe) || within(bytes, 0xb0a1, 0xf4fe)) &&
  ![0xa1bd, 0xa1c0, 0xa1c1, 0xa1c2, 0xa1dd, 0xa1f1, 0xa1f2, 0xa2cc].includes(bytes);

const isShiftJis: IsPortable = (bytes) =>
  (within(bytes, 0xa1, 0xdf) || within(bytes, 0x8140, 0x84fc) || within(bytes, 0x889f, 0xeaa4)) &&
  ![0x815c, 0x815f, 0x8160, 0x8161, 0x817c, 0x8191, 0x8192, 0x81ca].includes(bytes);

/** The rows of symbols in the Chinese encodings differ between vendors, so of those only the usual punctuation is trusted. */
const isGb2312: IsPortable = (bytes) =>
  isEucPair(bytes) &&
  (within(bytes, 0xb0a1, 0xf7fe) || within(bytes, 0xa3a1, 0xa5f6) || bytes <= 0xa1fe) &&
  ![0xa1a4, 0xa1aa].includes(bytes);

const isGbk: IsPortable = (bytes) =>
  within(bytes, 0x8140, 0xfe4f) && (!within(bytes, 0xa140, 0xa9fe) || isGb2312(bytes));

const isBig5: IsPortable = (bytes) =>
  within(bytes, 0xa440, 0xc67e) ||
  within(bytes, 0xc940, 0xf9d5) ||
  (within(bytes, 0xa140, 0xa17e) && bytes !== 0xa145 && bytes !== 0xa14e && !within(bytes, 0xa156, 0xa15c));

/**
 * WHATWG reads many labels as a vendor's larger encoding. A receiver may not, so the label is kept, and only what its
 * own standard has is written as bytes. Each row has the WHATWG name, the labels that it covers, and the name to declare.
 */
const VARIANTS: readonly (readonly [whatwg: string, labels: RegExp, name: string, isPortable: IsPortable])[] = [
  ['windows-1254', /8859|latin|l5|ir-148/i, 'ISO-8859-9', (byte) => byte >= 0xa0],
  ['windows-874', /8859/, 'ISO-8859-11', (byte) => byte >= 0xa0],
  ['windows-874', /tis/i, 'TIS-620', (byte) => byte > 0xa0],
  ['windows-1255', /./, 'windows-1255', (byte) => byte !== 0xca],
  ['koi8-u', /./, 'KOI8-U', (byte) => byte !== 0xae && byte !== 0xbe],
  ['macintosh', /./, 'macintosh', (byte) => ![0xbd, 0xc6, 0xdb].includes(byte)],
  ['shift_jis', /932|31j/i, 'Windows-31J', () => true],
  ['shift_jis', /./, 'Shift_JIS', isShiftJis],
  ['euc-jp', /./, 'EUC-JP', (bytes) => isJis(bytes) || bytes >>> 8 === 0x8e],
  ['iso-2022-jp', /./, 'ISO-2022-JP', isJis],
  ['gbk', /gbk|936/i, 'GBK', isGbk],
  ['gbk', /./, 'GB2312', isGb2312],
  // The editions of GB 18030 differ over these.
  ['gb18030', /./, 'GB18030', (bytes) => !within(bytes, 0xa6d9, 0xa6f3) && !within(bytes, 0xfe50, 0xfea0)],
  ['euc-kr', /949|uhc/i, 'windows-949', () => true],
  ['euc-kr', /./, 'EUC-KR', isEucPair],
  ['big5', /hkscs/i, 'Big5-HKSCS', isBig5],
  ['big5', /./, 'Big5', isBig5],
];

/** An encoding that needs a table, by its WHATWG name and the label that the caller gave. */
export function legacyEncoding(whatwg: string, label: string): Encoding {
  const variant = VARIANTS.find(([name, labels]) => name === whatwg && labels.test(label));
  const name = variant?.[2] ?? (/^(iso|ibm|koi)/.test(whatwg) ? whatwg.toUpperCase() : whatwg);
  const isShifted = whatwg === 'iso-2022-jp';
  const table = byteTable(isShifted ? 'euc-jp' : whatwg);
  const shift = isShifted ? shifter() : undefined;
  return {
    name,
    highest: 0x7f,
    mark: '',
    holds(code) {
      // Control and private characters fill the gaps of WHATWG's tables, and of nobody else's.
      if (code < 0xa0 || within(code, 0xe000, 0xf8ff)) return code < 0x80;
      const bytes = table(code);
      return bytes !== 0 && (variant?.[3](bytes) ?? true);
    },
    encode: (text) => (shift ? shift(encode(text, table, name)) : encode(text, table, name)),
  };
}

function encode(text: string, table: ByteTable, name: string): Uint8Array<ArrayBuffer> {
  const output = new Uint8Array(text.length * 4);
  let size = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) as number;
    const bytes = code < 0x80 ? code : table(code);
    if (bytes === 0) throw new XmlError('invalid-character', `${name} lacks ${codePointName(code)}.`);
    if (code > 0xffff) at++;
    for (let bits = (31 - Math.clz32(bytes)) & 24; bits >= 0; bits -= 8) output[size++] = bytes >>> bits;
  }
  return output.slice(0, size);
}

/** Turns EUC-JP into ISO-2022-JP (RFC 1468), which has the same pairs without their high bits, between escapes. */
function shifter(): (eucJp: Uint8Array) => Uint8Array<ArrayBuffer> {
  let isInPairs = false;
  return (eucJp) => {
    const output: number[] = [];
    for (const byte of eucJp) {
      if (byte > 0x7f !== isInPairs) output.push(0x1b, isInPairs ? 0x28 : 0x24, 0x42);
      isInPairs = byte > 0x7f;
      output.push(byte & 0x7f);
    }
    return new Uint8Array(output);
  };
}

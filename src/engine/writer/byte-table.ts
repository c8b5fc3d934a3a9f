import { textDecoder } from '../input/encodings/legacy.js';
import { windows1252 } from '../input/windows-1252.js';

/** Gives the bytes of a character above U+007F as one big-endian number, or 0 if the encoding lacks it. */
export type ByteTable = (code: number) => number;

type Range = readonly [low: number, high: number];

const HIGH: Range = [0x80, 0xff];
const TRAIL: Range = [0x40, 0xfe];
const EUC: Range = [0xa1, 0xfe];
const DIGIT: Range = [0x30, 0x39];

/** The shapes of each encoding's byte sequences. Where two give one character, the first is written. */
const SEQUENCES: Readonly<Record<string, readonly (readonly Range[])[]>> = {
  shift_jis: [[HIGH], [[0x81, 0xec], TRAIL], [[0xf0, 0xfc], TRAIL]],
  'euc-jp': [
    [EUC, EUC],
    [[0x8e, 0x8e], EUC],
    [[0x8f, 0x8f], EUC, EUC],
  ],
  'euc-kr': [[[0x81, 0xfe], TRAIL]],
  big5: [
    [[0xa4, 0xf9], TRAIL],
    [[0xa1, 0xa3], TRAIL],
    [[0x81, 0xfe], TRAIL],
  ],
  gbk: [[[0xa1, 0xa1], EUC], [[0x81, 0xfe], TRAIL], [HIGH]],
  gb18030: [
    [[0xa1, 0xa1], EUC],
    [[0x81, 0xfe], TRAIL],
    [[0x81, 0x84], DIGIT, [0x81, 0xfe], DIGIT],
  ],
};

const tables = new Map<string, ByteTable>();

/** The table of an encoding, by its WHATWG name. It is the decoder's, inverted, so no bundle has to carry a second one. */
export function byteTable(encoding: string): ByteTable {
  let table = tables.get(encoding);
  if (table === undefined) {
    const known = invert(encoding);
    const isWhole = encoding === 'gb18030';
    table = (code) => (isWhole && code > 0xffff ? beyondBasicPlane(code) : (known.get(code) ?? 0));
    tables.set(encoding, table);
  }
  return table;
}

function invert(encoding: string): Map<number, number> {
  const known = new Map<number, number>();
  const decode = decoderOf(encoding);
  function visit(shape: readonly Range[], bytes: Uint8Array, index: number, value: number): void {
    if (index < shape.length) {
      for (let byte = shape[index][0]; byte <= shape[index][1]; byte++) {
        bytes[index] = byte;
        visit(shape, bytes, index + 1, value * 256 + byte);
      }
      return;
    }
    const text = decode(bytes);
    const code = text.codePointAt(0) ?? 0xfffd;
    if (code !== 0xfffd && text.length === (code > 0xffff ? 2 : 1) && !known.has(code)) known.set(code, value);
  }
  for (const shape of SEQUENCES[encoding] ?? [[HIGH]]) visit(shape, new Uint8Array(shape.length), 0, 0);
  return known;
}

function decoderOf(encoding: string): (bytes: Uint8Array) => string {
  // Node 20's own decoder has this one wrong.
  if (encoding === 'windows-1252') return ([byte]) => String.fromCharCode(windows1252(byte));
  const decoder = textDecoder(encoding);
  return (bytes) => decoder.decode(bytes);
}

/** GB 18030 counts the supplementary characters in order, from 90 30 81 30. */
function beyondBasicPlane(code: number): number {
  const index = code - 0x10000;
  const digits = [Math.floor(index / 12_600), Math.floor(index / 1260) % 10, Math.floor(index / 10) % 126, index % 10];
  return digits.reduce((bytes, digit) => bytes * 256 + digit, 0) + 0x90308130;
}

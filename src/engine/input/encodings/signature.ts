import type { Fault } from '../../errors/fault.js';

/** What a document's first bytes show (XML 1.0, appendix F). With no member set, only that ASCII is one byte wide. */
export interface Signature {
  readonly encoding?: string;
  /** The length of the byte-order mark. */
  readonly mark?: number;
  /** Why these bytes cannot be read at all. */
  readonly refusal?: Fault;
}

/** Stands for any byte but zero. */
const X = -1;

const CONVERT = 'Convert the document to UTF-8, or decode it yourself and pass the string.';

const FALSE_MARK: Signature = {
  refusal: {
    code: 'encoding-mismatch',
    reason: 'The byte-order mark is that of UTF-16, but the markup has one byte for each character. Remove the mark.',
  },
};

function unsupported(what: string): Signature {
  return {
    refusal: { code: 'unknown-encoding', reason: `The bytes are ${what}, which is not supported.`, advice: CONVERT },
  };
}

function packed(what: string, advice: string): Signature {
  return { refusal: { code: 'undecodable-bytes', reason: `The bytes are ${what}, not XML.`, advice } };
}

let table: readonly (readonly [readonly number[], Signature])[] | undefined;

/** The first row that matches decides. */
function signatures(): NonNullable<typeof table> {
  const unusualOrder = unsupported('UCS-4 in a mixed byte order');
  const decompress = 'Decompress them first.';
  const inflate = packed('zlib data', "Decompress them first, with DecompressionStream('deflate') for one.");
  return [
    [[0xef, 0xbb, 0xbf], { encoding: 'UTF-8', mark: 3 }],
    [[0xff, 0xfe, 0, 0], { encoding: 'UTF-32LE', mark: 4 }],
    [[0, 0, 0xfe, 0xff], { encoding: 'UTF-32BE', mark: 4 }],
    [[0, 0, 0xff, 0xfe], unusualOrder],
    [[0xfe, 0xff, 0, 0], unusualOrder],
    [[0, 0, 0x3c, 0], unusualOrder],
    [[0, 0x3c, 0, 0], unusualOrder],
    [[0xff, 0xfe, 0x3c, 0x3f], FALSE_MARK],
    [[0xfe, 0xff, 0x3c, 0x3f], FALSE_MARK],
    [[0xff, 0xfe], { encoding: 'UTF-16LE', mark: 2 }],
    [[0xfe, 0xff], { encoding: 'UTF-16BE', mark: 2 }],
    [[X, 0, 0, 0], { encoding: 'UTF-32LE' }],
    [[0, 0, 0, X, 0], { encoding: 'UTF-32BE' }],
    [[0x3c, 0], { encoding: 'UTF-16LE' }],
    [[X, 0, X, 0], { encoding: 'UTF-16LE' }],
    [[0, X, 0, X], { encoding: 'UTF-16BE' }],
    [[0x4c, 0x6f, 0xa7, 0x94], unsupported('EBCDIC')],
    [[0x1f, 0x8b], packed('gzip data', "Decompress them first, with DecompressionStream('gzip') or node:zlib.")],
    [[0x50, 0x4b, 3, 4], packed('a zip archive', 'Extract the XML file from it first.')],
    [[0x78, 0x01], inflate],
    [[0x78, 0x9c], inflate],
    [[0x78, 0xda], inflate],
    [[0x42, 0x5a, 0x68, X, 0x31, 0x41], packed('bzip2 data', decompress)],
    [[0xfd, 0x37, 0x7a, 0x58], packed('xz data', decompress)],
    [[0x28, 0xb5, 0x2f, 0xfd], packed('Zstandard data', decompress)],
  ];
}

/** Gives `undefined` while more bytes could change the answer. `complete` says that no more will come. */
export function readSignature(head: Uint8Array, complete: boolean): Signature | undefined {
  table ??= signatures();
  for (const [pattern, signature] of table) {
    if (!pattern.every((byte, at) => at >= head.length || (byte === X ? head[at] !== 0 : head[at] === byte))) continue;
    if (head.length >= pattern.length) return signature;
    if (!complete) return undefined;
  }
  return {};
}

import { textOfUnits } from './code-units.js';
import { widthOf } from './wide.js';

/** What the XML declaration says about the bytes. Its syntax is for the tokenizer to check. */
export interface Declaration {
  readonly label?: string;
  /** Where the label's opening quote is, in bytes after any mark. */
  readonly at?: number;
  readonly isXml11?: boolean;
  /** The declaration had not ended, or named an encoding, where the bytes ran out. */
  readonly unfinished?: boolean;
}

const BLANKS = /^[ \t\r\n]*/;

/**
 * What recovery looks behind: text, comments, processing instructions, and the tags in which PHP prints its warnings.
 * It stops at all else, so what a well-formed document quotes in a comment or CDATA is never taken for its declaration.
 */
const JUNK = /^(?:[^<]|<!--.*?-->|<\?(?!xml\s).*?\?>|<\/?br?\s*\/?>)*/is;
const UNFINISHED_JUNK = /^<(?:!-?$|!--|\?(?!xml\s)|\/?(?:br?\s*\/?)?$)/i;

const OPENING = /^<\?xml\s/i;
const ENCODING = /^([^>]*?encoding\s*=\s*)(?:["']([^"'>]*)["'>]|([\w.:-]+)[^\w.:-])/i;
const VERSION_1_1 = /version\s*=\s*["']1\.1["']/;

/** Gives `undefined` while more bytes could change the answer. `complete` says that no more will be looked at. */
export function readDeclaration(
  bytes: Uint8Array,
  encoding: string,
  behindJunk: boolean,
  complete: boolean,
): Declaration | undefined {
  const text = textOfUnits(narrow(bytes, encoding));
  const start = (behindJunk ? JUNK : BLANKS).exec(text)?.[0].length ?? 0;
  const rest = text.slice(start);
  if (!OPENING.test(rest)) {
    const undecided = '<?xml'.startsWith(rest.toLowerCase()) || (behindJunk && UNFINISHED_JUNK.test(rest));
    return undecided && !complete ? undefined : {};
  }
  const [, before, quoted, bare] = ENCODING.exec(rest) ?? [];
  const label = quoted ?? bare;
  if (before) return { label, at: (start + before.length) * widthOf(encoding), isXml11: VERSION_1_1.test(before) };
  const close = rest.indexOf('>');
  if (close >= 0) return { isXml11: VERSION_1_1.test(rest.slice(0, close)) };
  return complete ? { unfinished: true } : undefined;
}

/** One byte for each code unit, which is enough for a declaration's ASCII. */
function narrow(bytes: Uint8Array, encoding: string): Uint8Array {
  const width = widthOf(encoding);
  if (width === 1) return bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = encoding.endsWith('LE');
  const units = new Uint8Array(Math.floor(bytes.length / width));
  for (let index = 0; index < units.length; index++) {
    units[index] = Math.min(0xff, width === 2 ? view.getUint16(index * 2, little) : view.getUint32(index * 4, little));
  }
  return units;
}

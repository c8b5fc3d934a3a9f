import { StringDecoder } from 'node:string_decoder';
import type { SaxesParser } from 'saxes';

/** Small strings are much cheaper to make than one large one. */
const CHUNK = 32 * 1024;

/** Decodes the quickest way that Node has, which does not check the bytes. */
export function feed(parser: SaxesParser<{ xmlns: true }>, bytes: Buffer, encoding: BufferEncoding = 'utf8'): void {
  if (bytes.length <= CHUNK) {
    parser.write(bytes.toString(encoding));
  } else {
    const decoder = new StringDecoder(encoding);
    for (let at = 0; at < bytes.length; at += CHUNK) parser.write(decoder.write(bytes.subarray(at, at + CHUNK)));
  }
  parser.close();
}

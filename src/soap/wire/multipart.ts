import { decodeBase64 } from '../../binding/internal.js';
import { XmlError } from '../../engine/index.js';
import { quote } from '../../engine/internal.js';

/** One part of a multipart body (RFC 2046 §5.1). */
export interface MimePart {
  /** Its Content-ID, without the angle brackets. */
  readonly id: string | undefined;
  readonly contentType: string;
  readonly bytes: Uint8Array;
}

const CR = 0x0d;
const LF = 0x0a;
const DASH = 0x2d;

/** RFC 2046 allows 70 characters. A bound keeps the search for it linear. */
const LONGEST_BOUNDARY = 200;

/** Parts as a multipart body. */
export function joinParts(parts: readonly MimePart[], boundary: string): Uint8Array {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const pieces = parts.flatMap(({ id, contentType, bytes }) => {
    const headers = `Content-Type: ${contentType}\r\nContent-Transfer-Encoding: binary\r\nContent-ID: <${id}>`;
    return [encode(`--${boundary}\r\n${headers}\r\n\r\n`), bytes, encode('\r\n')];
  });
  pieces.push(encode(`--${boundary}--\r\n`));
  const body = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    body.set(piece, at);
    at += piece.length;
  }
  return body;
}

/** The parts of a multipart body. */
export function splitParts(body: Uint8Array, boundary: string | undefined): MimePart[] {
  if (!boundary || boundary.length > LONGEST_BOUNDARY) {
    throw new XmlError('invalid-attachment', 'Expected the multipart Content-Type to have a valid boundary.');
  }
  const delimiter = new TextEncoder().encode(`--${boundary}`);
  const parts: MimePart[] = [];
  let start: number | undefined;
  // Some services end their lines with a line feed alone. A carriage return before one is then the part's own.
  let hasCarriageReturns = true;
  for (let line = 0, next = 0; line < body.length; line = next) {
    next = body.indexOf(LF, line) + 1 || body.length;
    if (body[line] !== DASH || !delimiter.every((byte, at) => body[line + at] === byte)) continue;
    const rest = body.subarray(line + delimiter.length, next);
    const isLast = rest[0] === DASH && rest[1] === DASH;
    if (!isLast && rest.some((byte) => byte > 0x20)) continue;
    const end = line - (hasCarriageReturns && body[line - 2] === CR ? 2 : 1);
    if (start !== undefined) parts.push(readPart(body.subarray(start, Math.max(start, end))));
    if (isLast) return parts;
    hasCarriageReturns = rest.includes(CR);
    start = next;
  }
  throw new XmlError('truncated', `The multipart message ends before its closing boundary ${quote(boundary)}.`);
}

function readPart(part: Uint8Array): MimePart {
  let line = 0;
  while (line < part.length && part[line] !== LF && !(part[line] === CR && part[line + 1] === LF)) {
    line = part.indexOf(LF, line) + 1 || part.length;
  }
  const lines = new TextDecoder()
    .decode(part.subarray(0, line))
    .replace(/\r?\n[ \t]/g, ' ')
    .split('\n');
  const header = (name: string): string | undefined =>
    lines
      .find((each) => each.slice(0, name.length).toLowerCase() === name)
      ?.slice(name.length)
      .trim();
  const content = part.subarray(part.indexOf(LF, line) + 1 || part.length);
  return {
    id: header('content-id:')?.replace(/^<|>$/g, ''),
    contentType: header('content-type:') ?? '',
    bytes: decodeTransfer(content, header('content-transfer-encoding:')?.toLowerCase() ?? 'binary'),
  };
}

/** RFC 2045 §6. */
function decodeTransfer(content: Uint8Array, encoding: string): Uint8Array {
  if (['binary', '8bit', '7bit'].includes(encoding)) return content;
  if (encoding === 'quoted-printable') {
    const text = new TextDecoder().decode(content).replace(/=[ \t]*\r?\n/g, '');
    const bytes = text.replace(/=([\dA-F]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    return Uint8Array.from(bytes, (character) => character.charCodeAt(0));
  }
  const reason = `Cannot decode a part whose Content-Transfer-Encoding is ${quote(encoding)}.`;
  if (encoding !== 'base64') throw new XmlError('invalid-attachment', reason);
  try {
    return decodeBase64(new TextDecoder().decode(content));
  } catch (cause) {
    throw new XmlError('invalid-attachment', reason, { cause });
  }
}

import type { ParseContext } from '../../binding/index.js';
import { quote, utf8Evidence, windows1252 } from '../../engine/internal.js';
import { leadingRun } from '../leading-run.js';

const asciiLength = /* @__PURE__ */ leadingRun('[\\0-\\x7f]');
/** Feeds pass through up to about this many programs that each make the mistake. */
const MOST_ROUNDS = 3;

let highBytes: Map<number, number> | undefined;

/**
 * In recovery, undoes the reading of UTF-8 as windows-1252, which makes `é` into `Ã©`. A text is changed only if all
 * of it shows the mistake, so one that is about the mistake stays as it is.
 */
export function withoutDoubleEncoding(text: string, context: ParseContext): string {
  let repaired = text;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const decoded = decodeAgain(repaired);
    if (decoded === undefined) break;
    repaired = decoded;
  }
  if (repaired === text) return text;
  const message = `The text ${quote(text)} is UTF-8 that was taken for windows-1252. It is read as ${quote(repaired)}.`;
  return context.allowsRepair?.('encoding-mismatch', message) ? repaired : text;
}

function decodeAgain(text: string): string | undefined {
  const first = asciiLength(text);
  if (first >= text.length - 1) return undefined;
  const lead = text.charCodeAt(first);
  if (!(lead >= 0xc2 && lead <= 0xf4 && byteOf(text.charCodeAt(first + 1)) >> 6 === 2)) return undefined;
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = byteOf(text.charCodeAt(at));
  const { invalid, convincing } = utf8Evidence(bytes, false);
  if (invalid > 0 || convincing === 0) return undefined;
  const decoded = new TextDecoder().decode(bytes);
  // XML has no such characters, so they could not be written again.
  return /[\ufffd-\uffff]/.test(decoded) ? undefined : decoded;
}

/** A character's byte in windows-1252 or ISO-8859-1, or else 0xFF, which UTF-8 never has. */
function byteOf(code: number): number {
  if (code <= 0xff) return code;
  highBytes ??= new Map(Array.from({ length: 32 }, (_, index) => [windows1252(0x80 + index), 0x80 + index]));
  return highBytes.get(code) ?? 0xff;
}

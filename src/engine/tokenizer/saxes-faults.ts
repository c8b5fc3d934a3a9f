import type { XmlErrorCode } from '../errors/codes.js';
import type { Fault } from '../errors/fault.js';

const CODES: readonly (readonly [RegExp, XmlErrorCode])[] = [
  [/^duplicate attribute/, 'duplicate-attribute'],
  [/^unexpected close tag|^unmatched closing tag/, 'mismatched-tag'],
  [/^malformed character entity/, 'invalid-character'],
  [/entity/, 'invalid-reference'],
  [/XML declaration/, 'invalid-declaration'],
  [/attribute|^disallowed character\.|forward-slash/, 'invalid-attribute'],
];

/** The fault for one of saxes's messages. Its repair is the scanner's to make. */
export function saxesFault(message: string): Fault {
  const code = CODES.find(([pattern]) => pattern.test(message))?.[1] ?? 'invalid-markup';
  return { code, reason: `The markup is not well-formed: ${message}`, repair: 'The scanner repairs it.' };
}

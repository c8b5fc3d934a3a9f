import type { Fault } from '../errors/fault.js';
import { windows1252 } from '../input/windows-1252.js';
import { codePointName, type XmlVersion } from '../syntax/characters.js';
import { codePointAt, sequenceLength } from './utf8.js';

/** What is wrong where a kernel stopped, how many bytes it concerns, and what recovery reads in their place. */
export interface BadBytes {
  readonly fault: Fault;
  readonly length: number;
  readonly replacement: string;
}

export function badBytes(bytes: Uint8Array, at: number, version: XmlVersion): BadBytes {
  const code = codePointAt(bytes, at);
  if (code >= 0) return { ...forbiddenCharacter(code, version), length: sequenceLength(bytes[at]) };
  const replacement = String.fromCharCode(windows1252(bytes[at]));
  const byte = `0x${bytes[at].toString(16).toUpperCase()}`;
  const advice =
    "If the document is in another encoding, name it in the encoding option, as in encoding: 'windows-1252'.";
  const reason = `The byte ${byte} starts no complete character in UTF-8.`;
  const repair = `It is read as windows-1252, which gives "${replacement}".`;
  return { fault: { code: 'undecodable-bytes', reason, advice, repair }, length: 1, replacement };
}

/** The fault for a character that XML does not allow, and what recovery reads in its place. */
export function forbiddenCharacter(code: number, version: XmlVersion): Omit<BadBytes, 'length'> {
  const kind = code >= 0xd800 && code <= 0xdfff ? 'lone surrogate' : 'character';
  const rule =
    version === '1.1' && code > 0 && code < 0xa0 ? 'XML 1.1 allows only as a reference' : 'XML does not allow';
  // A vertical tab or a form feed parts two words, so something must take its place.
  const replacement = code === 0x0b || code === 0x0c ? ' ' : '';
  const reason = `The document holds the ${kind} ${codePointName(code)}, which ${rule}.`;
  const repair = replacement ? 'It is read as a space.' : 'It is left out.';
  return { fault: { code: 'invalid-character', reason, repair }, replacement };
}

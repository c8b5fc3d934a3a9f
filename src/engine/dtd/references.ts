import type { Fault } from '../errors/fault.js';
import { quote } from '../errors/xml-error.js';
import { type Limits, limitFault } from '../limits.js';
import { isCharacter, isName } from '../syntax/characters.js';
import { KEPT_AS_TEXT } from './entity-faults.js';
import type { DtdHost } from './host.js';

/** What starts at an ampersand, and where it ends. */
export type Reference =
  | { readonly kind: 'character'; readonly text: string; readonly end: number }
  | { readonly kind: 'entity'; readonly name: string; readonly end: number }
  | { readonly kind: 'malformed'; readonly fault: Fault; readonly end: number };

// The name is matched roughly and checked afterwards: the exact pattern overflows V8's stack on a huge one.
const REFERENCE = /&(?:#x([\da-fA-F]+)|#(\d+)|([-.:\w\x80-\uffff]+));/y;

const BARE_AMPERSAND: Fault = {
  code: 'invalid-reference',
  reason: 'An "&" in an entity or a default value does not start a reference such as &name; or &#169;. Write &amp;.',
  repair: 'The "&" is kept as text.',
};

/** Reference, XML §4.1. */
export function readReference(text: string, start: number, host: DtdHost): Reference {
  REFERENCE.lastIndex = start;
  const [written, hexadecimal, decimal, name] = REFERENCE.exec(text) ?? [];
  if (written === undefined) return { kind: 'malformed', fault: BARE_AMPERSAND, end: start + 1 };
  const end = start + written.length;
  if (name !== undefined) {
    if (isTooLong(name, host.limits)) return { kind: 'malformed', fault: limitFault(host.limits, 'nameLength'), end };
    return isName(name) ? { kind: 'entity', name, end } : { kind: 'malformed', fault: BARE_AMPERSAND, end: start + 1 };
  }
  const code = hexadecimal === undefined ? Number(decimal) : Number.parseInt(hexadecimal, 16);
  if (isCharacter(code, host.version)) return { kind: 'character', text: String.fromCodePoint(code), end };
  const reason = `The reference ${quote(written)} is to a character that XML ${host.version} does not allow. Remove it.`;
  return { kind: 'malformed', fault: { code: 'invalid-reference', reason, repair: KEPT_AS_TEXT }, end };
}

/** Whether a name has more code points than the limit. */
export function isTooLong(name: string, { nameLength }: Limits): boolean {
  return name.length > nameLength && (name.length > 2 * nameLength || [...name].length > nameLength);
}

/** The character of one of the five entities that need no declaration, XML §4.6. */
export function predefinedEntity(name: string): string | undefined {
  switch (name) {
    case 'lt':
      return '<';
    case 'gt':
      return '>';
    case 'amp':
      return '&';
    case 'apos':
      return "'";
    case 'quot':
      return '"';
    default:
      return undefined;
  }
}

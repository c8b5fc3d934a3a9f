import type { Fault } from '../errors/fault.js';
import type { Cursor } from './cursor.js';
import type { XmlEntityDeclaration, XmlNotationDeclaration } from './doctype.js';
import { NO_EXTERNAL_ID, readExternalId } from './external-id.js';
import { readReference } from './references.js';

/** WFC PEs in Internal Subset, XML §2.8. A `%` that starts no reference is against the grammar anyway. */
const PERCENT_SIGN: Fault = {
  code: 'invalid-doctype',
  reason: 'In the internal subset, an entity\'s value cannot hold "%" or use a parameter entity. For "%", write &#37;.',
  repair: 'The "%" is kept as text.',
};

/** EntityDecl, XML §4.2, after its keyword. */
export function readEntityDeclaration(cursor: Cursor): { isParameter: boolean; entity: XmlEntityDeclaration } {
  cursor.space('<!ENTITY');
  const isParameter = cursor.take('%');
  if (isParameter) cursor.space('"%"');
  const name = cursor.plainName("an entity's name");
  cursor.space("the entity's name");
  const externalId = readExternalId(cursor, 'entity');
  const value = externalId ? undefined : readEntityValue(cursor);
  const notation = externalId && !isParameter ? readNData(cursor) : undefined;
  cursor.close('the ENTITY declaration');
  return { isParameter, entity: { name, value, ...(externalId ?? NO_EXTERNAL_ID), notation } };
}

/** NotationDecl, XML §4.7, after its keyword. */
export function readNotationDeclaration(cursor: Cursor): XmlNotationDeclaration {
  cursor.space('<!NOTATION');
  const name = cursor.plainName("a notation's name");
  cursor.space("the notation's name");
  const externalId = readExternalId(cursor, 'notation') ?? cursor.expected('SYSTEM or PUBLIC');
  cursor.close('the NOTATION declaration');
  return { name, ...externalId };
}

/** EntityValue, XML §2.3, made into replacement text: only character references are expanded now (§4.5). */
function readEntityValue(cursor: Cursor): string {
  if (!cursor.atQuote) cursor.expected('a value in quotes, SYSTEM or PUBLIC');
  const { text, start } = cursor.literal("the entity's value");
  let value = '';
  let copied = 0;
  for (const { 0: mark, index } of text.matchAll(/[%&]/g)) {
    const reference = mark === '&' ? readReference(text, index, cursor.host) : undefined;
    if (reference === undefined) cursor.report(PERCENT_SIGN, start + index);
    else if (reference.kind === 'character') {
      value += text.slice(copied, index) + reference.text;
      copied = reference.end;
    } else if (reference.kind === 'malformed') {
      cursor.report(reference.fault, start + index);
      // Escaped, so that each use of the entity does not meet the fault again.
      value += `${text.slice(copied, index)}&amp;`;
      copied = index + 1;
    }
  }
  return value + text.slice(copied);
}

/** NDataDecl?, XML §4.2.2. */
function readNData(cursor: Cursor): string | undefined {
  if (!cursor.skipSpace() || !cursor.keyword('NDATA')) return undefined;
  cursor.space('NDATA');
  return cursor.plainName("a notation's name");
}

import { quote } from '../errors/xml-error.js';
import type { Cursor } from './cursor.js';
import type { XmlExternalId } from './doctype.js';

export const NO_EXTERNAL_ID: XmlExternalId = { publicId: undefined, systemId: undefined };

/** ExternalID, XML §4.2.2, if one starts here. Only a notation may have a public identifier alone (PublicID, §4.7). */
export function readExternalId(cursor: Cursor, owner: 'doctype' | 'entity' | 'notation'): XmlExternalId | undefined {
  const keyword = cursor.keyword('SYSTEM', 'PUBLIC');
  if (keyword === undefined) return undefined;
  cursor.space(keyword);
  if (keyword === 'SYSTEM') return { publicId: undefined, systemId: readSystemLiteral(cursor) };

  const publicId = readPubidLiteral(cursor);
  const spaced = cursor.skipSpace();
  if (cursor.atQuote && !spaced) {
    const reason = 'Expected white space between the public identifier and the system identifier.';
    cursor.report({ code: 'invalid-doctype', reason, repair: 'Both are read.' });
  }
  if (cursor.atQuote || cursor.atEnd) return { publicId, systemId: readSystemLiteral(cursor) };
  if (owner !== 'notation') {
    const reason = `Expected a system identifier in quotes after the public identifier ${quote(publicId)}. "" will do.`;
    cursor.report({ code: 'invalid-doctype', reason, repair: 'It is read without one.' });
  }
  return { publicId, systemId: undefined };
}

/** SystemLiteral, XML §2.3. */
function readSystemLiteral(cursor: Cursor): string {
  return cursor.literal('a system identifier').text;
}

/** PubidLiteral, XML §2.3, normalised as §4.2.2 asks. */
function readPubidLiteral(cursor: Cursor): string {
  const { text, start } = cursor.literal('a public identifier');
  const stray = /[^-\w \r\n'()+,./:=?;!*#@$%]/u.exec(text);
  if (stray) {
    const reason =
      `A public identifier cannot hold ${quote(stray[0])}. ` +
      "It is made of ASCII letters, digits, spaces and -'()+,./:=?;!*#@$_%.";
    cursor.report({ code: 'invalid-doctype', reason, repair: 'The character is kept.' }, start + stray.index);
  }
  return text.replace(/[ \r\n]+/g, ' ').trim();
}

import type { Cursor, Literal } from './cursor.js';
import type { AttributeDefinition, XmlAttributeType } from './declarations.js';
import { lessThanInAttribute } from './entity-faults.js';
import { readReference } from './references.js';

/** AttlistDecl, XML §3.3, after its keyword. */
export function* readAttributeList(cursor: Cursor): Generator<[AttributeDefinition, Literal | undefined]> {
  cursor.space('<!ATTLIST');
  const element = cursor.qualifiedName("an element's name");
  while (cursor.skipSpace() && !cursor.sees('>')) {
    const name = cursor.qualifiedName('an attribute\'s name or ">"');
    cursor.space("the attribute's name");
    const values: string[] = [];
    const type = readAttributeType(cursor, values);
    cursor.space("the attribute's type");
    const use = readDefaultKeyword(cursor);
    const literal = use === 'fixed' || use === 'default' ? cursor.literal('a default value') : undefined;
    yield [{ element, name, type, values, use, value: literal?.text }, literal];
  }
  if (!cursor.take('>')) cursor.expected('white space, or ">" to end the ATTLIST declaration');
}

/** AttValue, XML §2.3: the grammar alone, for a default that is passed over and so never expanded. */
export function checkAttributeValue(cursor: Cursor, { text, start }: Literal): void {
  for (const { 0: mark, index } of text.matchAll(/[<&]/g)) {
    const reference = mark === '&' ? readReference(text, index, cursor.host) : undefined;
    if (reference === undefined) cursor.report(lessThanInAttribute(undefined), start + index);
    else if (reference.kind === 'malformed') cursor.report(reference.fault, start + index);
  }
}

/** AttType, XML §3.3.1. The names of an enumeration go into `values`. */
function readAttributeType(cursor: Cursor, values: string[]): XmlAttributeType {
  const type = cursor.keyword(
    'CDATA',
    'ID',
    'IDREF',
    'IDREFS',
    'ENTITY',
    'ENTITIES',
    'NMTOKEN',
    'NMTOKENS',
    'NOTATION',
  );
  if (type === 'NOTATION') {
    cursor.space('NOTATION');
    if (!cursor.take('(')) cursor.expected('"(" and the names of notations');
    readChoices(cursor, () => values.push(cursor.plainName("a notation's name")));
  } else if (type === undefined) {
    if (!cursor.take('(')) cursor.expected('an attribute\'s type, such as CDATA, ID, NMTOKEN or "(a | b)"');
    readChoices(cursor, () => values.push(cursor.nameToken('a name token')));
  }
  return (type ?? 'ENUMERATION') as XmlAttributeType;
}

/** The list of an EnumeratedType, XML §3.3.1, after its `(`. */
function readChoices(cursor: Cursor, readChoice: () => void): void {
  do {
    cursor.skipSpace();
    readChoice();
    cursor.skipSpace();
  } while (cursor.take('|'));
  if (!cursor.take(')')) cursor.expected('"|" or ")"');
}

/** DefaultDecl, XML §3.3.2, up to its value. */
function readDefaultKeyword(cursor: Cursor): AttributeDefinition['use'] {
  if (cursor.take('#REQUIRED')) return 'required';
  if (cursor.take('#IMPLIED')) return 'implied';
  if (cursor.take('#FIXED')) {
    cursor.space('#FIXED');
    return 'fixed';
  }
  if (!cursor.atQuote) cursor.expected('#REQUIRED, #IMPLIED, #FIXED or a default value in quotes');
  return 'default';
}

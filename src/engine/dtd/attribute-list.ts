import type { Cursor, Literal } from './cursor.js';
import { lessThanInAttribute } from './entity-faults.js';
import { readReference } from './references.js';

/** One attribute of an ATTLIST, as it is written. */
export interface AttributeDefinition {
  readonly element: string;
  readonly name: string;
  readonly tokenized: boolean;
  readonly literal: Literal | undefined;
}

/** AttlistDecl, XML §3.3, after its keyword. */
export function* readAttributeList(cursor: Cursor): Generator<AttributeDefinition> {
  cursor.space('<!ATTLIST');
  const element = cursor.qualifiedName("an element's name");
  while (cursor.skipSpace() && !cursor.sees('>')) {
    const name = cursor.qualifiedName('an attribute\'s name or ">"');
    cursor.space("the attribute's name");
    const tokenized = readAttributeType(cursor) !== 'CDATA';
    cursor.space("the attribute's type");
    yield { element, name, tokenized, literal: readDefault(cursor) };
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

/** AttType, XML §3.3.1. An enumeration has no keyword. */
function readAttributeType(cursor: Cursor): string | undefined {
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
    readChoices(cursor, () => cursor.plainName("a notation's name"));
  } else if (type === undefined) {
    if (!cursor.take('(')) cursor.expected('an attribute\'s type, such as CDATA, ID, NMTOKEN or "(a | b)"');
    readChoices(cursor, () => cursor.nameToken('a name token'));
  }
  return type;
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

/** DefaultDecl, XML §3.3.2. */
function readDefault(cursor: Cursor): Literal | undefined {
  if (cursor.take('#REQUIRED') || cursor.take('#IMPLIED')) return undefined;
  if (cursor.take('#FIXED')) cursor.space('#FIXED');
  else if (!cursor.atQuote) cursor.expected('#REQUIRED, #IMPLIED, #FIXED or a default value in quotes');
  return cursor.literal('a default value');
}

import type { Cursor } from './cursor.js';

/** elementdecl, XML §3.2, after its keyword. We do not validate, so the content model stays text. */
export function readElementDeclaration(cursor: Cursor): { name: string; content: string } {
  cursor.space('<!ELEMENT');
  const name = cursor.qualifiedName("an element's name");
  cursor.space("the element's name");
  const start = cursor.position;
  readContentSpec(cursor);
  const content = cursor.text.slice(start, cursor.position).trimEnd();
  cursor.close('the ELEMENT declaration');
  return { name, content };
}

/** contentspec, XML §3.2. */
function readContentSpec(cursor: Cursor): void {
  if (cursor.keyword('EMPTY', 'ANY')) return;
  if (!cursor.take('(')) cursor.expected('EMPTY, ANY or "("');
  cursor.skipSpace();
  if (cursor.take('#PCDATA')) readMixed(cursor);
  else readChildren(cursor);
}

/** Mixed, XML §3.2.2, after `#PCDATA`. */
function readMixed(cursor: Cursor): void {
  let hasElements = false;
  for (cursor.skipSpace(); cursor.take('|'); cursor.skipSpace()) {
    cursor.skipSpace();
    cursor.qualifiedName("an element's name");
    hasElements = true;
  }
  if (!cursor.take(')')) cursor.expected('"|" or ")"');
  if (!cursor.take('*') && hasElements) cursor.expected('"*" after a list of #PCDATA and elements');
}

/** children, XML §3.2.1, after the first `(`. Groups may nest to any depth, so this does not recurse. */
function readChildren(cursor: Cursor): void {
  // For each open group, its "|" or ",", or '' while it has only one particle.
  const separators = [''];
  while (separators.length > 0) {
    cursor.skipSpace();
    if (cursor.take('(')) {
      separators.push('');
      continue;
    }
    cursor.qualifiedName('an element\'s name or "("');
    skipOccurrence(cursor);
    while (separators.length > 0 && cursor.take(')')) {
      separators.pop();
      skipOccurrence(cursor);
    }
    const separator = separators.pop();
    if (separator !== undefined) separators.push(readSeparator(cursor, separator));
  }
}

function skipOccurrence(cursor: Cursor): void {
  if (cursor.sees('?') || cursor.sees('*') || cursor.sees('+')) cursor.position++;
  cursor.skipSpace();
}

/** A group is a choice or a sequence, never both. */
function readSeparator(cursor: Cursor, used: string): string {
  if (used !== ',' && cursor.take('|')) return '|';
  if (used !== '|' && cursor.take(',')) return ',';
  return cursor.expected(used ? `"${used}" or ")"` : '"|", "," or ")"');
}

import type { XmlStreamReader } from '../../engine/index.js';

/** What is known so far of an open element's content. */
interface Content {
  readonly name: string;
  hasText: boolean;
  hasChildren: boolean;
  /** It has white space before its first child, so its other white space is layout too. */
  isLaidOut: boolean;
  /** A space on one line follows a child. It parts two words if another child comes. */
  hasSpace: boolean;
}

/**
 * The names of the elements that somewhere hold text beside elements. White space in those may part words, so they
 * are never indented, even where they happen to hold only elements.
 */
export async function findMixedElements(reader: XmlStreamReader): Promise<Set<string>> {
  const mixed = new Set<string>();
  const open: Content[] = [];
  for await (const type of reader.tokens()) {
    const content = open.at(-1);
    if (type === 'start-tag')
      open.push({ name: reader.name, hasText: false, hasChildren: false, isLaidOut: false, hasSpace: false });
    if (content === undefined) continue;
    if (type === 'end-tag') {
      open.pop();
      if (content.hasText && content.hasChildren) mixed.add(content.name);
    } else if (type === 'text' && reader.isWhitespace) {
      if (!content.hasChildren) content.isLaidOut = true;
      else content.hasSpace = !content.isLaidOut && !reader.text.includes('\n');
    } else if (isText(type)) content.hasText = true;
    else {
      content.hasText ||= content.hasSpace && type === 'start-tag';
      content.hasChildren = true;
    }
  }
  return mixed;
}

/** Writes the tokens of an `exact` reader as they are, but for the white space between elements. */
export async function writeIndented(
  reader: XmlStreamReader,
  mixed: ReadonlySet<string>,
  indent: string,
  write: (text: string) => void,
): Promise<void> {
  /** The depth of the element inside which nothing is touched, or 0. */
  let verbatim = 0;
  /** White space that is content if its element turns out to have no children. */
  let held = '';
  let isLeaf = false;
  let lineEnd: string | undefined;
  let hasStarted = false;

  function startLine(depth: number): void {
    const hasBlankLine = /\n[ \t\r]*\n/.test(held);
    lineEnd ??= /\r?\n/.exec(held)?.[0] ?? '\n';
    write(lineEnd.repeat(hasBlankLine ? 2 : 1) + indent.repeat(depth));
  }

  for await (const type of reader.tokens()) {
    const { depth, raw } = reader;
    if (verbatim > 0) {
      write(raw);
      if (type === 'end-tag' && depth === verbatim) verbatim = 0;
      continue;
    }
    if (type === 'text' && reader.isWhitespace) {
      held += raw;
      continue;
    }
    if (isText(type) || (type === 'end-tag' && isLeaf)) write(held);
    else if (hasStarted) startLine(type === 'start-tag' || type === 'end-tag' ? depth - 1 : depth);
    hasStarted = true;
    // The output is UTF-8, whatever the input was.
    write(type === 'instruction' && reader.name === 'xml' ? asUtf8(raw) : raw);
    held = '';
    const keepsSpace = type === 'start-tag' && (mixed.has(reader.name) || reader.attribute('xml:space') === 'preserve');
    if (keepsSpace || isText(type)) verbatim = depth;
    isLeaf = type === 'start-tag' && verbatim === 0;
  }
  write(lineEnd ?? '\n');
}

function isText(type: string): boolean {
  return type === 'text' || type === 'cdata' || type === 'reference';
}

function asUtf8(declaration: string): string {
  return declaration.trimStart().replace(/(encoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1UTF-8');
}

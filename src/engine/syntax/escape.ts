import { mapPieces } from './long-text.js';

// A reader turns a literal CR into LF (XML §2.11), and in an attribute a literal tab or LF into a space (§3.3.3).
// `>` is always escaped in text, so that no two pieces can join into `]]>`.
const IN_TEXT = /[&<>\r]/g;
const IN_DOUBLE_QUOTES = /[&<"\t\n\r]/g;
const IN_SINGLE_QUOTES = /[&<'\t\n\r]/g;

/** The reference that stands for a code point: one of XML's five entities, or else a number. */
export function referenceTo(code: number): string {
  switch (code) {
    case 0x22:
      return '&quot;';
    case 0x26:
      return '&amp;';
    case 0x27:
      return '&apos;';
    case 0x3c:
      return '&lt;';
    case 0x3e:
      return '&gt;';
    default:
      return `&#${code};`;
  }
}

const replacement = (character: string): string => referenceTo(character.charCodeAt(0));

/** Most text has nothing to escape, and `replace` with a function is slow even then. */
function escaped(text: string, special: RegExp): string {
  return text.search(special) < 0 ? text : mapPieces(text, (piece) => piece.replace(special, replacement));
}

/** Text as an element's content that reads back the same. It does not check that XML can hold the characters. */
export function escapeText(text: string): string {
  return escaped(text, IN_TEXT);
}

/** The same for an attribute's value, without the quotes around it. */
export function escapeAttribute(value: string, quote: '"' | "'" = '"'): string {
  return escaped(value, quote === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES);
}

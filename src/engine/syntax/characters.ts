/** The two versions of XML. They differ in the characters that a document may hold. */
export type XmlVersion = '1.0' | '1.1';

const START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const REST = `\\u0300-\\u036F${START}\\-.0-9\\xB7\\u203F\\u2040`;

/** Patterns, for the `u` flag, of Name and Nmtoken (XML §2.3) and NCName (Namespaces §3). */
export const NAME = `[:${START}][${REST}:]*`;
export const NMTOKEN = `[${REST}:]+`;
export const NCNAME = `[${START}][${REST}]*`;
/** The pattern of one character of an NCName. */
export const NAME_CHARACTER = `[${REST}]`;

const ASCII_NCNAME = /^[A-Za-z_][\w.-]*$/;
// A search for a character that does not belong needs no stack, as a match of a long name would.
const NAME_START = /* @__PURE__ */ new RegExp(`^[:${START}]`, 'u');
const NOT_IN_NAME = /* @__PURE__ */ new RegExp(`[^${REST}:]`, 'u');

/** Whether the text is an Nmtoken: name characters, of which any may be the first. */
export function isNameToken(text: string): boolean {
  return text !== '' && !NOT_IN_NAME.test(text);
}

/** Whether the text is a Name. */
export function isName(text: string): boolean {
  return isAsciiNcName(text) || (NAME_START.test(text) && !NOT_IN_NAME.test(text));
}

function isAsciiNcName(text: string): boolean {
  return text.length <= 200 && ASCII_NCNAME.test(text);
}

/** Whether the text is a name with no colon. */
export function isNcName(text: string): boolean {
  return isAsciiNcName(text) || (isName(text) && !text.includes(':'));
}

/** The length of a text as XML counts it, in which a surrogate pair is one character. */
export function countCodePoints(text: string): number {
  let count = text.length;
  for (let at = text.search(/[\uD800-\uDBFF]/); at >= 0 && at < text.length; at++) {
    if ((text.codePointAt(at) as number) > 0xffff) count--;
  }
  return count;
}

/** Whether a character reference may stand for this code point (Char, XML §2.2). */
export function isCharacter(code: number, version: XmlVersion): boolean {
  if (code < 0x20) return version === '1.1' ? code > 0 : code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** S, XML §2.3. Unlike JavaScript's white space, it leaves out the no-break space. */
export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0xa || code === 0x9 || code === 0xd;
}

/** The text without XML's white space at either end. */
export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** A code point as the Unicode standard writes it: `U+00E9`. */
export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

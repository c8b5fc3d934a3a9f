import { quote } from '../errors/xml-error.js';
import type { Cursor } from './cursor.js';

/** What a document's XML declaration says. */
export interface XmlDeclaration {
  readonly version: string;
  readonly encoding: string | undefined;
  readonly standalone: boolean | undefined;
}

const field = (name: string, value: string): string => `[ \\t\\n]+${name}[ \\t\\n]*=[ \\t\\n]*("${value}"|'${value}')`;

/** XMLDecl, XML §2.8. */
const DECLARATION = /* @__PURE__ */ new RegExp(
  `^<\\?xml${field('version', '1\\.\\d+')}(?:${field('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${field('standalone', '(?:yes|no)')})?[ \\t\\n]*\\?>$`,
);

/** Most programs meet the same declaration again and again. */
let last: { readonly text: string; readonly declaration: XmlDeclaration } | undefined;

/** Reads the declaration at `start`. Gives `undefined` if recovery passes over it, and false if the window ends first. */
export function readDeclaration(cursor: Cursor, start: number): XmlDeclaration | undefined | false {
  if (last !== undefined && cursor.window.has(start, last.text)) {
    cursor.consume(start, start + last.text.length);
    return last.declaration;
  }
  const end = cursor.window.indexOf('>', start) + 1;
  if (end === 0) return false;
  cursor.consume(start, end);
  const text = cursor.window.string(start, end);
  const [matched, version, encoding, standalone] = DECLARATION.exec(text) ?? [];
  if (matched === undefined) {
    const form = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>, in that order, the last two optional';
    const reason = `The XML declaration ${quote(text, 100)} is malformed. Expected ${form}.`;
    cursor.report({ code: 'invalid-declaration', reason, repair: 'It is passed over.' }, start);
    return undefined;
  }
  const declaration = Object.freeze({
    version: version.slice(1, -1),
    encoding: encoding?.slice(1, -1),
    standalone: standalone === undefined ? undefined : standalone.includes('yes'),
  });
  last = { text, declaration };
  return declaration;
}

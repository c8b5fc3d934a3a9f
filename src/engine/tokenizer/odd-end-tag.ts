import type { Element } from '../document/element.js';
import { nameEnd } from '../document/name-table.js';
import { limitFault } from '../limits.js';
import { isName } from '../syntax/characters.js';
import { foldedHash } from '../syntax/fold.js';
import { Byte } from '../text/byte.js';
import { type Cursor, Outcome } from './cursor.js';
import { BARE_LESS } from './odd-tag.js';
import type { PendingText } from './pending-text.js';

/** Reads an end tag that is not simply `</name>` for the current element. Gives its end. */
export function readOddEndTag(cursor: Cursor, text: PendingText, at: number): number {
  const { window, document } = cursor;
  const afterName = nameEnd(window.bytes, at + 2);
  if (afterName - at > document.limits.nameLength * 4 + 2) cursor.fail(limitFault(document.limits, 'nameLength'), at);
  let close = window.skipSpace(afterName);
  if (close === window.end) return Outcome.Unfinished;
  const name = window.string(at + 2, afterName);
  if (!isName(name)) {
    cursor.report(BARE_LESS, at);
    return Outcome.Literal;
  }
  if (window.bytes[close] !== Byte.Greater) {
    const reason = `The end tag </${name} must go on with ">".`;
    const fault = { code: 'invalid-markup', reason, repair: 'It ends after its name.' } as const;
    cursor.report(fault, close);
    close = afterName - 1;
  }
  cursor.consume(at, close + 1);
  const element = document.current.name.text === name ? document.current : mismatch(cursor, name, at);
  if (element === undefined && document.sink.strayEndTag === undefined) return close + 1;
  text.flush();
  if (element === undefined) {
    document.sink.strayEndTag?.(name);
    return close + 1;
  }
  while (document.current.depth >= element.depth) {
    cursor.checkEndTag();
    document.close(document.current !== element);
  }
  return close + 1;
}

/** Reports an end tag for another element than the current one, and gives the open element that it closes. */
function mismatch(cursor: Cursor, name: string, at: number): Element | undefined {
  const { current, reporter } = cursor.document;
  const element = findOpen(current, name);
  const open = current.name.text;
  const reason = `The end tag </${name}> does not match <${open}> of line ${reporter.positionOf(current).line}.`;
  let repair = element === undefined ? 'It is left out.' : `It ends <${element.name.text}> and all that is open in it.`;
  if (element === current) repair = `It is read as </${open}>.`;
  cursor.report({ code: 'mismatched-tag', reason: `${reason} Expected </${open}>.`, repair }, at);
  return element;
}

/** The innermost open element of this name, or else of this name in another letter case. */
function findOpen(current: Element, name: string): Element | undefined {
  const folded = name.toLowerCase();
  const hash = foldedHash(name.slice(name.indexOf(':') + 1));
  let similar: Element | undefined;
  for (let element = current; element.depth > 0; element = element.parent) {
    const { text, qualified } = element.name;
    if (element.name.foldedHash !== hash && qualified === true) continue;
    if (text === name) return element;
    if (text.length === name.length && text.toLowerCase() === folded) similar ??= element;
  }
  return similar;
}

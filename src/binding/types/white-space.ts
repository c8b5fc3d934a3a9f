import { mapPieces, trimSpace } from '../../engine/internal.js';

/** XML Schema Part 2 §4.3.6: keep white space, turn it into spaces, or also trim it and join its runs. */
export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

/** The text without white space at either end, and with one space for each run of it. */
export function collapse(text: string): string {
  if (!/[\t\n\r]|^ | $| {2}/.test(text)) return text;
  let afterSpace = false;
  return mapPieces(trimSpace(text), (piece) => {
    const joined = piece.replace(/[ \t\n\r]+/g, ' ');
    const start = afterSpace && joined[0] === ' ' ? 1 : 0;
    afterSpace = joined.endsWith(' ');
    return joined.slice(start);
  });
}

export function applyWhiteSpace(rule: WhiteSpace | undefined, text: string): string {
  if (rule === 'collapse') return collapse(text);
  if (rule !== 'replace' || !hasControl(text)) return text;
  return mapPieces(text, (piece) => piece.replace(/[\t\n\r]/g, ' '));
}

/** The text, unless reading would change its white space. */
export function keptByWhiteSpace(rule: WhiteSpace | undefined, text: string): string {
  if (applyWhiteSpace(rule, text) === text) return text;
  const spaces = rule === 'collapse' ? ', and no space at either end or next to another' : '';
  throw new Error(`Expected no tab or line break${spaces}, since a reader would not keep them.`);
}

/** Whether a text may have a tab or a line break. For a short one, a loop is quicker than starting a search. */
function hasControl(text: string): boolean {
  if (text.length > 40) return true;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) < 0x20) return true;
  return false;
}

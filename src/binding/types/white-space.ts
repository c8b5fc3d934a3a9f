import { trimSpace } from '../../engine/syntax/characters.js';

/** XML Schema Part 2 §4.3.6: keep white space, turn it into spaces, or also trim it and join its runs. */
export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

export function collapse(text: string): string {
  return /[\t\n\r]|^ | $| {2}/.test(text) ? trimSpace(text.replace(/[ \t\n\r]+/g, ' ')) : text;
}

export function applyWhiteSpace(rule: WhiteSpace | undefined, text: string): string {
  if (rule === 'collapse') return collapse(text);
  return rule === 'replace' ? text.replace(/[\t\n\r]/g, ' ') : text;
}

/** The text, unless reading would change its white space. */
export function keptByWhiteSpace(rule: WhiteSpace | undefined, text: string): string {
  if (applyWhiteSpace(rule, text) === text) return text;
  const spaces = rule === 'collapse' ? ', and no space at either end or next to another' : '';
  throw new Error(`Expected no tab or line break${spaces}, since a reader would not keep them.`);
}

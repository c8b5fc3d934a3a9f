import { SourceElement } from '../../engine/internal.js';

/** Whether a run of text is blank and breaks the line, as the indentation between elements does. */
export function isLayout(text: string): boolean {
  let breaksLine = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x20) return false;
    if (code === 0x0a) breaksLine = true;
  }
  return breaksLine;
}

/** Whether an element's runs of text are data. If they are all layout, they are left to the option `indent`. */
export function hasText({ children, keepsSpace, mayHaveText }: SourceElement): boolean {
  if (mayHaveText === false && keepsSpace === false) return false;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (typeof child === 'string' && (keepsSpace || !isLayout(child))) return true;
  }
  return false;
}

/** For content that no field binds: whether a blank could be all that parts two words, as in `<b>red</b> <i>wine</i>`. */
export function mayPartWords({ children }: SourceElement): boolean {
  if (children.length < 3) return false;
  const isElement = (child: unknown): boolean => child instanceof SourceElement;
  const inside = children.slice(children.findIndex(isElement) + 1, Math.max(children.findLastIndex(isElement), 0));
  return inside.some((child) => typeof child === 'string');
}

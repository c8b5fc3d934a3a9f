/** An expression or a type, before it is broken into lines. The breaks are those that Biome and Prettier make. */
export type Code = string | Bracketed | Wrapped;

interface Bracketed {
  readonly kind: 'call' | 'array' | 'object' | 'members';
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
}

interface Wrapped {
  readonly kind: 'wrapped';
  readonly before: string;
  readonly code: Code;
  readonly after: string;
  readonly comment?: (indent: string) => string[];
}

export const LINE_WIDTH = 120;
export const INDENT = '  ';

export const call = (callee: string, items: Code[]): Code => ({ kind: 'call', open: `${callee}(`, items, close: ')' });
export const array = (items: Code[]): Code => ({ kind: 'array', open: '[', items, close: ']' });
export const object = (items: Code[]): Code => ({ kind: 'object', open: '{', items, close: '}' });
/** The members of an object type. */
export const members = (items: Code[]): Code => ({ kind: 'members', open: '{', items, close: '}' });
export const wrap = (before: string, code: Code, after = ''): Code => ({ kind: 'wrapped', before, code, after });

/** An item with a comment above it, which breaks whatever holds it. */
export function commented(code: Code, comment: (indent: string) => string[]): Code {
  return { kind: 'wrapped', before: '', code, after: '', comment };
}

/** How many columns a text takes: two for an East Asian character, and none for a combining mark. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g;
  return text.replace(/\p{Mn}/gu, '').replace(wide, '..').length;
}

export function fits(line: string): boolean {
  return widthOf(line) <= LINE_WIDTH;
}

export function flat(code: Code): string {
  if (typeof code === 'string') return code;
  if (code.kind === 'wrapped') return code.before + flat(code.code) + code.after;
  const padding = code.open === '{' && code.items.length > 0 ? ' ' : '';
  return code.open + padding + code.items.map(flat).join(code.kind === 'members' ? '; ' : ', ') + padding + code.close;
}

/** The lines of `before`, the code and `after`, at an indentation. */
export function layOut(code: Code, indent = '', before = '', after = ''): string[] {
  if (typeof code === 'string') return [indent + before + code + after];
  if (code.kind === 'wrapped' && isLongProperty(code, indent + before, after)) {
    return [indent + before + code.before.trimEnd(), indent + INDENT + flat(code.code) + after];
  }
  if (code.kind === 'wrapped') {
    return [...(code.comment?.(indent) ?? []), ...layOut(code.code, indent, before + code.before, code.after + after)];
  }
  const line = indent + before + flat(code) + after;
  if (code.items.length === 0 || (fits(line) && !mustBreak(code))) return [line];
  const last = code.items[code.items.length - 1];
  if (code.kind === 'call' && isHuggable(last)) {
    const others = code.items.slice(0, -1);
    const head = before + code.open + others.map((item) => `${flat(item)}, `).join('');
    const hugged = layOut(last, indent, head, code.close + after);
    if (fits(hugged[0]) && !others.some(mustBreak)) return hugged;
  }
  const separator = code.kind === 'members' ? ';' : ',';
  const items = code.items.flatMap((item) => layOut(item, indent + INDENT, '', separator));
  return [indent + before + code.open, ...items, indent + code.close + after];
}

/** A string that does not fit goes under its key, unless the key is so short that nothing would be gained. */
function isLongProperty({ before: key, code }: Wrapped, before: string, after: string): boolean {
  return typeof code === 'string' && /^['"]/.test(code) && /.{5}: $/.test(key) && !fits(before + key + code + after);
}

/** A last argument that opens on the line of its call. */
function isHuggable(code: Code): boolean {
  return typeof code !== 'string' && (code.kind === 'wrapped' ? isHuggable(code.code) : code.kind !== 'call');
}

function mustBreak(code: Code): boolean {
  if (typeof code === 'string') return false;
  if (code.kind === 'wrapped') return code.comment !== undefined || mustBreak(code.code);
  const isTable =
    code.kind === 'array' &&
    code.items.length > 1 &&
    code.items.every((item) => typeof item !== 'string' && item.kind === 'object' && item.items.length > 1);
  return isTable || code.items.some(mustBreak);
}

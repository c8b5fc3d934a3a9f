import { type Code, fits, INDENT, LINE_WIDTH, widthOf, wrap } from './layout.js';

/** Characters that cannot be seen, that end a line, or that turn the text around them. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A string literal, in the quotes that need fewer escapes. */
export function quoted(text: string): string {
  const mark = text.split("'").length > text.split('"').length ? '"' : "'";
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(mark, `\\${mark}`)
    // Linters take this for a template that lacks its backticks.
    .replace(/\$(?=\{)/g, '\\u{24}')
    .replace(UNSEEN, (character) => ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return mark + escaped + mark;
}

/** A property of an object literal. `__proto__` sets the prototype unless it is computed. */
export function property(key: string, value: Code): Code {
  const name = key === '__proto__' ? `['${key}']` : /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);
  return wrap(`${name}: `, value);
}

/** A doc comment that stays a comment, and gives no compiler or linter an order, whatever the text holds. `tag` is ours. */
export function docComment(text: string | undefined, indent = '', tag?: string): string[] {
  const paragraphs = (text ?? '')
    .split(/\n\s*\n/)
    .map((paragraph) => disarm(paragraph.replace(UNSEEN, ' ').replace(/ +/g, ' ').trim()))
    .filter(Boolean);
  if (paragraphs.length === 0) return tag ? [`${indent}/** ${tag} */`] : [];
  const line = `${indent}/** ${paragraphs[0]} */`;
  if (paragraphs.length === 1 && !tag && fits(line)) return [line];
  const width = LINE_WIDTH - indent.length - INDENT.length - 1;
  const lines = paragraphs.flatMap((paragraph) => ['', ...fill(paragraph, width)]).slice(1);
  if (tag) lines.push(tag);
  return [`${indent}/**`, ...lines.map((each) => `${indent} * ${each}`.trimEnd()), `${indent} */`];
}

/** Editors show the comment as Markdown, where these escapes read as the characters that they replace. */
function disarm(text: string): string {
  return text
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\w.])@|@(?=ts-|internal|jsx|license|preserve|vite|__)/g, '&#64;')
    .replace(/\b(biome|eslint|prettier|tslint|oxlint)-/g, '$1\\-')
    .replace(/(source(?:Mapping)?URL)=|(?<=#_)_/g, (found) => `${found.slice(0, -1)}\\${found.at(-1)}`);
}

function fill(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the checkout. */
export const project = (path = '') => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export interface Block {
  /** Such as `docs/paths.md:12`. */
  place: string;
  language: string;
  /** The words after the language: `continued`, `legacy`, `output` or `file=PATH`. */
  flags: string[];
  /** The file that the block is quoted from. */
  file?: string;
  code: string;
  /** The `text output` block straight after this one. */
  output?: string;
}

const FENCE = /^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2$/gm;

function readPage(path: string) {
  const text = readFileSync(project(path), 'utf8');
  const blocks: Block[] = [];
  let end = 0;
  for (const { 0: whole, 1: indent, 3: info, 4: body, index } of text.matchAll(FENCE)) {
    const [language, ...flags] = info.trim().split(/\s+/);
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const previous = text.slice(end, index).trim() === '' ? blocks.at(-1) : undefined;
    if (flags.includes('output') && previous) previous.output = code;
    else {
      const place = `${path}:${text.slice(0, index).split('\n').length}`;
      blocks.push({ place, language, flags, code, file: /\bfile=(\S+)/.exec(info)?.[1] });
    }
    end = index + whole.length;
  }
  return { path, blocks, prose: text.replace(FENCE, '') };
}

/** The README and every page of the manual. */
export const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(project('docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md') && existsSync(project(path)))
  .map(readPage);

export const blocks = pages.flatMap((page) => page.blocks);

/** The anchors that GitHub gives a page's headings. */
export function anchorsOf(path: string) {
  const seen = new Map<string, number>();
  return [...readPage(path).prose.matchAll(/^#+ +(.*)/gm)].map(([, heading]) => {
    const slug = heading
      .replace(/\]\(.*?\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const count = seen.get(slug) ?? 0;
    seen.set(slug, count + 1);
    return count === 0 ? slug : `${slug}-${count}`;
  });
}

/** The targets of a page's links and images, other than URLs. */
export function linksOf(prose: string) {
  const links = prose.replace(/`[^`\n]*`/g, '').matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)|\bsrc="(.*?)"/gm);
  return [...links].map((link) => link[1] ?? link[2] ?? link[3]).filter((target) => !/^[a-z]+:/.test(target));
}

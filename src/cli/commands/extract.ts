import { type Rule, tagRule, XmlParser } from '../../engine/index.js';
import { parsePath } from '../../engine/internal.js';
import { matchRules, type NamespaceFix, NamespaceMiss, shellWord } from '../../survey/internal.js';
import type { ReadingFlags } from '../flags.js';
import { readingOptions } from '../reading-options.js';
import { openInput } from '../terminal/input.js';
import { print } from '../terminal/output.js';
import { note, reporting } from '../terminal/problems.js';

/** `xmlbind extract`: a line of JSON for each run of text or attribute that a path matches, in document order. */
export function extract(file: string, paths: readonly string[], flags: ReadingFlags): Promise<void> {
  const options = readingOptions(file, flags);
  const distinct = [...new Set(paths)];
  const withText = new Set<string>();
  const matched = new Set<string>();
  const rules = distinct.flatMap((path) => {
    const head = `{"path":${JSON.stringify(path)},"value":`;
    const isAttribute = endsAtAttribute(path);
    return matchRules(path, options, (value) => {
      if (!withText.has(path) && (value.trim() !== '' || isAttribute)) withText.add(path);
      print(`${head}${JSON.stringify(value)}}`);
    });
  });
  // The rules that watch for misses would muddle a trace.
  const watched = flags.trace || flags.quiet ? [] : distinct;
  const misses = new Map(watched.map((path) => [path, new NamespaceMiss(path, options)]));
  const watchers = [...misses].flatMap(([path, miss]) => [
    ...miss.rules,
    ...elementRules(path, () => matched.add(path)),
  ]);
  const parser = new XmlParser([...rules, ...watchers], options);
  return reporting(file, async () => {
    await parser.parseStream(openInput(file));
    for (const [path, { fix }] of misses) {
      if (!withText.has(path)) note(`${file}: warning: ${explain(path, matched.has(path), fix)}`);
    }
  });
}

function endsAtAttribute(path: string): boolean {
  return parsePath(path).branches.every(({ attribute }) => attribute !== undefined);
}

/** The rules that note the elements of a path, whatever they hold. */
function elementRules(path: string, onElement: () => void): Rule[] {
  return parsePath(path).branches.map(({ elementPath }) => tagRule(elementPath, onElement));
}

function explain(path: string, hasElements: boolean, fix: NamespaceFix | undefined): string {
  if (fix !== undefined && !hasElements) return `Nothing matches ${path}, ${advise(fix)}`;
  const advice = 'Run xmlbind paths to see what the document has.';
  if (!hasElements) return `Nothing matches ${path}. ${advice}`;
  if (endsAtAttribute(path)) return `The elements of ${path} have no such attribute. ${advice}`;
  return `${path} matches only elements without text. Name a child or an attribute. ${advice}`;
}

function advise(fix: NamespaceFix): string {
  if ('path' in fix) return `because its elements are in several namespaces. Write ${shellWord(fix.path)}`;
  if (fix.xmlns === '') return 'because its elements are in no namespace. Leave out --xmlns.';
  return `because its elements are in a namespace. Add --xmlns ${shellWord(fix.xmlns)}`;
}

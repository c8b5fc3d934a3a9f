import { XmlParser } from '../../engine/index.js';
import type { ReadingFlags } from '../flags.js';
import { matchRules } from '../query/match-rules.js';
import { type NamespaceFix, NamespaceMiss } from '../query/namespace-miss.js';
import { shellWord } from '../query/spelling.js';
import { readingOptions } from '../reading-options.js';
import { openInput } from '../terminal/input.js';
import { print } from '../terminal/output.js';
import { note, reporting } from '../terminal/problems.js';

/** `xmlbind extract`: a line of JSON for each run of text or attribute that a path matches, in document order. */
export function extract(file: string, paths: readonly string[], flags: ReadingFlags): Promise<void> {
  const options = readingOptions(file, flags);
  const unmatched = new Set(paths);
  const rules = [...unmatched].flatMap((path) => {
    const head = `{"path":${JSON.stringify(path)},"value":`;
    return matchRules(path, options, (value) => {
      unmatched.delete(path);
      print(`${head}${JSON.stringify(value)}}`);
    });
  });
  // The rules that watch for misses would muddle a trace.
  const watched = flags.trace || flags.quiet ? [] : [...unmatched];
  const misses = new Map(watched.map((path) => [path, new NamespaceMiss(path, options)]));
  const parser = new XmlParser([...rules, ...[...misses.values()].flatMap((miss) => miss.rules)], options);
  return reporting(file, async () => {
    await parser.parseStream(openInput(file));
    for (const [path, { fix }] of misses) {
      if (fix !== undefined && unmatched.has(path)) note(`${file}: warning: Nothing matches ${path}, ${advise(fix)}`);
    }
  });
}

function advise(fix: NamespaceFix): string {
  if ('path' in fix) return `because its elements are in several namespaces. Write ${shellWord(fix.path)}`;
  if (fix.xmlns === '') return 'because its elements are in no namespace. Leave out --xmlns.';
  return `because its elements are in a namespace. Add --xmlns ${shellWord(fix.xmlns)}`;
}

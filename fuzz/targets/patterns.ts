import { strictEqual } from 'node:assert';
import { compilePattern } from '../../src/binding/types/patterns/compile-pattern.js';
import { type PatternNode, parsePattern } from '../../src/binding/types/patterns/parse-pattern.js';
import { outcome, type Target } from '../target.js';

/** The definition of matching, as a second opinion: where a part of a pattern may end, given where it may start. */
function ends(node: PatternNode, text: readonly string[], starts: readonly number[]): readonly number[] {
  if (node.kind === 'set') {
    const set = new RegExp(`^${node.source}$`, 'v');
    return starts.filter((at) => at < text.length && set.test(text[at])).map((at) => at + 1);
  }
  if (node.kind === 'choice') return [...new Set(node.items.flatMap((item) => ends(item, text, starts)))];
  if (node.kind !== 'repeat') return node.items.reduce((reached, item) => ends(item, text, reached), starts);
  let reached = starts;
  for (let count = 0; count < Math.min(node.min, text.length + 1); count++) reached = ends(node.item, text, reached);
  const all = new Set(reached);
  for (let count = node.min; count < node.max && reached.length > 0; count++) {
    reached = ends(node.item, text, reached).filter((at) => !all.has(at));
    for (const at of reached) all.add(at);
  }
  return [...all];
}

/** The regular expressions of XML Schema. The first line is a pattern, and the rest a text for it. */
export const target: Target = {
  seeds: [
    '[A-Z]{2}\\d{2,4}(-[a-z-[aeiou]]+)?\nAB123-xy',
    '(\\w+ ?)*|\\p{IsGreek}\\P{Lu}\\i\\c*\nab c',
    '.+@.+\\..+\na@b.😀',
    '(a{1,3}|b?){2,5}\naaab',
  ],
  words: [
    '(',
    ')',
    '|',
    '*',
    '+',
    '?',
    '{2}',
    '{0,9}',
    '{3,}',
    '{999}',
    '[',
    '[^',
    ']',
    '-[',
    '\\d',
    '\\S',
    '\\p{L}',
    '.',
    '\n',
    '😀',
  ],
  run(input) {
    const [pattern, ...lines] = input.toString().split('\n');
    const matches = outcome(() => compilePattern(pattern));
    if (typeof matches !== 'function') return;
    const text = [...lines.join('\n')];
    const verdict = matches(text.join(''));
    if (pattern.length > 40 || text.length > 12) return;
    strictEqual(verdict, ends(parsePattern(pattern), text, [0]).includes(text.length));
  },
};

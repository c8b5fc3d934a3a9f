import { parallelMatcher } from './parallel-matcher.js';
import { type PatternNode, parsePattern } from './parse-pattern.js';

/** Compiles a regular expression of XML Schema to a test of a whole text. */
export function compilePattern(pattern: string): (text: string) => boolean {
  const tree = parsePattern(pattern);
  if (repeatsAChoice(tree)) return parallelMatcher(tree);
  const expression = new RegExp(`^${sourceOf(tree)}$`, 'v');
  return (text) => expression.test(text);
}

function sourceOf(node: PatternNode): string {
  if (node.kind === 'set') return node.source;
  if (node.kind === 'repeat') return `(?:${sourceOf(node.item)}){${node.min},${node.max === Infinity ? '' : node.max}}`;
  return `(?:${node.items.map(sourceOf).join(node.kind === 'choice' ? '|' : '')})`;
}

/**
 * Schemas are written for validators that never backtrack, so patterns such as `(\w+ ?)*` are common. JavaScript's
 * engine would take exponential time to refuse a text by one of them.
 */
function repeatsAChoice(node: PatternNode): boolean {
  if (node.kind === 'set') return false;
  if (node.kind !== 'repeat') return node.items.some(repeatsAChoice);
  return node.max > 1 ? hasChoice(node.item) : repeatsAChoice(node.item);
}

function hasChoice(node: PatternNode): boolean {
  if (node.kind === 'set') return false;
  if (node.kind === 'repeat') return node.min !== node.max || hasChoice(node.item);
  return node.kind === 'choice' || node.items.some(hasChoice);
}

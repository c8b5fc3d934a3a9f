import { type PatternNode, parsePattern } from '../types/patterns/parse-pattern.js';

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const CHARACTERS = ['A', 'a', '1', ...PRINTABLE];
const MOST_REPEATS = 100;

/** A short text that is likely to match a pattern of XML Schema. */
export function patternExample(pattern: string): string {
  return textOf(parsePattern(pattern));
}

function textOf(node: PatternNode): string {
  switch (node.kind) {
    case 'set': {
      const set = new RegExp(node.source, 'v');
      return CHARACTERS.find((character) => set.test(character)) ?? '';
    }
    case 'choice':
      return textOf(node.items[0]);
    case 'sequence':
      return node.items.map(textOf).join('');
    case 'repeat':
      return node.min === 0 ? '' : textOf(node.item).repeat(Math.min(node.min, MOST_REPEATS));
  }
}

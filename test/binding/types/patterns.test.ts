import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compilePattern } from '../../../src/binding/types/patterns/compile-pattern.js';

const { pattern } = fc.letrec((tie) => {
  const group = tie('pattern').map((inner) => `(${inner})`);
  const atom = fc.oneof({ maxDepth: 2 }, fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '😀'), group);
  const piece = fc.tuple(atom, fc.constantFrom('', '', '?', '*', '+', '{2}', '{0,2}', '{2,}', '{1,3}'));
  const branch = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.flat().join(''));
  return { pattern: fc.array(branch, { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')) };
});

it("agrees with JavaScript's regular expressions on the grammar that they share", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '😀'), maxLength: 5 }), { minLength: 8 });
  const property = fc.property(pattern, texts, (pattern, texts) => {
    const [matches, expected] = [compilePattern(pattern), new RegExp(`^(?:${pattern})$`, 'u')];
    expect(texts.map((text) => matches(text))).toEqual(texts.map((text) => expected.test(text)));
  });
  fc.assert(property, { seed: 12, numRuns: Number(process.env.RUNS ?? 150) });
});

// Backtracking would not end on these, or would overflow the stack.
it.each([
  ['.+@.+\\..+', `${'@.'.repeat(20_000)}\n`, false],
  ['(a|a)*b', 'a'.repeat(20_000), false],
  ['(\\w+ ?)*', `${'a'.repeat(20_000)}!`, false],
  ['(a|b)*', 'ab'.repeat(1_000_000), true],
])('decides %s on a long value', (pattern, text, verdict) => {
  expect(compilePattern(pattern)(text)).toBe(verdict);
});

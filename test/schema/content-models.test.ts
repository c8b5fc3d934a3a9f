import fc from 'fast-check';
import { expect, test } from 'vitest';
import { element, root, schemaOf } from './schemas.js';

const counts = fc
  .tuple(fc.nat(3), fc.constantFrom(0, 0, 1, 2, Infinity))
  .map(([min, more]) => [min, Math.max(1, min + more)]);

const { particle: particles } = fc.letrec((tie) => ({
  particle: fc.record({ counts, term: fc.oneof({ maxDepth: 3 }, fc.constantFrom('a', 'b'), tie('group')) }),
  group: fc.record({
    kind: fc.constantFrom('sequence', 'choice'),
    parts: fc.array(tie('particle'), { minLength: 1, maxLength: 3 }),
  }),
}));

function written({ counts: [min, max], term }) {
  const occurs = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  return term.kind
    ? `<xs:${term.kind} ${occurs}>${term.parts.map(written).join('')}</xs:${term.kind}>`
    : element(term, occurs);
}

/** Where a particle can end in the names, if it starts at any of `starts`. */
function ends({ counts: [min, max], term }, names, starts) {
  function once(from) {
    if (term.kind === 'sequence') return term.parts.reduce((at, part) => ends(part, names, at), from);
    if (term.kind === 'choice') return [...new Set(term.parts.flatMap((part) => ends(part, names, from)))];
    return from.filter((at) => names[at] === term).map((at) => at + 1);
  }
  const found = new Set();
  for (
    let count = 0, at = starts;
    count <= Math.min(max, min + names.length) && at.length > 0;
    count++, at = once(at)
  ) {
    if (count >= min) for (const end of at) found.add(end);
  }
  return [...found];
}

test('any content model takes just the children that it describes', async () => {
  const verdicts = { true: 0, false: 0 };
  const documents = fc.array(fc.array(fc.constantFrom('a', 'a', 'b'), { maxLength: 9 }), {
    minLength: 20,
    maxLength: 20,
  });
  const property = fc.asyncProperty(particles, documents, async (particle, all) => {
    const schema = await schemaOf(root(`<xs:sequence>${written(particle)}</xs:sequence>`));
    for (const names of all) {
      const isValid = ends(particle, names, [0]).includes(names.length);
      expect(schema.validate(`<r>${names.map((name) => `<${name}/>`).join('')}</r>`).length === 0).toBe(isValid);
      verdicts[isValid]++;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 150) });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
});

test('large counts are exact, however they nest', async () => {
  const inner = element('a', 'minOccurs="3000" maxOccurs="4000"');
  const schema = await schemaOf(root(`<xs:sequence minOccurs="2" maxOccurs="999999999999">${inner}</xs:sequence>`));
  const isValid = (count) => schema.validate(`<r>${'<a/>'.repeat(count)}</r>`).length === 0;
  expect([5999, 6000, 8000, 8001, 8999, 9000].map(isValid)).toEqual([false, true, true, false, false, true]);
});

test('an all keeps any number of members apart', async () => {
  const names = Array.from({ length: 70 }, (_, n) => `e${n}`);
  const schema = await schemaOf(root(`<xs:all>${names.map((name) => element(name)).join('')}</xs:all>`));
  const reasons = (some) =>
    schema.validate(`<r>${some.map((name) => `<${name}/>`).join('')}</r>`).map(({ reason }) => reason);
  expect(reasons(names.toReversed())).toEqual([]);
  expect(reasons(names.filter((name) => !/^e(3|63)$/.test(name)))).toEqual([
    '<r> is incomplete. Expected <e3> and <e63> before its end.',
  ]);
});

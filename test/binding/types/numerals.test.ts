import fc from 'fast-check';
import { expect, test } from 'vitest';
import { xs } from 'xmlbind';

test('a short decimal reads as exactly the number that JavaScript makes of it', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,9}(\.\d{0,9})?$/), (text) => {
      expect(xs.double.parse(text, {})).toBe(Number(text));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

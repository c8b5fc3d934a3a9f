import { fileURLToPath } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { generate } from 'xmlbind/codegen';
import { validatorOf } from './documents.js';

const inSample = (path) => fileURLToPath(new URL(`../../samples/schema/${path}`, import.meta.url));

describe('the schema sample', () => {
  it('has classes that are up to date', async () => {
    expect((await generate(inSample('orders.xsd'), { out: inSample('generated'), check: true })).changed).toEqual([]);
  });

  it('answers a good order and a bad one with valid receipts', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await import('../../samples/schema/main.js');
    const answers = [...log.mock.calls];
    log.mockRestore();
    expect(answers).toEqual([
      [200, expect.stringMatching(/<units>15<\/units>\s+<readyInDays>4</)],
      [400, expect.stringMatching(/Line 7: .*notebook.*\s+.*Line 8: .*120/)],
    ]);
    const validate = validatorOf(inSample('orders.xsd'));
    expect(answers.map(([, xml]) => validate(xml))).toEqual(['', '']);
  });
});

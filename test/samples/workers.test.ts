import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('a pool of threads sums up each file, and tells where a bad one went wrong', async () => {
  const files = ['main.ts', 'monday.xml', 'tuesday.xml'].map((name) => `samples/workers/${name}`);
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', ...files], {
    cwd,
    timeout: 55_000,
  });
  expect(stdout).toBe('monday.xml {"count":2,"total":42.5}\ntuesday.xml {"code":"invalid-value","line":3}\n');
});

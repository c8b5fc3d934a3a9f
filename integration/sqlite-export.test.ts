import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { sh } from './shell.js';

const folder = join(inject('places').project, 'sqlite-export');
const { Database } = createRequire(join(folder, 'package.json'))('node-sqlite3-wasm');

function query(file, sql) {
  const database = new Database(join(folder, file));
  const row = database.get(sql);
  database.close();
  return row;
}

beforeAll(async () => {
  await sh('node ../node_modules/typescript/bin/tsc', folder);
  await sh('npm run make -- small.xml.gz 3000', folder);
});

test('an export larger than the heap is loaded whole', async () => {
  await sh('npm run make -- large.xml.gz 250000', folder);
  const printed = await sh('NODE_OPTIONS=--max-old-space-size=32 tsx load.ts large.xml.gz large.db', folder);
  expect(printed).toBe('Loaded 250000 products into large.db.\n');
  expect(query('large.db', 'SELECT count(*) AS count FROM product')).toEqual({ count: 250_000 });
  expect(query('large.db', "SELECT * FROM product WHERE sku = '00000100'")).toEqual({
    sku: '00000100',
    name: 'Nuts & bolts, size 3',
    price: '100.90',
    updated: '2025-01-01T00:01:40.000Z',
  });
});

// util-linux's `script` gives the command a terminal.
test.runIf(process.platform === 'linux')('a terminal shows the progress bar', async () => {
  const shown = await sh(`script -qec 'stty cols 100; tsx load.ts small.xml.gz small.db' /dev/null`, folder);
  expect(shown).toContain('100% | 3000 products');
});

test('an export that is cut short loads nothing', async () => {
  writeFileSync(join(folder, 'cut.xml.gz'), readFileSync(join(folder, 'small.xml.gz')).subarray(0, -500));
  const failure = { code: 1, stderr: expect.stringContaining('Nothing was loaded') };
  await expect(sh('npm run load -- cut.xml.gz cut.db', folder)).rejects.toMatchObject(failure);
  expect(query('cut.db', 'SELECT count(*) AS count FROM product')).toEqual({ count: 0 });
});

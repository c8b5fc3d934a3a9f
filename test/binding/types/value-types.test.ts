import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

it('gives each converter the type of its values', () => {
  const run = spawnSync(process.execPath, [pathOf('../../../node_modules/typescript/bin/tsc'), '-p', pathOf('.')], {
    encoding: 'utf8',
  });
  expect({ status: run.status, output: run.stdout }).toEqual({ status: 0, output: '' });
});

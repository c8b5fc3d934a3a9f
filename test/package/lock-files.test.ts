import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../docs/pages.js';

test.each(['package-lock.json', 'integration/project/package-lock.json', 'integration/frameworks/package-lock.json'])(
  '%s suits any registry',
  (file) => {
    const { packages } = JSON.parse(readFileSync(project(file), 'utf8'));
    expect(Object.keys(packages).filter((name) => /^https?:/.test(packages[name].resolved))).toEqual([]);
  },
);

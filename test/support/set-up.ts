// Runs before each test file.
import { mkdirSync, rmSync } from 'node:fs';
import { afterAll } from 'vitest';
import { scratch } from './scratch.js';

mkdirSync(scratch, { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

import { test } from 'vitest';
import { outcome } from './src/model.js';

test('the model loads', () => {
  process.stdout.write(`${JSON.stringify(outcome)}\n`);
});

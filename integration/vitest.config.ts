import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['integration/*.test.ts'],
    globalSetup: 'integration/set-up.ts',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The tests mostly wait for one other process each.
    maxWorkers: 2,
    maxConcurrency: 2,
  },
});

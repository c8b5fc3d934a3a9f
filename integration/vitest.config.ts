import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These two install packages of their own. They start first, so that the other files run while the slower one does. */
const isSlow = ({ moduleId }: TestSpecification): boolean => /\/(frameworks|install)\.test\.ts$/.test(moduleId);

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return [...files].sort((a, b) => Number(isSlow(b)) - Number(isSlow(a)));
  }
}

export default defineConfig({
  test: {
    include: ['integration/*.test.ts'],
    globalSetup: 'integration/set-up.ts',
    sequence: { sequencer: SlowFirst },
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The tests mostly wait for one other process each.
    maxWorkers: 2,
    maxConcurrency: 2,
  },
});

import { defineConfig } from 'vitest/config';

// These checks install from the npm registry, so they stand apart from `npm test`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['checks/*.test.ts'],
    globalSetup: 'checks/pack.ts',
    // Installing from git takes as long as all the rest.
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});

import { defineConfig } from 'vitest/config';
import { kernel } from './tools/kernel/src/plugin.js';

// Tests read other packages' source, so they need no build, except for those named *.e2e.test.ts.
const conditions = ['@corsim/source', 'module', 'node'];
const endToEnd = '{packages,tools}/*/{src,test}/**/*.e2e.test.ts';

export default defineConfig({
  plugins: [kernel({ checksBounds: true })],
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'source', include: ['{packages,tools}/*/{src,test}/**/*.test.ts'], exclude: [endToEnd] },
      },
      {
        extends: true,
        test: {
          name: 'without-kernel',
          include: ['packages/engine/test/*.test.ts'],
          exclude: [endToEnd, '**/kernel.test.ts'],
          setupFiles: 'packages/engine/test/without-kernel.ts',
        },
      },
      {
        extends: true,
        test: { name: 'built', include: [endToEnd], globalSetup: 'tools/workspace/src/build-for-tests.js' },
      },
    ],
    globalSetup: 'tools/reference/src/announce-skip.ts',
  },
});

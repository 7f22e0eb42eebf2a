import { defineConfig } from 'vitest/config';

// Tests read other packages' source, so they need no build.
const conditions = ['@corsim/source', 'module', 'node'];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: { include: ['{packages,tools}/*/{src,test}/**/*.test.ts'], testTimeout: 120_000 },
});

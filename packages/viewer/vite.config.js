import { defaultClientConditions, defineConfig } from 'vite';
import { kernel } from '../../tools/kernel/src/plugin.js';

export default defineConfig({
  // Relative addresses let the site be served from any folder.
  base: './',
  resolve: { conditions: ['@corsim/source', ...defaultClientConditions] },
  worker: { format: 'es', plugins: () => [kernel()] },
  build: {
    target: 'es2023',
    sourcemap: true,
    // The libraries inside the site ask that their notices go with it.
    license: { fileName: 'third-party-notices.md' },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 800,
    rollupOptions: { output: { entryFileNames: 'index.js' } },
  },
});

import { readFileSync } from 'node:fs';
import { defaultClientConditions, defineConfig } from 'vite';
import { kernel } from '../../tools/kernel/src/plugin.js';

const command = JSON.parse(readFileSync(new URL('../cli/package.json', import.meta.url), 'utf8'));

export default defineConfig({
  // Relative addresses let the site be served from any folder.
  base: './',
  resolve: { conditions: ['@corsim/source', ...defaultClientConditions] },
  // A report names the version of the command that would make it again.
  define: { CORSIM_VERSION: JSON.stringify(command.version) },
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

// Builds the package in the current folder. Every package's `build` script names this file.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute, parse } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { manualChunks, startScript } from './packages/cli/scripts/start-script.js';
import { kernel } from './tools/kernel/src/plugin.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id);

const exported = Object.values(manifest.exports ?? {}).flatMap((entry) => entry['@corsim/source'] ?? []);

// A worker thread starts from a file of its own.
const worker = ['src/worker.ts'].filter((file) => existsSync(file));

const code = {
  input: [...(manifest.bin ? ['src/index.ts'] : exported), ...worker],
  output: { dir: 'dist', format: 'es', sourcemap: true, chunkFileNames: '[name].js', generatedCode: 'es2015' },
  external: isPackage,
  plugins: [kernel(), nodeResolve({ exportConditions: ['@corsim/source'] }), esbuild({ target: 'es2023' })],
  onwarn(warning, warn) {
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    warn(warning);
  },
};

async function library() {
  const { dts } = await import('rollup-plugin-dts');
  const input = Object.fromEntries(exported.map((file) => [parse(file).name, file]));
  return [code, { input, output: { dir: 'dist' }, external: isPackage, plugins: [dts()] }];
}

// A command carries the other packages inside it, so that Node has few files to find and V8 can treat their constants
// and functions as its own. It exports nothing, so it has no declarations.
const command = {
  ...code,
  external: (id) => isPackage(id) && !id.startsWith('@corsim/'),
  output: {
    ...code.output,
    manualChunks,
    onlyExplicitManualChunks: true,
    plugins: [minify({ minify: false, minifyWhitespace: true, target: 'es2023' }), startScript()],
    minifyInternalExports: false,
  },
};

rmSync('dist', { recursive: true, force: true });

export default manifest.bin ? command : await library();

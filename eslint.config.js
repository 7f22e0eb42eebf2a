import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { createProjectGraphAsync } from '@nx/devkit';
import nx from '@nx/eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/**
 * What each package's source may import: anything from those in `uses`, and only types from those in `types`. Only
 * its `nodeFiles` may use Node.
 */
const LAYERS = {
  scenario: {},
  trf: { uses: ['scenario'] },
  corwin: {},
  txd: { uses: ['scenario'] },
  metering: {},
  core: { uses: ['scenario', 'txd'] },
  netsim: { uses: ['core', 'scenario', 'txd'] },
  fresim: { uses: ['core', 'metering', 'scenario', 'txd'] },
  assign: { uses: ['scenario'] },
  engine: { uses: ['netsim', 'fresim', 'assign', 'corwin', 'core', 'metering', 'scenario', 'txd', 'trf'] },
  'txd-write': { uses: ['scenario', 'txd'] },
  report: { uses: ['scenario', 'txd', 'trf'] },
  outproc: { uses: ['scenario', 'txd'] },
  study: {
    uses: ['engine', 'import', 'outproc', 'scenario', 'trf', 'txd'],
    nodeFiles: ['threads.ts', 'address-space.ts'],
  },
  optimize: { uses: ['study', 'engine', 'outproc', 'scenario', 'txd'] },
  geometry: { uses: ['scenario'], types: ['trf', 'txd'] },
  import: { uses: ['scenario', 'geometry', 'trf'] },
  pages: { uses: ['geometry', 'outproc', 'scenario'] },
  analysis: { uses: ['study', 'assign', 'geometry', 'pages', 'outproc', 'scenario', 'txd'], types: ['optimize'] },
  cluster: { types: ['study', 'txd'], nodeFiles: ['*.ts'] },
  viewer: {
    uses: [
      'scenario',
      'trf',
      'import',
      'geometry',
      'engine',
      'study',
      'outproc',
      'txd',
      'txd-write',
      'analysis',
      'optimize',
      'pages',
    ],
  },
};

const TESTS = ['**/*.test.ts', '**/test/**', '**/testing/**', '**/checks/**'];
const NO_NODE = 'This package also runs in a browser. Take and give strings, bytes and sinks.';
const nodeGlobals = Object.keys(globals.node).filter((name) => !(name in globals['shared-node-browser']));

function boundaries(depConstraints, allow = []) {
  // Tests may import upwards, which nx counts as a cycle. The table above is what keeps the source free of them.
  const options = { depConstraints, allow, ignoredCircularDependencies: [['*', '*']] };
  return {
    '@nx/enforce-module-boundaries': ['error', { ...options, checkDynamicDependenciesExceptions: ['@corsim/*'] }],
  };
}

const layerConstraints = Object.entries(LAYERS).map(([name, { uses = [], types = [] }]) => ({
  sourceTag: `packages/${name}`,
  onlyDependOnLibsWithTags: [name, ...uses, ...types].map((other) => `packages/${other}`),
}));

const portableSource = Object.entries(LAYERS).map(([name, { types = [], nodeFiles = [] }]) => ({
  files: [`packages/${name}/src/**`],
  ignores: [...TESTS, ...nodeFiles.map((file) => `packages/${name}/src/${file}`)],
  rules: {
    'no-restricted-globals': ['error', ...nodeGlobals.map((name) => ({ name, message: NO_NODE }))],
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        paths: [
          ...builtinModules.map((name) => ({ name, message: NO_NODE })),
          ...types.map((other) => ({
            name: `@corsim/${other}`,
            allowTypeImports: true,
            message: 'Use `import type`.',
          })),
        ],
        patterns: [{ group: ['node:*'], message: NO_NODE }],
      },
    ],
    'no-restricted-syntax': ['error', { selector: 'ImportExpression[source.value=/^node:/]', message: NO_NODE }],
  },
}));

// The boundary rule reads nx's stored project graph, and checks nothing if there is none.
await createProjectGraphAsync();

export default defineConfig(
  globalIgnores(['**/dist/', '**/generated/', '.nx/', 'coverage/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { '@nx': nx },
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/**'],
    rules: boundaries([...layerConstraints, { sourceTag: 'packages/cli', onlyDependOnLibsWithTags: ['packages/*'] }]),
  },
  { files: ['packages/*/vite.config.js'], rules: boundaries([], ['/tools/kernel/src/']) },
  // The command starts sooner without Node's loader of ES modules.
  { files: ['packages/cli/bin/*'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  portableSource,
  { files: TESTS, ignores: ['tools/**'], rules: boundaries([], ['/(reference|workspace)/src/', '/trf/src/testing/']) },
);

// Installs and builds on demand. It runs before anything is installed, so it uses nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fingerprint, sourceFiles } from './fingerprint.js';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const PACKAGES = join(ROOT, 'packages');
export const COMMAND = join(PACKAGES, 'cli/bin/corsim.js');

const INSTALL_INPUTS = ['pnpm-lock.yaml', 'pnpm-workspace.yaml'].map((name) => join(ROOT, name));
// The viewer has the examples inside it, and the engine has what the kernel's compiler makes.
const SOURCE_FOLDERS = [PACKAGES, join(ROOT, 'examples'), join(ROOT, 'tools/kernel')];
const BUILD_SETTINGS = ['rollup.config.js', 'tsconfig.base.json', 'nx.json'].map((name) => join(ROOT, name));

/**
 * The environment for the workspace's own tools, which finds them whether or not npm started this process.
 * @returns {NodeJS.ProcessEnv}
 */
function toolEnvironment() {
  // Windows spells it Path.
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  return {
    ...process.env,
    [path]: [join(ROOT, 'node_modules', '.bin'), process.env[path]].join(delimiter),
    // .npmrc silences npm, but a failed download has to say why.
    npm_config_loglevel: 'warn',
    // A process for each of nx's plugins takes longer to start than the command takes to build.
    NX_ISOLATE_PLUGINS: 'false',
  };
}

/**
 * Runs one step, and shows its output only if it fails. Nothing goes to stdout, which belongs to the user's command.
 * @param {string} activity
 * @param {string} commandLine Run by the system's shell, which Windows needs in order to start npx and nx.
 * @returns {void}
 */
export function runStep(activity, commandLine) {
  console.error(`${activity}...`);
  const { status, signal, stdout, stderr, error } = spawnSync(commandLine, {
    cwd: ROOT,
    env: toolEnvironment(),
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  console.error(`${error?.message ?? stdout + stderr}\n${activity} failed. The step was: ${commandLine}`);
  process.exit(signal === 'SIGINT' ? 130 : 1);
}

/**
 * Does the work unless it was last done on the same inputs and its outputs are still there.
 * @param {string} name
 * @param {string[]} inputs
 * @param {string[]} outputs
 * @param {() => void} work
 * @returns {void}
 */
function whenStale(name, inputs, outputs, work) {
  const stamp = join(ROOT, 'node_modules/.cache/corsim', name);
  const current = fingerprint(inputs);
  if ([stamp, ...outputs].every((path) => existsSync(path)) && readFileSync(stamp, 'utf8') === current) return;
  work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, current);
}

/** @returns {void} */
export function install() {
  if (Number.parseInt(process.versions.node) < 20) {
    console.error(`This needs Node 20 or later, but it is running on Node ${process.versions.node}.`);
    process.exit(1);
  }
  whenStale('install', INSTALL_INPUTS, [join(ROOT, 'node_modules/nx')], () => {
    const { pnpm } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).devDependencies;
    // The build tools are development dependencies, which NODE_ENV=production would leave out.
    const options = '--frozen-lockfile --prod=false --ignore-scripts --config.confirm-modules-purge=false';
    runStep('Installing dependencies', `npx --yes pnpm@${pnpm} install ${options}`);
  });
}

/**
 * @param {string} what
 * @param {string[]} packages Folder names.
 * @returns {void}
 */
function build(what, packages) {
  install();
  const inputs = [...INSTALL_INPUTS, ...BUILD_SETTINGS, ...SOURCE_FOLDERS.flatMap(sourceFiles)];
  const outputs = packages.map((name) => join(PACKAGES, name, 'dist/index.js'));
  const projects = packages.map((name) => `@corsim/${name}`).join();
  whenStale(what, inputs, outputs, () => runStep(`Building the ${what}`, `nx run-many -t build -p ${projects}`));
}

/** @returns {void} */
export function buildCommand() {
  build('command', ['cli']);
}

/** @returns {void} */
export function buildViewer() {
  build('viewer', ['viewer']);
}

/** @returns {void} */
export function buildAll() {
  buildCommand();
  const folders = readdirSync(PACKAGES).filter((name) => existsSync(join(PACKAGES, name, 'package.json')));
  build(
    'libraries',
    folders.filter((name) => name !== 'cli'),
  );
}

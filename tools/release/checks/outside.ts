// A user's machine: folders outside the checkout, in which nothing of the workspace can be found.
import { exec } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../workspace/src/prepare.js';

/** What npm and vitest add to the environment of a script. */
const ADDED = /^(npm_(?!config_(registry|cache|userconfig)$)|INIT_CWD$|NODE_(ENV|PATH)$|VITEST|NX_)/;

export const userEnvironment: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env)
    .filter(([name]) => !ADDED.test(name))
    .map(([name, value = '']) => {
      if (name.toUpperCase() !== 'PATH') return [name, value];
      const folders = value.split(delimiter).filter((folder) => basename(folder) !== '.bin');
      return [name, folders.join(delimiter)];
    }),
);

/** Gives what a command line printed, or throws with it. Windows needs the shell in order to start npm. */
export async function run(cwd: string, commandLine: string, env = userEnvironment): Promise<string> {
  try {
    return (await promisify(exec)(commandLine, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Makes a folder into a user's project, with an example as `main.trf`, and installs into it. */
export async function installInto(folder: string, specifiers: string[], env = userEnvironment): Promise<void> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  cpSync(join(ROOT, 'examples/interchange.trf'), join(folder, 'main.trf'));
  const quoted = specifiers.map((specifier) => `"${specifier}"`).join(' ');
  await run(folder, `npm install --no-audit --no-fund --prefer-offline ${quoted}`, env);
}

/** The checkout as a clone would have it, with the changes that are not yet committed. */
export function copySource(folder: string): void {
  const filter = (path: string) => !['.git', '.nx', 'node_modules', 'dist', 'coverage'].includes(basename(path));
  cpSync(ROOT, folder, { recursive: true, filter });
}

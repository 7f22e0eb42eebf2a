import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { COMMAND, ROOT } from '../../../tools/workspace/src/prepare.js';
import { scratchFolder } from '../../../tools/workspace/src/scratch-folder.js';

export const example = (name: string) => join(ROOT, 'examples', name);
export const exampleText = (name: string) => readFileSync(example(name), 'utf8');

/** A user's folder holding these files, in which the built command is run. Objects are written as JSON. */
export function desk(files: Record<string, string | Uint8Array | object> = {}) {
  const cwd = scratchFolder();
  const path = (name: string) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      path(name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }

  // Saved defaults are neither read from nor written to the real home folder.
  const env = { ...process.env, CORSIM_HOME: scratchFolder() };

  function corsim(...args: string[]) {
    const result = spawnSync(process.execPath, [COMMAND, ...args], { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
    expect(result.stderr).not.toMatch(/^\s+at |Internal error/m);
    return result;
  }

  function start(...args: string[]) {
    const child = spawn(process.execPath, [COMMAND, ...args], { cwd, env });
    onTestFinished(() => void child.kill());
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, stderr })) };
  }

  return {
    path,
    corsim,
    start,
    json: (...args: string[]) => JSON.parse(corsim(...args, '--json').stdout),
    read: (name: string) => readFileSync(path(name), 'latin1'),
    list: (folder = '.') => readdirSync(path(folder)).sort(),
  };
}

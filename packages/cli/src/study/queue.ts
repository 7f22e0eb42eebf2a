import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Cluster from '@corsim/cluster';
import { resolve } from 'import-meta-resolve';
import { CommandError, reasonOf } from '../errors.js';
import { VERSION } from '../version.js';

/** It is not a dependency, so it is looked for beside the command, and then from the current folder. */
export async function loadCluster(): Promise<typeof Cluster> {
  for (const from of [import.meta.url, pathToFileURL(join(process.cwd(), '/')).href]) {
    let found: string;
    try {
      found = resolve('@corsim/cluster', from);
    } catch {
      continue;
    }
    if (!existsSync(new URL(found))) continue;
    return import(found).catch((error: unknown) =>
      Promise.reject(new CommandError(`Cannot load @corsim/cluster: ${reasonOf(error)}`)),
    );
  }
  throw new CommandError(
    '--queue needs a package that is not installed. Beside corsim, run: npm install @corsim/cluster',
  );
}

/** With a hash of the command's code, since two builds between releases have one number and may give other results. */
function buildVersion(): string {
  const folder = new URL('.', import.meta.url);
  const hash = createHash('sha256');
  for (const name of readdirSync(folder).sort())
    if (name.endsWith('.js')) hash.update(readFileSync(new URL(name, folder)));
  return `${VERSION}+${hash.digest('hex').slice(0, 8)}`;
}

export function queueOptions(url: string, onNotice: (text: string) => void): Cluster.QueueOptions {
  return { url, password: process.env['CORSIM_QUEUE_PASSWORD'], version: buildVersion(), onNotice };
}

/** By name, because the package may not be there to give the class. */
export function explainQueueError(error: unknown): never {
  throw error instanceof Error && error.name === 'QueueError' ? new CommandError(error.message) : error;
}

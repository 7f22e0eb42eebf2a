import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { buildVersion } from '../build-version.js';
import { CommandError, reasonOf } from '../errors.js';
/** It is not a dependency, so it is looked for beside the command, and then from the current folder. */
export async function loadCluster() {
  for (const from of [import.meta.url, pathToFileURL(join(process.cwd(), '/')).href]) {
    let found;
    try {
      found = resolve('@corsim/cluster', from);
    } catch {
      continue;
    }
    if (!existsSync(new URL(found))) continue;
    return import(found).catch((error) =>
      Promise.reject(new CommandError(`Cannot load @corsim/cluster: ${reasonOf(error)}`)),
    );
  }
  throw new CommandError(
    '--queue needs a package that is not installed. Beside corsim, run: npm install @corsim/cluster',
  );
}
export function queueOptions(url, onNotice) {
  return { url, password: process.env['CORSIM_QUEUE_PASSWORD'], version: buildVersion(), onNotice };
}
/** By name, because the package may not be there to give the class. */
export function explainQueueError(error) {
  throw error instanceof Error && error.name === 'QueueError' ? new CommandError(error.message) : error;
}

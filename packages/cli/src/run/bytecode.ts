// The build's bytecode serves only the Node that made it. Any other keeps its own beside that, as Python does. V8 accepts
// bytecode only under the flags that it was saved with, so the run that makes it sets none.
import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import type { Script } from 'node:vm';
import { PendingFile } from '../files/pending-file.js';

let wanted: { script: Script; path: string; flags: number } | undefined;

/** For a script that was started without any that V8 accepts. Where the file cannot be written, each start compiles the script. */
export function askForBytecode(script: Script, path: string): void {
  if (process.execArgv.length > 0 || process.env['NODE_OPTIONS']) return;
  try {
    accessSync(dirname(path), constants.W_OK);
    wanted = { script, path, flags: cachedDataVersionTag() };
  } catch {
    // Another user has installed the command.
  }
}

export const isBytecodeWanted = (): boolean => wanted !== undefined;

/** After a run, when V8 has compiled the functions that runs use. */
export function keepBytecode(): void {
  if (wanted?.flags !== cachedDataVersionTag()) return;
  const { script, path } = wanted;
  let file: PendingFile | undefined;
  try {
    file = new PendingFile(path, 'binary');
    file.write(script.createCachedData());
    // V8 does not check that bytecode is whole.
    file.sync();
    file.close();
    file.publish(0);
  } catch {
    // The run has succeeded, and the next one tries again.
    file?.discard();
  }
}

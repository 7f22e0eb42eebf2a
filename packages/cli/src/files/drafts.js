import { readdirSync, unlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { outwaitLock } from './locks.js';
const randomText = () => Math.random().toString(36).slice(2);
/** A folder may be shared, and a process number means something only on its own machine. */
const MACHINE = `.corsim-${hostname().replace(/\W/g, '').slice(0, 60)}-`;
/** The threads of one command share a prefix, by which the drafts of a thread that was stopped can be found. */
export const drafts = { prefix: `${MACHINE}${process.pid}-${randomText()}-` };
export const newDraftName = () => `${drafts.prefix}${randomText()}.tmp`;
/** A draft that has this note beside it is finished, and is never removed. */
export const noteOf = (draft) => `${draft}.keep`;
/** Whether the file is gone. Tidying is no reason to fail: it may be locked, or another user's. */
export function tidyAway(path) {
  try {
    outwaitLock(() => unlinkSync(path));
    return true;
  } catch (error) {
    return error.code === 'ENOENT';
  }
}
function removeWhere(folder, isDraft) {
  let names;
  try {
    names = new Set(readdirSync(folder).filter(isDraft));
  } catch {
    // The folder may be missing.
    return;
  }
  const kept = new Set([...names].flatMap((name) => (names.has(noteOf(name)) ? [name, noteOf(name)] : [])));
  for (const name of names) if (!kept.has(name)) tidyAway(join(folder, name));
}
/** Removes this command's unfinished drafts from the folder of a file. */
export function removeDrafts(beside) {
  removeWhere(dirname(beside), (name) => name.startsWith(drafts.prefix));
}
function hasEnded(pid) {
  try {
    // Signal 0 is not sent. It only asks whether the process is there.
    return !process.kill(pid, 0);
  } catch (error) {
    return error.code === 'ESRCH';
  }
}
const swept = new Set();
/** A process that is killed cannot remove its drafts, which may be gigabytes, so the next to write there does. */
export function removeAbandonedDrafts(folder) {
  if (swept.has(folder)) return;
  swept.add(folder);
  removeWhere(folder, (name) => {
    const pid = name.startsWith(MACHINE) && /^(\d+)-\w+-\w+\.tmp(\.keep)?$/.exec(name.slice(MACHINE.length))?.[1];
    return !!pid && hasEnded(Number(pid));
  });
}

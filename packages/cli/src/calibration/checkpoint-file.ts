import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import type { Pool } from '@corsim/study';
import { resumable } from '@corsim/study/calibration';
import type { ResumablePool } from '@corsim/study/calibration';
import { withFile } from '../errors.js';
import { dieOf, onInterrupt } from '../files/interrupts.js';
import { VERSION } from '../version.js';
import { about } from './field-study.js';

/** That of a large network can be longer than a string may be. */
function* linesOf(bytes: Buffer): Generator<string> {
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf('\n', start);
    const end = found < 0 ? bytes.length : found;
    yield bytes.toString('utf8', start, end);
    start = end + 1;
  }
}

/** Each run is added to the file as it ends, so even a process that is killed loses only the runs in hand. */
export async function withCheckpoint<T>(
  path: string,
  pool: Pool,
  work: (pool: ResumablePool) => Promise<T>,
): Promise<T> {
  const lines = existsSync(path) ? linesOf(withFile('read', path, () => readFileSync(path))) : [];
  const append = (text: string): void => withFile('write', path, () => appendFileSync(path, text));
  const saving = await about(path, () => resumable(pool, { lines, append, program: VERSION }));
  const release = onInterrupt((signal) => {
    release();
    dieOf(signal, `The finished runs are kept in ${path}. Give the same command again to go on.`);
  });
  return work(saving).finally(release);
}

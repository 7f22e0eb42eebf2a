import { localRunner, type Replicate, type RunEvent, type RunResult } from '@corsim/study';
import type { Context, RunRequest } from '../workers/protocol.js';

/** A run may have hundreds of intervals, and be over in a moment. */
const QUIET_MS = 100;

let prepared: Replicate;

export function replicate({ job, replication }: RunRequest, { tell }: Context<RunEvent>): Promise<RunResult> {
  if (job) prepared = localRunner(job).replicate;
  let told = performance.now();
  return prepared(replication, (event) => {
    if ('progress' in event && performance.now() - told < QUIET_MS) return;
    told = performance.now();
    tell(event);
  });
}

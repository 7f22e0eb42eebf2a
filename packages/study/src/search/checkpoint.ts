import type { Pool } from '../runs/pool.js';
import type { Job, RunResult } from '../runs/runner.js';
import { CalibrationError } from '../validation/thresholds.js';

const FORMAT = 'corsim-checkpoint';
const VERSION = 1;

/** JSON Lines: a heading, and then the values of one finished run on each line. */
export interface Checkpoint {
  /** Those saved so far; none at first. */
  lines: Iterable<string>;
  append(text: string): void;
  /** The version of whatever makes the runs. Another's runs are not mixed with its own. */
  program: string;
  /**
   * Called with that other's version, in place of an error. It has to put the lines away, since a new checkpoint is
   * then begun.
   */
  setAside?(program: string): void;
}

export interface ResumablePool extends Pool {
  /** Runs that have been taken from the checkpoint. */
  readonly resumed: number;
}

/** A process that is killed can leave half a line, and that run is just made again. */
function parse(line: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(line)) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/** Whether the lines are this version's. */
function checkHeading(line: string, { program, setAside }: Checkpoint): boolean {
  const heading = parse(line);
  if (heading['format'] !== FORMAT) throw new CalibrationError('It is not a checkpoint. Move it away.');
  if (heading['version'] === VERSION && heading['program'] === program) return true;
  const other = String(heading['program']);
  if (!setAside)
    throw new CalibrationError(`It is from another version of corsim (${other}). Delete it to start afresh.`);
  setAside(other);
  return false;
}

async function hashOf(job: Job): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(job)));
  return Array.from(new Uint8Array(digest, 0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const isValues = (values: unknown): values is number[][] =>
  Array.isArray(values) && values.every((plan) => Array.isArray(plan) && plan.every(Number.isFinite));

/**
 * A pool that saves each run, and does not make again one that is saved. A calibration asks for the same runs in the
 * same circumstances, so started again it soon gets to where it stopped. A run is known by its whole job and its seeds:
 * after any change to the input, the runs that no longer apply are simply not asked for.
 *
 * @throws CalibrationError if the lines are not a checkpoint, or are another version's and there is no `setAside`.
 */
export function resumable(pool: Pool, checkpoint: Checkpoint): ResumablePool {
  const { lines, append, program } = checkpoint;
  const saved = new Map<unknown, Float64Array[]>();
  let hasHeading = false;
  for (const line of lines) {
    if (!hasHeading && !checkHeading(line, checkpoint)) break;
    const { run, values } = parse(line);
    if (isValues(values))
      saved.set(
        run,
        values.map((plan) => Float64Array.from(plan)),
      );
    hasHeading = true;
  }

  const hashes = new WeakMap<Job, Promise<string>>();
  let resumed = 0;
  return {
    capacity: pool.capacity,
    get resumed(): number {
      return resumed;
    },
    async run(job, replication, report): Promise<RunResult> {
      if (!hashes.has(job)) hashes.set(job, hashOf(job));
      const { headway, vehicle, traffic } = replication.seeds;
      const run = [await hashes.get(job), headway, vehicle, traffic].join(' ');
      const values = saved.get(run);
      if (values) {
        resumed++;
        return { values };
      }
      const result = await pool.run(job, replication, report);
      if ('error' in result) return result;
      const heading = hasHeading ? '' : JSON.stringify({ format: FORMAT, version: VERSION, program });
      append(`${heading}\n${JSON.stringify({ run, values: result.values.map((plan) => Array.from(plan)) })}`);
      hasHeading = true;
      return result;
    },
    close: () => pool.close(),
  };
}

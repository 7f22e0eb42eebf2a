import type { Replication } from '@corsim/txd';
import { localRunner, type Job, type RunEvent, type Runner, type RunResult } from './runner.js';

/** Where runs of any number of jobs are made, such as the variants of a calibration. */
export interface Pool {
  /** How many runs it makes at once. Results must not depend on it. */
  readonly capacity: number;
  /**
   * Makes one run. Ask for as many as you like: they start in turn. It rejects only if no run can be made. A job must not
   * be changed once it has been given, since the pool may keep a copy.
   */
  run(job: Job, replication: Replication, report?: (event: RunEvent) => void): Promise<RunResult>;
  /** Stops the runs in hand, and rejects those and any that wait. */
  close(): Promise<void>;
}

export interface Turns {
  /** Does the work when one of the places is free. */
  take<T>(work: () => Promise<T>): Promise<T>;
  /** From now on, work that starts or ends is rejected. */
  close(): void;
}

/** Lets a number of tasks go on at once, first come first served. */
export function takeTurns(places: number): Turns {
  const waiting: (() => void)[] = [];
  let free = places;
  let isClosed = false;
  const refuseIfClosed = (): void => {
    if (isClosed) throw new Error('The study was stopped.');
  };
  return {
    async take<T>(work: () => Promise<T>): Promise<T> {
      if (free > 0) free--;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        refuseIfClosed();
        const result = await work();
        refuseIfClosed();
        return result;
      } finally {
        const next = waiting.shift();
        if (next) next();
        else free++;
      }
    },
    close: () => void (isClosed = true),
  };
}

/** Makes runs one after another in this thread. Closing it lets the run in hand reach its end. */
export function localPool(): Pool {
  const turns = takeTurns(1);
  return {
    capacity: 1,
    run: (job, replication, report = () => {}) => turns.take(() => localRunner(job).replicate(replication, report)),
    close: async () => turns.close(),
  };
}

/** A runner for `runStudy` that leaves the pool open. */
export function runnerOn(pool: Pool, job: Job): Runner {
  return { capacity: pool.capacity, replicate: (replication, report) => pool.run(job, replication, report) };
}

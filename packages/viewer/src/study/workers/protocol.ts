// What the page and its workers say to each other.
import type { Job, Pool, RunEvent, RunResult } from '@corsim/study';
import type { Replication } from '@corsim/txd';

export interface Progress {
  /** From 0 to 1. */
  share: number;
  /** What is being done. */
  text?: string;
}

/** What a task can use on its worker. */
export interface Context<News = Progress> {
  /** Its runs are made by the page's other workers. */
  pool: Pool;
  tell(news: News): void;
}

/** The job is left out if it is that of the last run. */
export interface RunRequest {
  job?: Job;
  replication: Replication;
}

export type RunAnswer = { event: RunEvent } | { result: RunResult };

/** A task to do, or news of a run that the task in hand has asked for. */
export type ToWorker = { task: string; request: unknown; capacity: number } | ({ ticket: number } & RunAnswer);

export type FromWorker = { news: unknown } | { value: unknown } | { error: string } | ({ ticket: number } & RunRequest);

import type { RunResult } from '@corsim/study';
import type { Replication } from '@corsim/txd';

/**
 * What lies in Redis. All of it is JSON or numbers.
 *
 * - A BullMQ queue for each version, with a small `Order` for each run.
 * - For each study, a hash of its jobs, so that a scenario is sent once for all its runs, and a hash of replies. Both
 *   expire unless the study renews them, so the orders of one that has died are dropped.
 * - A sorted set of the workers, by when each was last heard from.
 */
const FORMAT = 1;

export const PREFIX = 'corsim';
export const WORKERS_KEY = `${PREFIX}:workers`;
export const STUDY_SECONDS = 60;

export const queueName = (version: string): string => `runs-${FORMAT}-${encodeURIComponent(version)}`;
export const jobsKey = (study: string): string => `${PREFIX}:study:${study}:jobs`;
export const repliesKey = (study: string): string => `${PREFIX}:study:${study}:replies`;

/** A run's result is in the field of the replies that has its order's number, and its progress in this one. */
export const progressField = (order: number): string => `${order}%`;

export interface Order {
  version: string;
  study: string;
  number: number;
  /** The field of the study's jobs. */
  job: string;
  replication: Replication;
}

type Header = { error: string } | { lengths: number[] };

/** A line of JSON, and then each value's eight bytes, so that nothing is rounded and NaN stays NaN. */
export function encodeResult(result: RunResult): Buffer {
  const values = 'values' in result ? result.values : [];
  const header: Header = 'error' in result ? { error: result.error } : { lengths: values.map(({ length }) => length) };
  const parts = values.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...parts]);
}

export function decodeResult(bytes: Buffer): RunResult {
  const end = bytes.indexOf('\n');
  const header: Header = JSON.parse(bytes.toString('utf8', 0, end));
  if ('error' in header) return header;
  // The copy is aligned, as a Float64Array must be.
  const { buffer } = new Uint8Array(bytes.subarray(end + 1));
  let offset = 0;
  return {
    values: header.lengths.map((length) => {
      const values = new Float64Array(buffer, offset, length);
      offset += values.byteLength;
      return values;
    }),
  };
}

import type { LinkRef, Scenario } from '@corsim/trf';
import type { RunDescription, Totals } from '@corsim/txd';
import type { Snapshot } from './snapshot.js';

export interface Message {
  severity: 'information' | 'warning' | 'error';
  text: string;
  line?: number;
  columns?: [number, number];
  link?: LinkRef;
  node?: number;
}

export interface Start {
  scenario: Scenario;
  /** A .ts0 and its later files, to be replayed in place of a simulation. */
  replay?: Blob[];
}

export type Request = Start | { from: number; to: number } | { abort: true };

/** All that has happened since the last reply. */
export interface Reply {
  snapshots: Snapshot[];
  messages: Message[];
  /** The sums at the end of each new interval. */
  totals: Totals[];
  description?: RunDescription;
  /** The last step that has been made. */
  reached: number;
  /** Known once the warm-up is over. */
  warmUpSteps?: number;
  ended?: 'finished' | 'aborted' | 'failed';
}

/** A run that goes forwards only. */
export interface Source {
  /** The step that `snapshot` gives. */
  readonly step: number;
  readonly finished: boolean;
  readonly warmingUp: boolean;
  advance(): void;
  snapshot(): Snapshot;
  abort?(): void;
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

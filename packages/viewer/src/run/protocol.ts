import type { LinkRef, Scenario } from '@corsim/scenario';
import type { RunDescription, Totals } from '@corsim/txd';
import type { Snapshot } from './snapshot.js';
import type { ShownStandstill } from './standstills.js';

export interface Message {
  severity: 'information' | 'warning' | 'error';
  text: string;
  line?: number;
  columns?: [number, number];
  link?: LinkRef;
  node?: number;
  /** What to call its link or node, in place of the numbers. */
  place?: string;
  /** A later message with the same key takes this one's place. */
  key?: string;
  /** Those of a topic are listed together. */
  topic?: 'standstill' | 'missed';
  /** It goes when the run is started again. */
  isOfRun?: boolean;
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
  /** How far the run that is making the wanted step has got. After a jump back it is less than `reached`. */
  made: number;
  /** All so far, if any has changed. */
  standstills?: ShownStandstill[];
  /** Known once the warm-up is over. */
  warmUpSteps?: number;
  ended?: 'finished' | 'aborted' | 'failed';
  /** Set if this request could not be met. */
  isFailure?: boolean;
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

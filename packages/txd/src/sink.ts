import type { Model, RunDescription } from './description.js';
import type { Frame } from './frame.js';
import type { NetworkLayout } from './layout.js';
import type { Notice } from './notices.js';
import type { Standstill } from './standstills.js';
import type { Actuation, SurveillanceResult } from './surveillance.js';
import type { Totals } from './totals.js';

export interface ExtensionMessage {
  level: 'information' | 'warning' | 'error';
  /** The extension that sent it. */
  source: string;
  text: string;
  /** Seconds from the start of the first period; 0 during the warm-up. */
  time: number;
}

/** A run as a sink sees it. The functions do their work only when called. */
export interface RunView {
  readonly description: RunDescription;
  /** Seconds from the start of the first period. */
  readonly time: number;
  /** From 0. At the moment a period ends, it is still that period. */
  readonly period: number;
  /** Sums since the end of the warm-up. They change as the run goes on, so copy what must be kept. */
  totals(): Totals;
  /** The road as it is now. The next call may reuse what this one returns. */
  frame(): Frame;
  layout(): NetworkLayout;
  /** The most vehicles that a subnetwork has held since the warm-up, and when. */
  peak(model: Model): { vehicles: number; time: number };
  surveillance(): SurveillanceResult[];
  /** Those so far, in the order in which they were found. The engine always has it; a view of saved results may not. */
  standstills?(): Standstill[];
}

/** Receives a run's results. Only `start`, `notice` and `message` are called before the warm-up is over. */
export interface Sink {
  start?(run: RunView): void;
  notice?(notice: Notice): void;
  message?(message: ExtensionMessage): void;
  actuation?(actuation: Actuation): void;
  /** After each second. */
  step?(run: RunView): void;
  /** After the last `step` of each interval. */
  interval?(run: RunView): void;
  /** After the last `interval` of each period. */
  period?(run: RunView): void;
  /** After the last period, or as soon as the run is aborted or fails. */
  end?(run: RunView): void;
}

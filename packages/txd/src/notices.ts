import type { Model } from './description.js';
import type { Standstill } from './standstills.js';

/** Something that happened in a run. Links are rows of `RunDescription.links`. */
export type Notice = {
  /** Seconds from the start of the warm-up while it lasts, and from the start of the first period after it. */
  time: number;
  warmingUp: boolean;
} & NoticeDetail;

export type NoticeDetail =
  | {
      kind: 'warmUpInterval';
      interval: number;
      model: Model;
      prior: number;
      current: number;
      percent: number;
      settled: boolean;
    }
  | { kind: 'warmUpEnded'; equilibrium: boolean }
  /** `origin` is an entry or interface node and `destination` a mainline node, here and in the next. */
  | { kind: 'missedExit'; vehicle: number; origin: number; destination: number; lane: number }
  /** The vehicle was caught in a lane that leads only to the off-ramp at `node`. */
  | { kind: 'forcedExit'; vehicle: number; origin: number; destination: number; node: number; lane: number }
  /**
   * A driver gave up its movement from a street link: it could not reach a `lane` for it, it left a `gridlock`, or the
   * movement was no longer `served`.
   */
  | { kind: 'missedTurn'; vehicle: number; link: number; reason: 'lane' | 'gridlock' | 'served' }
  /** As it is when it is first found. `RunView.standstills` says how it went on. */
  | ({ kind: 'standstill' } & Standstill)
  /** The queue at an entry has grown to a new multiple of 50. */
  | { kind: 'entryBackedUp'; link: number; vehicles: number }
  | { kind: 'spillbackStarted'; link: number }
  | { kind: 'spillbackEnded'; link: number; seconds: number };

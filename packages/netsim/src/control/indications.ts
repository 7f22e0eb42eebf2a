import type { Protection, StreetLink, TurnName } from '@corsim/scenario';
import { furtherTurnsOf, MOVEMENTS, TURNS } from '@corsim/scenario/internal';
import type { IndicationName } from '@corsim/txd';
import type { ActuatedController } from './actuated/controller.js';

// What a movement is shown. The lower the number, the better its right of way.
export const GO = 0;
export const AMBER = 1;
/** Green or amber for a left turn that has to find a gap in the opposing traffic. */
export const PERMITTED = 2;
export const PERMITTED_AMBER = 3;
export const YIELD = 4;
export const STOP = 5;
export const RED = 6;

export const SHOWN = { green: GO, amber: AMBER, red: RED };

export const INDICATION_NAMES: readonly IndicationName[] = [
  'go',
  'amber',
  'permitted',
  'amber',
  'yield',
  'stop',
  'red',
];

export const isAmber = (shown: number): boolean => shown === AMBER || shown === PERMITTED_AMBER;

/** An approach has a signal head for each name of a turn, numbered as in `TURNS`. What they show is packed into a number. */
const HEAD_BITS = 3;
export const pack = (shown: number, head: number): number => shown << (HEAD_BITS * head);
export const unpack = (packed: number, head: number): number => (packed >> (HEAD_BITS * head)) & ((1 << HEAD_BITS) - 1);

/** CORSIM's files show its four whether or not a link has them. The rest are there only if it has one of those. */
export const headsOf = (link: StreetLink): readonly TurnName[] => (furtherTurnsOf(link).length > 0 ? TURNS : MOVEMENTS);

/** Sets what the approaches of one node are shown. */
export interface Controller {
  readonly approaches: readonly number[];
  /** At an actuated signal, for its buttons and walks. */
  readonly actuated?: ActuatedController;
  /** Moves on to this second, and says whether anything shown has changed. */
  advance(time: number): boolean;
  /** For a controller that knows it: the time before which `advance` has nothing to do. */
  readonly endsAt?: number;
  /** For a controller that repeats itself: an object that is the same whenever it shows the same. */
  pattern?(): object;
  /** GO, AMBER, YIELD, STOP or RED. */
  show(approach: number, head: number): number;
  /** Whether a left turn that may go has an arrow, so that it does not give way. */
  hasLeftArrow(approach: number): boolean;
  /** The same for one movement, where a plan says. It then does not depend on what the opposing traffic is shown. */
  protection?(approach: number, head: number): Protection | undefined;
  /** How long an amber that begins now will last. */
  amberSeconds(approach: number): number;
}

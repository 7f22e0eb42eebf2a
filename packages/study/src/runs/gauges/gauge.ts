import type { TurnName } from '@corsim/scenario';
import type { SurveyQueue } from '../survey/plan.js';

/**
 * What a field crew measures at one street approach, between two whole seconds of a run. It is plain JSON, and links are
 * rows of `RunDescription.links`. Each gives an array:
 *
 * - `queue`: the feet that a standing vehicle takes, and then each cycle's longest queue in any of the groups, in feet.
 * - `discharge`: the sum of the saturation headways in the lanes, and their number.
 * - `delay`: the seconds of control delay, and the vehicles that share them.
 */
export type Gauge = { link: number; from: number; to: number } & (
  | { kind: 'queue'; groups: SurveyQueue[]; cycleSeconds: number }
  | { kind: 'discharge'; lanes: number[] }
  | { kind: 'delay'; movements: TurnName[]; upstream: number[]; onward?: TurnName[] }
);

export type GaugeOf<Kind> = Extract<Gauge, { kind: Kind }>;

export const isOpen = ({ from, to }: Gauge, time: number): boolean => time > from && time <= to;

// Pretimed, coordinated and free signals in one form, so that the model and the search need know only that.
import type { ActuatedSignal, PretimedSignal } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import type { MovementRef } from '../result.js';

export type Signal = PretimedSignal | ActuatedSignal;

export interface Service extends MovementRef {
  /** The upstream node of the traffic that it gives way to then, if any. */
  opposedBy?: number;
}

/** How a phase's green follows its traffic. */
export interface Actuation {
  minGreen: number;
  maxGreen: number;
  leastGreen: number;
  passage: number;
  recall: 'none' | 'min' | 'max';
  /** The green that a walk needs, and how often one is asked for: without end, on recall. */
  crossing: number;
  walksPerHour: number;
  /** Under coordination, it cannot use the time that earlier phases leave. */
  isFloating: boolean;
}

/** A phase or, of a pretimed signal, a green interval and the fixed intervals that follow it. */
export interface Stage {
  phase: number;
  yellow: number;
  redClearance: number;
  /** Holds its minimum green, its pedestrians and its clearance. */
  minSplit: number;
  /** What the search may not go below in a cycle. */
  least: number;
  isMain: boolean;
  services: Service[];
  actuation?: Actuation;
}

/** Places in `stages`, by barrier group and ring. The main phases' group is first. */
export type Order = number[][][];

export interface Timing {
  /** Then `splits` hold the maximum greens, and the cycle, the frame and the start are 0. */
  isFree: boolean;
  cycle: number;
  /** The cycle that it shares with its neighbours: its own, or twice that. */
  frame: number;
  /** From system zero to the start of the first barrier group. */
  start: number;
  splits: number[];
  /** A place in `orders`. */
  order: number;
}

/** A controller as its kind is read and written. */
export interface Wiring {
  control: Signal;
  stages: Stage[];
  /** The case's own is first. */
  orders: Order[];
  own: Timing;
  mayCoordinate: boolean;
  /** From a timing's `start` to the moment that its coded offset gives. */
  referenceOf(timing: Timing): number;
  /** False for a timing that its way of coding cannot express. */
  canHold(timing: Timing): boolean;
  write(timing: Timing): Signal;
}

export interface Controller extends Wiring {
  node: number;
  /** False for a signal that is only there to be fitted in with. */
  isChosen: boolean;
  isLocked: { cycle: boolean; offset: boolean; sequence: boolean; splits: boolean[] };
}

/** A timing for each controller. */
export type Plan = readonly Timing[];

export const modulo = (value: number, cycle: number): number => ((value % cycle) + cycle) % cycle;
export const toTenth = (seconds: number): number => Math.round(10 * seconds) / 10;
export const wholeAbove = (seconds: number): number => Math.ceil(toTenth(seconds));
export const clearanceOf = ({ yellow, redClearance }: Pick<Stage, 'yellow' | 'redClearance'>): number =>
  yellow + redClearance;

/** The shorter way round, with its sign. */
export const aroundCycle = (seconds: number, cycle: number): number => modulo(seconds + cycle / 2, cycle) - cycle / 2;

export const ringLength = (ring: readonly number[], splits: readonly number[]): number =>
  sum(ring.map((stage) => splits[stage]));

export const groupLength = (group: Order[number], splits: readonly number[]): number =>
  Math.max(...group.map((ring) => ringLength(ring, splits)));

/** When each stage begins at full demand, from the timing's `start`. */
export function startsOf(order: Order, splits: readonly number[]): number[] {
  const starts = splits.map(() => 0);
  let barrier = 0;
  for (const group of order) {
    for (const ring of group) ring.reduce((start, stage) => (starts[stage] = start) + splits[stage], barrier);
    barrier += groupLength(group, splits);
  }
  return starts;
}

export const offsetOf = (wiring: Wiring, timing: Timing): number =>
  toTenth(modulo(toTenth(timing.start + wiring.referenceOf(timing)), timing.cycle));

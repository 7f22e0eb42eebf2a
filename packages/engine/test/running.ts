import { checkScenario, formatDiagnostic, type Scenario, type ScenarioInput } from '@corsim/trf';
import { resultsOf, type Frame, type Notice, type Results, type RunView } from '@corsim/txd';
import { expect } from 'vitest';
import { simulate, type Simulation, type SimulationOptions } from '../src/index.js';

export type Pair = readonly [number, number];

export interface Outcome {
  simulation: Simulation;
  results: Results;
  /** Each period alone. */
  periods: Results[];
  notices: Notice[];
}

export interface Vehicle {
  id: number;
  lane: number;
  position: number;
  speed: number;
  acceleration: number;
  length: number;
  fleet: number;
  type: number;
  driver: number;
  turn: number;
}

export const Fleet = { auto: 0, truck: 1, carpool: 2, bus: 3 } as const;

export const link = (upNode: number, downNode: number): { upNode: number; downNode: number } => ({ upNode, downNode });
export const ten = (value: number): number[] => Array<number>(10).fill(value);
export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: number[]): number => sum(values) / values.length;
export const gaps = (times: number[]): number[] => times.slice(1).map((time, index) => time - times[index]);
export const variance = (values: number[]): number => mean(values.map((value) => value ** 2)) - mean(values) ** 2;

export function expectWithin(actual: number, expected: number, percent: number): void {
  const error = (100 * Math.abs(actual - expected)) / Math.abs(expected);
  expect(error, `${actual} against ${expected}, in percent`).toBeLessThanOrEqual(percent);
}

/** Fills in the defaults, with a fixed warm-up of 3 minutes unless the input has its own. */
export function checked(input: ScenarioInput): Scenario {
  const run = { warmUp: { mode: 'full', maxSeconds: 180 }, ...input.run };
  const { scenario, diagnostics } = checkScenario({ ...input, run });
  if (!scenario) throw new Error(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, 'test')).join('\n'));
  return scenario;
}

export function runChecked(scenario: Scenario, step?: (view: RunView) => void, options?: SimulationOptions): Outcome {
  const notices: Notice[] = [];
  const ends: Results[] = [];
  const simulation = simulate(scenario, {
    ...options,
    checkInvariants: true,
    sinks: [{ step, notice: (notice) => notices.push(notice), period: (view) => ends.push(resultsOf(view)) }],
  });
  const periods = ends.map((end, index) => end.since(ends[index - 1], 'period'));
  return { simulation, results: resultsOf(simulation), periods, notices };
}

export function run(input: ScenarioInput, step?: (view: RunView) => void, options?: SimulationOptions): Outcome {
  return runChecked(checked(input), step, options);
}

export function rowOf(view: RunView, [upNode, downNode]: Pair): number {
  return view.description.links.findIndex((each) => each.upNode === upNode && each.downNode === downNode);
}

export function vehiclesOn(view: RunView, pair: Pair): Vehicle[] {
  const row = rowOf(view, pair);
  const columns: Frame['vehicles'] = view.frame().vehicles;
  const found: Vehicle[] = [];
  for (let at = 0; at < columns.count; at++) {
    if (columns.link[at] !== row) continue;
    found.push({
      id: columns.id[at],
      lane: columns.lane[at],
      position: columns.position[at],
      speed: columns.speed[at],
      acceleration: columns.acceleration[at],
      length: columns.length[at],
      fleet: columns.fleet[at],
      type: columns.type[at],
      driver: columns.driver[at],
      turn: columns.turn[at],
    });
  }
  return found;
}

export type Sighting = Vehicle & { time: number };

/** Every vehicle on a link at every second. */
export function sightings(input: ScenarioInput, pair: Pair): Sighting[] {
  const seen: Sighting[] = [];
  run(input, (view) => seen.push(...vehiclesOn(view, pair).map((vehicle) => ({ ...vehicle, time: view.time }))));
  return seen;
}

/** Each vehicle that comes onto a link, as it is first seen there. */
export function arrivals(input: ScenarioInput, pair: Pair): Sighting[] {
  const first = new Map<number, Sighting>();
  for (const seen of sightings(input, pair)) if (!first.has(seen.id)) first.set(seen.id, seen);
  return [...first.values()].filter(({ time }) => time > 1);
}

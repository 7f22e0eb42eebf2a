import { simulate } from '@corsim/engine';
import type { Driving, ScenarioInput } from '@corsim/trf';
import { resultsOf, type Results } from '@corsim/txd';

export const SEEDS = 10;

/** Simulates an input, and gives the results of the whole run and of each period alone. */
export type Runner = (input: ScenarioInput) => { whole: Results; periods: Results[] };

/** One of the manual's figures. */
export interface Target {
  name: string;
  manual: number;
  unit: string;
  /** How far off the mean may be, in the same unit. */
  tolerance: number;
}

/** Figures that come from the same runs. */
export interface Check {
  group: string;
  /** Where it lies on a plot of its group. */
  x?: number;
  targets: Target[];
  /** In the order of the targets. */
  measure(run: Runner): number[];
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;

export const link = (upNode: number, downNode: number): { upNode: number; downNode: number } => ({ upNode, downNode });

export const within = (name: string, manual: number, unit: string, share: number, least = 0): Target => ({
  name,
  manual,
  unit,
  tolerance: Math.max(share * manual, least),
});

/** Both ways of driving get random arrivals, which the manual assumes. */
function runnerOf(driving: Driving, seed: number): Runner {
  return (input) => {
    const run = {
      driving,
      seeds: { headway: 1000 + seed, vehicle: 2000 + seed, traffic: 3000 + seed },
      entryHeadways: { distribution: 'erlang' },
      warmUp: { mode: 'full', maxSeconds: 300 },
      ...input.run,
    } as const;
    const ends: Results[] = [];
    const simulation = simulate({ ...input, run }, { sinks: [{ period: (view) => ends.push(resultsOf(view)) }] });
    return { whole: resultsOf(simulation), periods: ends.map((end, place) => end.since(ends[place - 1], 'period')) };
  };
}

/** The mean of each figure over seeds from `first` on. */
export function meansOf(check: Check, driving: Driving, seeds = SEEDS, first = 1): number[] {
  const runs = Array.from({ length: seeds }, (_, place) => check.measure(runnerOf(driving, first + place)));
  return check.targets.map((_, target) => mean(runs.map((figures) => figures[target])));
}

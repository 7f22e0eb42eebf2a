// Successive halving: all entrants on a few common seeds, and then the better half on more.
import { sum } from '@corsim/scenario/internal';
import { mean } from '@corsim/study/internal';
import type { Measures } from '../runs/measures.js';
import type { Run, Trials } from '../runs/trials.js';
import type { Schedule } from '../timing/periods.js';
import type { SpanModel } from './span-model.js';

/** What every stage of the search works with. */
export interface Bench {
  trials: Trials;
  measures: Measures;
  models: SpanModel[];
}

export interface Entrant {
  schedule: Schedule;
  runs: Run[];
  objective: number;
  /** With the penalty for movements above their limits. */
  score: number;
}

export function entrantOf({ measures, models }: Bench, schedule: Schedule, runs: Run[]): Entrant {
  const objective = mean(runs.map(({ whole }) => measures.objectiveOf(whole)));
  const penalties = models.map((model, span) => model.penaltyOf(runs.map(({ spans }) => spans[span])));
  return { schedule, runs, objective, score: objective + sum(penalties) };
}

/** The best first. Those that fail are left out, and so are the last of the schedules if there are too few runs for all. */
export async function race(
  bench: Bench,
  schedules: readonly Schedule[],
  firstSeed: number,
  runs: number,
): Promise<Entrant[]> {
  const { trials } = bench;
  const end = trials.made + runs;
  const distinct = new Map(schedules.toReversed().map((schedule) => [trials.keyOf(schedule), schedule]));
  let left = [...distinct.values()].reverse().slice(0, runs);
  const rounds = Math.max(1, Math.ceil(Math.log2(left.length)));
  let [ranked, seeds]: [Entrant[], number] = [[], 0];
  for (let round = 0; round < rounds && left.length > 0; round++) {
    const allowed = Math.min(end - trials.made, Math.max(left.length, (end - trials.made) / (rounds - round)));
    const costOf = (count: number): number => sum(left.map((schedule) => trials.costOf(schedule, firstSeed, count)));
    while (costOf(seeds + 1) <= allowed) seeds++;
    const all = await Promise.all(left.map((schedule) => trials.run(schedule, firstSeed, seeds)));
    const finished = all.flatMap((own, place) => (own ? entrantOf(bench, left[place], own) : []));
    finished.sort((a, b) => a.score - b.score);
    ranked = [...finished, ...ranked.slice(left.length)];
    left = finished.slice(0, Math.max(2, Math.ceil(left.length / 2))).map(({ schedule }) => schedule);
  }
  return ranked;
}

/** A plan far worse than the best says little about those that matter. */
export function learnFrom({ models }: Bench, entrants: readonly Entrant[]): void {
  const least = Math.min(...entrants.map(({ objective }) => objective));
  for (const [span, model] of models.entries()) {
    model.learn(
      entrants.map(({ schedule, runs, objective }) => ({
        plan: schedule[span],
        runs: runs.map(({ spans }) => spans[span]),
        weight: objective > 0 ? (least / objective) ** 3 : 1,
      })),
    );
  }
}

// The stages of the search, and how the runs are shared among them.
import type { Scenario } from '@corsim/scenario';
import { clamp } from '@corsim/study/internal';
import type { Proposal } from '../model/proposals.js';
import { OptimizeError } from '../options.js';
import type { StageName, StageResult } from '../result.js';
import type { Measures } from '../runs/measures.js';
import { FIRST_SEARCH_SEED, type Trials } from '../runs/trials.js';
import { inStep } from '../timing/in-step.js';
import { ownSchedule, type Schedule, type Span } from '../timing/periods.js';
import { tryChoices } from './choices.js';
import { type Bench, type Entrant, entrantOf, learnFrom, race } from './race.js';
import { refine } from './refine.js';
import { SpanModel } from './span-model.js';

export interface SearchTask {
  scenario: Scenario;
  spans: Span[];
  trials: Trials;
  measures: Measures;
  maxDelay: number;
  runs: number;
  onStage(name: StageName): void;
  onPlan(name: StageName, schedule: Schedule): void;
}

export interface Found {
  start: Schedule;
  best: Schedule;
  stages: StageResult[];
}

/** Of the runs. Refinement has what these leave. */
const SHARES = { existing: 0.015, race: 0.085, choices: 0.14, selection: 0.11 };
/** Each stage has seeds of its own, so that none builds on the luck of another. */
const SEEDS_A_STAGE = 100_000;
/** What a vehicle that does not fit on its link may count for. The races show which suits the case. */
const SPILLBACK_WEIGHTS = [0, 1, 5];

/** The first proposal of each span makes the first schedule, and so on. */
function schedulesOf(spans: readonly Span[], proposals: readonly Proposal[][]): Schedule[] {
  const count = Math.max(...proposals.map(({ length }) => length));
  return Array.from({ length: count }, (_, at) =>
    inStep(
      spans,
      proposals.map((own) => (own[at] ?? own[0]).plan),
    ),
  );
}

/** Each span's plan from the entrant that did best in that span, on the seeds that all have run. */
function bestOfEach({ measures, models }: Bench, entrants: readonly Entrant[]): Schedule {
  const seeds = Math.min(...entrants.map(({ runs }) => runs.length));
  if (models.length === 1) return entrants[0].schedule;
  return models.map((model, span) => {
    const scores = entrants.map(({ runs }) => {
      const readings = runs.slice(0, seeds).map(({ spans }) => spans[span]);
      return readings.reduce((total, each) => total + measures.objectiveOf(each) / seeds, model.penaltyOf(readings));
    });
    return entrants[scores.indexOf(Math.min(...scores))].schedule[span];
  });
}

/** Three races, after each of which the model is fitted to the runs and proposes again. */
async function raceProposals(bench: Bench, first: Schedule[], existing: Entrant, runs: number): Promise<Entrant[]> {
  const { models, trials } = bench;
  const spans = models.map(({ span }) => span);
  const propose = (make: (model: SpanModel, span: number) => Proposal[]): Schedule[] =>
    schedulesOf(spans, models.map(make));
  const weighted = (spillback: number, make: Parameters<typeof propose>[0]): Schedule[] => {
    for (const { model } of models) model.tuning.spillback = spillback;
    return propose(make);
  };
  const run = async (schedules: Schedule[], seen: Entrant[] = []): Promise<Entrant[]> => {
    const entrants = await race(bench, schedules, FIRST_SEARCH_SEED, runs);
    if (entrants.length === 0) throw new OptimizeError(`Every retimed run failed. The first: ${trials.failures[0]}`);
    learnFrom(bench, [...entrants, ...seen]);
    return entrants;
  };

  const opening = await run(first, [existing]);
  const leader = bestOfEach(bench, opening);
  const spills = models.some((model, span) => model.spillingUnder(leader[span]).size > 0);
  const byWeight = SPILLBACK_WEIGHTS.slice(0, spills ? undefined : 1).map((weight) =>
    weighted(weight, ({ proposer }, span) => [
      proposer.unstuck(leader[span]),
      ...proposer.propose(spills ? 2 : 3, 10, true),
    ]),
  );
  const second = await run([
    opening[0].schedule,
    ...[0, 1, 2, 3].flatMap((at) => byWeight.flatMap((own) => own.slice(at, at + 1))),
  ]);

  const keys = second.map(({ schedule }) => trials.keyOf(schedule));
  const rankOf = (own: Schedule[]): number =>
    Math.min(...own.map((each) => keys.indexOf(trials.keyOf(each))).filter((rank) => rank >= 0));
  const ranks = byWeight.map(rankOf);
  const best = bestOfEach(bench, second);
  const closing = weighted(SPILLBACK_WEIGHTS[ranks.indexOf(Math.min(...ranks))], ({ proposer }, span) => [
    proposer.unstuck(best[span]),
    ...proposer.propose(1, 5, true).slice(0, 1),
    ...(spills ? [-6, 6, -16, 16] : [-6, 6]).map((seconds) => proposer.stretched(best[span], seconds)),
  ]);
  return run([second[0].schedule, inStep(spans, best), ...closing]);
}

export async function search(task: SearchTask): Promise<Found> {
  const { scenario, spans, trials, measures, maxDelay, runs, onStage } = task;
  const stages: StageResult[] = [];
  const share = (name: keyof typeof SHARES, least: number): number => Math.max(least, Math.round(SHARES[name] * runs));
  const seedsOf = (stage: number): number => FIRST_SEARCH_SEED + stage * SEEDS_A_STAGE;
  const note = (name: StageName, schedule: Schedule, objective?: number): void => {
    task.onPlan(name, schedule);
    const earlier = stages.reduce((total, stage) => total + stage.runs, 0);
    stages.push({ name, runs: trials.made - earlier, ...(objective !== undefined && { objective }) });
  };

  onStage('existing');
  const own = ownSchedule(spans);
  const seeds = clamp(share('existing', 2), 2, 30);
  const ownRuns = await trials.run(own, FIRST_SEARCH_SEED, seeds);
  if (!ownRuns) throw new OptimizeError(`A run of the case failed: ${trials.failures[0]}`);
  const models = spans.map(
    (span, at) =>
      new SpanModel(
        scenario,
        span,
        measures,
        ownRuns.map((run) => run.spans[at]),
        maxDelay,
      ),
  );
  const bench: Bench = { trials, measures, models };
  const existing = entrantOf(bench, own, ownRuns);
  note('existing', own, existing.objective);

  onStage('analytic');
  const first = schedulesOf(
    spans,
    models.map(({ proposer }) => [...proposer.propose(5, 15), proposer.ownCycles()].sort((a, b) => a.cost - b.cost)),
  );
  const startRuns = await trials.run(first[0], FIRST_SEARCH_SEED, seeds);
  note('analytic', first[0], startRuns && entrantOf(bench, first[0], startRuns).objective);

  onStage('proposals');
  const [leader] = await raceProposals(bench, first, existing, share('race', 4));
  note('proposals', leader.schedule, leader.objective);

  onStage('choices');
  const chosen = await tryChoices(bench, leader.schedule, seedsOf(1), share('choices', 0));
  note('choices', chosen);

  onStage('refinement');
  const path = await refine(bench, chosen, seedsOf(2), runs - trials.made - share('selection', 4));
  note('refinement', path.at(-1) ?? chosen);

  onStage('selection');
  const finalists = [path.at(-1) ?? chosen, path[path.length >> 1] ?? chosen, chosen, leader.schedule, first[0]];
  const [winner = leader] = await race(bench, finalists, seedsOf(3), runs - trials.made);
  note('selection', winner.schedule, winner.objective);
  return { start: first[0], best: winner.schedule, stages };
}

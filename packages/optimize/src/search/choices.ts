// Tries other orders, half cycles, running free and leaps of offset, at many signals in the same runs. Each is judged by its own approaches.
import { sum } from '@corsim/scenario/internal';
import { momentsOf } from '@corsim/study/internal';
import { isMovable, type Tried } from '../model/climb.js';
import type { Run } from '../runs/trials.js';
import { modulo, type Plan, type Timing } from '../timing/controller.js';
import type { Schedule } from '../timing/periods.js';
import type { Bench } from './race.js';
import type { SpanModel } from './span-model.js';

/** The model may rule out a choice that it finds this much worse at its signal. */
const HOPELESS = 1.3;
/** Standard errors by which a choice has to win. */
const CONFIDENCE = 1.2;
const ROUNDS = 6;
const LEAST_SEEDS = 4;

/** Parts of the cycle by which an offset is tried beside a full link, whatever the model says. */
const LEAPS = [0.1, -0.1, 0.25, -0.25, 0.5];

const kindOf = (place: number, { cycle, order }: Timing): string => `${place} ${cycle} ${order}`;

/** `cost` is what it would lose by the model, less an allowance for the model's error. */
type Offer = Tried & { place: number; kind: string };

function offersAt(
  { network, proposer: { climber } }: SpanModel,
  place: number,
  timing: Timing,
  isSpilling: boolean,
): Offer[] {
  const others = climber.choices(place, timing, [3, 1]);
  const { cost } = climber.try(place, timing);
  const choices = others
    .filter((other) => other.cost < HOPELESS * cost)
    .map((other) => ({
      ...{ place, timing: other.timing, kind: kindOf(place, other.timing) },
      // The model is surer of an order than of a cycle, so a change of cycle is the more worth a trial.
      cost: other.cost - cost * (other.timing.cycle === timing.cycle ? 1.02 : 1.1),
    }));
  const leaps = (isSpilling && isMovable(network.controllers[place], timing) ? LEAPS : []).map((part) => ({
    ...{ place, kind: `${place} by ${part}`, cost: cost * (Math.abs(part) - 0.25) * 0.1 },
    timing: { ...timing, start: modulo(timing.start + Math.round(part * timing.cycle), timing.cycle) },
  }));
  return [...choices, ...leaps];
}

/** The most promising choices that have not been tried, at signals of which no two are neighbours. */
function pick(model: SpanModel, plan: Plan, tried: Set<string>): Map<number, Timing> {
  const { network } = model;
  const spilling = model.spillingUnder(plan);
  const offers = plan
    .flatMap((timing, place) =>
      network.controllers[place].isChosen ? offersAt(model, place, timing, spilling.has(place)) : [],
    )
    .filter(({ kind }) => !tried.has(kind));
  const picked = new Map<number, Timing>();
  const feeds = (a: number, b: number): boolean => network.fedBy[a].some(({ controller }) => controller === b);
  for (const { place, timing, kind } of offers.sort((a, b) => a.cost - b.cost)) {
    if ([...picked.keys()].some((other) => other === place || feeds(other, place) || feeds(place, other))) continue;
    picked.set(place, timing);
    tried.add(kind).add(kindOf(place, plan[place]));
  }
  return picked;
}

export async function tryChoices(bench: Bench, from: Schedule, firstSeed: number, runs: number): Promise<Schedule> {
  const { trials, models } = bench;
  const end = trials.made + runs;
  const seeds = Math.max(LEAST_SEEDS, Math.floor(runs / (2 * ROUNDS)));
  const tried = models.map(() => new Set<string>());
  let schedule = from;
  while (trials.made + seeds + trials.costOf(schedule, firstSeed, seeds) <= end) {
    const picks = models.map((model, span) => pick(model, schedule[span], tried[span]));
    if (picks.every(({ size }) => size === 0)) break;
    const trial = schedule.map((plan, span) => plan.map((timing, place) => picks[span].get(place) ?? timing));
    const [before, after] = await Promise.all([schedule, trial].map((each) => trials.run(each, firstSeed, seeds)));
    if (!before || !after) continue;
    schedule = schedule.map((plan, span) => {
      const { approachesOf, fedBy } = models[span].network;
      const costsOf = (all: Run[]): number[][] => all.map(({ spans }) => models[span].costsIn(spans[span]));
      const [old, now] = [costsOf(before), costsOf(after)];
      return plan.map((timing, place) => {
        const near = [...approachesOf[place], ...fedBy[place]];
        const { mean, standardError } = momentsOf(
          now.map((costs, seed) => sum(near.map(({ id }) => costs[id] - old[seed][id]))),
        );
        return mean + CONFIDENCE * standardError < 0 ? trial[span][place] : timing;
      });
    });
  }
  return schedule;
}

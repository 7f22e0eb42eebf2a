// Moves every split and offset at once, in pairs of runs, and reads the effect of each from the approaches near it.
import { clamp } from '@corsim/study/internal';
import { alignedTo, isMovable } from '../model/climb.js';
import { randomNumbers } from '../random.js';
import type { Run } from '../runs/trials.js';
import type { Controller, Timing } from '../timing/controller.js';
import type { Schedule } from '../timing/periods.js';
import { settled, transferred, transfersOf } from '../timing/splits.js';
import { guideFrom, type Pair } from './corrections.js';
import type { Bench } from './race.js';

/** Seconds for each 100 of the cycle, by which a split and an offset are moved each way. */
const SPLIT_STEP = 2.5;
const OFFSET_STEP = 4.5;
const TRANSFERS = 3;
/** Seconds that a round may move a split: the first round, and the last. */
const REACH = [5, 2];
/** What a pair still counts for a round later. */
const MEMORY = 0.93;
const PAIRS_A_ROUND = 16;
const MOST_ROUNDS = 20;

/** Two timings on either side of one. At a bound, one of them stays. */
function shaken(controller: Controller, timing: Timing, random: () => number): Timing[] {
  if (!controller.isChosen) return [timing, timing];
  const size = (timing.isFree ? 200 : clamp(timing.cycle, 50, 130)) / 100;
  const draw = (step: number): number => (random() < 0.5 ? -1 : 1) * Math.max(1, Math.round(step * size));
  const all = transfersOf(controller, timing.isFree);
  const moves = all
    .filter(() => timing.isFree || random() * all.length < TRANSFERS)
    .map((transfer) => ({ transfer, seconds: draw(SPLIT_STEP) }));
  const shift = isMovable(controller, timing) ? draw(OFFSET_STEP * (0.3 + random())) : 0;
  return [1, -1].map((sign) => {
    const moved = moves.reduce(
      (old, { transfer, seconds }) => transferred(controller, old, transfer, sign * seconds) ?? old,
      timing,
    );
    const aligned = alignedTo(controller, moved, timing);
    return settled(controller, { ...aligned, start: aligned.start + sign * shift }) ?? timing;
  });
}

/** Gives the schedule after each round. */
export async function refine(bench: Bench, from: Schedule, firstSeed: number, runs: number): Promise<Schedule[]> {
  const { trials, models } = bench;
  const rounds = clamp(Math.round(Math.sqrt((4 * runs) / PAIRS_A_ROUND)), 1, MOST_ROUNDS);
  const count = Math.floor(runs / 2 / rounds);
  const random = randomNumbers();
  const pairs = models.map((): Pair[] => []);
  const path = [from];
  for (let round = 0; round < rounds && count > 0; round++) {
    const centre = path[round];
    const batch = Array.from({ length: count }, async (_, at) => {
      const both = centre.map((plan, span) =>
        plan.map((timing, place) => shaken(models[span].span.controllers[place], timing, random)),
      );
      const schedules = [0, 1].map((side) => both.map((plan) => plan.map((timings) => timings[side])));
      const made = await Promise.all(schedules.map((each) => trials.run(each, firstSeed + round * count + at, 1)));
      return made.includes(undefined) ? [] : [{ schedules, made: made.flat() as Run[] }];
    });
    const finished = (await Promise.all(batch)).flat();
    if (finished.length === 0) break;
    const reach = Math.round(REACH[0] + ((REACH[1] - REACH[0]) * round) / Math.max(1, rounds - 1));
    path.push(
      models.map((model, span) => {
        for (const pair of pairs[span]) pair.weight *= MEMORY;
        for (const { schedules, made } of finished) {
          const [first, second] = made.map(({ spans }) => spans[span]);
          pairs[span].push({
            plans: [schedules[0][span], schedules[1][span]],
            costs: [model.costsIn(first), model.costsIn(second)],
            delays: [model.delaysIn([first]), model.delaysIn([second])],
            weight: 1,
          });
        }
        model.learn([
          { plan: centre[span], runs: finished.flatMap(({ made }) => made.map(({ spans }) => spans[span])) },
        ]);
        const guide = guideFrom(model, pairs[span], centre[span], reach);
        return model.proposer.climber.climb(centre[span], { steps: [2, 1], sweeps: 3, guide }).plan;
      }),
    );
  }
  return path.slice(1);
}

// Every timing that the search tries is made here, so this is where minimums and locks are kept.
import { sum } from '@corsim/scenario/internal';
import { clearanceOf, groupLength, modulo, offsetOf, ringLength, toTenth, wholeAbove } from './controller.js';
import type { Controller, Order, Stage, Timing } from './controller.js';

/** At a free signal, unless the case has a longer one. */
const LONGEST_MAX_GREEN = 99;

const leastSplits = ({ stages, own, isLocked }: Controller): number[] =>
  stages.map(({ least }, stage) => (isLocked.splits[stage] ? own.splits[stage] : least));

export function leastCycleOf(controller: Controller): number {
  const least = leastSplits(controller);
  return wholeAbove(sum(controller.orders[0].map((group) => groupLength(group, least))));
}

/** Shares out whole seconds, each to the part that is furthest below its weight. A weight of 0 gets none. */
function shareOut(total: number, least: readonly number[], weights: readonly number[]): number[] | undefined {
  const parts = [...least];
  for (let left = toTenth(total - sum(parts)); left !== 0;) {
    const wants = parts.map((part, at) => weights[at] / (part + 0.5));
    const taker = wants.indexOf(Math.max(...wants));
    if (left < 0 || weights[taker] === 0) return undefined;
    const seconds = Math.min(1, left);
    [parts[taker], left] = [toTenth(parts[taker] + seconds), toTenth(left - seconds)];
  }
  return parts;
}

/** Splits that fill a cycle, as nearly in proportion to `wanted` as the minimums and locks allow. */
export function splitsFor(controller: Controller, cycle: number, wanted: readonly number[]): number[] | undefined {
  const { orders, isLocked } = controller;
  const least = leastSplits(controller);
  const isFixed = (ring: number[]): boolean => ring.every((stage) => isLocked.splits[stage]);
  const lengths = shareOut(
    cycle,
    orders[0].map((group) => groupLength(group, least)),
    orders[0].map((group) => (group.some(isFixed) ? 0 : groupLength(group, wanted))),
  );
  const splits = [...least];
  for (const [place, group] of orders[0].entries()) {
    for (const ring of group) {
      const weights = ring.map((stage) => (isLocked.splits[stage] ? 0 : wanted[stage]));
      const parts =
        lengths &&
        shareOut(
          lengths[place],
          ring.map((stage) => least[stage]),
          weights,
        );
      if (!parts) return undefined;
      ring.forEach((stage, at) => (splits[stage] = parts[at]));
    }
  }
  return splits;
}

/** The timing with a locked offset put back. Undefined if it cannot be coded. */
export function settled(controller: Controller, timing: Timing): Timing | undefined {
  if (!controller.canHold(timing)) return undefined;
  if (timing.isFree) return timing;
  const { own, isLocked } = controller;
  if (!isLocked.offset || own.isFree) return { ...timing, start: modulo(timing.start, timing.cycle) };
  const offset = offsetOf(controller, own);
  if (offset >= timing.cycle) return undefined;
  return { ...timing, start: modulo(offset - controller.referenceOf(timing), timing.cycle) };
}

/** A way to move time: each of the first stages gains what each of the second loses. */
export type Transfer = [gaining: number[], losing: number[]];

function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [Item, Item] => [first, second]));
}

/** Every way to pick one stage from each ring. */
const picksOf = (group: Order[number]): number[][] =>
  group.reduce<number[][]>((picks, ring) => picks.flatMap((pick) => ring.map((stage) => [...pick, stage])), [[]]);

/** Within a ring, and across a barrier. At a free signal each maximum moves alone. */
export function transfersOf({ orders, stages, isLocked }: Controller, isFree: boolean): Transfer[] {
  const groups = orders[0].map((group) => group.map((ring) => ring.filter((stage) => !isLocked.splits[stage])));
  if (isFree) return [...stages.keys()].filter((stage) => !isLocked.splits[stage]).map((stage) => [[stage], []]);
  return [
    ...groups.flat().flatMap((ring) => pairsOf(ring).map(([a, b]): Transfer => [[a], [b]])),
    ...pairsOf(groups).flatMap(([a, b]) =>
      picksOf(a).flatMap((gaining) => picksOf(b).map((losing): Transfer => [gaining, losing])),
    ),
  ];
}

/** A free controller holds a phase for its walk whatever the maximum. */
const leastMaximumOf = ({ actuation }: Stage): number => Math.max(1, actuation!.minGreen, actuation!.leastGreen);

/** Undefined if a split would pass its bounds. `seconds` may be negative. */
export function transferred(
  { stages, own }: Controller,
  timing: Timing,
  [gaining, losing]: Transfer,
  seconds: number,
): Timing | undefined {
  const splits = [...timing.splits];
  for (const each of [...gaining, ...losing]) {
    const stage = stages[each];
    const split = (splits[each] = toTenth(splits[each] + (gaining.includes(each) ? seconds : -seconds)));
    const least = timing.isFree ? leastMaximumOf(stage) + clearanceOf(stage) : stage.least;
    const most = timing.isFree ? Math.max(own.splits[each], LONGEST_MAX_GREEN + clearanceOf(stage)) : Infinity;
    if (split < toTenth(least) || split > most) return undefined;
  }
  return { ...timing, splits };
}

/** From the start to the middle of the main greens, which is what progression depends on. */
export function middleOf({ orders, stages }: Controller, { order, splits }: Timing): number {
  const middles = orders[order][0].flatMap((ring) => {
    const place = ring.findIndex((stage) => stages[stage].isMain);
    return place < 0 ? [] : ringLength(ring.slice(0, place), splits) + splits[ring[place]] / 2;
  });
  return sum(middles) / Math.max(1, middles.length);
}

// A plan of force-offs as splits, and back.
import type { ActuatedSignal, Coordination } from '@corsim/scenario';
import { ringCyclesOf } from '@corsim/scenario/internal';
import { clearanceOf, type Order, type Stage, startsOf, type Timing, toTenth } from './controller.js';

/** The phases of the first barrier group that run after the yield point. */
function laggingIn(signal: ActuatedSignal): Set<number> {
  return new Set(ringCyclesOf(signal).flatMap(({ lagging }) => lagging.map(({ id }) => id)));
}

/** `start` is from the yield point. The last phase of a ring runs on to its barrier. */
export function splitsOfForceOffs(
  signal: ActuatedSignal,
  order: Order,
  stages: readonly Stage[],
): Pick<Timing, 'splits' | 'start'> {
  const { cycle, forceOffs } = signal.coordination!;
  const lagging = laggingIn(signal);
  const endOf = (stage: Stage, group: number): number => {
    const forceOff = forceOffs.find(({ phase }) => phase === stage.phase)?.seconds ?? cycle;
    return forceOff + clearanceOf(stage) - (group === 0 && !lagging.has(stage.phase) ? cycle : 0);
  };
  const barriers = order.map((group, place) => Math.max(...group.flat().map((each) => endOf(stages[each], place))));
  const start = barriers.at(-1)! - cycle;
  const splits = stages.map(() => 0);
  for (const [place, group] of order.entries()) {
    for (const ring of group) {
      let from = barriers[place - 1] ?? start;
      for (const each of ring) {
        const end = each === ring.at(-1) ? barriers[place] : endOf(stages[each], place);
        splits[each] = toTenth(end - from);
        from = end;
      }
    }
  }
  return { splits, start };
}

/** When each stage's yellow begins, in whole seconds from the start. At a barrier the yellows begin together. */
function yellowsOf(order: Order, stages: readonly Stage[], splits: readonly number[]): number[] {
  const starts = startsOf(order, splits);
  const clearances = stages.map(clearanceOf);
  for (const group of order) {
    const last = group.flatMap((ring) => ring.slice(-1));
    const longest = Math.max(...last.map((each) => clearances[each]));
    for (const each of last) clearances[each] = longest;
  }
  return stages.map((_, each) => toTenth(starts[each] + splits[each] - clearances[each]));
}

/** From the start to the end of the first coordinated green. */
export function yieldPointOf(order: Order, stages: readonly Stage[], splits: readonly number[]): number {
  return Math.min(...yellowsOf(order, stages, splits).filter((_, each) => stages[each].isMain));
}

/** The controller yields only while all its coordinated phases are green, and one that a phase lags then ends. */
export function yieldsInGreen(order: Order, stages: readonly Stage[], splits: readonly number[]): boolean {
  const [starts, zero] = [startsOf(order, splits), yieldPointOf(order, stages, splits)];
  const runsOn = order[0].map((ring) => ring.at(-1));
  const rounding = stages.every((stage) => Number.isInteger(clearanceOf(stage))) ? 0 : 0.5;
  return stages.every((stage, each) => {
    const needed = runsOn.includes(each) ? stage.actuation!.minGreen : stage.minSplit - clearanceOf(stage);
    return !stage.isMain || zero - starts[each] >= Math.max(1, needed + rounding);
  });
}

/** For a signal that already has the timing's order and cycle. */
export function forceOffsOf(
  signal: ActuatedSignal,
  order: Order,
  stages: readonly Stage[],
  { splits, cycle }: Timing,
): Coordination['forceOffs'] {
  const [yellows, zero] = [yellowsOf(order, stages, splits), yieldPointOf(order, stages, splits)];
  const [lagging, home] = [laggingIn(signal), order[0].flat()];
  return stages.flatMap(({ phase, isMain }, each) => {
    if (isMain) return [];
    const isLeading = home.includes(each) && !lagging.has(phase);
    // Record 44 holds whole seconds.
    const seconds = Math.min(cycle, Math.round(yellows[each] - zero + (isLeading ? cycle : 0)));
    const extension = signal.coordination!.forceOffs.find((old) => old.phase === phase)?.extension ?? 0;
    return { phase, seconds, extension };
  });
}

// The mean greens that a controller shows, as its phases gap out and are skipped.
import { clearanceOf, type Controller, startsOf, type Stage, type Timing } from '../timing/controller.js';

/** What a stage's traffic asks of it. */
export interface Load {
  /** The largest flow over saturation flow among its movements, and that movement's saturation flow. */
  ratio: number;
  saturationFlow: number;
  /** Vehicles a second that call it. */
  calls: number;
  /** Seconds by which the runs have shown its green to be longer than the rest would suggest. */
  extra: number;
}

/** For each stage, in seconds from the timing's start. A stage that starts early may start below 0. */
export interface Greens {
  cycle: number;
  starts: number[];
  /** Of its green, and of its clearance. */
  yellows: number[];
  ends: number[];
  /** Green that it could have had, and did not need. */
  spare: number[];
}

const START_UP_SECONDS = 3;

/** The mean of the larger of two times whose difference has about this standard deviation. */
const softMax = (a: number, b: number, spread: number): number =>
  (a + b + Math.sqrt((a - b) ** 2 + 0.5 * spread ** 2)) / 2;

const softMin = (a: number, b: number, spread: number): number => a + b - softMax(a, b, spread);

/** The mean split that a stage takes if it may have `allowed`, and the chance that it is served. */
function usedBy(stage: Stage, load: Load, allowed: number, cycle: number): [seconds: number, chance: number] {
  const { actuation } = stage;
  if (!actuation || actuation.recall === 'max') return [allowed, 1];
  const { minGreen, passage, recall, crossing, walksPerHour } = actuation;
  const most = allowed - clearanceOf(stage);
  const walking = crossing > 0 ? 1 - Math.exp((-walksPerHour * cycle) / 3600) : 0;
  const chance = recall === 'min' ? 1 : 1 - (1 - walking) * Math.exp(-0.85 * load.calls * cycle);
  if (chance < 1e-6) return [0, 0];
  const spread = Math.sqrt((load.ratio * cycle) / load.saturationFlow);
  const needed = START_UP_SECONDS + (load.ratio * cycle) / chance + passage + load.extra;
  const green = Math.max(Math.min(minGreen, most), softMin(softMax(needed, minGreen, spread), most, spread));
  const walks = walking * Math.max(0, crossing - green);
  return [Math.min(Math.max(allowed, crossing), chance * (green + clearanceOf(stage)) + walks), chance];
}

export function greensOf({ stages, orders }: Controller, timing: Timing, loads: readonly Load[]): Greens {
  const { splits, isFree } = timing;
  const order = orders[timing.order];
  const planned = startsOf(order, splits);
  const [starts, yellows, ends, spare] = [0, 1, 2, 3].map(() => splits.map(() => 0));
  let cycle = isFree ? 60 : timing.cycle;

  function run(ring: readonly number[], from: number): number {
    let time = from;
    for (const each of ring) {
      const stage = stages[each];
      const toForceOff = planned[each] + splits[each] - time;
      const isHeld = stage.isMain && !isFree;
      const allowed = isFree || (!isHeld && stage.actuation?.isFloating) ? splits[each] : toForceOff;
      const [used, chance] = isHeld ? [allowed, 1] : usedBy(stage, loads[each], allowed, cycle);
      [starts[each], spare[each]] = [time, Math.max(0, allowed - used - (1 - chance) * clearanceOf(stage))];
      ends[each] = time += used;
      yellows[each] = time - chance * clearanceOf(stage);
    }
    return time;
  }

  /** The last phase of each ring waits in green for the others. */
  function cross(group: readonly number[][], from: number): number {
    const reached = group.map((ring) => run(ring, from));
    const latest = Math.max(...group.map((ring) => ends[ring.at(-1)!] + spare[ring.at(-1)!]));
    const barrier = Math.max(
      ...reached,
      Math.min(
        latest,
        reached.reduce((a, b) => softMax(a, b, 4)),
      ),
    );
    for (const ring of group) {
      const last = ring.at(-1)!;
      const wait = barrier - ends[last];
      [yellows[last], ends[last], spare[last]] = [yellows[last] + wait, barrier, Math.max(0, spare[last] - wait)];
    }
    return barrier;
  }

  if (isFree) {
    for (let round = 0; round < 8; round++)
      cycle = Math.max(
        10,
        order.reduce((time, group) => cross(group, time), 0),
      );
  } else {
    // What the other groups leave starts the main one early, which is known only after going round once.
    const end = order.reduce((time, group) => cross(group, time), 0);
    if (end < cycle - 0.01) cross(order[0], end - cycle);
  }
  return { cycle, starts, yellows, ends, spare };
}

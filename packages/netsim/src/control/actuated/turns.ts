import type { ActuatedSignal, Coordination } from '@corsim/scenario';
import { ringCyclesOf, type SplitPlan, splitPlanOf } from '@corsim/scenario/internal';
import { initialGreen, type PhaseTiming } from './phase-timing.js';
import { modulo, NEVER, TICKS_PER_SECOND, toTicks } from './ticks.js';

/** A phase's turn at full demand, in ticks from local zero. */
export interface Turn {
  timing: PhaseTiming;
  /** The force-off of what runs before it. */
  from: number;
  /** Its own, or its yield point. It is beyond the cycle if the turn runs on through the next local zero. */
  to: number;
  green: number;
  /** Green beyond the longest minimum that the phase can have. */
  spare: number;
  split: number;
  /** It is on the coordinated phases' side, and runs on the way back to them rather than after the yield. */
  isLeading: boolean;
}

type PhaseTest = (timing: PhaseTiming) => boolean;

function turn(timing: PhaseTiming, from: number, greenStart: number, to: number, isLeading: boolean): Turn {
  const green = to - greenStart;
  const spare = Math.max(0, green - Math.max(initialGreen(timing, NEVER), timing.crossing));
  return { timing, from, to, green, spare, split: green + timing.clearance, isLeading };
}

function byForceOffs(plan: Coordination, timings: readonly PhaseTiming[], isLeading: PhaseTest): Turn[] {
  const home = timings.find((timing) => timing.isCoordinated)!.side;
  const sides = Math.max(...timings.map(({ side }) => side)) + 1;
  // From local zero: the lagging phases, each other side, and last the leading phases and the coordinated ones.
  const stageOf = (timing: PhaseTiming): number =>
    timing.isCoordinated || isLeading(timing) ? sides : modulo(timing.side - home, sides);
  const forceOffOf = ({ phase, isCoordinated }: PhaseTiming): number =>
    toTicks(
      (isCoordinated ? undefined : plan.forceOffs.find((each) => each.phase === phase.id))?.seconds ?? plan.cycle,
    );

  return timings.map((timing) => {
    let from = 0;
    let greenStart = 0;
    const stage = stageOf(timing);
    for (const other of timings) {
      const sameRing = other.ring === timing.ring;
      let end: number;
      if (stageOf(other) < stage || (stageOf(other) === stage && sameRing && other.slot < timing.slot)) {
        end = forceOffOf(other);
      } else if (other.isCoordinated && (sameRing || stage > 0)) {
        end = 0;
      } else {
        continue;
      }
      from = Math.max(from, end);
      greenStart = Math.max(greenStart, end + other.clearance);
    }
    return turn(timing, from, greenStart, forceOffOf(timing), isLeading(timing));
  });
}

function bySplits(
  { times, firstYield }: SplitPlan,
  cycle: number,
  timings: readonly PhaseTiming[],
  isLeading: PhaseTest,
): Turn[] {
  return timings.map((timing) => {
    const { greenStart, yellowStart } = times.get(timing.phase)!;
    const shift = (timing.isCoordinated || isLeading(timing) ? cycle : 0) - firstYield;
    const before = timings.filter(({ phase }) => (times.get(phase)!.end - greenStart) % cycle === 0);
    const from = greenStart - Math.max(0, ...before.map(({ clearance }) => clearance));
    return turn(timing, from + shift, greenStart + shift, yellowStart + shift, isLeading(timing));
  });
}

/** Each phase's turn, and the seconds from system zero to local zero, however the plan gives them. */
export function planTurns(
  signal: ActuatedSignal,
  plan: Coordination,
  timings: readonly PhaseTiming[],
): { turns: Turn[]; yieldPoint: number } {
  const leading = ringCyclesOf(signal).flatMap((ring) => ring.leading);
  const isLeading: PhaseTest = ({ phase }) => leading.includes(phase);
  const splits = splitPlanOf(signal);
  if (!splits) return { turns: byForceOffs(plan, timings, isLeading), yieldPoint: plan.yieldPoint };
  const yieldPoint = (splits.firstYield + splits.shift) / TICKS_PER_SECOND;
  return { turns: bySplits(splits, toTicks(plan.cycle), timings, isLeading), yieldPoint };
}

// Changes to a phase's own times. A plan's splits give way to them.
import type { ActuatedSignal, Phase, PretimedSignal } from '@corsim/scenario';
import { crossingTimeOf, hasAmber, runsOf, secondsOf } from '@corsim/scenario/internal';
import { fill, PEDESTRIANS, toTenth } from '@corsim/scenario/internal/formats';
import { Refusal } from '../../working/outcome.js';
import { withRoomFor } from './from-volumes.js';
import { asSplits, bySplits, leastSplitOf, withSplits } from './splits.js';

export type PhaseChange = Partial<
  Pick<Phase, 'minGreen' | 'maxGreen' | 'passage' | 'yellow' | 'redClearance' | 'recall'>
> & {
  /** `none` takes the pedestrians away. */
  walk?: number | 'none';
  clearance?: number;
};

/** The manual's usual walk, and the time to cross four lanes at 3.5 ft/s. */
const NEW_WALK = { walk: 7, clearance: 14 };

function changed(phase: Phase, { walk, clearance, ...times }: PhaseChange): Phase {
  const after = { ...phase, ...times };
  if (walk === 'none') delete after.pedestrians;
  else if ((walk ?? clearance) !== undefined) {
    const old = phase.pedestrians ?? fill({ ...NEW_WALK }, PEDESTRIANS);
    after.pedestrians = {
      ...old,
      walk: walk ?? old.walk,
      clearance: clearance ?? old.clearance,
    } as Phase['pedestrians'];
    after.maxGreen = Math.max(after.maxGreen, crossingTimeOf(after));
  }
  if (times.maxGreen !== undefined && times.maxGreen < after.minGreen)
    throw new Refusal(`It must be at least the minimum green, ${after.minGreen} s.`);
  return { ...after, maxGreen: Math.max(after.maxGreen, after.minGreen) };
}

/** The splits stay unless one no longer holds its phase. Then the others give it time, or failing that the cycle grows. */
export function withPhaseTimes(before: ActuatedSignal, id: number, change: PhaseChange): ActuatedSignal {
  const put = (signal: ActuatedSignal): ActuatedSignal => ({
    ...signal,
    phases: signal.phases.map((each) => (each.id === id ? changed(each, change) : each)),
  });
  const phase = put(before).phases.find((each) => each.id === id)!;
  const isWalkSet = typeof (change.walk ?? change.clearance) === 'number';
  const needed = Math.max(
    leastSplitOf(phase),
    isWalkSet ? crossingTimeOf(phase) + phase.yellow + phase.redClearance : 0,
  );
  const split = asSplits(before).coordination?.splits?.find((each) => each.phase === id);
  if (!split || split.seconds >= toTenth(needed)) return put(before);
  return bySplits(before, (old) => {
    const signal = put(old);
    signal.coordination!.splits!.find((each) => each.phase === id)!.seconds = Math.ceil(needed);
    return withRoomFor(withSplits(signal, signal.coordination!.cycle));
  });
}

/** A stage's yellow or red comes out of its green, so the cycle stays. `stage` is the number of its green interval. */
export function withClearance(
  before: PretimedSignal,
  stage: number,
  part: 'yellow' | 'red',
  seconds: number,
): PretimedSignal {
  const signal = structuredClone(before);
  const { intervals } = signal;
  const [green, ...rest] = runsOf(signal).find(([first]) => first === intervals[stage - 1])!;
  const amber = rest.findLast(hasAmber);
  if (!amber) throw new Refusal('This stage has no yellow interval. Add one under More.');
  const own = part === 'yellow' ? rest.filter(hasAmber) : rest.slice(rest.indexOf(amber) + 1);
  if (own.length === 0) {
    own.push({ seconds: 0, displays: amber.displays.map((display) => (display === 'amber' ? 'red' : display)) });
    intervals.splice(intervals.indexOf(amber) + 1, 0, own[0]);
  }
  const gain = toTenth(seconds - secondsOf(own));
  if (green.seconds - gain < 1) throw new Refusal('That would leave the stage no green. Lengthen its split first.');
  green.seconds = toTenth(green.seconds - gain);
  own.at(-1)!.seconds = toTenth(own.at(-1)!.seconds + gain);
  if (own.at(-1)!.seconds < 0) throw new Refusal('It is made of several intervals. Change them under More.');
  return { ...signal, intervals: intervals.filter((each) => each.seconds > 0) };
}

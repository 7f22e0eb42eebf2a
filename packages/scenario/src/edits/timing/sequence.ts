// A signal's splits, each with the least that it may be cut to.
import type { ActuatedSignal, Phase, PretimedSignal } from '../../model/control.js';
import { runsOf, secondsOf } from '../../network/pretimed-stages.js';
import { barrierGroupsOf, clearanceOf, crossingTimeOf, mainPhasesOf } from '../../network/rings.js';
import type { Sequence, Split } from './fit-splits.js';

/** A pretimed signal has no minimum of its own. A green that is longer is not cut below this, unless it is named. */
const LEAST_PRETIMED_GREEN = 5;

/** `phase` is the number of a green interval, and `fixed` the seconds of those that follow it. */
export function stagesOf(signal: PretimedSignal): (Split & { fixed: number })[] {
  const { intervals } = signal;
  return runsOf(signal).map(([green, ...rest]) => {
    const [phase, fixed] = [intervals.indexOf(green) + 1, secondsOf(rest)];
    const least = fixed + Math.min(green.seconds, LEAST_PRETIMED_GREEN);
    return { phase, fixed, least, seconds: fixed + green.seconds, isMain: false };
  });
}

/** A split that holds its pedestrians goes on holding them. */
export function sequenceOf(signal: ActuatedSignal, secondsOfPhase: (phase: Phase) => number): Sequence {
  const main = mainPhasesOf(signal);
  const groups = barrierGroupsOf(signal).map((rings) => rings.filter((ring) => ring.length > 0));
  const splitFor = (phase: Phase): Sequence[number][number][number] => {
    const [seconds, walk] = [Math.max(0.1, secondsOfPhase(phase)), crossingTimeOf(phase) + clearanceOf(phase)];
    const green = Math.max(1, phase.minGreen, phase.leastGreen ?? 0);
    const least = Math.max(green + clearanceOf(phase), walk <= seconds ? walk : 0);
    return { phase: phase.id, seconds, least: Math.min(least, seconds), isMain: main.includes(phase) };
  };
  return groups.filter((rings) => rings.length > 0).map((rings) => rings.map((ring) => ring.map(splitFor)));
}

import type { ActuatedSignal, Display, Phase, PretimedSignal } from '../../model/control.js';
import type { StreetLink } from '../../model/streets.js';
import type { Stream } from '../../network/conflicts.js';
import { concurrencyOf } from '../../network/rings.js';
import { isFreeAt, isProtected, phasesServing } from '../../network/services.js';
import { phaseTimes } from '../../network/split-plan.js';
import { isGreenFor } from '../../network/turns.js';
import type { JunctionControl } from './junction.js';

/** What the stream's approach shows in each interval. */
export function displaysOf({ approaches, intervals }: PretimedSignal, { link }: Stream): Display[] {
  const index = approaches.indexOf(link.upNode);
  return intervals.map(({ displays }) => displays[index]);
}

export const phasesOf = (signal: ActuatedSignal, { link, movement }: Stream): Phase[] =>
  phasesServing(signal, link, movement);

const givesRightOfWay = (display: Display): boolean => display !== 'red' && display !== 'amber' && display !== 'stop';

/** False if one of two approaches is always held while the other goes, which spares a look at each movement. */
export function mayGoTogether(control: JunctionControl, link: StreetLink, other: StreetLink): boolean {
  if (control.kind === 'actuated') return true;
  if (control.kind === 'signs')
    return control.approaches.every(
      ({ upNode, sign }) => sign === 'none' || (upNode !== link.upNode && upNode !== other.upNode),
    );
  const own = control.approaches.indexOf(link.upNode);
  const theirs = control.approaches.indexOf(other.upNode);
  return control.intervals.some(({ displays }) => givesRightOfWay(displays[own]) && givesRightOfWay(displays[theirs]));
}

/** Rings with no barrier between two phases still keep them apart if every phase runs its whole split, and theirs do not overlap. */
function areTimedApart(signal: ActuatedSignal, first: Phase, second: Phase): boolean {
  if (signal.phases.some(({ recall }) => recall !== 'max')) return false;
  const times = phaseTimes(signal);
  if (times.length === 0) return false;
  const cycle = Math.round(10 * signal.coordination!.cycle);
  const tenths = (from: number, to: number): number => (Math.round(10 * (to - from)) + cycle) % cycle;
  const isFixed = ({ maxGreen }: Phase, index: number): boolean =>
    Math.round(10 * maxGreen) >= tenths(times[index].greenStart, times[index].yellowStart);
  const [a, b] = [first, second].map((phase) => times[signal.phases.indexOf(phase)]);
  const endsBefore = (own: typeof a, other: typeof a): boolean =>
    (tenths(own.greenStart, own.end) || cycle) <= tenths(own.greenStart, other.greenStart);
  return signal.phases.every(isFixed) && endsBefore(a, b) && endsBefore(b, a);
}

function whenBothAreServed(
  signal: ActuatedSignal,
  first: Stream,
  second: Stream,
  under: (display: Display) => boolean,
): string | undefined {
  const own = phasesServing(signal, first.link, first.movement, (served) =>
    under(isProtected(served) ? 'leftArrow' : 'green'),
  );
  const others = phasesOf(signal, second);
  const isFirstFree = isFreeAt(signal, first.link, first.movement) && under('green');
  const isSecondFree = isFreeAt(signal, second.link, second.movement);
  if (isFirstFree && isSecondFree) return 'as free movements';
  const beside = isFirstFree ? others.at(0) : isSecondFree ? own.at(0) : undefined;
  if (beside) return `in phase ${beside.id}`;
  if (own.length === 0 || others.length === 0) return undefined;
  const mayRunTogether = concurrencyOf(signal);
  for (const phase of own) {
    const other = others.includes(phase)
      ? phase
      : others.find((each) => mayRunTogether(phase, each) && !areTimedApart(signal, phase, each));
    if (other) return other === phase ? `in phase ${phase.id}` : `in phases ${phase.id} and ${other.id}`;
  }
  return undefined;
}

/**
 * When two streams whose approaches `mayGoTogether` both have the right of way, in words: blank at a node without a signal, and undefined if they never
 * do. `under` picks the displays of the first that count.
 */
export function whenBothGo(
  control: JunctionControl,
  first: Stream,
  second: Stream,
  under: (display: Display) => boolean = (): boolean => true,
): string | undefined {
  if (control.kind === 'pretimed') {
    const own = control.approaches.indexOf(first.link.upNode);
    const theirs = control.approaches.indexOf(second.link.upNode);
    const isGreen = (display: Display, { link, movement }: Stream): boolean => isGreenFor(display, link, movement);
    const index = control.intervals.findIndex(
      ({ displays }) => isGreen(displays[own], first) && isGreen(displays[theirs], second) && under(displays[own]),
    );
    return index < 0 ? undefined : `in interval ${index + 1}`;
  }
  if (control.kind === 'actuated') return whenBothAreServed(control, first, second, under);
  return under('green') ? '' : undefined;
}

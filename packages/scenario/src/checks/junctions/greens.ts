import type { ActuatedSignal, Display, Phase, PretimedSignal } from '../../model/control.js';
import type { StreetLink } from '../../model/streets.js';
import type { Stream } from '../../network/conflicts.js';
import { concurrencyOf } from '../../network/rings.js';
import { isGreenFor } from '../../network/turns.js';
import type { JunctionControl } from './junction.js';

/** What the stream's approach shows in each interval. */
export function displaysOf({ approaches, intervals }: PretimedSignal, { link }: Stream): Display[] {
  const index = approaches.indexOf(link.upNode);
  return intervals.map(({ displays }) => displays[index]);
}

export const phasesOf = ({ phases }: ActuatedSignal, { link, movement }: Stream): Phase[] =>
  phases.filter(({ serves }) =>
    serves.some((each) => each.upNode === link.upNode && each.movements.includes(movement)),
  );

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
  if (!under('green')) return undefined;
  if (control.kind === 'signs') return '';
  const others = phasesOf(control, second);
  const mayRunTogether = concurrencyOf(control);
  for (const phase of phasesOf(control, first)) {
    const other = others.includes(phase) ? phase : others.find((each) => mayRunTogether(phase, each));
    if (other) return other === phase ? `in phase ${phase.id}` : `in phases ${phase.id} and ${other.id}`;
  }
  return undefined;
}

import type { Display, PretimedSignal, StreetLink, TurnName } from '@corsim/scenario';
import { countsAs, isGreenFor, isLeftArrow } from '@corsim/scenario/internal';
import { AMBER, GO, headsOf, RED, STOP } from './indications.js';

export interface ApproachDisplay {
  /** By signal head. */
  shown: number[];
  hasLeftArrow: boolean;
  /** Until the approach shows something other than amber. */
  amberSeconds: number;
}

/**
 * What one approach shows in one interval. An amber interval affects the movements that went before it: those that
 * also go after it stay green, except a left arrow that gives way to a green ball.
 */
export function approachDisplay(
  { intervals }: PretimedSignal,
  interval: number,
  approach: number,
  link: StreetLink,
): ApproachDisplay {
  const count = intervals.length;
  const at = (offset: number): (typeof intervals)[number] => intervals[(interval + offset + count) % count];
  const stepsToOther = (direction: number): number => {
    let steps = 0;
    while (steps < count && at(steps * direction).displays[approach] === 'amber') steps++;
    return steps;
  };
  const goes = (display: Display, movement: TurnName): boolean => isGreenFor(display, link, movement);
  const display = at(0).displays[approach];
  const before = at(-stepsToOther(-1)).displays[approach];
  const after = at(stepsToOther(1)).displays[approach];
  const hasLeftArrow = isLeftArrow(before);
  const shown = headsOf(link).map((movement) => {
    if (display === 'stop') return STOP;
    if (!goes(before, movement)) return RED;
    const losesArrow = countsAs(movement) === 'left' && hasLeftArrow && after === 'green';
    return goes(after, movement) && !losesArrow ? GO : AMBER;
  });
  let amberSeconds = 0;
  for (let step = 0; step < stepsToOther(1); step++) amberSeconds += at(step).seconds;
  return { shown, hasLeftArrow, amberSeconds };
}

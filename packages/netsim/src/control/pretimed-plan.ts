import type { Display, PretimedSignal } from '@corsim/scenario';
import { DIAGONAL, LEFT, RIGHT, THROUGH } from '../network/movements.js';
import { AMBER, GO, RED, STOP } from './indications.js';

const GOING: Record<Display, readonly number[]> = {
  amber: [],
  green: [LEFT, THROUGH, RIGHT, DIAGONAL],
  red: [],
  rightArrow: [RIGHT],
  leftArrow: [LEFT],
  stop: [],
  diagonalArrow: [DIAGONAL],
  throughArrow: [THROUGH],
  leftAndRightArrows: [LEFT, RIGHT],
  throughAndRight: [THROUGH, RIGHT, DIAGONAL],
};

function isGreenFor(display: Display, movement: number, hasLeftDiagonal: boolean): boolean {
  return (
    GOING[display].includes(movement) && !(display === 'throughAndRight' && movement === DIAGONAL && hasLeftDiagonal)
  );
}

/** On a green, or after a stop. */
export function letsGo(display: Display, movement: number, hasLeftDiagonal: boolean): boolean {
  return display === 'stop' || isGreenFor(display, movement, hasLeftDiagonal);
}

export interface ApproachDisplay {
  /** By movement. */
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
  hasLeftDiagonal: boolean,
): ApproachDisplay {
  const count = intervals.length;
  const at = (offset: number): (typeof intervals)[number] => intervals[(interval + offset + count) % count];
  const stepsToOther = (direction: number): number => {
    let steps = 0;
    while (steps < count && at(steps * direction).displays[approach] === 'amber') steps++;
    return steps;
  };
  const goes = (display: Display, movement: number): boolean => isGreenFor(display, movement, hasLeftDiagonal);
  const display = at(0).displays[approach];
  const before = at(-stepsToOther(-1)).displays[approach];
  const after = at(stepsToOther(1)).displays[approach];
  const hasLeftArrow = before === 'leftArrow' || before === 'leftAndRightArrows';
  const shown = [LEFT, THROUGH, RIGHT, DIAGONAL].map((movement) => {
    if (display === 'stop') return STOP;
    if (!goes(before, movement)) return RED;
    const losesArrow = movement === LEFT && hasLeftArrow && after === 'green';
    return goes(after, movement) && !losesArrow ? GO : AMBER;
  });
  let amberSeconds = 0;
  for (let step = 0; step < stepsToOther(1); step++) amberSeconds += at(step).seconds;
  return { shown, hasLeftArrow, amberSeconds };
}

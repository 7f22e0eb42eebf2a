import { namedBound } from '@corsim/geometry/internal';
import type { TurnName } from '@corsim/scenario';
import type { Place } from '../site/site.js';

/** In the order of an agency's table. */
const BOUNDS = ['EB', 'WB', 'NB', 'SB', 'NEB', 'NWB', 'SEB', 'SWB'];

const DIAGONALS = ['NEB', 'NWB', 'SWB', 'SEB'];

/** As Synchro has them, from the left. */
export const TURN_LABELS: Record<TurnName, string> = {
  uTurn: 'U',
  hardLeft: 'L2',
  left: 'L',
  leftDiagonal: 'DL',
  through: 'T',
  diagonal: 'D',
  rightDiagonal: 'DR',
  right: 'R',
  hardRight: 'R2',
};

/**
 * A label for each of an intersection's approaches, with no two the same. If two head the same way, all the
 * oblique ones take diagonals, so that a street has one pair of labels. With no coordinates the street's name may tell, and otherwise it is the node that it comes from.
 */
export function boundsOf(approaches: (Place & { heading: number })[]): string[] {
  const obliquity = (heading: number): number => Math.abs(Math.sin(2 * heading));
  const hasTwins = new Set(approaches.map(({ bound }) => bound)).size < approaches.length;
  const labels = approaches.map((own) => {
    const { bound, heading, name } = own;
    if (!bound) return namedBound(name);
    const yields =
      approaches.some((other) => other.bound === bound && obliquity(other.heading) < obliquity(heading)) ||
      (hasTwins && obliquity(heading) > Math.SQRT1_2);
    return yields ? DIAGONALS[(Math.floor(heading / (Math.PI / 2)) + 4) % 4] : bound;
  });
  return labels.map((label, place) =>
    label && labels.indexOf(label) === labels.lastIndexOf(label)
      ? label
      : `${label ?? 'From'} ${approaches[place].upNode}`,
  );
}

export const rankOf = (bound: string): number =>
  (BOUNDS.indexOf(bound.split(' ')[0]) + BOUNDS.length + 1) % (BOUNDS.length + 1);

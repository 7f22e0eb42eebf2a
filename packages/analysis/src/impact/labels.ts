import { boundOf, namedBound } from '@corsim/geometry/internal';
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

/** So no approach heads more than 60° from its label. */
const MOST_TURNED_DEGREES = 15;

/** The points of the compass, if turning the whole intersection a little gives each approach its own, and a street a pair. */
function squaredBounds(headings: number[]): string[] | undefined {
  for (let degrees = 1; degrees <= MOST_TURNED_DEGREES; degrees++)
    for (const turn of [degrees, -degrees].map((each) => (each * Math.PI) / 180)) {
      const bounds = headings.map((heading) => boundOf(Math.cos(heading + turn), Math.sin(heading + turn)));
      const isPaired = (a: number, b: number): boolean =>
        Math.cos(headings[a] - headings[b]) > -0.9 || /[EW]/.test(bounds[a]) === /[EW]/.test(bounds[b]);
      const isSquare = bounds.every((_, a) => bounds.every((_, b) => isPaired(a, b)));
      if (isSquare && new Set(bounds).size === bounds.length) return bounds;
    }
  return undefined;
}

/**
 * A label for each of an intersection's approaches, with no two the same. If two head the same way and it cannot be
 * squared, all the oblique ones take diagonals, so that a street has one pair of labels. With no coordinates the
 * street's name may tell, and otherwise it is the node that it comes from.
 */
export function boundsOf(approaches: (Place & { heading: number })[]): string[] {
  const obliquity = (heading: number): number => Math.abs(Math.sin(2 * heading));
  const hasTwins = new Set(approaches.map(({ bound }) => bound)).size < approaches.length;
  const squared =
    hasTwins && approaches.every(({ bound }) => bound) && squaredBounds(approaches.map(({ heading }) => heading));
  if (squared) return squared;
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

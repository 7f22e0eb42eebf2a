import type { TurnName } from '@corsim/scenario';
import { turnDegrees } from '@corsim/scenario/internal';

/** From the left, each with the degrees that it is held against for not being one of the usual three. */
const NAMES: [TurnName, number][] = [
  ['uTurn', 0],
  ['hardLeft', 55],
  ['left', 0],
  ['leftDiagonal', 35],
  ['through', 0],
  ['rightDiagonal', 35],
  ['right', 0],
  ['hardRight', 55],
];

/** Every name, with how badly it suits a turn of so many degrees to the left. */
export const misfitsOf = (angle: number): [TurnName, number][] =>
  NAMES.map(([name, penalty]) => [
    name,
    name === 'uTurn' ? (angle > 155 ? 0 : 1000) : Math.abs(angle - turnDegrees({}, name)) + penalty,
  ]);

/** The names that fit the angles of up to eight ways best, in the same order from left to right. */
export function nameByAngle<Way>(
  ways: readonly Way[],
  angleOf: (way: Way) => number,
  misfit: (way: Way, name: TurnName, usual: number) => number,
): Map<TurnName, Way> {
  const sorted = ways.map((way) => ({ way, angle: angleOf(way) })).sort((a, b) => b.angle - a.angle);
  const misfits = sorted.map(({ angle }) => new Map(misfitsOf(angle)));
  // For each number of ways: the best names for so many, from the names that have been gone through.
  const best: ({ cost: number; names: TurnName[] } | undefined)[] = [{ cost: 0, names: [] }];
  for (const [name] of NAMES) {
    for (let count = sorted.length; count > 0; count--) {
      const before = best[count - 1];
      const cost = (before?.cost ?? Infinity) + misfit(sorted[count - 1].way, name, misfits[count - 1].get(name)!);
      if (before && cost < (best[count]?.cost ?? Infinity)) best[count] = { cost, names: [...before.names, name] };
    }
  }
  return new Map(best[sorted.length]!.names.map((name, i) => [name, sorted[i].way]));
}

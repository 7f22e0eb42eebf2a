import { buildNetwork, labelOf, planOf, routeBetween } from '@corsim/geometry';
import { expect, it } from 'vitest';
import { interchange } from '../../test/cases.js';
import { stopLinesOf } from './stop-lines.js';

const { find } = buildNetwork(planOf(interchange()));
const linesOf = (from, to, last) =>
  stopLinesOf(routeBetween(...[from, to].map(([upNode, downNode]) => find({ upNode, downNode }))), last).map(
    ({ road, feet, movement }) => `${labelOf(road)} ${movement} at ${feet}`,
  );

it('has the movement that a route makes at each node, and the chosen one at its last', () => {
  expect(linesOf([13, 1], [1, 2], 'right')).toEqual([
    '8003 → 13 through at 0',
    '13 → 1 left at 900',
    '1 → 2 right at 2000',
  ]);
});

it('ends a route with a turn where there is no way straight on', () => {
  const ramp = find({ upNode: 7001, downNode: 2 });
  const [{ movement }] = stopLinesOf([{ ...ramp, outs: ramp.outs.filter((way) => way.movement === 'right') }]);
  expect(movement).toBe('right');
});

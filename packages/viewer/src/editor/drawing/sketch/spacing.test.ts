import { expect, it } from 'vitest';
import { arterial } from '../../junction/testing/cases.js';
import { Layout } from './layout.js';
import { evenlySpaced, spacingsAt } from './spacing.js';

it('measures a place beside a street from the junction on each side, and rounds the nearer', () => {
  const { input, scenario } = arterial();
  const layout = new Layout(input, new Map(scenario.drawing.nodes.map((node) => [node.id, node])));
  const [link, from, to] = [layout.street({ upNode: 1, downNode: 2 }), layout.at(1), layout.at(2)];
  const at = { x: to.x - 312, y: to.y + 400 };
  expect(spacingsAt(layout, link, at).map(({ node, feet }) => [node, Math.round(feet)])).toEqual([
    [2, 312],
    [1, to.x - from.x - 312],
  ]);
  expect(evenlySpaced(layout, link, at, 50)).toEqual({ x: expect.closeTo(to.x - 300), y: at.y });
});

import { expect, test } from 'vitest';
import { changeOf, hasMoved, marksOf } from './marks.js';

const scenario = { streets: { links: [] }, freeways: { links: [] }, drawing: { nodes: [] } };
const network = { nodes: new Map([1, 2, 3].map((node) => [node, { x: 100 * node, y: 0 }])) };
const junction = (node, level, mean, approach?) => ({ node, peak: { level, delay: { mean, margin: 1 }, approach } });
const glance = (...junctions) => ({ junctions, segments: [] });

test('marks come worst first, without deleted nodes, and show a change only between like figures', () => {
  const minor = { upNode: 9, downNode: 3 };
  const before = glance(junction(1, 'B', 15), junction(2, 'D', 50), junction(3, 'F', 90, minor));
  const now = glance(junction(1, 'B', 15.4), junction(2, 'E', 62), junction(3, 'C', 21), junction(4, 'F', 99));
  const marks = marksOf({ glance: now, before, scenario }, 'peak', network);
  expect(marks.map((mark) => [mark.key, hasMoved(mark) && changeOf(mark)])).toEqual([
    ['node 2', 12],
    ['node 3', false],
    ['node 1', false],
  ]);
});

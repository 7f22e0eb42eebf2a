import { expect, test } from 'vitest';
import { Camera } from '../../../map/camera.js';
import { BADGE_HEIGHT, spotsOf } from './spacing.js';

const camera = Object.assign(new Camera(), { width: 800, height: 600 });
const WAYS = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x: x * Math.SQRT1_2, y: y * Math.SQRT1_2 })));
const wish = (x, y) => ({ anchors: WAYS.map((away) => ({ at: { x, y }, away })), width: 70 });

test('two junctions side by side both get their figures, and one out of view gets nothing', () => {
  const spots = spotsOf([wish(0, 0), wish(10, 0), wish(5000, 0)], camera, 4);
  expect(spots.map((spot) => spot?.isSmall)).toEqual([false, false, undefined]);
});

test('in a crowd the first is always shown, each has only its letter, and none covers another', () => {
  const wishes = Array.from({ length: 243 }, (_, place) => wish(9 * (place % 18), 11 * Math.floor(place / 18)));
  const spots = spotsOf(wishes, camera, 4);
  const shown = spots.filter(Boolean);
  expect(spots[0]).toBeDefined();
  expect(shown.length).toBeGreaterThan(40);
  expect(shown.every(({ isSmall }) => isSmall)).toBe(true);
  // They are placed on a grid of 5 pixels.
  const covers = (a, b) => a !== b && Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < BADGE_HEIGHT - 5;
  expect(shown.filter((a) => shown.some((b) => covers(a, b)))).toEqual([]);
});

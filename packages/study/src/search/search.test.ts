import { expect, test } from 'vitest';
import type { Axis, Point } from './search-space.js';
import { Search } from './search.js';

const axis = (least = -100, most = 100): Axis => ({ least, most, spread: 20 });

/** The same point always has the same noise, as on common seeds. */
const noise = (point: Point, at: number) => Math.sin(1e4 * Math.sin(point.reduce((a, b) => 31 * a + b, at + 1)));

async function solve(axes: Axis[], residuals: (point: Point) => number[] | undefined, mostPoints = 300) {
  const tried = new Set<string>();
  const search = (await Search.from(
    {
      axes,
      pointsLeft: () => mostPoints - tried.size,
      noiseAt: () => 3,
      residualsAt: async (point) => (tried.add(String(point)), residuals(point)),
    },
    [axes.map(() => 0)],
  ))!;
  const converged = await search.minimise([1.5, 0.7, 0.3, 0.1], 0);
  const count = tried.size;
  await search.simplify();
  return { point: search.best.point, converged, count, tried: [...tried].map((point) => point.split(',').map(Number)) };
}

test('it follows a narrow valley through noise, and leaves alone an axis that only noise depends on', async () => {
  const { point, converged } = await solve([axis(), axis(), axis()], (p) =>
    Array.from({ length: 20 }, (_, at) => (at % 2 ? p[0] + p[1] - 10 : (p[0] - p[1] - 70) / 4) + noise(p, at) / 2),
  );
  expect(converged).toBe(true);
  expect(Math.hypot(point[0] - 40, point[1] + 30)).toBeLessThan(2);
  expect(point[2]).toBe(0);
});

test('it finds a breakdown from the flat ground before it', async () => {
  const queue = (x: number) => Math.max(0, x - 25);
  expect((await solve([axis()], ([x]) => Array(10).fill(queue(x) - queue(45)))).point).toEqual([45]);
});

test('one wild residual does not lead the fit', async () => {
  // Least squares would give the mean, 18.
  expect((await solve([axis()], ([x]) => [...Array(10).fill(x - 10), x - 100])).point).toEqual([10]);
});

test('it stays within the bounds, and away from points that cannot be run', async () => {
  const { point, tried } = await solve([axis(-5, 12), axis()], ([x, y]) =>
    y > 25 ? undefined : [x - 50, 5 * (y - 20)],
  );
  expect(point).toEqual([12, 20]);
  expect(tried.every(([x]) => x >= -5 && x <= 12)).toBe(true);
});

test('it says when the points ran out', async () => {
  const { converged, count } = await solve([axis(), axis()], ([x, y]) => [x - 90, y + 90], 10);
  expect(converged).toBe(false);
  expect(count).toBeLessThanOrEqual(10);
});

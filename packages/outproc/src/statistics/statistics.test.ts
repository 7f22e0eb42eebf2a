import { expect, test } from 'vitest';
import { nearestNeighbor, statisticsOf } from './statistics.js';
import { studentT95 } from './student.js';

const normal = { distribution: 'normal', tolerableErrorPercent: 5 } as const;
const student = { ...normal, distribution: 'student' } as const;
const near = (value: number) => expect.closeTo(value, 7);

// The expected values in this file were worked out with NumPy and SciPy.
const DELAYS = [31.2, 28.4, 35.9, 30.1, 27.7, 33.6];

test("each statistic follows the User's Guide", () => {
  expect(statisticsOf(DELAYS, normal)).toEqual({
    minimum: 27.7,
    maximum: 35.9,
    mean: near(31.15),
    median: near(30.65),
    standardDeviation: near(3.134804619),
    variance: near(9.827),
    confidenceInterval: near(2.508366108),
    referenceRange: near(6.144217053),
    percentError: near(8.052539674),
    sampleSize: 16,
  });
});

test("Student's t widens the 95% terms, and asks for more runs", () => {
  expect(statisticsOf(DELAYS, student)).toMatchObject({
    confidenceInterval: near(3.289775691),
    referenceRange: near(8.058271812),
    percentError: near(10.561077661),
    sampleSize: 19,
  });
});

test.each([
  [1, 12.706204736],
  [2, 4.30265273],
  [3, 3.182446305],
  [4, 2.776445105],
  [9, 2.262157163],
  [29, 2.045229642],
  [200, 1.971896224],
  [201, 1.971836507],
  [1000, 1.962339081],
])('t for %i degrees of freedom is %f', (freedom, t) => {
  expect(studentT95(freedom)).toBeCloseTo(t, 8);
});

test('the median sorts by value, and of an odd number is the middle one', () => {
  expect(statisticsOf([100, 9, 20], normal).median).toBe(20);
});

test('a sample size that is exactly whole is not rounded up', () => {
  // s = 10 and E = 1.96% of 100, so n = 100.
  expect(statisticsOf([90, 100, 110], { ...normal, tolerableErrorPercent: 1.96 }).sampleSize).toBe(100);
});

test.each([normal, student])('one run has a mean but no spread ($distribution)', (options) => {
  expect(statisticsOf([7], options)).toMatchObject({ mean: 7, variance: NaN, percentError: NaN, sampleSize: NaN });
});

test('equal values have no error, even if they are 0', () => {
  for (const value of [0, 0.1]) {
    expect(statisticsOf([value, value, value], normal)).toMatchObject({ variance: 0, percentError: 0, sampleSize: 1 });
  }
});

test('the error is a percentage of the size of the mean, and there is none for a mean of 0', () => {
  expect(statisticsOf([-90, -100, -110], normal).percentError).toBeCloseTo(19.6 / Math.sqrt(3), 9);
  expect(statisticsOf([-1, 1], student)).toMatchObject({ percentError: NaN, sampleSize: NaN });
});

test('the nearest-neighbor value adds up distances from the mean', () => {
  expect(nearestNeighbor([8, 25, 30], [10, 20, 30])).toBe(7);
});

import { mean } from '../lists.js';
import type { Observation, Survey } from './survey.js';

/** The sample standard deviation between days; NaN for one day. */
export function spreadOf({ byDay, mean: centre }: Observation): number {
  const values = [...byDay.values()];
  return Math.sqrt((mean(values.map((value) => (value - centre) ** 2)) * values.length) / (values.length - 1));
}

/**
 * Of the days with the fewest gaps, the one whose values are nearest the mean of all days, as a share of that mean.
 * There is none unless something was observed on more than one day.
 */
export function representativeDay({ observations, days }: Survey): string | undefined {
  const repeated = observations.filter(({ byDay }) => byDay.size > 1);
  if (repeated.length === 0) return undefined;
  const scores = days.map((day) => {
    const distances = repeated.flatMap(({ byDay, mean: centre }) => {
      const value = byDay.get(day);
      return value === undefined ? [] : [centre === 0 ? 0 : Math.abs(value - centre) / centre];
    });
    return { day, count: distances.length, distance: mean(distances) };
  });
  return scores.sort((a, b) => b.count - a.count || a.distance - b.distance)[0].day;
}

import type { Granularity, StudyResults } from '@corsim/txd';
import { nearestNeighbor, statisticsOf, type Statistics, type StatisticsOptions } from './statistics.js';

/** One series at one granularity. */
export interface Analysis {
  /** By moment, and then by run. */
  samples: number[][];
  /** By moment. */
  statistics: Statistics[];
  /** By run. */
  nearestNeighbors: number[];
}

export function analyse(
  results: StudyResults,
  series: number,
  granularity: Granularity,
  options: StatisticsOptions,
): Analysis {
  const runs = results.runs.map((_, run) => results.values(series, granularity, run));
  const samples = results.moments[granularity].map((_, moment) => runs.map((values) => values[moment]));
  const statistics = samples.map((sample) => statisticsOf(sample, options));
  const means = statistics.map(({ mean }) => mean);
  return { samples, statistics, nearestNeighbors: runs.map((values) => nearestNeighbor(values, means)) };
}

import { catalogue, type Granularity, type Series, type StudyResults } from '@corsim/txd';
import type { Format } from '../configuration/configuration.js';
import { analyse } from '../statistics/analyse.js';
import type { SampleStatistic, StatisticName } from '../statistics/statistics.js';

/** NaN and empty text are both a blank. */
export type Cell = string | number;

/** What a sheet or a text file holds. Rows are worked out as they are asked for. */
export interface Table {
  header: Cell[];
  /** How many columns say what a row is about. */
  keyColumns: number;
  rows: Iterable<Cell[]>;
}

const KEYS = ['Class', 'Object', 'Name', 'Measure', 'Unit'];

const keysOf = ({ className, object, measure, unit }: Series): Cell[] => [
  catalogue[className].title,
  object.label,
  object.name ?? '',
  measure,
  unit,
];

function titleOf(statistic: StatisticName, { distribution, tolerableErrorPercent }: Format): string {
  const basis = distribution === 'student' ? ' (t)' : '';
  return {
    minimum: 'Minimum',
    maximum: 'Maximum',
    mean: 'Mean',
    median: 'Median',
    standardDeviation: 'Standard deviation',
    variance: 'Variance',
    confidenceInterval: `95% confidence interval${basis}`,
    referenceRange: `95% reference range${basis}`,
    sampleSize: `Runs for ${tolerableErrorPercent}% error${basis}`,
    percentError: `Calculated % error${basis}`,
    nearestNeighbor: 'Nearest neighbor',
  }[statistic];
}

export const sampleStatistics = ({ statistics }: Format): SampleStatistic[] =>
  statistics.filter((name) => name !== 'nearestNeighbor');

/** The places of the series: a list for each object or for each measure, as the format asks. */
export function groupSeries({ series }: StudyResults, { groupBy }: Format): number[][] {
  const groups = new Map<string, number[]>();
  series.forEach(({ className, measure, object }, place) => {
    const key = groupBy === 'link' ? object.label : `${className}.${measure}`;
    if (!groups.get(key)?.push(place)) groups.set(key, [place]);
  });
  return [...groups.values()];
}

/** A row for each series, with the statistics of the whole run and then each run's value. */
export function summaryTable(results: StudyResults, format: Format): Table {
  const names = sampleStatistics(format);
  function* rows(): Generator<Cell[]> {
    for (const place of groupSeries(results, format).flat()) {
      const { samples, statistics } = analyse(results, place, 'total', format);
      yield [...keysOf(results.series[place]), ...names.map((name) => statistics[0][name]), ...samples[0]];
    }
  }
  const titles = names.map((name) => titleOf(name, format));
  const runs = results.runs.map(({ run }) => `Run ${run}`);
  return { header: [...KEYS, ...titles, ...runs], keyColumns: KEYS.length, rows: rows() };
}

export function runsTable({ runs, failures, driving = 'corsim', notices = [] }: StudyResults): Table {
  const all = [...runs.map((run) => ({ ...run, error: undefined })), ...failures].sort((a, b) => a.run - b.run);
  return {
    header: [
      'Run',
      'Headway seed',
      'Vehicle seed',
      'Traffic seed',
      'Result',
      'Driving',
      ...notices.map(() => 'Notice'),
    ],
    keyColumns: 1,
    rows: all.map(({ run, seeds, error }) => [
      run,
      seeds.headway,
      seeds.vehicle,
      seeds.traffic,
      error === undefined ? 'Finished' : `Failed, and left out: ${error}`,
      driving,
      ...notices,
    ]),
  };
}

/** Some series over time, one below another, with the runs and statistics on one axis and the moments on the other. */
export function detailTable(results: StudyResults, places: number[], granularity: Granularity, format: Format): Table {
  const names = sampleStatistics(format);
  const hasNeighbors = format.statistics.includes('nearestNeighbor');
  const isRunsDown = format.axes === 'runs/intervals';
  const inSeconds = format.intervalLabels === 'seconds';
  const span = granularity === 'period' ? 'Period' : 'Interval';
  const times = results.moments[granularity].map(({ id, seconds }) => (inSeconds ? seconds : id));

  const runLabels = [...results.runs.map(({ run }) => `Run ${run}`), ...names.map((name) => titleOf(name, format))];
  const timeLabels: Cell[] = isRunsDown ? times.map((time) => (inSeconds ? `${time} s` : `${span} ${time}`)) : times;
  if (hasNeighbors) timeLabels.push(titleOf('nearestNeighbor', format));

  function* rows(): Generator<Cell[]> {
    for (const place of places) {
      const keys = keysOf(results.series[place]);
      const { samples, statistics, nearestNeighbors } = analyse(results, place, granularity, format);
      const byTime = samples.map((sample, moment) => [...sample, ...names.map((name) => statistics[moment][name])]);
      if (hasNeighbors) byTime.push([...nearestNeighbors, ...names.map(() => NaN)]);
      if (isRunsDown) yield* runLabels.map((label, run) => [...keys, label, ...byTime.map((line) => line[run])]);
      else yield* timeLabels.map((label, time) => [...keys, label, ...byTime[time]]);
    }
  }
  const axes = isRunsDown ? ['Run', ...timeLabels] : [inSeconds ? 'Seconds' : span, ...runLabels];
  return { header: [...KEYS, ...axes], keyColumns: KEYS.length + 1, rows: rows() };
}

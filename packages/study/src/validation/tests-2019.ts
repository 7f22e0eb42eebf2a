import { groupBy, mean } from '../lists.js';
import { spreadOf } from './days.js';
import { secondsOf, seriesOf } from './survey.js';
import {
  isWithin,
  percentPassed,
  shown,
  subjectOf,
  type Check,
  type Compared,
  type TestResult,
} from './test-result.js';
import type { Thresholds } from './thresholds.js';

/** One span of a series. Volumes are in veh/h. */
interface Point {
  source: Compared;
  /** On the representative day. */
  field: number;
  model: number;
  spread: number;
  otherDays: { day: string; difference: number }[];
}

type Finding = Pick<Check, 'value' | 'limit' | 'passed' | 'note'>;

function pointOf(source: Compared, representative: string): Point[] {
  const scale = source.measure === 'volume' ? 3600 / secondsOf(source) : 1;
  const field = source.byDay.get(representative);
  if (field === undefined || source.byDay.size < 2) return [];
  const otherDays = [...source.byDay]
    .filter(([day]) => day !== representative)
    .map(([day, value]) => ({ day, difference: scale * Math.abs(value - field) }));
  return [{ source, field: scale * field, model: scale * source.model, spread: scale * spreadOf(source), otherDays }];
}

/** The worst span, and the worst that is not next to it: the slowest, or for volumes the busiest. */
function criticalPoints(series: Point[]): Point[] {
  const sign = series[0].source.measure === 'speed' || series[0].source.measure === 'saturationFlow' ? 1 : -1;
  const [worst, ...rest] = series.toSorted((a, b) => sign * (a.field - b.field));
  const isApart = ({ source }: Point): boolean =>
    source.endSeconds < worst.source.startSeconds || source.startSeconds > worst.source.endSeconds;
  return [worst, ...rest.filter(isApart).slice(0, 1)];
}

const isInBand = ({ field, model, spread }: Point, deviations: number): boolean =>
  isWithin(Math.abs(model - field), deviations * spread);

function band(series: Point[], deviations: number, percent: number, outliersAllowed = 0): Finding {
  const inside = series.filter((point) => isInBand(point, deviations)).length;
  const value = (100 * inside) / series.length;
  return { value, limit: percent, passed: isWithin(percent, value) || series.length - inside <= outliersAllowed };
}

/** The guide's bounded dynamic absolute error threshold: how far the other days lie from the representative one. */
function dayToDayError(series: Point[]): number {
  const byDay = groupBy(
    series.flatMap(({ otherDays }) => otherDays),
    ({ day }) => day,
  );
  return mean(byDay.map((day) => mean(day.map(({ difference }) => difference))));
}

const atMost = (value: number, limit: number): Finding => ({ value, limit, passed: isWithin(Math.abs(value), limit) });

/** The four criteria of the 2019 guide, each applied to every series of one measure at one site. */
export function tests2019(compared: readonly Compared[], representative: string, t: Thresholds): TestResult[] {
  const allSeries = seriesOf(compared)
    .map((series) => series.flatMap((each) => pointOf(each, representative)))
    .filter((series) => series.length > 0);

  function test(
    id: TestResult['id'],
    title: string,
    rule: string,
    valueName: string,
    judge: (series: Point[]) => Finding,
  ): TestResult {
    const checks = allSeries.map((series): Check => {
      const [{ source }] = series;
      const { endSeconds } = series[series.length - 1].source;
      const [field, model] = (['field', 'model'] as const).map((key) => mean(series.map((point) => point[key])));
      return { ...subjectOf(source), startSeconds: source.startSeconds, endSeconds, field, model, ...judge(series) };
    });
    const criterion = `${rule}, in ${t.seriesPercent === 100 ? 'every' : `${shown(t.seriesPercent)}% of the`} series`;
    return {
      id,
      edition: 2019,
      title,
      criterion,
      valueName,
      passed: isWithin(t.seriesPercent, percentPassed(checks)),
      checks,
    };
  }

  const errors = (series: Point[]): number[] => series.map(({ model, field }) => model - field);
  const allowance = t.outliersAllowed > 0 ? `, or all but ${t.outliersAllowed},` : '';
  const atMostTimes = (ratio: number): string =>
    `At most ${ratio === 1 ? '' : `${shown(ratio)} times `}the other days' mean absolute difference`;
  return [
    test(
      'outerBand',
      'I. Outliers',
      `${shown(t.outerBandPercent)}% of points${allowance} within ${shown(t.outerBandDeviations)} standard deviations of the representative day`,
      '% inside',
      (series) => band(series, t.outerBandDeviations, t.outerBandPercent, t.outliersAllowed),
    ),
    test(
      'innerBand',
      'II. Inliers',
      `${shown(t.innerBandPercent)}% of points, and the two critical intervals, within ${shown(t.innerBandDeviations)} standard deviation${t.innerBandDeviations === 1 ? '' : 's'}`,
      '% inside',
      (series) => {
        const finding = band(series, t.innerBandDeviations, t.innerBandPercent);
        const isHeld = criticalPoints(series).every((point) => isInBand(point, t.innerBandDeviations));
        return isHeld ? finding : { ...finding, passed: false, note: 'a critical interval is outside' };
      },
    ),
    test('meanError', 'III. Mean absolute error', atMostTimes(t.errorRatio), 'error', (series) =>
      atMost(mean(errors(series).map(Math.abs)), t.errorRatio * dayToDayError(series)),
    ),
    test('bias', 'IV. Bias', atMostTimes(t.biasRatio), 'bias', (series) =>
      atMost(mean(errors(series)), t.biasRatio * dayToDayError(series)),
    ),
  ];
}

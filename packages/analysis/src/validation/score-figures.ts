import { conversionOf } from '@corsim/outproc';
import { formatNumber, GRADES, networkMap, SERIES, TONES, xyChart } from '@corsim/pages';
import type { ChartPoint, Html, Units } from '@corsim/pages';
import type { Check, ComparedSeries, FieldMeasure, Score, TestResult } from '@corsim/study/calibration';
import type { Scenario } from '@corsim/scenario';
import { linkText, timesText } from '../wording.js';

export const MEASURES: Record<FieldMeasure, { name: string; unit: string; digits: number }> = {
  volume: { name: 'Flow', unit: 'veh/h', digits: 0 },
  speed: { name: 'Speed', unit: 'mph', digits: 1 },
  travelTime: { name: 'Travel time', unit: 's', digits: 0 },
  queueMean: { name: 'Mean queue', unit: 'ft', digits: 0 },
  queue95: { name: '95th-percentile queue', unit: 'ft', digits: 0 },
  queueMax: { name: 'Maximum queue', unit: 'ft', digits: 0 },
  queueMeanVehicles: { name: 'Mean queue', unit: 'veh', digits: 1 },
  queue95Vehicles: { name: '95th-percentile queue', unit: 'veh', digits: 1 },
  queueMaxVehicles: { name: 'Maximum queue', unit: 'veh', digits: 1 },
  saturationFlow: { name: 'Saturation flow', unit: 'veh/h/ln', digits: 0 },
  delay: { name: 'Control delay', unit: 's/veh', digits: 1 },
};

/** That of a check's `value` and `limit`, which for a GEH or a share of points have none. */
export const limitUnit = ({ valueName }: TestResult, { measure }: Check): string | undefined =>
  ['difference', 'error', 'bias'].includes(valueName) ? MEASURES[measure].unit : undefined;

export const siteText = ({ site, name }: Pick<Check, 'site' | 'name'>): string => (name ? `${site} (${name})` : site);

/** One test holds several statistics of a queue, so each check says which it is. */
export const checkText = (check: Check): string =>
  check.measure.startsWith('queue')
    ? `${siteText(check)}, ${MEASURES[check.measure].name.toLowerCase()}`
    : siteText(check);

export function resultMap({ tests }: Score, scenario: Scenario, units?: Units): Html | undefined {
  const failed = new Map<string, Set<TestResult>>();
  for (const test of tests) {
    for (const { link, passed } of test.checks) {
      if (!link) continue;
      const own = failed.get(linkText(link)) ?? new Set();
      failed.set(linkText(link), passed ? own : own.add(test));
    }
  }
  if (failed.size === 0) return undefined;
  const [met, advised, missed] = [
    { label: 'Within every limit', colour: TONES.good },
    { label: 'Outside only that of speed', colour: GRADES[4] },
    { label: 'Outside a limit', colour: TONES.bad },
  ];
  return networkMap({
    title: 'Observed links',
    note: 'Grey links have no field data of their own.',
    scenario,
    units,
    link(link) {
      const own = failed.get(linkText(link));
      if (!own) return undefined;
      const { colour } = own.size === 0 ? met : [...own].every(({ advisory }) => advisory) ? advised : missed;
      return { colour, tip: [`Link ${linkText(link)}`, ...[...own].map(({ title }) => title)].join('; ') };
    },
    legend: tests.some(({ advisory }) => advisory) ? [met, advised, missed] : [met, missed],
  });
}

/** The model against the field, about the line on which they are equal. */
export function scatterOf({ checks, valueName }: TestResult, title: string, clock: number, units?: Units): Html {
  const { unit, digits } = MEASURES[checks[0].measure];
  const text = (value: number): string => formatNumber(conversionOf(unit, units).convert(value), digits);
  const most = checks.reduce((top, { field, model }) => Math.max(top, field, model || 0), 0);
  const dots = (passed: boolean): ChartPoint[] =>
    checks
      .filter((check) => check.passed === passed)
      .map((check) => ({
        x: check.field,
        y: check.model,
        tip: `${checkText(check)}, ${timesText(clock, check.startSeconds, check.endSeconds)}: field ${text(check.field)}, model ${text(check.model)}`,
      }));
  const limit = valueName === 'GEH' ? 'the GEH limit' : 'the limit';
  return xyChart({
    title,
    x: { label: 'Field', unit, including: [0] },
    y: { label: 'Model', unit, including: [0] },
    units,
    height: 280,
    series: [
      { name: 'Equal', mark: 'dashes', colour: TONES.plain, points: [0, most].map((x) => ({ x, y: x })) },
      { name: `Within ${limit}`, mark: 'dots', colour: TONES.good, points: dots(true) },
      { name: `Outside ${limit}`, mark: 'dots', colour: TONES.bad, points: dots(false) },
    ],
  });
}

/** One series over time. With several days, the band is the outer one of the 2019 tests. */
export function profileOf(series: ComparedSeries, score: Score, before?: ComparedSeries, units?: Units): Html {
  const { name, unit } = MEASURES[series.measure];
  const { outerBandDeviations } = score.thresholds;
  const hasDays = series.points.every(({ representative }) => representative !== undefined);
  const line = ({ points }: ComparedSeries, key: 'field' | 'representative' | 'model'): ChartPoint[] =>
    points.map(({ startSeconds, endSeconds, spread = 0, ...values }) => {
      const scale = series.measure === 'volume' ? 3600 / (endSeconds - startSeconds) : 1;
      const margin = key === 'representative' ? scale * outerBandDeviations * spread : 0;
      return { x: score.startClockSeconds + (startSeconds + endSeconds) / 2, y: scale * (values[key] ?? NaN), margin };
    });
  const edges = [series.points[0].startSeconds, series.points[series.points.length - 1].endSeconds];
  return xyChart({
    title: `${name}: ${siteText(series)}`,
    x: { label: 'Time of day', isClock: true, including: edges.map((seconds) => score.startClockSeconds + seconds) },
    y: { label: '', unit, including: [0] },
    units,
    height: 170,
    series: [
      hasDays
        ? {
            name: `Representative day ± ${outerBandDeviations} standard deviations`,
            points: line(series, 'representative'),
          }
        : { name: 'Field', points: line(series, 'field') },
      { name: before ? 'Fitted model' : 'Model', colour: SERIES[1], points: line(series, 'model') },
      ...(before
        ? [{ name: 'Before fitting', mark: 'dashes' as const, colour: TONES.plain, points: line(before, 'model') }]
        : []),
    ],
  });
}

import { catalogue, type MeasureClass, type StudyResults } from '@corsim/txd';
import { expect, test } from 'vitest';
import { analyse } from './statistics/analyse.js';
import { smallStudy } from './testing/small-study.js';
import { conversionOf, resultsIn } from './units.js';

test.each([
  [1000, 'ft', 304.8, 'm'],
  [26.2188, 'mi', 42.195, 'km'],
  [60, 'mph', 96.56, 'km/h'],
  [100, 'veh-mi', 160.93, 'veh-km'],
  [100, 'veh-miles', 160.93, 'veh-km'],
  [100, 'person-miles', 160.93, 'person-km'],
  [45, 'pc/mi/ln', 27.96, 'pc/km/ln'],
  [100, 'veh/mile/lane', 62.14, 'veh/km/lane'],
  [8, 'min/mile', 4.97, 'min/km'],
  [400, 'g/mile', 248.55, 'g/km'],
  [10, 'kg/mile/h', 6.21, 'kg/km/h'],
  [10, 'gal', 37.85, 'L'],
  [10, 'gallons', 37.85, 'L'],
  [25, 'mpg', 9.41, 'L/100 km'],
  [0, 'mpg', 0, 'L/100 km'],
])('%d %s is %d %s', (value, unit, expected, metricUnit) => {
  const [us, metric] = [conversionOf(unit), conversionOf(unit, 'metric')];
  expect([us.convert(value), us.unit, metric.unit]).toEqual([value, unit, metricUnit]);
  expect(metric.convert(value)).toBeCloseTo(expected, 2);
});

const NEEDING_NO_CONVERSION =
  `% bus-min buses cars/h count g index min min/veh person-min persons persons/h ratio s s/bus
  s/person s/veh stops/veh veh-hours veh-min veh/h veh/h/lane vehicles`.split(/\s+/);

test('every measure of the catalogue is converted or needs no conversion, and none keeps a US unit in its name', () => {
  const study = smallStudy();
  const all = Object.values<MeasureClass>(catalogue)
    .flatMap(({ measures }) => Object.entries(measures))
    .map(([measure, { unit }]) => ({ ...study.series[0], measure, unit }));
  const { series } = resultsIn({ ...study, series: all }, 'metric');
  const kept = series.filter(({ unit }, place) => unit === all[place].unit).map(({ unit }) => unit);
  expect(new Set(kept)).toEqual(new Set(NEEDING_NO_CONVERSION));
  expect(series.filter(({ measure }) => /Mile|Gallon|Feet|Foot|Mph/.test(measure))).toEqual([]);
});

test("the statistics of L/100 km are of each run's own, so the thirstiest run is the maximum", () => {
  const study = smallStudy();
  const results: StudyResults = {
    ...study,
    series: [{ ...study.series[0], measure: 'MilesPerGallon', unit: 'mpg' }],
    values: (_series, _granularity, run) => Float64Array.of([10, 20, 40][run]),
  };
  const options = { distribution: 'normal', tolerableErrorPercent: 5 } as const;
  const [statistics] = analyse(resultsIn(results, 'metric'), 0, 'total', options).statistics;
  // 23.52, 11.76 and 5.88. The mean of 23.3 mpg would give 10.08.
  expect(statistics).toMatchObject({
    minimum: expect.closeTo(5.88, 2),
    maximum: expect.closeTo(23.52, 2),
    mean: expect.closeTo(13.72, 2),
    confidenceInterval: expect.closeTo(10.16, 2),
  });
});

import type { StudyResults } from '@corsim/txd';

/** What results are shown in. They are always worked out in `us`: feet, miles and US gallons. */
export type Units = 'us' | 'metric';

/** How a value in one of our own units is shown. */
export interface Conversion {
  unit: string;
  convert(value: number): number;
  /** More of it is less of the other. So a mean, a margin or a difference cannot be converted, but only each run's value. */
  isReciprocal?: boolean;
}

// Each is exact, by definition.
const METRES_PER_FOOT = 0.3048;
const KM_PER_MILE = 1.609344;
const LITRES_PER_GALLON = 3.785411784;

const times = (factor: number, unit: string): Conversion => ({ unit, convert: (value) => value * factor });

const METRIC = new Map(
  Object.entries<Conversion>({
    ft: times(METRES_PER_FOOT, 'm'),
    'ft/s': times(METRES_PER_FOOT, 'm/s'),
    'ft/s²': times(METRES_PER_FOOT, 'm/s²'),
    'ft/s³': times(METRES_PER_FOOT, 'm/s³'),
    mi: times(KM_PER_MILE, 'km'),
    mph: times(KM_PER_MILE, 'km/h'),
    'veh-mi': times(KM_PER_MILE, 'veh-km'),
    'veh-miles': times(KM_PER_MILE, 'veh-km'),
    'person-miles': times(KM_PER_MILE, 'person-km'),
    'pc/mi/ln': times(1 / KM_PER_MILE, 'pc/km/ln'),
    'veh/mile/lane': times(1 / KM_PER_MILE, 'veh/km/lane'),
    'min/mile': times(1 / KM_PER_MILE, 'min/km'),
    'g/mile': times(1 / KM_PER_MILE, 'g/km'),
    'kg/mile/h': times(1 / KM_PER_MILE, 'kg/km/h'),
    gal: times(LITRES_PER_GALLON, 'L'),
    gallons: times(LITRES_PER_GALLON, 'L'),
    mpg: {
      unit: 'L/100 km',
      // The catalogue gives 0 for a ratio with nothing to divide by, whichever way up it is.
      convert: (mpg) => (mpg === 0 ? 0 : (100 * LITRES_PER_GALLON) / (KM_PER_MILE * mpg)),
      isReciprocal: true,
    },
  }),
);

/** A measure is renamed where its name would belie its metric value. */
const metricName = (measure: string): string =>
  measure.replace('MilesPerGallon', 'LitresPer100Km').replace('PerMile', 'PerKm');

/** A unit that is the same in both, such as `s/veh`, is left as it is. */
export function conversionOf(unit: string, units: Units = 'us'): Conversion {
  return (units === 'metric' && METRIC.get(unit)) || { unit, convert: (value) => value };
}

/** Each run's values are converted, so that all statistics are those of the values as they are shown. */
export function resultsIn(results: StudyResults, units: Units = 'us'): StudyResults {
  if (units === 'us') return results;
  const conversions = results.series.map(({ unit }) => conversionOf(unit, units));
  return {
    ...results,
    series: results.series.map((series, place) => ({
      ...series,
      measure: metricName(series.measure),
      unit: conversions[place].unit,
    })),
    values: (series, granularity, run) => results.values(series, granularity, run).map(conversions[series].convert),
  };
}

import { catalogue } from '@corsim/txd';
import type { ClassName, Granularity, MeasureClass, Moment, RunDescription, Series } from '@corsim/txd';
import { ConfigurationError, type Configuration } from '../configuration/configuration.js';
import { listObjects } from './objects.js';
import { choicesOf, matchMeasures, measureFaults, objectMatcher, readKeyMeasure, type Choice } from './select.js';

/**
 * Which values to take from each run, as plain JSON. A run gives one array, in order of group, object, measure,
 * granularity and moment.
 */
export interface SamplingPlan {
  /** An object is its place in `Results.all`. */
  groups: { className: ClassName; objects: number[]; measures: string[] }[];
  moments: Record<Granularity, Moment[]>;
  /** Set only in `TROUBLES_PLAN`, which takes no measures. */
  isOfTroubles?: boolean;
}

export interface Sampling {
  plan: SamplingPlan;
  series: Series[];
}

export interface PlannedSampling {
  selected: Sampling;
  /** The key measures, for the whole run. */
  key: Sampling;
  /** What the configuration asks for that this case does not have. */
  warnings: string[];
}

export const GRANULARITIES: readonly Granularity[] = ['total', 'period', 'cumulative', 'interval'];

/** Where each granularity starts among the values of one series, and how many those are. */
export function layoutOf({ moments }: SamplingPlan): { starts: Record<Granularity, number>; width: number } {
  const starts = {} as Record<Granularity, number>;
  let width = 0;
  for (const granularity of GRANULARITIES) {
    starts[granularity] = width;
    width += moments[granularity].length;
  }
  return { starts, width };
}

function momentsOf(description: RunDescription, wanted: Granularity[], every: number): SamplingPlan['moments'] {
  const { periodSeconds, intervalSeconds } = description;
  let end = 0;
  const periods = periodSeconds.map((seconds, place) => ({ id: place + 1, seconds: (end += seconds) }));
  const intervals = Array.from({ length: Math.floor(end / intervalSeconds / every) }, (_, place) => ({
    id: (place + 1) * every,
    seconds: (place + 1) * every * intervalSeconds,
  }));
  return {
    total: [{ id: Math.floor(end / intervalSeconds), seconds: end }],
    period: wanted.includes('period') ? periods : [],
    cumulative: wanted.includes('cumulative') ? intervals : [],
    interval: wanted.includes('interval') ? intervals : [],
  };
}

function sample(
  description: RunDescription,
  choices: Choice[],
  moments: SamplingPlan['moments'],
  unmatched: (className: ClassName, pattern: string) => void,
): Sampling {
  const sampling: Sampling = { plan: { groups: [], moments }, series: [] };
  for (const { className, ...patterns } of choices) {
    const all = listObjects(description, className);
    const matchers = patterns.objects.map(objectMatcher);
    matchers.forEach((matches, place) => all.some(matches) || unmatched(className, patterns.objects[place]));
    const objects = [...all.keys()].filter((place) => matchers.some((matches) => matches(all[place])));
    const measures = matchMeasures(className, patterns.measures);
    if (objects.length === 0 || measures.length === 0) continue;

    sampling.plan.groups.push({ className, objects, measures });
    const described: MeasureClass = catalogue[className];
    for (const { aliases, ...object } of objects.map((place) => all[place])) {
      for (const measure of measures) {
        sampling.series.push({ className, measure, unit: described.measures[measure].unit, object });
      }
    }
  }
  return sampling;
}

/**
 * Applies a configuration's patterns to a case.
 *
 * @throws ConfigurationError if it names an unknown measure, if a key measure has no object, or if nothing is chosen.
 */
export function planSampling(description: RunDescription, configuration: Configuration): PlannedSampling {
  const { outputProcessing, measures, objects, keyMeasures, everyIntervals, format } = configuration;
  const faults = measureFaults(configuration);
  const warnings: string[] = [];
  const missing = (className: ClassName, pattern: string): string => `no ${className} object that matches "${pattern}"`;

  const keys = keyMeasures.map(readKeyMeasure).filter((choice) => typeof choice !== 'string');
  const key = sample(description, keys, momentsOf(description, [], 1), (className, pattern) =>
    faults.push(`A key measure cannot be taken: the case has ${missing(className, pattern)}.`),
  );
  const moments = momentsOf(description, format.granularity, everyIntervals);
  const choices = outputProcessing ? choicesOf(measures, objects) : [];
  const selected = sample(description, choices, moments, (className, pattern) => {
    if (pattern !== '*') warnings.push(`The case has ${missing(className, pattern)}.`);
  });

  if (outputProcessing) {
    for (const className of Object.keys(objects) as ClassName[]) {
      if (!measures[className]?.length) warnings.push(`Objects of ${className} are chosen, but none of its measures.`);
    }
    for (const granularity of format.granularity.filter((each) => moments[each].length === 0)) {
      warnings.push(`There are no ${granularity} data: the case has fewer than ${everyIntervals} intervals.`);
    }
    if (everyIntervals > 1 && format.granularity.every((each) => each === 'period')) {
      warnings.push('everyIntervals does nothing unless format.granularity has cumulative or interval.');
    }
    if (selected.series.length === 0 && faults.length === 0) {
      faults.push(...warnings, 'Nothing is chosen. A class needs both a measure and an object that the case has.');
    }
  }
  if (faults.length > 0) throw new ConfigurationError(faults.join('\n'));
  return { selected, key, warnings };
}

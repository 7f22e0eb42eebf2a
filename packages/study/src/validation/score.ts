import type { FieldMeasure } from '../field/field-data.js';
import { representativeDay, spreadOf } from './days.js';
import type { Site } from './sites.js';
import { seriesOf, type Span, type Survey } from './survey.js';
import type { TestResult } from './test-result.js';
import { tests2004 } from './tests-2004.js';
import { tests2019 } from './tests-2019.js';
import { CalibrationError, completeThresholds, type Thresholds } from './thresholds.js';

export interface ScoreOptions {
  thresholds?: Partial<Thresholds>;
  /** Only that edition's tests. By default both, if there are several days. */
  edition?: 2004 | 2019;
}

/** The field and the model side by side, in the units of the field data. */
export interface ComparedSeries extends Pick<Site, 'kind' | 'name'> {
  site: string;
  measure: FieldMeasure;
  /** `field` is the mean of the days. With several, there are the representative day and the standard deviation too. */
  points: (Span & { field: number; model: number; representative?: number; spread?: number })[];
}

export interface Score {
  /** Every test passed, apart from those that are advisory. */
  passed: boolean;
  tests: TestResult[];
  thresholds: Thresholds;
  days: string[];
  representativeDay?: string;
  /** The time of day from which spans are counted. */
  startClockSeconds: number;
  series: ComparedSeries[];
}

/**
 * Checks the options, and gives what scores the model's value for each of the survey's observations.
 *
 * @throws CalibrationError
 */
export function scorerOf(survey: Survey, { edition, ...options }: ScoreOptions): (model: readonly number[]) => Score {
  const thresholds = completeThresholds(options.thresholds);
  const day = representativeDay(survey);
  if (edition === 2019 && day === undefined) {
    throw new CalibrationError(
      'The 2019 tests need the same places and times on several days, told apart by a day column.',
    );
  }
  return (model) => {
    const compared = survey.observations.map((observation, at) => ({ ...observation, model: model[at] }));
    const tests = [
      ...(edition === 2019 ? [] : tests2004(compared, thresholds)),
      ...(edition === 2004 || day === undefined ? [] : tests2019(compared, day, thresholds)),
    ];
    const series = seriesOf(compared).map((points) => {
      const [{ site, measure }] = points;
      return {
        ...{ site: site.label, kind: site.kind, name: site.name, measure },
        points: points.map((point) => ({
          ...{ startSeconds: point.startSeconds, endSeconds: point.endSeconds, field: point.mean, model: point.model },
          ...(point.byDay.size > 1 && { representative: point.byDay.get(day ?? ''), spread: spreadOf(point) }),
        })),
      };
    });
    return {
      passed: tests.every(({ passed, advisory }) => passed || advisory),
      tests,
      thresholds,
      days: survey.days.filter(Boolean),
      representativeDay: day,
      startClockSeconds: survey.startClockSeconds,
      series,
    };
  };
}

import { bullets, callout, restate, type Block, type Page, type Section, type Units } from '@corsim/pages';
import type { Calibration, ComparedSeries, Validation } from '@corsim/study/calibration';
import type { Scenario } from '@corsim/scenario';
import { noticesOf } from '@corsim/scenario/internal';
import type { PageOptions } from '../report/report-page.js';
import { drivingText, failureCallout, plural, unitCell } from '../wording.js';
import { profileOf, resultMap, scatterOf } from './score-figures.js';
import { approachTable, checkTables, flowTable, testsTable, workbookTables } from './score-tables.js';
import { APPROACH_TESTS, changeGroups, fitRemarks, verdictOf } from './verdict.js';

const MOST_PROFILES = 6;

/** The mean error as a share of the field's values. Small counts are padded, since their share says little. */
function errorOf({ measure, points }: ComparedSeries): number {
  const shares = points.map(
    ({ field, model }) => Math.abs((model || 0) - field) / (field + (measure === 'volume' ? 100 : 0) || 1),
  );
  return shares.reduce((sum, share) => sum + share) / shares.length;
}

function profileBlocks(score: Validation, before?: Validation, units?: Units): Block[] {
  const places = [...score.series.keys()].filter((at) => score.series[at].points.length > 2);
  const weightOf = (at: number): number => errorOf(score.series[at]) + (before ? errorOf(before.series[at]) : 0);
  const isRoute = (at: number): number => Number(score.series[at].kind === 'route');
  const shown = places.toSorted((a, b) => isRoute(b) - isRoute(a) || weightOf(b) - weightOf(a)).slice(0, MOST_PROFILES);
  return [
    places.length > shown.length &&
      `Any routes, and the series that are ${before ? 'or were ' : ''}furthest off: ${shown.length} of ${places.length}. The workbook has them all.`,
    ...shown.map((at) => profileOf(score.series[at], score, before?.series[at], units)),
  ];
}

function methodNotes({ tests, runs, days, representativeDay }: Validation): string[] {
  const has = (wanted: string): boolean => tests.some(({ id }) => id === wanted);
  const notes: [isDue: boolean, text: string][] = [
    [
      true,
      'The tests follow FHWA’s Traffic Analysis Toolbox, volume III, as secondary sources give it. Agencies set their own thresholds: the table of tests shows those that were used.',
    ],
    [
      true,
      `The model’s values are from ${plural(runs.length, 'run')}, after their warm-up. Counts are taken at a link’s downstream end, a speed is distance over time along the link, and a travel time is length over that speed. On a street both are of the vehicles that left it in the span.`,
    ],
    [
      has('linkGeh'),
      'Counts are added up by the hour, and scaled up if they cover less. A link without a count of its own has the sum of its counted movements. GEH is √(2(m − c)² ⁄ (m + c)), for hourly flows m and c.',
    ],
    [has('travelTime'), 'A route’s travel time is the sum of those of its links and turns in the same span.'],
    [
      APPROACH_TESTS.some(has),
      'The guide sets no figures for queues, saturation flows or delays. Their usual thresholds are this program’s own.',
    ],
    [
      has('queue') || has('queueVehicles'),
      'A queue runs from the stop line to its back, in the longest of the lanes, as in the study report. The longest of each cycle is noted. The mean and the maximum of those are averaged over the runs, and the 95th percentile is over the cycles of all runs. In vehicles, it is that length over the room that one takes in the model’s standing queues.',
    ],
    [
      has('saturationFlow'),
      'Saturation flow is 3,600 over the mean headway at the stop line, from the fourth to the last of the vehicles that stood in a lane when its green began.',
    ],
    [
      has('delay'),
      'Control delay is per vehicle served, with that on the links and the entry that lead only to the approach, as in the study report.',
    ],
    [
      has('speed'),
      'The 2004 guide sets no figure for speeds. Their test decides the verdict only if nothing else was measured.',
    ],
    [days.length > 1 && tests[0].edition === 2004, `The 2004 tests use the mean of the ${days.length} days.`],
    [
      has('bias'),
      `The 2019 tests use the representative day, ${representativeDay}, which is nearest the mean of all days. A series is one measure at one place. Its critical intervals are its slowest or busiest, and the next such that is not adjacent.`,
    ],
  ];
  return notes.filter(([isDue]) => isDue).map(([, text]) => text);
}

function pageOf(
  score: Validation,
  scenario: Scenario,
  options: PageOptions,
  before?: Validation,
  ...more: Section[]
): Page {
  const { title, units, ...provenance } = options;
  const { tests, runs, days, warnings, startClockSeconds: clock } = score;
  const scatter = (wanted: string, heading: string): Block[] =>
    tests.filter(({ id }) => id === wanted).map((test) => scatterOf(test, heading, clock, units));
  const atApproaches = tests.filter(({ id }) => APPROACH_TESTS.includes(id));
  const source = `${plural(runs.length, 'simulation run')}, against field data${days.length > 1 ? ` of ${days.length} days` : ''}`;
  return {
    title,
    subtitles: [...scenario.about.title.slice(0, 1), source, drivingText(scenario.run.driving)],
    notices: noticesOf(scenario),
    sections: [
      {
        title: 'Summary',
        blocks: [
          callout(verdictOf(score), score.passed ? 'good' : 'bad'),
          failureCallout('the case', score.failures),
          testsTable(score, before, units),
          resultMap(score, scenario, units),
        ],
      },
      ...more,
      { title: 'Outside the limits', blocks: tests.flatMap((test) => checkTables(test, clock)) },
      {
        title: 'Counts',
        blocks: [...scatter('linkGeh', 'Links'), ...scatter('movementGeh', 'Movements'), flowTable(score)],
      },
      {
        title: 'Travel times and speeds',
        blocks: [...scatter('travelTime', 'Travel times'), ...scatter('speed', 'Speeds')],
      },
      {
        title: 'Queues, saturation flows and delays',
        blocks: [
          ...atApproaches.map((test) => scatterOf(test, test.title, clock, units)),
          approachTable(atApproaches, clock),
        ],
      },
      { title: 'Over time', blocks: profileBlocks(score, before, units) },
      { title: 'Remarks on the field data', blocks: [warnings.length > 0 && bullets(warnings)] },
      { title: 'Method', blocks: [bullets(methodNotes(score)), ...workbookTables(score, units)] },
    ],
    provenance: { ...provenance, runs },
    units,
  };
}

/** For `renderPage` and `renderWorkbook` of `@corsim/pages`. */
export function validationPage(validation: Validation, scenario: Scenario, options: PageOptions): Page {
  return pageOf(validation, scenario, options);
}

/** The changes, and the validation on fresh seeds before and after them. */
export function calibrationPage(calibration: Calibration, options: PageOptions): Page {
  const { changes, parameters, runsMade, fitted, before, after } = calibration;
  return pageOf(after, fitted.scenario, options, before, {
    title: 'Changes',
    blocks: [
      {
        title: 'Values that were changed',
        columns: ['Parameter', 'From', 'To', 'Unit', 'Links'].map((heading) => ({
          heading,
          digits: changes.some(({ unit }) => unit === 's') ? 1 : 0,
        })),
        rows: changeGroups(changes).map(({ parameter, which, from, to, unit, atBound, links }) => [
          [parameter, which && restate(which, options.units), atBound && 'at its bound'].filter(Boolean).join(', '),
          ...[from, to].map((value) => ({ value, unit })),
          unitCell(unit),
          links.join(', '),
        ]),
      },
      bullets([
        ...fitRemarks(calibration),
        `Tried, in ${plural(runsMade, 'run')}: ${restate(parameters.join('; '), options.units)}.`,
      ]),
    ],
  });
}

import { formatClock, restate, type Cell, type Column, type Table, type Units } from '@corsim/pages';
import type { Check, Score, TestResult } from '@corsim/study/calibration';
import { capital, timesText, unitCell } from '../wording.js';
import { checkText, limitUnit, MEASURES, siteText } from './score-figures.js';
import { APPROACH_TESTS, failingChecks, tallyOf } from './verdict.js';

/** Of one test's failures, on the page. The workbook has every check. */
const MOST_ROWS = 30;

const columns = (...headings: string[]): Column[] => headings.map((heading) => ({ heading }));

const cellsIn = (unit: string | undefined, ...values: (number | undefined)[]): Cell[] =>
  values.map((value) => ({ value, unit }));

const measureCell = ({ measure }: Check): Cell => unitCell(MEASURES[measure].unit, MEASURES[measure].name);

/** The thresholds whose names end in a unit, with the rest of the name. */
const NAMED_UNITS: Record<string, [name: string, unit: string] | undefined> = {
  queueWithinFeet: ['queueWithin', 'ft'],
  speedWithinMph: ['speedWithin', 'mph'],
};

function resultCells(test: TestResult): Cell[] {
  const word = test.passed ? 'Pass' : test.advisory ? 'Miss' : 'Fail';
  return [{ value: word, tone: test.advisory ? undefined : test.passed ? 'good' : 'bad' }, tallyOf(test)];
}

export function testsTable({ tests }: Score, before?: Score, units?: Units): Table {
  return {
    title: 'Tests',
    columns: [
      { heading: 'Guide', isKey: true },
      ...columns('Test', 'Criterion', ...(before ? ['Before', 'Met', 'After'] : ['Result']), 'Met'),
    ],
    rows: tests.map((test, at) => [
      test.advisory ? 'Advisory' : APPROACH_TESTS.includes(test.id) ? 'Own' : String(test.edition),
      test.title,
      restate(test.criterion, units),
      ...(before ? resultCells(before.tests[at]) : []),
      ...resultCells(test),
    ]),
  };
}

/** What fails, for the page, and every check, for the workbook. */
export function checkTables(test: TestResult, clock: number): Table[] {
  const { title, edition, valueName, checks } = test;
  const [{ measure }] = checks;
  const isMixed = edition === 2019;
  const { unit, digits } = isMixed ? { unit: undefined, digits: 1 } : MEASURES[measure];
  const hasNotes = checks.some(({ note }) => note);
  const tableOf = (rows: TestResult['checks']): Pick<Table, 'columns' | 'rows'> => ({
    columns: [
      ...columns('Place', isMixed ? 'Measure' : 'Time'),
      ...(isMixed ? ['Field mean', 'Model mean'] : ['Field', 'Model']).map((heading) => ({ heading, unit, digits })),
      { heading: capital(valueName), digits: 1, signed: ['difference', 'bias'].includes(valueName) },
      { heading: 'Limit', digits: 1 },
      ...columns('Result', ...(hasNotes ? ['Note'] : [])),
    ],
    rows: rows.map((check) => [
      isMixed ? siteText(check) : checkText(check),
      isMixed ? measureCell(check) : timesText(clock, check.startSeconds, check.endSeconds),
      ...cellsIn(MEASURES[check.measure].unit, check.field, check.model),
      ...cellsIn(limitUnit(test, check), check.value, check.limit),
      { value: check.passed ? 'Pass' : 'Fail', tone: check.passed ? 'good' : 'bad' },
      check.note,
    ]),
  });
  const failed = failingChecks(test);
  const note =
    failed.length > MOST_ROWS ? `The worst ${MOST_ROWS} of ${failed.length}. The workbook has them all.` : undefined;
  return [
    { title, note, only: 'page', ...tableOf(failed.slice(0, MOST_ROWS)) },
    { title, only: 'workbook', ...tableOf(checks) },
  ];
}

/** Reviewers ask for every link's count, and not only those that fail. */
export function flowTable({ tests, startClockSeconds }: Score): Table | undefined {
  const [geh, flow] = ['linkGeh', 'linkFlow'].map((wanted) => tests.find(({ id }) => id === wanted)?.checks);
  if (!geh || !flow) return undefined;
  return {
    title: 'Hourly flow on each counted link',
    only: 'page',
    columns: [
      { heading: 'Link', isKey: true },
      { heading: 'Time' },
      ...['Field', 'Model'].map((heading) => ({ heading, unit: 'veh/h' })),
      { heading: 'Difference', unit: 'veh/h', signed: true },
      { heading: 'GEH', digits: 1 },
    ],
    rows: geh.map((check, at) => [
      siteText(check),
      timesText(startClockSeconds, check.startSeconds, check.endSeconds),
      check.field,
      check.model,
      ...[flow[at], check].map(({ value, passed }): Cell => ({ value, tone: passed ? undefined : 'bad' })),
    ]),
  };
}

/** There are few of these, and reviewers ask for them all. */
export function approachTable(tests: readonly TestResult[], clock: number): Table | undefined {
  if (tests.length === 0) return undefined;
  return {
    title: 'Each observed approach and movement',
    only: 'page',
    columns: [
      { heading: 'Measure', isKey: true },
      ...columns('Place', 'Time'),
      ...['Field', 'Model'].map((heading) => ({ heading, digits: 1 })),
      { heading: 'Difference', digits: 1, signed: true },
    ],
    rows: tests.flatMap(({ checks }) =>
      checks.map((check): Cell[] => [
        measureCell(check),
        siteText(check),
        timesText(clock, check.startSeconds, check.endSeconds),
        ...cellsIn(MEASURES[check.measure].unit, check.field, check.model),
        { value: check.value, unit: MEASURES[check.measure].unit, tone: check.passed ? undefined : 'bad' },
      ]),
    ),
  };
}

export function workbookTables({ series, thresholds, startClockSeconds }: Score, units?: Units): Table[] {
  const figures = ['Field mean', 'Representative day', 'Standard deviation', 'Model'].map((heading) => ({
    heading,
    digits: 1,
  }));
  return [
    {
      title: 'Observations',
      only: 'workbook',
      columns: [...columns('Place', 'Name', 'Measure', 'Unit', 'Start', 'End'), ...figures],
      rows: series.flatMap(({ site, name, measure, points }) =>
        points.map(({ startSeconds, endSeconds, field, representative, spread, model }) => [
          ...[site, name, measure, measure === 'volume' ? 'veh' : unitCell(MEASURES[measure].unit)],
          ...[startSeconds, endSeconds].map((seconds) => formatClock(startClockSeconds + seconds)),
          ...cellsIn(MEASURES[measure].unit, field, representative, spread, model),
        ]),
      ),
    },
    {
      title: 'Thresholds',
      only: 'workbook',
      columns: [{ heading: 'Name' }, { heading: 'Value', digits: 2 }],
      rows: Object.entries(thresholds).map(([key, value]) => {
        const [name, unit] = (units === 'metric' && NAMED_UNITS[key]) || [];
        return unit ? [unitCell(unit, name), { value, unit }] : [key, value];
      }),
    },
  ];
}

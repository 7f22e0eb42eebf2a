import { drivingLine, seedsText, titleLines } from '../run/summary.js';
import { figure, list, number, paragraphs, plural, table } from './text.js';
import { troubleLines } from '../run/troubles.js';
const MOST_ROWS = 12;
const MOST_FILES = 6;
const FEW_RUNS = 10;
const NARROW_INTERVALS =
  "The intervals use 1.96, as CORSIM's do. With so few runs, Student's t, which `corsim report` uses, gives wider ones.";
function keyMeasureLines(keyMeasures) {
  const error = ({ statistics }) => Math.min(statistics.percentError, Number.MAX_VALUE);
  const isCut = keyMeasures.length > MOST_ROWS;
  const shown = isCut ? keyMeasures.toSorted((a, b) => error(b) - error(a)).slice(0, MOST_ROWS) : keyMeasures;
  const rows = shown.map(({ object, measure, unit, statistics, nearestRun }) => [
    `${object.label} ${measure}, ${unit}`,
    figure(statistics.mean, 2),
    figure(statistics.confidenceInterval, 2),
    figure(statistics.percentError, 2),
    String(nearestRun),
  ]);
  return [
    ...table([['', 'mean', '95% +/-', 'error %', 'nearest run'], ...rows]),
    ...(isCut ? [`and ${number(keyMeasures.length - MOST_ROWS)} more, with less error`] : []),
  ];
}
function stoppingLines({ keyMeasures, reached }, { until }) {
  if (!until) return [];
  const { errorPercent, maxRuns } = until;
  if (reached) return [`Every key measure is within ${errorPercent}% error. The cap was ${plural(maxRuns, 'run')}.`];
  const needed = keyMeasures.reduce((most, { statistics }) => Math.max(most, statistics.sampleSize), 0);
  const estimate = Number.isFinite(needed) ? ` It would take about ${number(needed)}: raise --max-runs.` : '';
  return [`${errorPercent}% error was NOT reached at the cap of ${plural(maxRuns, 'run')}.${estimate}`];
}
export function studyLines(input, study, made, configuration) {
  const { runs, failures } = study.results;
  if (runs.length === 0) return [];
  const failed = failures.length > 0 ? `, and ${number(failures.length)} failed` : '';
  const isFew = runs.length > 1 && runs.length < FEW_RUNS && !made.isStudent;
  return paragraphs(
    [
      ...titleLines(input.scenario),
      `${input.path}: ${plural(runs.length, 'run')} on ${made.where} in ${number(made.seconds, 1)} s${failed}.`,
      configuration === undefined
        ? 'Default measures and format. `corsim config CASE` writes them to CASE.cfg for you to edit.'
        : `Measures and format from ${configuration}.`,
      drivingLine(study.results.driving),
    ],
    [...keyMeasureLines(study.keyMeasures), ...(isFew ? [NARROW_INTERVALS] : [])],
    stoppingLines(study, made),
    troubleLines(study.troubles, made.shown, runs.length),
  );
}
export function failureLines({ failures }) {
  const lines = failures.map(({ run, seeds, error }) => `Run ${run} failed, with seeds ${seedsText(seeds)}: ${error}`);
  const hint = failures
    .slice(0, 1)
    .map(({ run, seeds }) => `To repeat run ${run} alone, run the case once with --seeds ${seedsText(seeds)}.`);
  return [...lines, ...hint];
}
export function fileLines(ofRuns, others) {
  const span = `${plural(ofRuns.length, 'file')} from ${ofRuns[0]} to ${ofRuns.at(-1)}`;
  const names = [...others, ...(ofRuns.length > MOST_FILES ? [span] : ofRuns)];
  return names.length > 0 ? [`Wrote ${list(names)}.`] : [];
}

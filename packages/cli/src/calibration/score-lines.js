import { failingChecks, limitUnit, tallyOf, verdictOf } from '@corsim/analysis';
import { conversionOf } from '@corsim/outproc';
import { formatClock, restate } from '@corsim/pages';
import { figure, number, paragraphs, table } from '../terminal/text.js';
const MOST_FAILURES = 8;
const UNITS = {
  volume: 'veh/h',
  speed: 'mph',
  travelTime: 's',
  queueMean: 'ft, mean',
  queue95: 'ft, 95th',
  queueMax: 'ft, max',
  queueMeanVehicles: 'veh, mean',
  queue95Vehicles: 'veh, 95th',
  queueMaxVehicles: 'veh, max',
  saturationFlow: 'veh/h/ln',
  delay: 's/veh',
};
/** The guide has no figures for these, so they do not bear its year. */
const OWN_TESTS = ['queue', 'queueVehicles', 'saturationFlow', 'delay'];
function failureLines(test, { startClockSeconds }, units) {
  const failed = failingChecks(test);
  if (failed.length === 0) return [];
  const row = (check) => {
    const [own, ...statistic] = UNITS[check.measure].split(', ');
    const [{ unit, convert }, ofLimit] = [own, limitUnit(test, check) ?? ''].map((each) => conversionOf(each, units));
    return [
      `  ${check.site}${check.name ? ` ${check.name}` : ''}`,
      [check.startSeconds, check.endSeconds].map((seconds) => formatClock(startClockSeconds + seconds)).join('-'),
      ...[check.field, check.model].map((value) => figure(convert(value), check.measure === 'volume' ? 0 : 1)),
      [unit, ...statistic].join(', '),
      ...[check.value, check.limit].map((value) => figure(ofLimit.convert(value), 1)),
    ];
  };
  const shown = failed.slice(0, MOST_FAILURES);
  const [heading, ...rows] = table([
    [`${test.title} fails at`, '', 'field', 'model', '', test.valueName, 'limit'],
    ...shown.map(row),
  ]);
  return [
    heading,
    ...rows.map((line, at) => (shown[at].note ? `${line}  ${shown[at].note}` : line)),
    ...(failed.length > shown.length
      ? [`  and ${number(failed.length - shown.length)} more, on the page and in --json`]
      : []),
  ];
}
/** Each test with the thresholds used, beside its result for an earlier case if there is one; then what fails. */
export function scoreLines(score, units, before) {
  const result = (test) => [test.passed ? 'pass' : test.advisory ? 'miss' : 'FAIL', tallyOf(test)];
  const [heading, ...rows] = table([
    ['Test', ...(before ? ['', 'before', '', 'after'] : ['', 'met'])],
    ...score.tests.map((test, at) => [
      `${test.advisory || OWN_TESTS.includes(test.id) ? '    ' : test.edition} ${test.title}`,
      ...(before ? result(before.tests[at]) : []),
      ...result(test),
    ]),
  ]);
  const criteria = score.tests.map(({ criterion, advisory }) => (advisory ? `${criterion} (advisory)` : criterion));
  return paragraphs(
    [`${heading}  Criterion`, ...rows.map((line, at) => `${line}  ${restate(criteria[at], units)}`)],
    ...score.tests.map((test) => failureLines(test, score, units)),
    [verdictOf(score)],
  );
}
export function dayLines({ days, representativeDay }) {
  if (representativeDay !== undefined)
    return [`Of the ${days.length} days, the representative one is ${representativeDay}.`];
  return days.length > 1 ? ['No place was observed at the same time on two days, so there are no 2019 tests.'] : [];
}

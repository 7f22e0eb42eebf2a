import { bullets, callout, formatNumber, intervalChart, xyChart, type Page, type Section } from '@corsim/pages';
import type { Scenario } from '@corsim/scenario';
import { noticesOf } from '@corsim/scenario/internal';
import { IMPACT_METHOD, impactSections } from '../impact/sections.js';
import type { PageOptions } from '../report/report-page.js';
import { missedHeadlines, missedTable, standstillHeadlines, standstillTable } from '../troubles/trouble-wording.js';
import { drivingText, failureCallout, failureText, plural, some, timesText } from '../wording.js';
import { alternativeSection, facilityTable, networkTable } from './alternative-section.js';
import type { ComparedCase, Comparison } from './comparison.js';
import type { Contrast } from './contrast.js';
import { differenceCells, differenceColumns, toneOf } from './difference-cells.js';
import type { Difference } from './difference.js';

const VERDICTS = {
  better: { words: 'is better than', tone: 'good' },
  worse: { words: 'is worse than', tone: 'bad' },
  mixed: { words: 'is better in one way and worse in another than', tone: undefined },
  undecided: { words: 'cannot be told from', tone: undefined },
} as const;

function changeText({ change, margin, base }: Difference, unit: string): string {
  const percent = base > 0 && unit === 's' ? ` (${formatNumber((100 * change) / base, 1, { signed: true })}%)` : '';
  return `${formatNumber(change, 1, { signed: true })} ± ${formatNumber(margin, 1)} ${unit}${percent}`;
}

function facilityText(facilities: NonNullable<Contrast['facilities']>): string | false {
  const changes = facilities
    .filter(({ difference, isTotal }) => difference.isFirm && !isTotal)
    .map(
      ({ subject, title, unit, difference }) => `${subject}, ${title.toLowerCase()} ${changeText(difference, unit)}`,
    );
  return changes.length > 0 && `Also changed: ${some(changes)}.`;
}

/** A few sentences for each alternative. */
export function verdicts({ base, alternatives }: Comparison): string[] {
  return alternatives.map(({ name, verdict, network, facilities = [] }) => {
    const { delayPerVehicle, timePerVehicle, leftWaiting, demand } = network;
    const isLarge = ({ isSignificant, change }: Difference, least: number): boolean =>
      isSignificant && Math.abs(change) >= least;
    const needsTime = timePerVehicle.isSignificant && (verdict === 'mixed' || !delayPerVehicle.isSignificant);
    return [
      `${name} ${VERDICTS[verdict].words} ${base.name}.`,
      `Delay per vehicle changes by ${changeText(delayPerVehicle, 's')}.`,
      needsTime && `Travel time per vehicle changes by ${changeText(timePerVehicle, 's')}.`,
      isLarge(leftWaiting, 1) && `Those left waiting to enter change by ${changeText(leftWaiting, 'vehicles')}.`,
      isLarge(demand, 0.01 * demand.base) &&
        `The demand is not the same: it changes by ${changeText(demand, 'veh/h')}.`,
      facilityText(facilities),
    ]
      .filter(Boolean)
      .join(' ');
  });
}

function drivingWarnings({ base, alternatives }: Comparison): string[] {
  const { driving: usual = 'corsim' } = base;
  return alternatives.flatMap(({ name, driving = 'corsim' }) =>
    driving === usual
      ? []
      : `${name} has ${driving} driving and ${base.name} has ${usual}. That alone changes capacities and delays, so run both with one way to judge a design.`,
  );
}

/** A sentence for each case that drives unlike the base, and for its standstills, missed exits and missed turns. */
export function troubleRemarks(comparison: Comparison): string[] {
  const troubles = [comparison.base, ...comparison.alternatives].flatMap((each) =>
    [...standstillHeadlines(each), ...missedHeadlines(each)].map(({ text }) => `${each.name}: ${text}`),
  );
  return [...drivingWarnings(comparison), ...troubles];
}

function summarySection(comparison: Comparison): Section {
  const { base, alternatives, clock, marks } = comparison;
  const cases: ComparedCase[] = [base, ...alternatives];
  return {
    title: 'Summary',
    blocks: [
      ...cases.map(({ name, failures }) => failureCallout(name, failures)),
      ...drivingWarnings(comparison).map((text) => callout(text, 'bad')),
      ...verdicts(comparison).map((text, place) => callout(text, VERDICTS[alternatives[place].verdict].tone)),
      ...cases.flatMap((each) => standstillHeadlines(each).map(({ text }) => callout(`${each.name}: ${text}`, 'bad'))),
      {
        title: 'Delay per vehicle',
        sheet: 'Summary',
        note: 'It includes the vehicles still on the road at the end, and the wait of those that could not enter.',
        columns: [
          { heading: 'Alternative' },
          ...differenceColumns('delay', 's/veh', 1),
          { heading: 'Change in those left waiting', unit: 'veh', signed: true },
        ],
        rows: alternatives.map(({ name, network: { delayPerVehicle, leftWaiting } }, place) => [
          `${place + 1}: ${name}`,
          ...differenceCells(delayPerVehicle, 'less'),
          { value: leftWaiting.change, margin: leftWaiting.margin, tone: toneOf(leftWaiting, 'less') },
        ]),
      },
      alternatives.length > 1 &&
        intervalChart({
          title: 'Change in delay per vehicle',
          axis: 's/veh, with its 95% confidence interval',
          rows: alternatives.map(({ name, network: { delayPerVehicle: delay } }) => ({
            label: name,
            value: delay.change,
            margin: delay.margin,
            tone: toneOf(delay, 'less'),
          })),
        }),
      xyChart({
        title: 'Vehicles on the road or waiting to enter',
        note: 'A line that keeps rising is a network that cannot serve its demand.',
        x: { label: 'Time', isClock: true, including: [clock, clock + marks[marks.length - 1]] },
        y: { label: 'Vehicles', including: [0] },
        series: cases.map(({ name, load }) => ({
          name,
          points: load.map(({ mean, margin }, mark) => ({
            x: clock + (marks[mark] + marks[mark + 1]) / 2,
            y: mean,
            margin,
          })),
        })),
      }),
      standstillTable(cases),
      missedTable(cases),
    ],
  };
}

function methodNotes({ independentSeeds, impact }: Comparison): string[] {
  return [
    ...(impact?.intersections.length ? IMPACT_METHOD : []),
    independentSeeds
      ? 'Each case has seeds of its own, in order, and the means are compared by Welch’s test.'
      : 'Every case is run on the same seeds, so that the same vehicles arrive. Each run is compared with its twin, by Student’s paired test.',
    'A change is the alternative less the base, over the whole run. ± gives its 95% confidence interval. It is significant if that leaves out 0, and the change is large enough to be printed. One that is not may still be real: more runs narrow the interval.',
    'Among many intersections, movements or links, one in twenty is significant by chance. “Weakly” marks those that do not pass Benjamini and Hochberg’s allowance for that, and only the others are coloured.',
    'A link can look quicker because a jam upstream keeps traffic from it. Read its change in flow too, and judge an alternative by the whole network.',
  ];
}

/**
 * For `renderPage` and `renderWorkbook` of `@corsim/pages`.
 *
 * @param scenarios Those of the alternatives, in order, for their maps.
 */
export function comparisonPage(
  comparison: Comparison,
  scenarios: Scenario[],
  { title, units, ...provenance }: PageOptions,
): Page {
  const { base, alternatives, clock, marks, independentSeeds } = comparison;
  const count = base.runs.length + base.failures.length;
  const runs = new Map(
    [base, ...alternatives].flatMap((each) => [...each.runs, ...each.failures]).map((each) => [each.run, each]),
  );
  return {
    title,
    subtitles: [
      `${plural(alternatives.length, 'alternative')} against ${base.name}, from ${timesText(clock, 0, marks[marks.length - 1])}`,
      `${count} simulation runs of each, on ${independentSeeds ? 'independent' : 'common'} seeds`,
      drivingText(base.driving) +
        (drivingWarnings(comparison).length > 0 ? ', in the base but not in every alternative' : ''),
    ],
    notices: noticesOf({ about: { notices: base.notices } }, ...scenarios),
    sections: [
      summarySection(comparison),
      ...impactSections(comparison),
      ...alternatives.map((alternative, place) => alternativeSection(alternative, place + 1, scenarios[place], units)),
      { title: 'Method', blocks: [bullets(methodNotes(comparison))] },
    ],
    provenance: { ...provenance, runs: [...runs.values()].sort((a, b) => a.run - b.run) },
    units,
  };
}

/**
 * The impact study and the verdicts, with no chart or map, for `renderDocument` of `@corsim/pages/word`.
 *
 * @param scenarios Those of the alternatives, in order.
 */
export function comparisonDocument(comparison: Comparison, scenarios: Scenario[], options: PageOptions): Page {
  const { base, alternatives } = comparison;
  const failures = [base, ...alternatives].flatMap(({ name, failures }) => failureText(name, failures) ?? []);
  const networkTables = alternatives.flatMap((each) =>
    [networkTable(each, ''), facilityTable(each, '')].map((table) => ({
      ...table,
      title: `${table.title}: ${each.name}`,
    })),
  );
  return {
    ...comparisonPage(comparison, scenarios, options),
    sections: [
      { title: 'Summary', blocks: [...failures, ...verdicts(comparison), ...troubleRemarks(comparison)] },
      ...impactSections(comparison),
      { title: `Changes from ${base.name}`, blocks: networkTables },
      { title: 'Method', blocks: methodNotes(comparison) },
    ],
  };
}

import { conversionOf } from '@corsim/outproc';
import {
  bullets,
  formatNumber,
  formatQuantity,
  type Page,
  type Provenance,
  type Section,
  type Units,
} from '@corsim/pages';
import type { Scenario } from '@corsim/scenario';
import { noticesOf } from '@corsim/scenario/internal';
import { LEVELS, limitsOf, type Facility, type HcmEdition } from '../levels.js';
import { drivingText, plural, timesText, unitCell } from '../wording.js';
import { accessSections } from './access-section.js';
import { crosswalkSections } from './crosswalk-section.js';
import { demandSection } from './demand-section.js';
import type { Findings } from './findings.js';
import { freewaySection } from './freeway-section.js';
import { plazaSections } from './plaza-sections.js';
import { phaseSections } from './phase-section.js';
import { prioritySections } from './priority-section.js';
import { railSections } from './rail-sections.js';
import { roundaboutSections } from './roundabout-section.js';
import { speedSection } from './speed-section.js';
import { intersectionSection, queueSection } from './street-sections.js';
import { summarySection } from './summary-section.js';

const FACILITIES: [Facility, name: string, measure: string, unit: string][] = [
  ['signal', 'Signal', 'Control delay', 's/veh'],
  ['sign', 'Stop or yield', 'Control delay', 's/veh'],
  ['basic', 'Basic freeway', 'Density', 'pc/mi/ln'],
  ['merge', 'Merge or diverge', 'Density', 'pc/mi/ln'],
  ['weaving', 'Weaving', 'Density', 'pc/mi/ln'],
];

const lengthText = (value: number, units?: Units): string => formatQuantity({ value, unit: 'ft' }, units);

/** The manual's limits are whole numbers only in its own units. */
function limitText(limit: number, unit: string, units?: Units): string {
  const shown = conversionOf(unit, units);
  return formatNumber(shown.convert(limit), shown.unit === unit ? 0 : 1);
}

const streetNotes = (units?: Units): string[] => [
  'Control delay per vehicle served is the delay in a span over the vehicles that left in it, or over those still held if they are more. It includes queueing on any link or entry that leads only to the approach. Approaches and intersections are weighted by those same vehicles.',
  `A vehicle joins a queue when it slows below ${formatQuantity({ value: 5, unit: 'mph' }, units)} at its back, and leaves it at the stop line or at two thirds of the free-flow speed. One that begins short of the stop line, as at a blockage, is measured from its own head, and takes the whole link once it reaches the upstream end. The 95th percentile is of the cycles of all runs; without a fixed cycle, 120 s stands for one. A queue is over its storage if it outgrows its pocket, or leaves under 5% of its road (at least ${lengthText(20, units)} and at most ${formatNumber(conversionOf('ft', units).convert(60))}).`,
];

const freewayNotes = (units?: Units): string[] => [
  'A truck or a bus is taken as 2 passenger cars, or 3 on an upgrade of over 2%. That is an approximation: on a grade, the HCM’s equivalent also depends on the grade’s length and the share of trucks.',
  `A merge or a diverge covers ${lengthText(1500, units)}, or the way to the next ramp. A weave is an on-ramp and an off-ramp, joined by a lane or on opposite sides, within the HCM’s longest weaving length for its kind, and up to ${lengthText(500, units)} each side.`,
];

const levelNotes = (units?: Units): Record<HcmEdition, string> => ({
  '6': `The thresholds of the Highway Capacity Manual, 6th edition, applied to simulated measures. The manual also gives F wherever demand exceeds capacity. Here that shows as delay or density, and a merge or a diverge is at F above ${limitText(45, 'pc/mi/ln', units)} ${conversionOf('pc/mi/ln', units).unit}.`,
  '7.1':
    'The thresholds of the Highway Capacity Manual, edition 7.1, applied to simulated measures. The segments and the lanes counted are those of the 6th. The manual also gives F wherever demand exceeds capacity. Here that shows as delay or density.',
});

const CONVERTED_LIMITS =
  ' The limits of density are converted from the manual’s US units, in which a level is decided, so a density within 0.1 of a limit may have either level.';

function methodSection({ intersections, freeways, runs, isPeakGiven, hcmEdition }: Findings, units?: Units): Section {
  return {
    title: 'Method',
    blocks: [
      bullets([
        runs.length > 1
          ? `Each figure is the mean of ${runs.length} runs, after their warm-up. ± and the bands of the charts give its 95% confidence interval, by Student’s t.`
          : 'There is only one run, so there are no confidence intervals, and other seeds may give quite other figures.',
        isPeakGiven
          ? 'The peak is the 15 minutes that were asked for, or all of a shorter run.'
          : 'The peak is the 15 minutes of highest coded demand, and the last of them if several are equal, or all of a shorter run.',
        'The demand of a link is its throughput, and its share of the growth in the vehicles held on it or upstream.',
        ...(intersections.length > 0 ? streetNotes(units) : []),
        ...(freeways.length > 0 ? freewayNotes(units) : []),
      ]),
      {
        title: 'Levels of service',
        note: levelNotes(units)[hcmEdition] + (units === 'metric' ? CONVERTED_LIMITS : ''),
        columns: ['Facility', 'Measure', ...LEVELS].map((heading) => ({ heading })),
        rows: FACILITIES.map(([facility, name, measure, unit]) => {
          const limits = limitsOf(facility, hcmEdition).map((limit) => limitText(limit, unit, units));
          return [name, unitCell(unit, measure), ...limits.map((limit) => `≤ ${limit}`), `> ${limits[4]}`];
        }),
      },
    ],
  };
}

export interface PageOptions extends Omit<Provenance, 'runs'> {
  title: string;
  /** `us` by default. */
  units?: Units;
}

/** For `renderPage` and `renderWorkbook` of `@corsim/pages`. */
export function reportPage(findings: Findings, scenario: Scenario, { title, units, ...provenance }: PageOptions): Page {
  const { clock, seconds, runs } = findings;
  const { user, agency } = scenario.about;
  const author = [...new Set([user, agency])].filter((text) => text !== '').join(', ');
  return {
    title,
    subtitles: [
      `Traffic operations from ${timesText(clock, 0, seconds)}, from ${plural(runs.length, 'simulation run')}`,
      ...(author ? [author] : []),
      drivingText(scenario.run.driving),
    ],
    notices: noticesOf(scenario),
    sections: [
      summarySection(findings, scenario, units),
      intersectionSection(findings),
      ...roundaboutSections(findings),
      ...phaseSections(findings, scenario),
      ...accessSections(findings),
      ...crosswalkSections(findings),
      ...prioritySections(findings),
      ...railSections(findings),
      ...plazaSections(findings),
      queueSection(findings),
      freewaySection(findings),
      speedSection(findings, units),
      demandSection(findings),
      methodSection(findings, units),
    ],
    provenance: { ...provenance, runs },
    units,
  };
}

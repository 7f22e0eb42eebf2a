import type { Optimization } from '@corsim/optimize';
import type { Page } from '@corsim/pages';
import type { Scenario } from '@corsim/scenario';
import { noticesOf } from '@corsim/scenario/internal';
import type { PageOptions } from '../report/report-page.js';
import { siteOf } from '../site/site.js';
import { drivingText, plural, timesText } from '../wording.js';
import { Names } from './names.js';
import { intersectionSection, movementSection, searchSection, summarySection } from './result-sections.js';
import { routeSection, timeSpaceSections } from './route-sections.js';
import { timingSheets, timingTable } from './timing-sheets.js';
import type { TracedRoute } from './traces.js';

/**
 * The result of `optimize`, for `renderPage` and `renderWorkbook` of `@corsim/pages`.
 *
 * @param scenario As it was given to `optimize`.
 * @param traced From `traceRoutes`. With none there are no bands or time-space diagrams.
 */
export function retimingPage(
  result: Optimization,
  scenario: Scenario,
  traced: TracedRoute[],
  { title, units, ...provenance }: PageOptions,
): Page {
  const names = new Names(siteOf(scenario));
  const { clock, seconds } = names.site;
  const controllers = new Set(result.plans.flatMap(({ signals }) => signals.map(({ node }) => node)));
  const summary = summarySection(result, names);
  return {
    title,
    units,
    subtitles: [
      `Signal timing of ${plural(controllers.size, 'controller')}, from ${timesText(clock, 0, seconds)}`,
      drivingText(scenario.run.driving),
    ],
    notices: noticesOf(scenario),
    sections: [
      { ...summary, blocks: [...summary.blocks, timingTable(result, names)] },
      intersectionSection(result, names),
      routeSection(result, traced, names),
      movementSection(result, names),
      ...timeSpaceSections(result, traced, names, units),
      ...timingSheets(result, names),
      searchSection(result),
    ],
    provenance: { ...provenance, runs: result.checkRuns },
  };
}

import { localPool, type SurveyPlan } from '@corsim/study';
import type { Scenario } from '@corsim/trf';
import type { FailedReplication, Replication } from '@corsim/txd';
import { estimate, type Estimate } from '../estimate.js';
import { loadOf, mapValues, NETWORK_MEASURES, networkMeasures, type NetworkMeasure } from '../measures.js';
import { siteOf, type Site } from '../site/site.js';
import type { Span } from '../span.js';
import {
  AnalysisError,
  marksOf,
  over,
  PEAK_SECONDS,
  slicesOf,
  SMOOTH_SECONDS,
  spansOf,
  survey,
  type RunOptions,
  type Surveyed,
} from '../surveyed.js';
import { cellsOf, freewayFindings, type FreewayFinding } from './freeway-findings.js';
import { intersectionFindings, queueFindings } from './intersection-findings.js';
import type { IntersectionFinding, PeakAndWhole, QueueFinding } from './intersection-findings.js';
import { linkFindings, type LinkFinding } from './link-findings.js';
import { speedGrids, type SpeedGrid } from './speed-findings.js';

/** All that a report says, as plain data. Times are seconds from the start of the first period. */
export interface Findings {
  version: 1;
  /** Those that finished. */
  runs: Replication[];
  failures: FailedReplication[];
  /** Time of day at the start, in seconds after midnight. */
  clock: number;
  seconds: number;
  /** The 15 minutes with the most vehicles on the road or waiting to enter; all of a shorter run. */
  peak: { from: number; to: number };
  network: PeakAndWhole<Record<NetworkMeasure, Estimate>>;
  /** `vehicles` are on the road or waiting, and the others are in veh/h. */
  timeline: ({ from: number; to: number } & Record<'vehicles' | 'demand' | 'throughput', Estimate>)[];
  intersections: IntersectionFinding[];
  queues: QueueFinding[];
  freeways: FreewayFinding[];
  links: LinkFinding[];
  speeds: SpeedGrid[];
}

function planOf(site: Site): SurveyPlan {
  return {
    marks: marksOf(site),
    cells: cellsOf(site).map(({ road, start, end, throughLanes, allLanes, ...cell }) => cell),
    queues: site.laneGroups.map(({ approach, name, storage, ...queue }) => queue),
  };
}

/** As places among the marks, from a whole five minutes. One peak serves every run and every link, so that chance does not pick each one's worst. */
function findPeak(surveyed: Surveyed): [from: number, to: number] {
  const { plan, site } = surveyed;
  let [best, most]: [[number, number], number] = [[0, plan.marks.length - 1], -1];
  for (const [from, time] of plan.marks.entries()) {
    const to = plan.marks.indexOf(time + PEAK_SECONDS);
    if (to < 0 || time % SMOOTH_SECONDS !== 0) continue;
    const load = over(spansOf(surveyed, from, to), (span) => loadOf(span, site.links)).mean;
    if (load > most) [best, most] = [[from, to], load];
  }
  return best;
}

function networkOver({ links }: Site, spans: Span[]): Record<NetworkMeasure, Estimate> {
  const byRun = spans.map((span) => networkMeasures(span, links));
  return mapValues(NETWORK_MEASURES, (name) => estimate(byRun.map((values) => values[name])));
}

/**
 * Runs a scenario, and works out its levels of service, queues, throughput and speeds. A run that fails is listed and
 * left out.
 *
 * @throws AnalysisError if none finishes.
 */
export async function assess(
  scenario: Scenario,
  replications: Replication[],
  { pool = localPool(), onProgress }: RunOptions = {},
): Promise<Findings> {
  const site = siteOf(scenario);
  const [surveyed] = await survey([{ site, plan: planOf(site), replications }], pool, onProgress);
  const { plan, runs, failures } = surveyed;
  if (runs.length === 0) throw new AnalysisError(`No run finished. ${failures[0]?.error ?? 'None was asked for.'}`);

  const [from, to] = findPeak(surveyed);
  const spans = { peak: spansOf(surveyed, from, to), whole: spansOf(surveyed) };
  return {
    version: 1,
    runs: runs.map(({ run, seeds }) => ({ run, seeds })),
    failures,
    clock: site.clock,
    seconds: site.seconds,
    peak: { from: plan.marks[from], to: plan.marks[to] },
    network: { peak: networkOver(site, spans.peak), whole: networkOver(site, spans.whole) },
    timeline: slicesOf(surveyed, site.seconds > PEAK_SECONDS ? SMOOTH_SECONDS : 1).map(({ spans: slice, ...times }) => {
      const { demand, throughput } = networkOver(site, slice);
      return { ...times, vehicles: over(slice, (span) => loadOf(span, site.links)), demand, throughput };
    }),
    intersections: intersectionFindings(site, spans),
    queues: queueFindings(surveyed),
    freeways: freewayFindings(site, spans),
    links: linkFindings(site, spans),
    speeds: speedGrids(surveyed),
  };
}

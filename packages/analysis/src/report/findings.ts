import { localPool } from '@corsim/study';
import type { Scenario } from '@corsim/scenario';
import type { FailedReplication, Replication } from '@corsim/txd';
import type { Estimate } from '../estimate.js';
import { HCM_EDITIONS, type HcmEdition } from '../levels.js';
import { loadOf, mapValues, NETWORK_MEASURES, networkMeasure, type NetworkMeasure } from '../measures.js';
import { siteOf, type Site } from '../site/site.js';
import type { Span } from '../span.js';
import {
  AnalysisError,
  over,
  PEAK_SECONDS,
  slicesOf,
  spansOf,
  survey,
  timetableOf,
  type RunOptions,
  type Surveyed,
  type Times,
} from '../surveyed.js';
import type { TroubleFindings } from '../troubles/trouble-findings.js';
import { accessFindings, type AccessFindings } from './access-findings.js';
import { crosswalkFindings, type CrosswalkFinding } from './crosswalk-findings.js';
import { eventFindings, type EventFindings } from './event-findings.js';
import { cellsOf, freewayFindings, type FreewayFinding } from './freeway-findings.js';
import { intersectionFindings, queueFindings } from './intersection-findings.js';
import type { IntersectionFinding, PeakAndWhole, QueueFinding } from './intersection-findings.js';
import { linkFindings, type LinkFinding } from './link-findings.js';
import { hasFlatDemand, peakFrom, peakOfDemand } from './peak.js';
import { plazaFindings, type PlazaFindings } from './plaza-findings.js';
import { type PhaseFinding, phaseFindings } from './phase-findings.js';
import { priorityFindings, type PriorityFindings } from './priority-findings.js';
import { railFindings, type RailFindings } from './rail-findings.js';
import { roundaboutFindings, type RoundaboutLaneFinding } from './roundabout-findings.js';
import { speedGrids, type SpeedGrid } from './speed-findings.js';

/** All that a report says, as plain data. Times are seconds from the start of the first period. */
export interface Findings
  extends TroubleFindings, AccessFindings, PriorityFindings, RailFindings, PlazaFindings, EventFindings {
  version: 1;
  /** Those that finished. */
  runs: Replication[];
  failures: FailedReplication[];
  /** Time of day at the start, in seconds after midnight. */
  clock: number;
  seconds: number;
  /** The 15 minutes of highest demand, or those that were asked for; all of a shorter run. */
  peak: { from: number; to: number };
  isPeakGiven: boolean;
  /** Present if every quarter hour has the same demand, so that the peak is merely the last. */
  isDemandFlat?: true;
  /** Whose levels of service are used. */
  hcmEdition: HcmEdition;
  network: PeakAndWhole<Record<NetworkMeasure, Estimate>>;
  /** `vehicles` are on the road or waiting, and the others are in veh/h. */
  timeline: ({ from: number; to: number } & Record<'vehicles' | 'demand' | 'throughput', Estimate>)[];
  intersections: IntersectionFinding[];
  /** Only for a case in which some signal has rings, splits, overlaps or several nodes. */
  phases?: PhaseFinding[];
  /** Only for a case that has some. */
  crosswalks?: CrosswalkFinding[];
  roundaboutLanes?: RoundaboutLaneFinding[];
  queues: QueueFinding[];
  freeways: FreewayFinding[];
  links: LinkFinding[];
  speeds: SpeedGrid[];
}

export interface AssessOptions extends RunOptions {
  /** The time of day at which the peak starts, in seconds after midnight. By default it is that of the highest demand. */
  peakClock?: number;
  /** By default, the 6th. */
  hcmEdition?: HcmEdition;
}

function planOf(site: Site, peak: Times): Surveyed['plan'] {
  return {
    ...timetableOf(site, peak),
    cells: cellsOf(site).map(({ road, start, end, throughLanes, allLanes, ...cell }) => cell),
    queues: site.laneGroups.map(({ approach, name, storage, ...queue }) => queue),
  };
}

function networkOver(spans: Span[]): Record<NetworkMeasure, Estimate> {
  return mapValues(NETWORK_MEASURES, (name) => over(spans, (span) => networkMeasure(span, name)));
}

/**
 * Runs a scenario, and works out its levels of service, queues, throughput and speeds. A run that fails is listed and
 * left out.
 *
 * @throws AnalysisError if none finishes, or if the peak is not within the run.
 */
export async function assess(
  scenario: Scenario,
  replications: Replication[],
  { pool = localPool(), onProgress, peakClock, hcmEdition = '6' }: AssessOptions = {},
): Promise<Findings> {
  if (!HCM_EDITIONS.includes(hcmEdition)) {
    throw new RangeError(`hcmEdition must be the text ${HCM_EDITIONS.join(' or ')}, not ${hcmEdition}.`);
  }
  const site = siteOf(scenario);
  const peak = peakClock === undefined ? peakOfDemand(site) : peakFrom(peakClock, site);
  const [surveyed] = await survey([{ site, plan: planOf(site, peak), replications }], pool, onProgress);
  const { runs, failures, troubles } = surveyed;
  if (runs.length === 0) throw new AnalysisError(`No run finished. ${failures[0]?.error ?? 'None was asked for.'}`);

  const spans = { peak: spansOf(surveyed, peak), whole: spansOf(surveyed) };
  const crosswalks = crosswalkFindings(site, spans);
  const roundaboutLanes = roundaboutFindings(site, spans.peak);
  return {
    version: 1,
    runs: runs.map(({ run, seeds }) => ({ run, seeds })),
    failures,
    clock: site.clock,
    seconds: site.seconds,
    peak,
    isPeakGiven: peakClock !== undefined,
    ...(peakClock === undefined && hasFlatDemand(site) && { isDemandFlat: true }),
    hcmEdition,
    network: { peak: networkOver(spans.peak), whole: networkOver(spans.whole) },
    timeline: slicesOf(surveyed, site.seconds > PEAK_SECONDS).map(({ spans: slice, ...times }) => {
      const { demand, throughput } = networkOver(slice);
      return { ...times, vehicles: over(slice, loadOf), demand, throughput };
    }),
    intersections: intersectionFindings(site, spans),
    ...phaseFindings(site, spans.whole),
    ...(crosswalks.length > 0 && { crosswalks }),
    ...accessFindings(site, spans.whole),
    ...priorityFindings(site, spans.whole),
    ...railFindings(site, spans.whole),
    ...plazaFindings(surveyed, spans),
    ...(roundaboutLanes.length > 0 && { roundaboutLanes }),
    queues: queueFindings(surveyed),
    freeways: freewayFindings(surveyed, spans, hcmEdition),
    links: linkFindings(site, spans),
    speeds: speedGrids(surveyed),
    ...eventFindings(site),
    ...troubles,
  };
}

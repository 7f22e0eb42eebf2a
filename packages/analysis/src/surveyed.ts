import { collateTroubles, TROUBLES_PLAN } from '@corsim/outproc';
import {
  LinkReading,
  readSurvey,
  type Pool,
  type RunEvent,
  type RunResult,
  type Survey,
  type SurveyPlan,
} from '@corsim/study';
import type { FailedReplication, Replication } from '@corsim/txd';
import { estimate, type Estimate } from './estimate.js';
import type { Site } from './site/site.js';
import { FACILITY_NAMES, LINK_NAMES, MOVEMENT_NAMES, NETWORK_NAMES, Span } from './span.js';
import { placeTroubles, type TroubleFindings } from './troubles/trouble-findings.js';

export interface RunOptions {
  /** By default, the runs are made in this thread. */
  pool?: Pool;
  /** With the share of all the runs that is done. */
  onProgress?(share: number): void;
}

/** Seconds from the start. */
export interface Times {
  from: number;
  to: number;
}

/** When a survey reads a run. */
export interface Timetable extends Required<Pick<SurveyPlan, 'marks' | 'spans'>> {
  /** The marks are its multiples, the end of the run, and the ends of the peak. */
  sliceSeconds: number;
}

/** A site, and what each of its runs recorded. */
export interface Surveyed {
  site: Site;
  plan: SurveyPlan & Timetable;
  troubles: TroubleFindings;
  runs: (Replication & { survey: Survey })[];
  failures: FailedReplication[];
}

/** No run of a case finished, or the cases cannot be compared. */
export class AnalysisError extends Error {
  override readonly name = 'AnalysisError';
}

export const PEAK_SECONDS = 900;

/** Each divides the peak. The finest is used that keeps a chart readable and a run's readings under 2 MB. */
const SLICE_SECONDS = [60, 300, PEAK_SECONDS];
const [MOST_SLICES, MOST_READINGS] = [72, 250_000];

/** A shorter slice would show the cycle of a signal or the chance of arrivals, and not the state of the traffic. */
export const SMOOTH_SECONDS = 300;

function cutEvery(width: number, seconds: number): Times[] {
  return Array.from({ length: Math.ceil(seconds / width) }, (_, place) => ({
    from: place * width,
    to: Math.min(seconds, (place + 1) * width),
  }));
}

/** Spans as long as the peak, one from each smooth slice, among which the worst is looked for. */
export function windowsOf({ seconds }: Site, sliceSeconds: number): Times[] {
  const step = Math.max(sliceSeconds, SMOOTH_SECONDS);
  return cutEvery(step, seconds)
    .filter(({ from }, place) => place === 0 || from + PEAK_SECONDS - step < seconds)
    .map(({ from }) => ({ from, to: Math.min(seconds, from + PEAK_SECONDS) }));
}

/** Links are measured over the whole run and any peak, and the network over each slice too. */
export function timetableOf(site: Site, peak?: Times): Timetable {
  const { seconds, links, scenario } = site;
  const hasPlazas = Boolean(scenario.tollPlazas?.length || scenario.weighStations?.length);
  const most = Math.min(MOST_SLICES, MOST_READINGS / (links.length * LinkReading.width));
  const sliceSeconds = SLICE_SECONDS.find((each) => seconds / each <= most) ?? PEAK_SECONDS;
  const slices = [...new Set([sliceSeconds, Math.max(sliceSeconds, SMOOTH_SECONDS)])].flatMap((width) =>
    cutEvery(width, seconds),
  );
  const inFull = { network: NETWORK_NAMES, links: LINK_NAMES, movements: MOVEMENT_NAMES, facilities: FACILITY_NAMES };
  const inBrief = { network: NETWORK_NAMES, links: [], movements: [] };
  const spans = [
    ...[{ from: 0, to: seconds }, ...(peak ? [peak] : [])].map((times) => ({ ...times, ...inFull })),
    ...(peak && hasPlazas ? windowsOf(site, sliceSeconds) : []).map((times) => ({
      ...times,
      ...inBrief,
      facilities: FACILITY_NAMES,
    })),
    ...slices.map((times) => ({ ...times, ...inBrief })),
  ];
  const marks = [...new Set(spans.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  return { marks, spans, sliceSeconds };
}

/** Makes the runs of several sites side by side. */
export async function survey(
  tasks: (Pick<Surveyed, 'site' | 'plan'> & { replications: Replication[] })[],
  pool: Pool,
  onProgress: RunOptions['onProgress'],
): Promise<Surveyed[]> {
  const count = tasks.flatMap(({ replications }) => replications).length;
  let done = 0;
  return Promise.all(
    tasks.map(async ({ site, plan, replications }) => {
      const job = { scenario: site.scenario, plans: [TROUBLES_PLAN], survey: plan };
      async function run(replication: Replication): Promise<RunResult> {
        let own = 0;
        const hear = (event: RunEvent): void => {
          if (!('progress' in event)) return;
          done += event.progress - own;
          own = event.progress;
          onProgress?.(Math.min(1, done / count));
        };
        const result = await pool.run(job, replication, hear);
        hear({ progress: 1 });
        return result;
      }
      const [runs, failures]: [(Replication & { values: Float64Array[] })[], FailedReplication[]] = [[], []];
      for (const [place, result] of (await Promise.all(replications.map(run))).entries()) {
        if ('error' in result) failures.push({ ...replications[place], error: result.error });
        else runs.push({ ...replications[place], values: result.values });
      }
      return {
        site,
        plan,
        runs: runs.map(({ values, ...each }) => ({ ...each, survey: readSurvey(plan, values) })),
        failures,
        troubles: placeTroubles(site, collateTroubles(runs.map((each) => ({ ...each, values: each.values[0] })))),
      };
    }),
  );
}

/** Each run over one of its timetable's spans; by default, from start to end. */
export function spansOf({ site, plan, runs }: Surveyed, { from, to }: Times = { from: 0, to: site.seconds }): Span[] {
  return runs.map((run) => new Span(site, run.survey, plan, plan.marks.indexOf(from), plan.marks.indexOf(to)));
}

/** The runs cut into the finest slices, or into smooth ones. */
export function slicesOf(surveyed: Surveyed, isSmooth = false): (Times & { spans: Span[] })[] {
  const width = Math.max(surveyed.plan.sliceSeconds, isSmooth ? SMOOTH_SECONDS : 0);
  return cutEvery(width, surveyed.site.seconds).map((times) => ({ ...times, spans: spansOf(surveyed, times) }));
}

export const over = (spans: Span[], measure: (span: Span) => number): Estimate => estimate(spans.map(measure));

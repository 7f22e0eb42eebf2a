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
import { Span } from './span.js';

export interface RunOptions {
  /** By default, the runs are made in this thread. */
  pool?: Pool;
  /** With the share of all the runs that is done. */
  onProgress?(share: number): void;
}

/** A site, and what each of its runs recorded. */
export interface Surveyed {
  site: Site;
  plan: SurveyPlan;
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

export function marksOf({ seconds, links }: Site): number[] {
  const most = Math.min(MOST_SLICES, MOST_READINGS / (links.length * LinkReading.width));
  const slice = SLICE_SECONDS.find((each) => seconds / each <= most) ?? PEAK_SECONDS;
  return [...Array.from({ length: Math.ceil(seconds / slice) }, (_, place) => place * slice), seconds];
}

/** Makes the runs of several sites side by side. */
export async function survey(
  tasks: { site: Site; plan: SurveyPlan; replications: Replication[] }[],
  pool: Pool,
  onProgress: RunOptions['onProgress'],
): Promise<Surveyed[]> {
  const count = tasks.flatMap(({ replications }) => replications).length;
  let done = 0;
  return Promise.all(
    tasks.map(async ({ site, plan, replications }) => {
      const job = { scenario: site.scenario, plans: [], survey: plan };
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
      const surveyed: Surveyed = { site, plan, runs: [], failures: [] };
      for (const [place, result] of (await Promise.all(replications.map(run))).entries()) {
        if ('error' in result) surveyed.failures.push({ ...replications[place], error: result.error });
        else surveyed.runs.push({ ...replications[place], survey: readSurvey(plan, result.values) });
      }
      return surveyed;
    }),
  );
}

/** Each run between two marks; by default, from start to end. */
export function spansOf({ plan: { marks }, runs }: Surveyed, from = 0, to = marks.length - 1): Span[] {
  return runs.map((run) => new Span(run.survey, marks, from, to));
}

/** A shorter slice would show the cycle of a signal or the chance of arrivals, and not the state of the traffic. */
export const SMOOTH_SECONDS = 300;

/** The runs cut at every mark, or at those that are a multiple of some seconds. */
export function slicesOf(surveyed: Surveyed, multipleOf = 1): { from: number; to: number; spans: Span[] }[] {
  const { marks } = surveyed.plan;
  const cuts = [...marks.keys()].filter((mark) => marks[mark] % multipleOf === 0 || mark === marks.length - 1);
  return cuts
    .slice(1)
    .map((to, place) => ({ from: marks[cuts[place]], to: marks[to], spans: spansOf(surveyed, cuts[place], to) }));
}

export const over = (spans: Span[], measure: (span: Span) => number): Estimate => estimate(spans.map(measure));

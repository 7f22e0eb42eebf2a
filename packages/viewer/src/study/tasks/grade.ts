import type { NamedScenario } from '@corsim/analysis';
import { assessRuns, type Glance, glanceAt, readyToRun } from '@corsim/analysis/internal';
import type { Pool, RunResult } from '@corsim/study';
import type { Context, Progress } from '../workers/protocol.js';
import type { ReportOptions } from './page-source.js';

/** If the other runs will take longer than this, the first is shown meanwhile. */
const PATIENCE_MS = 2000;

/** For the runs of one job. */
function remembering(pool: Pool): Pool {
  const made = new Map<number, Promise<RunResult>>();
  return {
    ...pool,
    run(job, replication, report): Promise<RunResult> {
      if (!made.has(replication.run)) made.set(replication.run, pool.run(job, replication, report));
      return made.get(replication.run)!;
    },
  };
}

/** The report's levels of service, for the map. */
export async function grade(
  { options, ...named }: NamedScenario & { options: ReportOptions },
  context: Context<Progress | { first: Glance }>,
): Promise<Glance> {
  const [scenario, pool, started] = [readyToRun(named), remembering(context.pool), performance.now()];
  const all = assessRuns(scenario, { ...options, pool, onProgress: (share) => context.tell({ share }) });
  async function showFirst(): Promise<void> {
    const first = await assessRuns(scenario, { ...options, runs: 1, pool });
    const rounds = Math.ceil(options.runs / pool.capacity) - 1;
    if ((performance.now() - started) * rounds > PATIENCE_MS) context.tell({ first: glanceAt(first, scenario) });
  }
  // Whatever stops the first run is in the findings of them all.
  const [findings] = await Promise.all([all, showFirst().catch(() => {})]);
  return glanceAt(findings, scenario);
}

import { compare, type ImpactOptions } from '@corsim/analysis';
import { assessRuns, readyToRun } from '@corsim/analysis/internal';
import type { Context } from '../workers/protocol.js';
import type { PageSource, ReportOptions, StudiedCase } from './page-source.js';

const ready = (studied: StudiedCase): StudiedCase => ({ ...studied, scenario: readyToRun(studied) });

/** As `corsim report`. */
export async function report(
  { studied, options }: { studied: StudiedCase; options: ReportOptions },
  { pool, tell }: Context,
): Promise<PageSource> {
  const own = ready(studied);
  const findings = await assessRuns(own.scenario, { ...options, pool, onProgress: (share) => tell({ share }) });
  return { cases: [own], findings };
}

/** As `corsim compare`. The first case is the base. */
export async function comparison(
  request: { cases: StudiedCase[]; runs: number; impact: ImpactOptions },
  { pool, tell }: Context,
): Promise<PageSource> {
  const [cases, { runs, impact }] = [request.cases.map(ready), request];
  const onProgress = (share: number): void => tell({ share });
  return { cases, comparison: await compare(cases[0], cases.slice(1), { runs, impact, pool, onProgress }) };
}

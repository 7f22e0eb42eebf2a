import { traceRoutes } from '@corsim/analysis';
import { retimingVerdict, STAGE_WORDS } from '@corsim/analysis/internal';
import { type Optimization, optimize, type OptimizeOptions } from '@corsim/optimize';
import { applyEdits, type Scenario } from '@corsim/scenario';
import type { Context } from '../workers/protocol.js';
import type { PageSource, StudiedCase } from './page-source.js';

export interface Retiming {
  source: PageSource & { optimization: Optimization };
  /** The gain with its interval, in a sentence. */
  verdict: string;
  /** The case with the new plan. */
  timed: Scenario;
}

/** As `corsim optimize`. */
export async function retime(
  { studied, options }: { studied: StudiedCase; options: OptimizeOptions },
  { pool, tell }: Context,
): Promise<Retiming> {
  const { scenario } = studied;
  const optimization = await optimize(scenario, {
    ...options,
    pool,
    onProgress: (done, budget, stage) =>
      tell({ share: done / budget, text: `${STAGE_WORDS[stage]}: run ${done} of at most ${budget}` }),
  });
  tell({ share: 1, text: 'Drawing the time–space diagrams' });
  return {
    source: { cases: [studied], optimization, traced: await traceRoutes(optimization, scenario, { pool }) },
    verdict: retimingVerdict(optimization),
    timed: applyEdits(scenario, optimization.edits).scenario!,
  };
}

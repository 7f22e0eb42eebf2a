import { applyEdits, formatDiagnostic, type Scenario } from '@corsim/scenario';
import { groupBy, linkName, nodesRunBy } from '@corsim/scenario/internal';
import { localPool } from '@corsim/study';
import { clamp, counting, replicationsOf, Roads } from '@corsim/study/internal';
import {
  type Checked,
  intersectionResults,
  movementResults,
  networkMeasures,
  overLimit,
  routeResults,
} from './findings.js';
import { checkOptions, OptimizeError, type OptimizeOptions, USUAL_MAX_DELAY, usualBudget } from './options.js';
import type { MovementResult, Optimization, StageName } from './result.js';
import { Measures, ratio } from './runs/measures.js';
import type { Reading } from './runs/readings.js';
import { busiestPaths, givenPaths, type Path } from './runs/routes.js';
import { FIRST_CHECK_SEED, Trials } from './runs/trials.js';
import { search } from './search/search.js';
import { describePlans } from './timing/describe.js';
import { editsOf } from './timing/edits.js';
import { ownSchedule, type Schedule, spansOf } from './timing/periods.js';
import { keptCycleWarnings, limitWarning, shortSplitWarnings, startWarnings } from './warnings.js';

/** Each of three plans is run on them. */
const checkSeedsOf = (budget: number): number => clamp(Math.round(budget / 30), 4, 40);

function routeLegsOf(paths: readonly Path[]): Path['legs'] {
  const legs = groupBy(
    paths.flatMap((path) => path.legs),
    ({ link, movement }) => `${linkName(link)} ${movement}`,
  );
  return [...legs.values()].map(([leg]) => leg);
}

/**
 * Retimes a checked scenario's signals, and measures the gain on fresh seeds. The same scenario and options give the
 * same result, on any pool.
 *
 * @throws OptimizeError
 */
export async function optimize(scenario: Scenario, options: OptimizeOptions = {}): Promise<Optimization> {
  checkOptions(options);
  const { objective = 'delay', maxDelay = USUAL_MAX_DELAY, pool = localPool(), routes = [] } = options;
  if (scenario.run.checkOnly || scenario.run.task === 'assign')
    throw new OptimizeError("The case's run type asks for no simulation.");
  const spans = spansOf(scenario, options);
  const chosen = spans.flatMap(({ controllers }) => controllers.filter(({ isChosen }) => isChosen));
  const signals = [...new Set(chosen.map(({ node }) => node))];
  const signalled = new Set(chosen.flatMap(({ control }) => nodesRunBy(control)));
  const roads = new Roads(scenario);
  const given = routes.flatMap((route) => givenPaths(roads, route, signalled));
  const measures = new Measures(scenario, roads, objective, routeLegsOf(given));
  const { budget = usualBudget(signals.length) } = options;
  options.onPlanned?.({ signals, budget });

  let stage: StageName = 'existing';
  const trials = new Trials(
    scenario,
    spans,
    counting(pool, (done) => options.onProgress?.(done, budget, stage)),
    objective === 'fuel',
  );
  const seeds = checkSeedsOf(budget);
  const onStage = (name: StageName): void => void (stage = name);
  const { start, best, stages } = await search({
    ...{ scenario, spans, trials, measures, maxDelay, onStage },
    runs: budget - 3 * seeds,
    onPlan: (name, schedule) => options.onPlan?.(name, editsOf(scenario, spans, schedule)),
  });

  onStage('check');
  const searched = trials.made;
  const own = ownSchedule(spans);
  async function check(schedule: Schedule): Promise<Reading[]> {
    const runs = await trials.run(schedule, FIRST_CHECK_SEED, seeds);
    if (!runs) throw new OptimizeError(`A run of the check failed: ${trials.failures.at(-1)}`);
    return runs.map(({ whole }) => whole);
  }
  const [before, started, after] = await Promise.all([own, start, best].map(check));
  stages.push({ name: 'check', runs: trials.made - searched });
  const found: Checked = { before, start: started, after };
  const [{ change, before: base }] = networkMeasures(measures, found);
  const overUnder = (runs: Reading[]): MovementResult[] =>
    overLimit(movementResults(scenario, spans, measures, { ...found, after: runs }), maxDelay);
  const over = overUnder(after);
  const verdict = change.mean + change.margin >= 0 ? 'noGain' : over.length > 0 ? 'overLimit' : 'improved';
  const [checked, schedule] = verdict === 'improved' ? [found, best] : [{ ...found, after: before }, own];

  const edits = editsOf(scenario, spans, schedule);
  const [fault] = applyEdits(scenario, edits).diagnostics.filter(({ severity }) => severity === 'error');
  if (fault) throw new OptimizeError(`The retimed case does not pass its checks. ${formatDiagnostic(fault, 'case')}`);
  const volumeOf: Parameters<typeof busiestPaths>[2] = ({ link, movement }) =>
    before[0].movement(link, movement, 'Trips');
  const movements = movementResults(scenario, spans, measures, checked);
  const network = networkMeasures(measures, checked);
  const failed = trials.failures.length;
  return {
    ...{ verdict, edits, objective, ...(Number.isFinite(maxDelay) && { maxDelay }) },
    gainPercent: { mean: ratio(100 * (0 - change.mean), base.mean), margin: ratio(100 * change.margin, base.mean) },
    plans: describePlans(scenario, spans, { before: own, start, after: schedule }),
    network,
    intersections: intersectionResults(movements, measures, checked),
    movements,
    routes: routeResults(given.length > 0 ? given : busiestPaths(roads, signalled, volumeOf), measures, checked),
    checkRuns: replicationsOf(scenario, seeds, FIRST_CHECK_SEED),
    ...{ stages, budget, runsMade: trials.made },
    warnings: [
      ...shortSplitWarnings(spans, options.keepShortSplits ?? false),
      ...(verdict === 'improved' ? [] : keptCycleWarnings(spans, options)),
      ...(verdict === 'overLimit' ? over.map(limitWarning) : []),
      ...(verdict === 'improved' ? startWarnings(network[0], overUnder(started)) : []),
      ...(failed > 0 ? [`${failed} of the search's runs failed, and their plans were dropped.`] : []),
    ],
  };
}

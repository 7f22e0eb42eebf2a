// The first run of the optimiser's check, made again under each plan and followed along the routes.
import type { Optimization, PlanPeriod, RouteResult } from '@corsim/optimize';
import { applyEdits, type Scenario, type StreetLink, type TurnName } from '@corsim/scenario';
import { linkKey, movementsOf, sum, TURNS } from '@corsim/scenario/internal';
import { localPool, type TracePlan } from '@corsim/study';
import { clamp, movementTo, readTrace, type Trace } from '@corsim/study/internal';
import { turnCode } from '@corsim/txd/internal';
import { AnalysisError, type RunOptions, type Times } from '../surveyed.js';

/** A route in one run. Times are seconds from the start of the run, and distances are feet along the route. */
export interface RouteTrace {
  /** Each with its colours through the whole run, and the seconds that it takes to get there at the free-flow speed. */
  signals: { node: number; feet: number; travel: number; spans: (Times & { colour: 'green' | 'yellow' | 'red' })[] }[];
  /** Within the windows. A vehicle has a separate one for the link on which it turns off. */
  trajectories: { isTurning: boolean; points: { time: number; feet: number }[] }[];
}

export interface TracedRoute {
  /** One of the result's routes, or a stretch of a long one. */
  route: Pick<RouteResult, 'name' | 'nodes'>;
  /** For each of the result's plans, the span in which vehicles were followed. */
  windows: Times[];
  before: RouteTrace;
  /** Absent if the plan is kept. */
  after?: RouteTrace;
}

interface Leg {
  link: StreetLink;
  row: number;
  movement: TurnName;
  /** To its upstream end. */
  feet: number;
  /** To its stop line. */
  travel: number;
}

const FEET_A_SECOND = 5280 / 3600;
/** Stands for the cycle of signals that run free. */
const USUAL_CYCLE = 100;
/** The most that one diagram has room for, if its queues are to be seen. */
const [MOST_SIGNALS, MOST_FEET] = [8, 16_000];

/** With the link straight on from its end, on which vehicles are seen to leave. */
function legsOf({ streets: { links } }: Scenario, { nodes }: RouteResult): Leg[] {
  const rows = new Map(links.map((link, row) => [linkKey(link), row]));
  const rowsOf = (way: (number | undefined)[]): number[] =>
    way.slice(1).flatMap((downNode = -1, at) => rows.get(linkKey({ upNode: way[at]!, downNode })) ?? []);
  const way = [...nodes, links[rowsOf(nodes).at(-1)!].receivers.through];
  let [feet, travel] = [0, 0];
  return rowsOf(way).map((row, at) => {
    const link = links[row];
    const movement = movementTo(link, way[at + 2] ?? link.receivers.through ?? -1) ?? movementsOf(link)[0];
    travel += link.length / (link.freeFlowMph * FEET_A_SECOND);
    return { link, row, movement, travel, feet: (feet += link.length) - link.length };
  });
}

/** Places among the legs. A stretch begins at the signal at which the one before it ends. */
export function stretchesOf(signals: { place: number; feet: number }[]): [first: number, last: number][] {
  const stretches: [number, number][] = [];
  let first = 0;
  for (let next = 2; next < signals.length; next++) {
    const isFull = next - first >= MOST_SIGNALS || signals[next].feet - signals[first].feet > MOST_FEET;
    if (!isFull) continue;
    stretches.push([signals[first].place, signals[next - 1].place]);
    first = next - 1;
  }
  return signals.length > 0 ? [...stretches, [signals[first].place, signals.at(-1)!.place]] : [];
}

/** Three cycles, or time for a band to cross. It lies in the middle of the plan's periods, well after any transition. */
function windowOf({ startSeconds, endSeconds, signals }: PlanPeriod, travel: number): Times {
  const cycle =
    Math.max(...signals.flatMap(({ before, after }) => [before.cycle ?? 0, after.cycle ?? 0])) || USUAL_CYCLE;
  const wanted = clamp(100 * Math.ceil(Math.max(3 * cycle, travel + cycle) / 100), 200, 800);
  const seconds = Math.min(wanted, endSeconds - startSeconds);
  const from = startSeconds + 60 * Math.floor((endSeconds - startSeconds - seconds) / 120);
  return { from, to: from + seconds };
}

function signalsOf(legs: Leg[], planned: Leg[], { changes }: Trace, seconds: number): RouteTrace['signals'] {
  return legs.flatMap((each) => {
    const [{ link, feet, travel }, place] = [each, planned.indexOf(each)];
    const own = changes.filter(({ leg }) => leg === place);
    const spans = own.flatMap(({ time, colour }, at) =>
      colour ? { from: time, to: own[at + 1]?.time ?? seconds, colour } : [],
    );
    return spans.length > 0 ? { node: link.downNode, feet: feet + link.length, travel, spans } : [];
  });
}

function trajectoriesOf(legs: Leg[], windows: Times[], { sightings }: Trace): RouteTrace['trajectories'] {
  const byRow = new Map(legs.map((leg) => [leg.row, leg]));
  const all: RouteTrace['trajectories'] = [];
  const latest = new Map<number, (typeof all)[number]>();
  for (const { time, id, link, position, turn } of sightings) {
    const leg = byRow.get(link);
    if (!leg || !windows.some(({ from, to }) => time >= from && time <= to)) continue;
    const point = { time, feet: leg.feet + position };
    const isTurning = turn !== turnCode(leg.link, leg.movement);
    const own = latest.get(id);
    const last = own?.points.at(-1);
    const goesOn = last !== undefined && last.time === time - 1 && last.feet <= point.feet + 1;
    if (goesOn && own!.isTurning === isTurning) own!.points.push(point);
    else latest.set(id, all[all.push({ isTurning, points: goesOn ? [last, point] : [point] }) - 1]);
  }
  return all.filter(({ points }) => points.length > 1);
}

/**
 * Makes one more run of the case's plan and one of the new, for the time-space diagrams of `retimingPage`.
 *
 * @param scenario As it was given to `optimize`.
 * @throws AnalysisError if a run fails.
 */
export async function traceRoutes(
  result: Optimization,
  scenario: Scenario,
  { pool = localPool() }: Pick<RunOptions, 'pool'> = {},
): Promise<TracedRoute[]> {
  if (result.routes.length === 0) return [];
  const seconds = sum(scenario.periods.map((period) => period.seconds));
  const signalled = new Set(result.intersections.map(({ node }) => node));
  const routes = result.routes.flatMap((whole) => {
    const all = legsOf(scenario, whole);
    const signals = all
      .slice(0, whole.nodes.length - 1)
      .flatMap(({ link, feet }, place) => (signalled.has(link.downNode) ? { place, feet: feet + link.length } : []));
    return stretchesOf(signals).map(([first, last]) => ({
      route: { name: whole.name, nodes: whole.nodes.slice(first, last + 2) },
      ...{ own: all.slice(first, last + 1), legs: all.slice(first, last + 2) },
      windows: result.plans.map((plan) => windowOf(plan, all[last].travel - all[first].travel)),
    }));
  });
  const allLegs = [...new Set(routes.flatMap(({ own }) => own))];
  const plan: TracePlan = {
    links: [...new Set(routes.flatMap(({ legs }) => legs.map(({ row }) => row)))],
    legs: allLegs.map(({ row, movement }) => ({ link: row, indication: TURNS.indexOf(movement) })),
    windows: routes.flatMap(({ windows }) => windows),
  };
  async function follow(timed: Scenario): Promise<RouteTrace[]> {
    const run = await pool.run({ scenario: timed, plans: [], trace: plan }, result.checkRuns[0]);
    if ('error' in run) throw new AnalysisError(`The run for the time-space diagrams failed: ${run.error}`);
    const trace = readTrace(run.values);
    return routes.map(({ legs, own, windows }) => ({
      signals: signalsOf(own, allLegs, trace, seconds),
      trajectories: trajectoriesOf(legs, windows, trace),
    }));
  }
  const retimed = result.edits.length > 0 ? applyEdits(scenario, result.edits).scenario : undefined;
  const [before, after] = await Promise.all([follow(scenario), retimed && follow(retimed)]);
  return routes.map(({ route, windows }, at) => ({
    route,
    windows,
    before: before[at],
    ...(after && { after: after[at] }),
  }));
}

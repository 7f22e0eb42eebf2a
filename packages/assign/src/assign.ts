import type { Assignment, LinkRef, Period, Scenario } from '@corsim/scenario';
import { isDriveway, controlsByNode, linkName, Nodes } from '@corsim/scenario/internal';
import { AllOrNothing } from './all-or-nothing.js';
import { capacities } from './capacity.js';
import { placeTrips, type Origin } from './demand.js';
import { AssignmentError } from './error.js';
import { findEquilibrium } from './frank-wolfe.js';
import { centroidFlows, entryDemands, turnShares } from './loaded-streets.js';
import type { AssignmentIteration, AssignmentReport } from './report.js';
import { TurnCosts } from './turn-costs.js';
import { TurnGraph } from './turn-graph.js';

export interface AssignmentResult {
  /** Ready to simulate: the trip tables have become turn shares, entry volumes and sources. */
  scenario: Scenario;
  /** One for each period that has a trip table. */
  periods: AssignmentReport[];
}

type Loading = Pick<Period, 'turns' | 'entries' | 'sources'>;

/**
 * Routes each period's trips over the streets. The scenario is not changed, and the result shares with it whatever
 * assignment does not touch. Throws `AssignmentError` if there is no trip table or some trips have no path.
 */
export function assign(scenario: Scenario): AssignmentResult {
  const { assignment } = scenario;
  const reports: AssignmentReport[] = [];
  let loading: Loading | undefined;
  let startSeconds = 0;

  const periods = scenario.periods.map((period, index): Period => {
    const isNew = period.streetTrips.length > 0;
    if (isNew) {
      const soFar = scenario.periods.slice(0, index + 1);
      const graph = graphAfter(scenario, soFar);
      const origins = placeTrips(period.streetTrips, graph, assignment.centroids);
      const { volumes, ...report } = solve(graph, origins, assignment);
      reports.push({ period: index + 1, ...report });
      loading = {
        turns: turnShares(graph, volumes),
        entries: entryDemands(
          graph,
          origins,
          soFar.flatMap(({ entries }) => entries),
        ),
        sources: centroidFlows(graph, origins, assignment.centroids, startSeconds),
      };
    }
    startSeconds += period.seconds;
    if (!loading) return period;
    return {
      ...period,
      turns: [...without(period.turns, loading.turns), ...(isNew ? loading.turns : [])],
      sources: [
        ...period.sources.filter(isDriveway),
        ...without(
          period.sources.filter((each) => !isDriveway(each)),
          loading.sources,
        ),
        ...(isNew ? loading.sources : []),
      ],
      // Volumes are stated in every period, because across one that is silent they would ramp to the next.
      entries: [...without(period.entries, loading.entries), ...loading.entries.map((entry) => ({ ...entry }))],
      streetTrips: [],
    };
  });

  if (reports.length === 0) {
    throw new AssignmentError('There are no trips to assign. Give a trip table: record 176, or streetTrips in JSON.');
  }
  return { scenario: { ...scenario, run: { ...scenario.run, task: 'simulate' }, periods }, periods: reports };
}

function without<T extends LinkRef>(items: readonly T[], replaced: readonly LinkRef[]): T[] {
  const names = new Set(replaced.map(linkName));
  return items.filter((item) => !names.has(linkName(item)));
}

/** The streets with the lanes and controls that these periods leave in force. */
function graphAfter({ streets, assignment, nodes }: Scenario, periods: readonly Period[]): TurnGraph {
  const operations = new Map(
    periods.flatMap((period) => period.streetOperations).map((item) => [linkName(item), item]),
  );
  const controls = new Map(
    periods.flatMap((period) => controlsByNode(period.controls)).map(({ node, control }) => [node, control]),
  );
  const links = streets.links.map((link) => ({ ...link, ...operations.get(linkName(link)) }));
  return new TurnGraph(links, controls, assignment.prohibitions, new Nodes({ nodes }));
}

function solve(
  graph: TurnGraph,
  origins: readonly Origin[],
  settings: Assignment,
): Omit<AssignmentReport, 'period'> & { volumes: Float64Array } {
  const { turns } = graph;
  const loader = new AllOrNothing(graph, origins);
  const freeFlowSeconds = Float64Array.from(turns, (turn) => turn.freeFlowSeconds);
  const smoothing = settings.capacitySmoothingPercent / 100;
  const iterations: AssignmentIteration[] = [];
  let capacity = capacities(turns);

  for (let pass = 1; ; pass++) {
    const costs = new TurnCosts(freeFlowSeconds, capacity, settings);
    const { volumes, converged, iterations: ofPass } = findEquilibrium(loader, costs, settings);
    for (const iteration of ofPass) iterations.push({ pass, ...iteration });
    // Without smoothing a further pass would only repeat this one.
    if (pass < settings.capacityIterations && smoothing > 0) {
      capacity = capacities(turns, volumes).map((fresh, turn) => smoothing * fresh + (1 - smoothing) * capacity[turn]);
      continue;
    }
    const movements = turns.map(({ link: { upNode, downNode }, movement }, turn) => {
      const vehiclesPerHour = volumes[turn];
      return {
        upNode,
        downNode,
        movement,
        vehiclesPerHour,
        capacity: capacity[turn],
        seconds: costs.seconds(turn, vehiclesPerHour),
      };
    });
    const vehicleHours = movements.reduce((sum, item) => sum + item.vehiclesPerHour * item.seconds, 0) / 3600;
    const { relativeGap } = ofPass[ofPass.length - 1];
    return { volumes, iterations, converged, relativeGap, vehicleHours, movements };
  }
}

// What leaves one junction against what arrives at the next, and the least change that makes them agree.
import { FlowSolver, Roads } from '@corsim/import/internal';
import type { Scenario } from '@corsim/scenario';
import { counted, sum } from '@corsim/scenario/internal';
import type { Road } from '@corsim/scenario/internal/formats';
import { joined, type Outcome, outcomeOf } from '../../working/outcome.js';
import type { Junction } from '../case/junction.js';
import { approachAfter, type Demand, demandOf, isHeld, sourceOn, stretchOf } from './demand.js';
import { asWeights, Ledger, weightsFor } from './ledger.js';
import { writeLedgers } from './write-ledgers.js';

/** One direction of a street between two junctions, in veh/h. */
export interface Imbalance {
  /** The link that ends it. */
  road: Road;
  fromNode: number;
  leaves: number;
  arrives: number;
  /** What its sources add, less what its sinks take. A driveway of its own is not counted. */
  difference: number;
}

/** For each street to or from a neighbour. One from the edge of the network has an imbalance only if it has a source. */
export function imbalancesAt({ scenario, node, approaches }: Junction, period: number): Imbalance[] {
  const demand = demandOf(scenario);
  const traffic = demand.traffic[period];
  const own = approaches.map(({ link }) => demand.roads.get(link)!);
  const next = own.flatMap(({ ways }) => ways.flatMap((way) => approachAfter(demand, way) ?? []));
  return [...new Set([...own, ...next])].flatMap((road) => {
    const stretch = stretchOf(road);
    const head = stretch.at(-1)!;
    const difference = Math.round(sum(stretch.map((each) => sourceOn(traffic, each))));
    const isToTheEdge =
      road.downNode !== node &&
      road.ways.length === 1 &&
      !isHeld(traffic, road) &&
      !approachAfter(demand, road.ways[0]);
    if (difference === 0 && (head.isEntry || isToTheEdge || !head.feeders.some(({ from }) => from.isStreet))) return [];
    const arrives = Math.round(Math.max(0, traffic.volumes.get(road)!));
    const leaves = head.isEntry
      ? traffic.volumes.get(head)!
      : sum(head.feeders.map((way) => traffic.flows.get(way) ?? 0));
    return { road, fromNode: head.upNode, leaves: Math.round(leaves), arrives, difference };
  });
}

/** Variances go with the flow, as a count's does. Traffic that nobody typed gives way long before what somebody did. */
const VARIANCES = { held: 1, following: 100, freeway: 0.01 };
const NO_SLACK = 1e-4;

function balanced(demand: Demand, period: number, links: ReadonlySet<Road>, roads: Roads): Ledger {
  const ledger = new Ledger(demand, period);
  const { traffic } = ledger;
  const own = roads.all.map(({ link }) => demand.roads.get(link)!);
  const targets = Float64Array.from(roads.ways, ({ from, turn }) => {
    const way = own[from.index].ways.find((each) => each.turn === turn);
    return way ? ledger.flowOf(way) : 0;
  });
  const variances = targets.map((flow, place) => {
    const { from, turn } = roads.ways[place];
    const road = own[from.index];
    const isMainline = !road.isStreet && road.isEntry && turn === 'through';
    return flow * VARIANCES[isMainline ? 'freeway' : isHeld(traffic, road) ? 'held' : 'following'];
  });
  const total = (ways: Roads['ways']): number => sum(ways.map(({ index }) => targets[index]));
  const given = Float64Array.from(
    roads.all,
    ({ ways, feeders, index }) =>
      total(ways) - total(feeders) - (links.has(own[index]) ? ledger.sourceOn(own[index]) : 0),
  );
  const flows = new FlowSolver(roads).solve({ targets, variances, given, slacks: given.map(() => NO_SLACK) });
  for (const { ways, index } of roads.all) {
    const road = own[index];
    const after = road.ways.map(({ turn }) => flows[ways.find((way) => way.turn === turn)?.index ?? -1] ?? 0);
    const isCleared = links.has(road) && ledger.sourceOn(road) !== 0;
    const wasHeld = isHeld(traffic, road);
    // No new source is to take up what rounding leaves.
    ledger.release(road);
    if (isCleared) ledger.add(road, -ledger.sourceOn(road));
    if (road.ways.every((way, place) => Math.abs(after[place] - ledger.flowOf(way)) < 0.5)) continue;
    if (road.isEntry) ledger.add(road, Math.round(sum(after)) - ledger.volumeOf(road));
    if (wasHeld && after.some((flow) => flow >= 0.5)) ledger.reweigh(road, asWeights(after.map(Math.round)));
    else if (road.ways.length > 1 && sum(after) > 0.5) ledger.reweigh(road, weightsFor(road, after));
  }
  ledger.settle();
  return ledger;
}

/** Takes the sources and sinks off some streets, or off all, in every period, and changes the volumes to suit as the import of counts does. */
export function balance(scenario: Scenario, only?: readonly Road[]): Outcome {
  const demand = demandOf(scenario);
  const links = new Set(only?.flatMap(stretchOf) ?? demand.roads.values());
  const roads = new Roads(scenario);
  const uneven = [...demand.traffic.keys()].filter((period) =>
    [...links].some((road) => sourceOn(demand.traffic[period], road) !== 0),
  );
  const ledgers = uneven.map((period) => balanced(demand, period, links, roads));
  const changes = ledgers.flatMap((ledger) =>
    [...ledger.weights.keys()]
      .filter((road) => isHeld(ledger.traffic, road))
      .flatMap(({ ways, downNode }) =>
        ways.map((way) => ({ downNode, change: Math.abs(ledger.flowOf(way) - ledger.traffic.flows.get(way)!) })),
      ),
  );
  const most = Math.round(changes.reduce((largest, { change }) => Math.max(largest, change), 0));
  const junctions = counted(new Set(changes.map(({ downNode }) => downNode)).size, 'junction');
  return joined(
    outcomeOf([], ...(most > 0 ? [`Balancing changed the volumes of ${junctions}, by at most ${most} veh/h.`] : [])),
    writeLedgers(demand, ledgers),
  );
}

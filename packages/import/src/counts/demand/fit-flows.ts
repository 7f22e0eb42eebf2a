// The flow of every movement in one quarter of an hour: the counts, and estimates that fit between them.
import { sum } from '@corsim/scenario/internal';
import { meanOver, type ChosenTime } from '../choose-time.js';
import type { PlacedSite } from '../place/place-movements.js';
import { isStreet, stretchTo, type Road, type Roads, type Way } from '../place/roads.js';
import type { Volume } from '../site.js';
import { indexOf, type CaseDemand } from './case-demand.js';
import type { FlowSolver } from './least-squares.js';

/** In veh/h. */
export type Counted = Map<Way, Volume>;

export interface FittedQuarter {
  counted: Counted;
  before: CaseDemand;
  /** By which the case's own street traffic was multiplied, before it was fitted. */
  scale: number;
  /** By movement. */
  flows: Float64Array;
  /** By link: the net flow of the source or sink that makes it add up. */
  sources: Float64Array;
}

const QUARTERS_AN_HOUR = 4;

/** A few busy sites must not flood the streets that are far from them. */
const MOST_SCALE = 2;

/** Variances go with the flow, as Poisson's does. A count's is so much the less that no estimate can move it. */
const COUNT_VARIANCE = 0.001;
const FREEWAY_VARIANCE = 0.1;
const ESTIMATE_VARIANCE = 1000;

/** The flow that a link is taken to have for its variance if it has none, so that it takes traffic if nothing else can. */
const LEAST_FLOW = 0.1;

/** Of a street of 1,000 ft. It is so small that a link is out of balance only where counts that are kept force it. */
const SLACK = 0.01;
const NO_SLACK = 1e-5;

/** The counts of one quarter of the day. A movement that a counted approach has no column for had no traffic. */
export function countedAt(sites: readonly PlacedSite[], time: ChosenTime, quarter: number): Counted {
  const counted: Counted = new Map();
  for (const { site, approaches } of sites) {
    const days = time.days.get(site)!;
    for (const { counts } of approaches) {
      const volumes = [...counts].map(([way, movements]) => {
        const [vehicles, heavy] = (['vehicles', 'heavy'] as const).map((part) => {
          const means = movements.flatMap(
            ({ quarters }) => meanOver(days, quarter, (each) => quarters.get(each)?.[part]) ?? [],
          );
          return means.length > 0 ? QUARTERS_AN_HOUR * sum(means) : undefined;
        });
        return { way, vehicles, heavy, isListed: movements.length > 0 };
      });
      if (volumes.every(({ vehicles }) => vehicles === undefined)) continue;
      for (const { way, vehicles, heavy, isListed } of volumes)
        if (vehicles !== undefined || !isListed) counted.set(way, { vehicles: vehicles ?? 0, heavy });
    }
  }
  return counted;
}

/** The links from one counted junction to the next, from downstream, where all that enters and leaves them is counted. */
export function countedStretches(roads: Roads, counted: Counted): Road[][] {
  const isCounted = (ways: readonly Way[]): boolean => ways.length > 0 && ways.every((way) => counted.has(way));
  const nodes = new Set([...counted.keys()].map(({ from }) => from.link.downNode));
  return roads.all
    .filter(({ ways }) => isCounted(ways))
    .map((road) => stretchTo(road, (node) => nodes.has(node)))
    .filter((stretch) => isCounted(stretch.at(-1)!.feeders));
}

const isFreewayEntry = ({ isEntry, link }: Road): boolean => isEntry && 'kind' in link && link.kind === 'mainline';

export function fitFlows(
  roads: Roads,
  solver: FlowSolver,
  counted: Counted,
  before: CaseDemand,
  isBalanced: boolean,
): FittedQuarter {
  const had = sum([...counted.keys()].map(({ index }) => before.flows[index]));
  const scale = had > 0 ? Math.min(MOST_SCALE, sum([...counted.values()].map(({ vehicles }) => vehicles)) / had) : 1;
  const [targets, variances] = [new Float64Array(roads.ways.length), new Float64Array(roads.ways.length)];
  for (const way of roads.ways) {
    const count = counted.get(way)?.vehicles;
    // Counts on streets say nothing of a freeway's through traffic.
    const estimate = before.flows[way.index] * (isStreet(way.from) ? scale : 1);
    const least = LEAST_FLOW * Math.max(0.01, before.shares[way.index]);
    const doubt = isFreewayEntry(way.from) ? FREEWAY_VARIANCE : ESTIMATE_VARIANCE;
    targets[way.index] = count ?? estimate;
    variances[way.index] =
      count === undefined ? doubt * Math.max(estimate, least) : isBalanced ? COUNT_VARIANCE * count : 0;
  }

  const between = new Set(countedStretches(roads, counted).flat());
  const canHost = (road: Road): boolean => isStreet(road) && !road.isEntry;
  const driveways = new Float64Array(roads.all.length);
  for (const driveway of before.driveways) driveways[indexOf(roads, driveway)] += driveway.flow[0].value;
  // The case's own source is an estimate like any other, and has no place where both ends are counted.
  const own = roads.all.map((road) => (between.has(road) ? 0 : scale * (before.sources.get(road.link) ?? 0)));
  const given = driveways.map((flow, at) => flow + own[at]);
  const slacks = Float64Array.from(roads.all, (road) => {
    const least = canHost(road) && !isBalanced ? (SLACK * Math.max(1, road.link.length)) / 1000 : NO_SLACK;
    return least + ESTIMATE_VARIANCE * Math.abs(own[road.index]);
  });
  const flows = solver.solve({ targets, variances, given, slacks });
  const total = (ways: readonly Way[]): number => sum(ways.map(({ index }) => flows[index]));
  const sources = driveways.map((flow, at) => {
    const road = roads.all[at];
    return canHost(road) ? total(road.ways) - total(road.feeders) - flow : 0;
  });
  return { counted, before, scale, flows, sources };
}

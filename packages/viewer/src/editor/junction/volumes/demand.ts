// What each movement carries, and which of those volumes are the user's own.
import type { LinkRef, Scenario, TurnName } from '@corsim/scenario';
import { type ByLink, isDriveway, linkKey, onward, sum } from '@corsim/scenario/internal';
import { isEqual, meanFlowOf, type Road, roadsOf, type Traffic } from '@corsim/scenario/internal/formats';
import { trafficOf, type Way } from '@corsim/scenario/internal/formats';

export interface Demand {
  scenario: Scenario;
  roads: ByLink<Road>;
  /** By period. */
  traffic: Traffic[];
}

const demands = new WeakMap<Scenario, Demand>();
let latest: Demand | undefined;

/** As after a move or a bend. A driveway is known by its place on its link, so a case that has any is worked out again. */
function hasSameTraffic(a: Scenario, b: Scenario): boolean {
  const areAlike = (links: { length: number }[], others: { length: number }[]): boolean =>
    links.length === others.length &&
    links.every(
      (link, place) => link === others[place] || isEqual({ ...link, length: 0 }, { ...others[place], length: 0 }),
    );
  return (
    a.periods === b.periods &&
    a.nodes === b.nodes &&
    !a.periods.some(({ sources }) => sources.some(isDriveway)) &&
    areAlike(a.streets.links, b.streets.links) &&
    areAlike(a.freeways.links, b.freeways.links)
  );
}

const hasSameRoads = (a: Scenario, b: Scenario): boolean =>
  a.streets === b.streets && a.freeways === b.freeways && a.nodes === b.nodes;

export function demandOf(scenario: Scenario): Demand {
  let demand = demands.get(scenario);
  if (!demand) {
    const same = latest && hasSameTraffic(latest.scenario, scenario) ? latest : undefined;
    const roads = latest && (same || hasSameRoads(latest.scenario, scenario)) ? latest.roads : roadsOf(scenario);
    demands.set(scenario, (demand = { scenario, roads, traffic: same?.traffic ?? trafficOf(scenario, roads) }));
  }
  return (latest = demand);
}

export const roadAfter = ({ roads }: Demand, { from, toNode }: Way): Road | undefined =>
  toNode === undefined ? undefined : roads.get(onward(from, toNode));

/** In veh/h, as the entries, sources and turn shares give it. */
export function volumeOf(scenario: Scenario, period: number, link: LinkRef, turn: TurnName): number {
  const { roads, traffic } = demandOf(scenario);
  const way = roads.get(link)?.ways.find((each) => each.turn === turn);
  return (way && traffic[period].flows.get(way)) ?? 0;
}

/** Percentages that were rounded may not come to 100 exactly. */
export const isPercent = (weight: number): boolean => Math.abs(weight - 100) < 1.5;

/** The sum of a street's turn weights. */
function weightOf({ turns }: Traffic, road: Road): number {
  const given = turns.get(road);
  return given && 'shares' in given ? sum(road.ways.map(({ turn }) => given.shares[turn] ?? 0)) : 0;
}

/**
 * Whether an approach has volumes of its own, which are kept when others change. As in an imported case, its turn
 * weights are then the volumes themselves, and not percentages. So it is known in any file, with no mark beside them.
 */
export function isHeld(traffic: Traffic, road: Road): boolean {
  const [weight, volume] = [weightOf(traffic, road), traffic.volumes.get(road) ?? 0];
  if (!road.isStreet) return false;
  const isVolume = weight > 0 && Math.abs(weight - volume) < 1.5;
  if (isPercent(weight) ? isVolume && sourceOn(traffic, road) !== 0 : isVolume || weight > 100) return true;
  // Weights cannot all be 0, so an approach that is held at nothing is known by the sink that empties it.
  return volume < 0.5 && sourceOn(traffic, road) < 0;
}

/** The net flow of the source or sink that stands for all of a link's driveways. */
export function sourceOn(traffic: Traffic, road: Road): number {
  const source = traffic.sources.get(String(linkKey(road)));
  return source && !isDriveway(source) ? meanFlowOf(source.flow, traffic) : 0;
}

/** A link and those before it that carry only its traffic, from downstream. */
export function stretchOf(road: Road): Road[] {
  const stretch = new Set([road]);
  for (const { feeders } of stretch)
    if (feeders.length === 1 && feeders[0].from.ways.length === 1 && feeders[0].from.isStreet)
      stretch.add(feeders[0].from);
  return [...stretch];
}

/** The first approach with a choice that a way leads to, if it stays on the streets. */
export function approachAfter(demand: Demand, way: Way): Road | undefined {
  const passed = new Set<Road>();
  let road = roadAfter(demand, way);
  while (road?.isStreet && road.ways.length === 1 && passed.size < passed.add(road).size) {
    const next = roadAfter(demand, road.ways[0]);
    if (!next?.isStreet || next.feeders.length > 1) break;
    road = next;
  }
  return road?.isStreet ? road : undefined;
}

/** Why a case's volumes cannot be typed at a link, if they cannot. */
export function whyRouted({ run, streets }: Scenario, link: LinkRef): string | undefined {
  if (run.task !== 'simulate')
    return 'This case assigns its traffic from a table of trips, so it has no turning volumes.';
  const isRouted = streets.interchanges.some(({ links }) => links.some((each) => linkKey(each) === linkKey(link)));
  return isRouted
    ? 'Traffic here follows the origins and destinations of an interchange, and not turning volumes.'
    : undefined;
}

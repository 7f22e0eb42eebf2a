import type { LinkRef, TurnName } from '../model/common.js';
import type { Rail } from '../model/rail.js';
import type { Scenario } from '../model/scenario.js';
import type { StreetLink } from '../model/streets.js';
import type { BusRoute } from '../model/transit.js';
import { ByLink, linkKey } from './links.js';
import { bearsLeft, movementsOf } from './turns.js';

/** The lane number of a median track, in results and in frames. */
export const TRACK_LANE = 8;

const HIGHEST_TYPE = 16;

export type RailRoute = BusRoute & { rail: Rail };

export const isRailRoute = (route: BusRoute): route is RailRoute => route.rail !== undefined;

/** What the trains of a route are like. */
export function trainOf(rail: Rail): Required<Pick<Rail, 'length' | 'occupancy' | 'acceleration' | 'deceleration'>> {
  const { length = rail.track === 'median' ? 180 : 90, acceleration = 4, deceleration = 4 } = rail;
  return { length, occupancy: rail.occupancy ?? length / 2, acceleration, deceleration };
}

export const isInMedian = ({ track, except = [] }: Rail, link: LinkRef): boolean =>
  (track === 'median') !== except.some((other) => linkKey(other) === linkKey(link));

/** A route's track along one link. */
export interface TrackLeg {
  link: StreetLink;
  movement: TurnName;
  /** A full lane, or `TRACK_LANE`. */
  lane: number;
}

function mixedLane(link: StreetLink, movement: TurnName, wanted: number): number {
  const serving = link.lanes.flatMap(({ movements }, place) => (movements.includes(movement) ? [place + 1] : []));
  // A turn that has only a pocket is made from the lane beside it.
  if (serving.length === 0) return bearsLeft(link, movement) ? link.lanes.length : 1;
  return serving.reduce((best, lane) => (Math.abs(lane - wanted) < Math.abs(best - wanted) ? lane : best));
}

/** From the entry link on. What is not a street of the network is left out. */
export function trackOf({ streets }: Pick<Scenario, 'streets'>, { nodes, rail }: RailRoute): TrackLeg[] {
  const links = ByLink.of(streets.links);
  return nodes.slice(2).flatMap((next, place) => {
    const link = links.get({ upNode: nodes[place], downNode: nodes[place + 1] });
    const movement = link && movementsOf(link).find((name) => link.receivers[name] === next);
    if (!link || !movement) return [];
    return [{ link, movement, lane: isInMedian(rail, link) ? TRACK_LANE : mixedLane(link, movement, rail.lane ?? 1) }];
  });
}

/** The legs of every route that lie in a median. */
export function medianLegsOf(scenario: Pick<Scenario, 'streets' | 'transit'>): TrackLeg[] {
  const legs = scenario.transit.routes.filter(isRailRoute).flatMap((route) => trackOf(scenario, route));
  return legs.filter(({ lane }) => lane === TRACK_LANE);
}

/**
 * The street vehicle type of each rail route: the highest number that is free, shared by routes whose trains are alike.
 * A route for which none is left is absent.
 */
export function trainTypesOf({ streets, transit }: Pick<Scenario, 'streets' | 'transit'>): Map<RailRoute, number> {
  const free: number[] = [];
  for (let id = 1; id <= HIGHEST_TYPE; id++) if (!streets.vehicleTypes.some((type) => type.id === id)) free.push(id);
  const byTrain = new Map<string, number | undefined>();
  const types = new Map<RailRoute, number>();
  for (const route of transit.routes.filter(isRailRoute)) {
    const { length, occupancy, acceleration } = trainOf(route.rail);
    const key = `${length} ${occupancy} ${acceleration}`;
    const type = byTrain.get(key) ?? free.pop();
    byTrain.set(key, type);
    if (type !== undefined) types.set(route, type);
  }
  return types;
}

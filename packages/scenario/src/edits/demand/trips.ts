// Vehicles turn by shares, so trips are added by giving each link on their way the shares of its new volumes.
import { linkName } from '../../diagnostics/wording.js';
import { groupBy, sum } from '../../lists.js';
import type { LinkRef, TimedValue } from '../../model/common.js';
import type { EntryDemand, Scenario } from '../../model/scenario.js';
import type { SourceSink } from '../../model/streets.js';
import { linkRef } from '../../network/links.js';
import { type Draft, EditFault } from '../draft.js';
import type { TripsEdit } from '../edit.js';
import { isOn } from '../find.js';
import { flowAfter, type Road, roadsOf, sharesAt, sharesOf, sourceKey, type Traffic, trafficOf } from './flows.js';
import { countedSeconds, entryRates, interpolated, type Rate, tidy, type Times } from './rates.js';
import { type Route, routesOf } from './trip-paths.js';

/** Gives a period an item, in the place of any that it has for the same thing. */
type Put = <Item extends LinkRef>(list: string, item: Item, isSame?: (other: Item) => boolean) => void;

function putIn(draft: Draft, period: number): Put {
  return <Item extends LinkRef>(list: string, item: Item, isSame = (_: Item): boolean => true): void => {
    const path = ['periods', period, list];
    const place = ((draft.get(path) ?? []) as Item[]).findLastIndex((other) => isOn(other, item) && isSame(other));
    if (place < 0) draft.add(path, item);
    else draft.set([...path, place], item);
  };
}

/** The times at which something that is linear between `points` must be stated, for one period alone. */
function cornersOf(points: readonly { atSeconds: number }[], { start, end }: Times): number[] {
  const later = points.filter(({ atSeconds }) => atSeconds > start);
  return [...new Set([start, ...later.map(({ atSeconds }) => Math.min(end, atSeconds))])];
}

const raised = (rate: Rate, corners: readonly number[], trips: number): TimedValue[] =>
  corners.map((atSeconds) => ({ atSeconds, value: tidy(rate(atSeconds) + trips) }));

export function withTrips(
  stated: EntryDemand | undefined,
  rate: Rate,
  times: Times,
  trips: number,
): Partial<EntryDemand> {
  const { kind = 'rates', points = [{ atSeconds: times.end, value: 0 }] } = stated?.profile ?? {};
  if (kind === 'counts') {
    const more = (place: number): number => (trips * countedSeconds(points, place, times.start)) / 3600;
    return { profile: { kind, points: points.map((at, place) => ({ ...at, value: tidy(at.value + more(place)) })) } };
  }
  const rates = raised(rate, cornersOf(points, times), trips);
  const [{ value }] = rates;
  const isSteady = rates.every((each) => each.value === value);
  return { vehiclesPerHour: value, profile: isSteady ? undefined : { kind, points: rates } };
}

function raiseEntry(draft: Draft, { periods }: Scenario, traffic: Traffic[], road: Road, routes: Route[]): void {
  const rates = entryRates(periods, road);
  let mix: EntryDemand | undefined;
  for (const [period, times] of traffic.entries()) {
    const stated = periods[period].entries.find((entry) => isOn(entry, road));
    mix = stated ?? mix;
    const trips = sum(routes.map((route) => route.trips[period]));
    putIn(draft, period)('entries', { ...mix, ...linkRef(road), ...withTrips(stated, rates[period], times, trips) });
  }
}

function raiseSources(put: Put, traffic: Traffic, routes: readonly Route[], period: number): void {
  const ends = routes.flatMap(({ midBlocks, trips }) => midBlocks.map((end) => ({ ...end, trips: trips[period] })));
  for (const [key, alike] of groupBy(ends, ({ source, road }) => sourceKey(source, road))) {
    const source = traffic.sources.get(key) ?? alike[0].source;
    const net = sum(alike.map(({ sign, trips }) => sign * trips));
    const flow = raised(interpolated(source.flow), cornersOf(source.flow, traffic), net);
    put<SourceSink>('sources', { ...source, flow }, (other) => sourceKey(other, alike[0].road) === key);
  }
}

/** One route's use of a link. */
interface Passage {
  road: Road;
  trips: number[];
  /** The movement onto the link, unless the route starts on it. */
  after?: string;
  turn: string;
}

function reshare(put: Put, traffic: Traffic, road: Road, passages: readonly Passage[], period: number): void {
  const { ways } = road;
  const volume = Math.max(0, traffic.volumes.get(road)!);
  /** The new volumes, as weights. A link that still has no traffic keeps its shares. */
  const weigh = (flow: number, shares: number[], added: readonly Passage[]): Record<string, number> => {
    const gains = ways.map(({ turn }) => sum(added.map((each) => (each.turn === turn ? each.trips[period] : 0))));
    const total = flow + sum(gains) >= 0.5 ? flow : 100;
    return Object.fromEntries(ways.map(({ turn }, place) => [turn, tidy(total * shares[place] + gains[place])]));
  };
  const [turns, conditions] = [traffic.turns.get(road), Object.entries(traffic.conditions.get(road) ?? {})];
  // Conditions may give a link other volumes than its shares ask for.
  const followed = conditions.length > 0 && volume > 0 && !turns?.profile;
  const points = cornersOf(turns?.profile ?? [], traffic).map((atSeconds) => {
    const shares = followed ? ways.map((way) => traffic.flows.get(way)! / volume) : sharesAt(road, turns, atSeconds);
    const weights = weigh(volume, shares, passages);
    if (road.isStreet) return { atSeconds, shares: weights };
    return { atSeconds, percent: tidy((100 * weights['right']) / sum(Object.values(weights))) };
  });
  const { atSeconds, ...first } = points[0];
  put(road.isStreet ? 'turns' : 'exits', { ...linkRef(road), ...first, ...(points.length > 1 && { profile: points }) });
  if (conditions.length === 0) return;
  const after = conditions.map(([turn, weights]) => {
    const own = passages.filter((each) => each.after === turn);
    return [turn, weigh(flowAfter(traffic, road, turn), sharesOf(road, weights), own)];
  });
  put('conditionalTurns', { ...linkRef(road), after: Object.fromEntries(after) });
}

function checkRouting({ run, periods }: Scenario): void {
  if (run.task !== 'simulate') {
    throw new EditFault(
      'Trips cannot follow given paths in a case whose traffic is assigned. Add them to "streetTrips", or take what `corsim assign` writes as the base.',
    );
  }
  if (periods.some(({ interchangeTrips }) => interchangeTrips.length > 0))
    throw new EditFault('Trips cannot be added to a case that routes its traffic by "interchangeTrips".');
}

export function addTrips(draft: Draft, edit: TripsEdit): void {
  const scenario = draft.completed();
  checkRouting(scenario);
  const roads = roadsOf(scenario);
  const routes = routesOf(edit, scenario, roads);
  const traffic = trafficOf(scenario, roads);
  const drained = routes
    .flatMap((route) => route.roads)
    .find((road) => traffic.some(({ volumes }) => volumes.get(road)! < -1));
  if (drained)
    throw new EditFault(
      `The sink on link ${linkName(drained)} asks for more than comes, so it would take the new trips.`,
    );

  for (const [road, own] of groupBy(routes, (route) => route.roads[0]))
    if (road.isEntry) raiseEntry(draft, scenario, traffic, road, own);
  const passages = routes.flatMap(({ ways, trips }) =>
    ways.map(({ from, turn }, place): Passage => ({ road: from, trips, turn, after: ways[place - 1]?.turn })),
  );
  for (const [period, each] of traffic.entries()) {
    const put = putIn(draft, period);
    raiseSources(put, each, routes, period);
    for (const [road, own] of groupBy(passages, (passage) => passage.road))
      if (road.ways.length > 1) reshare(put, each, road, own, period);
  }
}

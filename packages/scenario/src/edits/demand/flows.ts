// The volume of every movement in a period, as its entries, sources and turn shares give it.
import { sum } from '../../lists.js';
import type { LinkRef, TurnName } from '../../model/common.js';
import type { ExitShare } from '../../model/freeways.js';
import type { Scenario } from '../../model/scenario.js';
import type { ConditionalTurns, SourceSink, TurnShares } from '../../model/streets.js';
import { drivewayKey, drivewayPlace, isDriveway } from '../../network/driveways.js';
import { ByLink, linkKey, linkRef, onward } from '../../network/links.js';
import { Nodes } from '../../network/nodes.js';
import { movementsOf } from '../../network/turns.js';
import { entryRates, interpolated, meanFlowOf, meanOf, type Times, timesOf } from './rates.js';

/** A way out of a link. On a freeway, `right` is the off-ramp. */
export interface Way {
  from: Road;
  turn: TurnName;
  toNode: number | undefined;
}

export interface Road extends LinkRef {
  isStreet: boolean;
  isEntry: boolean;
  length: number;
  ways: Way[];
  feeders: Way[];
}

type Weights = Partial<Record<TurnName, number>>;

/** What holds in one period, whichever stated it, and the mean flows in veh/h that follow. */
export interface Traffic extends Times {
  turns: Map<Road, TurnShares | ExitShare>;
  conditions: Map<Road, ConditionalTurns['after']>;
  /** By `sourceKey`. */
  sources: Map<string, SourceSink>;
  /** What reaches the end of a link. Below 0 if its sinks ask for more than comes. */
  volumes: Map<Road, number>;
  flows: Map<Way, number>;
}

/** Traffic can go round a block, so the flows settle only by degrees. */
const MOST_SWEEPS = 500;
const SETTLED = 1e-4;

export function roadsOf(scenario: Scenario): ByLink<Road> {
  const nodes = new Nodes(scenario);
  const links = [...scenario.streets.links, ...scenario.freeways.links];
  const beyond = new Map(links.filter(({ upNode }) => nodes.isInterface(upNode)).map((l) => [l.upNode, l.downNode]));
  const roads = ByLink.of(
    links.map((link) => {
      const isStreet = 'receivers' in link;
      const road: Road = {
        ...linkRef(link),
        isStreet,
        isEntry: nodes.isEntry(link),
        length: link.length,
        ways: [],
        feeders: [],
      };
      const receivers: Weights = isStreet ? link.receivers : { through: link.throughNode, right: link.offRamp?.node };
      for (const turn of movementsOf({ receivers }))
        road.ways.push({ from: road, turn, toNode: receivers[turn] ?? beyond.get(link.downNode) });
      return road;
    }),
  );
  for (const way of roads.values().flatMap(({ ways }) => ways))
    if (way.toNode !== undefined) roads.get(onward(way.from, way.toNode))?.feeders.push(way);
  return roads;
}

/** A later source takes the place of one with the same key. */
export const sourceKey = (source: SourceSink, { length }: Road): string =>
  isDriveway(source) ? drivewayKey(drivewayPlace(source, length)) : String(linkKey(source));

/** In the order of the ways. With no weights, everything goes through, or else the first way. */
export function sharesOf({ ways }: Road, weights: Weights = {}): number[] {
  const given = ways.map(({ turn }) => weights[turn] ?? 0);
  const usual = ways.find(({ turn }) => turn === 'through') ?? ways[0];
  const total = sum(given);
  return ways.map((way, place) => (total > 0 ? given[place] / total : Number(way === usual)));
}

export function sharesAt(road: Road, turns: TurnShares | ExitShare | undefined, seconds: number): number[] {
  if (turns && 'percent' in turns) {
    const { percent } = turns.profile?.findLast(({ atSeconds }) => atSeconds <= seconds) ?? turns;
    return sharesOf(road, { through: 100 - percent, right: percent });
  }
  const points = turns?.profile?.map(({ atSeconds, shares }) => ({ atSeconds, shares: sharesOf(road, shares) }));
  if (!points) return sharesOf(road, turns?.shares);
  return road.ways.map((_, place) =>
    interpolated(points.map(({ atSeconds, shares }) => ({ atSeconds, value: shares[place] })))(seconds),
  );
}

/** The flow that comes onto a link by one movement, less its part of what the link's sinks take. */
export function flowAfter({ flows, volumes }: Traffic, road: Road, turn: string): number {
  const total = (ways: Way[]): number => sum(ways.map((way) => flows.get(way) ?? 0));
  const arriving = total(road.feeders);
  const kept = arriving > 0 ? Math.min(1, Math.max(0, volumes.get(road)!) / arriving) : 0;
  return kept * total(road.feeders.filter((way) => way.turn === turn));
}

/** Vehicles with a condition follow it, and the rest make up the link's shares as nearly as they can. */
export function divide(traffic: Traffic, road: Road, shares: readonly number[]): number[] {
  const volume = Math.max(0, traffic.volumes.get(road)!);
  const bound = shares.map(() => 0);
  for (const [turn, weights] of Object.entries(traffic.conditions.get(road) ?? {}))
    sharesOf(road, weights).forEach((share, place) => (bound[place] += share * flowAfter(traffic, road, turn)));
  const lacking = shares.map((share, place) => Math.max(0, share * volume - bound[place]));
  const part = sum(lacking) > 0 ? (volume - sum(bound)) / sum(lacking) : 0;
  return bound.map((flow, place) => flow + part * lacking[place]);
}

/** A link while the flows settle. Hundreds of sweeps over a city are too slow if each looks its links up in maps. */
interface Tally {
  road: Road;
  supply: number;
  shares: number[];
  hasConditions: boolean;
  volume: number;
  /** Only a link whose feeders have changed needs working out again. */
  isStale: boolean;
  feeders: Stream[];
  ways: Stream[];
}

interface Stream {
  flow: number;
  next: Tally | undefined;
}

function talliesOf(traffic: Traffic, roads: readonly Road[], supply: ReadonlyMap<Road, number>): Tally[] {
  const streams = new Map(
    roads.flatMap(({ ways }) => ways.map((way): [Way, Stream] => [way, { flow: 0, next: undefined }])),
  );
  return roads.map((road) => {
    const turns = traffic.turns.get(road);
    const mean = (_: Way, place: number): number => meanOf((time) => sharesAt(road, turns, time)[place], traffic);
    const tally: Tally = {
      road,
      supply: supply.get(road) ?? 0,
      shares: turns?.profile ? road.ways.map(mean) : sharesAt(road, turns, 0),
      hasConditions: traffic.conditions.has(road),
      volume: 0,
      isStale: true,
      feeders: road.feeders.map((way) => streams.get(way)!),
      ways: road.ways.map((way) => streams.get(way)!),
    };
    for (const feeder of tally.feeders) feeder.next = tally;
    return tally;
  });
}

/** Writes down a link's volume, and the flows that come onto it. */
function record({ volumes, flows }: Traffic, { road, volume, feeders }: Tally): void {
  volumes.set(road, volume);
  road.feeders.forEach((way, place) => flows.set(way, feeders[place].flow));
}

/** Passes on what now reaches a link, and gives the largest change in a flow. */
function pass(traffic: Traffic, tally: Tally): number {
  const { road, shares, ways } = tally;
  let [arriving, change] = [0, 0];
  for (const { flow } of tally.feeders) arriving += flow;
  tally.volume = tally.supply + arriving;
  tally.isStale = false;
  if (tally.hasConditions) record(traffic, tally);
  const divided = tally.hasConditions ? divide(traffic, road, shares) : undefined;
  for (let place = 0; place < ways.length; place++) {
    const way = ways[place];
    const flow = divided?.[place] ?? shares[place] * Math.max(0, tally.volume);
    const moved = Math.abs(flow - way.flow);
    change = Math.max(change, moved);
    way.flow = flow;
    if (way.next && moved > SETTLED / 1000) way.next.isStale = true;
  }
  return change;
}

function spread(traffic: Traffic, roads: readonly Road[], supply: ReadonlyMap<Road, number>): void {
  const tallies = talliesOf(traffic, roads, supply);
  const orders = [tallies, tallies.toReversed()];
  for (let sweep = 0, change = Infinity; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
    change = 0;
    for (const tally of orders[sweep % 2]) if (tally.isStale) change = Math.max(change, pass(traffic, tally));
  }
  for (const { road, volume, ways } of tallies) {
    traffic.volumes.set(road, volume);
    road.ways.forEach((way, place) => traffic.flows.set(way, ways[place].flow));
  }
}

/** For each period. */
export function trafficOf({ periods }: Scenario, roads: ByLink<Road>): Traffic[] {
  const entries = roads.values().flatMap((road) => (road.isEntry ? { road, rates: entryRates(periods, road) } : []));
  let before: Traffic | undefined;
  return timesOf(periods).map((times, place) => {
    const period = periods[place];
    const [turns, conditions, sources] = [
      new Map(before?.turns),
      new Map(before?.conditions),
      new Map(before?.sources),
    ];
    const each = <Item extends LinkRef>(items: Item[], take: (road: Road, item: Item) => unknown): void =>
      items.forEach((item) => roads.has(item) && take(roads.get(item)!, item));
    each([...period.turns, ...period.exits], (road, item) => turns.set(road, item));
    each(period.conditionalTurns, (road, { after }) => conditions.set(road, after));
    each(period.sources, (road, source) => sources.set(sourceKey(source, road), source));
    const supply = new Map(entries.map(({ road, rates }) => [road, meanOf(rates[place], times)]));
    each([...sources.values()], (road, { flow }) =>
      supply.set(road, (supply.get(road) ?? 0) + meanFlowOf(flow, times)),
    );
    before = { ...times, turns, conditions, sources, volumes: new Map(), flows: new Map() };
    spread(before, roads.values(), supply);
    return before;
  });
}

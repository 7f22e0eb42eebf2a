// The changes that a user makes to traffic, each of which leaves the volumes typed elsewhere as they are.
import type { LinkRef, Scenario, TurnName } from '@corsim/scenario';
import { groupBy, listed, sum } from '@corsim/scenario/internal';
import type { Road } from '@corsim/scenario/internal/formats';
import { nodeName } from '../../fields/names.js';
import { joined, type Outcome, outcomeOf, Refusal } from '../../working/outcome.js';
import type { Junction } from '../case/junction.js';
import { approachAfter, type Demand, demandOf, isHeld, stretchOf, whyRouted } from './demand.js';
import { Ledger, percentsOf } from './ledger.js';
import { writeLedgers } from './write-ledgers.js';

export interface Typed {
  period: number;
  link: LinkRef;
  turn: TurnName;
  /** In veh/h. */
  volume: number;
}

export const MOST_VOLUME = 9999;

function roadOf({ scenario, roads }: Demand, link: LinkRef): Road {
  const reason = whyRouted(scenario, link);
  if (reason) throw new Refusal(reason);
  return roads.get(link)!;
}

/** A junction shows that it follows, but a freeway's exit does not, so that is said. */
function followers({ scenario }: Demand, ledgers: readonly Ledger[]): Outcome {
  const roads = ledgers.flatMap((ledger) =>
    [...ledger.weights.keys()].filter((road) => ledger.targetOf(road) === undefined),
  );
  const exits = roads.filter(({ isStreet }) => !isStreet).map(({ downNode }) => nodeName(scenario, downNode));
  return outcomeOf(
    [],
    ...(exits.length > 0
      ? [`The share that leaves the freeway at ${listed([...new Set(exits)])} has changed to suit.`]
      : []),
  );
}

/** The movements that are not typed stay, unless they follow a volume that is kept upstream. They then share what is left of it. */
function filledIn(ledger: Ledger, road: Road, given: (number | undefined)[]): number[] {
  const others = road.ways.map((way, place) => (given[place] === undefined ? ledger.flowOf(way) : 0));
  const left = Math.round(ledger.volumeOf(road)) - sum(given.map((volume) => volume ?? 0));
  const shares = left >= 0 && sum(others) >= 1 && ledger.targetOf(road) === undefined && ledger.isSupplyFixed(road);
  const rest = shares
    ? apportioned(
        left,
        others.map((flow) => flow / sum(others)),
      )
    : others.map(Math.round);
  return given.map((volume, place) => volume ?? rest[place]);
}

export function typeVolumes(scenario: Scenario, typed: readonly Typed[]): Outcome {
  const demand = demandOf(scenario);
  const ledgers = [...groupBy(typed, ({ period }) => period)].map(([period, own]) => {
    const ledger = new Ledger(demand, period);
    for (const [road, cells] of groupBy(own, ({ link }) => roadOf(demand, link))) {
      const given = road.ways.map((way) => cells.findLast(({ turn }) => turn === way.turn)?.volume);
      ledger.hold(road, filledIn(ledger, road, given));
    }
    ledger.drawFromUpstream();
    return ledger;
  });
  return joined(writeLedgers(demand, ledgers), followers(demand, ledgers));
}

/** Whole numbers in proportion to `shares` that come to `total`. */
function apportioned(total: number, shares: readonly number[]): number[] {
  const upTo = (place: number): number => Math.round(total * sum(shares.slice(0, place)));
  return shares.map((_, place) => upTo(place + 1) - upTo(place));
}

/** The street approach that an entry leads to is given the flow as its own, so that nothing typed later changes it. */
export function typeEntryFlow(scenario: Scenario, period: number, links: readonly LinkRef[], flow: number): Outcome {
  const demand = demandOf(scenario);
  const ledger = new Ledger(demand, period);
  for (const entry of links.map((link) => demand.roads.get(link)!)) {
    const change = flow - ledger.volumeOf(entry);
    const first =
      entry.isStreet && entry.ways.length > 0 && (entry.ways.length > 1 ? entry : approachAfter(demand, entry.ways[0]));
    const isOwn = first && first.ways.length > 1 && stretchOf(first).includes(entry) && !whyRouted(scenario, first);
    for (const road of isOwn ? stretchOf(first) : [entry]) ledger.release(road);
    if (isOwn)
      ledger.hold(first, apportioned(Math.max(0, Math.round(ledger.volumeOf(first) + change)), ledger.sharesOf(first)));
    ledger.add(entry, change);
  }
  ledger.settle();
  return writeLedgers(demand, [ledger]);
}

export function typeExitShare(scenario: Scenario, period: number, links: readonly LinkRef[], percent: number): Outcome {
  const demand = demandOf(scenario);
  const ledger = new Ledger(demand, period);
  for (const link of links) ledger.reweigh(demand.roads.get(link)!, [100 - percent, percent]);
  ledger.settle();
  return writeLedgers(demand, [ledger]);
}

/** In every period. A held approach loses the turn's volume, and any other shares it among the movements that are left. */
export function emptyTurn(scenario: Scenario, link: LinkRef, turn: TurnName): Outcome {
  const demand = demandOf(scenario);
  const road = demand.roads.get(link)!;
  const place = road.ways.findIndex((way) => way.turn === turn);
  const ledgers = demand.traffic.flatMap((traffic, period) => {
    const ledger = new Ledger(demand, period);
    const shares = ledger.sharesOf(road);
    if (!(shares[place] > 0)) return [];
    const rest = shares.map((share, at) => (at === place ? 0 : 100 * share + (shares[place] === 1 ? 1 : 0)));
    ledger.reweigh(road, percentsOf(rest));
    if (isHeld(traffic, road))
      ledger.hold(
        road,
        road.ways.map((way, at) => (at === place ? 0 : Math.round(ledger.flowOf(way)))),
      );
    ledger.drawFromUpstream();
    return ledger;
  });
  return writeLedgers(demand, ledgers);
}

/** Forgets a junction's own volumes in every period, and keeps its turning percentages. */
export function followNeighbours({ scenario, approaches }: Junction): Outcome {
  const demand = demandOf(scenario);
  const roads = approaches.map(({ link }) => roadOf(demand, link));
  const ledgers = demand.traffic.map((traffic, period) => {
    const ledger = new Ledger(demand, period);
    for (const road of roads.filter((each) => isHeld(traffic, each))) {
      ledger.release(road);
      ledger.reweigh(road, percentsOf(ledger.sharesOf(road).map((share) => 100 * share)));
      for (const each of stretchOf(road)) ledger.add(each, -ledger.sourceOn(each));
    }
    for (const way of roads.flatMap(({ ways }) => ways)) {
      const next = approachAfter(demand, way);
      if (next) ledger.cleared.add(next);
    }
    ledger.drawFromUpstream();
    return ledger;
  });
  return writeLedgers(demand, ledgers);
}

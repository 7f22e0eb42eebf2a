// The flow on every street, such that each movement carries its count. Counts do not balance from one junction to the
// next, so the difference is added or taken away between them.
import { groupBy, onward, sum } from '@corsim/scenario/internal';
import type { Counts } from './counts.js';
import type { Street, Streets, Turn } from './street.js';

/** For a file without volumes: vehicles an hour in each lane of an entry, and the weight of a turn beside a through lane. */
const ASSUMED = { perLane: 120, turnWeight: 0.15, uTurnWeight: 0.01 };

/** The share of its capacity to which a signal without volumes is loaded, beyond which queues outlast the green. */
const MOST_ASSUMED_LOAD = 0.85;
/** Sparing one signal can send its traffic through another. */
const MOST_ROUNDS = 8;

export interface Flows {
  /** Vehicles an hour. */
  turns: Map<Turn, number>;
  entries: Map<Street, { flow: number; heavyPercent: number }>;
  /** Added if positive, and taken away if negative. */
  sources: Map<Street, number>;
  /** The junctions that have no volumes. */
  uncounted: number[];
  /** Their approaches that could not carry the traffic of the counts around them, and so are given none. */
  spared: Street[];
}

/** Where traffic goes that has no count to follow. */
export const mainTurnOf = ({ turns }: Street): Turn =>
  turns.find(({ name }) => name === 'through') ?? turns.reduce((a, b) => (b.lanes.length >= a.lanes.length ? b : a));

/** Light traffic from every entry. Its `turns` are only in proportion, link by link. */
export function assumedFlows({ all }: Streets): Flows {
  const flows: Flows = { turns: new Map(), entries: new Map(), sources: new Map(), uncounted: [], spared: [] };
  for (const street of all) {
    if (!street.road) flows.entries.set(street, { flow: ASSUMED.perLane * street.fullLanes, heavyPercent: 0 });
    for (const turn of street.turns) {
      const weight = turn.name === 'through' ? 1 : turn.name === 'uTurn' ? ASSUMED.uTurnWeight : ASSUMED.turnWeight;
      flows.turns.set(turn, ASSUMED.perLane * weight * turn.lanes.length);
    }
  }
  return flows;
}

/** The streets that hand on whatever reaches them, each after all such streets that lead into it. Rings are left out. */
function inTravelOrder(passing: ReadonlySet<Street>, nextOf: (street: Street) => Street | undefined): Street[] {
  const feeders = new Map<Street | undefined, number>();
  for (const street of passing) feeders.set(nextOf(street), (feeders.get(nextOf(street)) ?? 0) + 1);
  const order = [...passing].filter((street) => !feeders.has(street));
  for (const street of order) {
    const next = nextOf(street);
    feeders.set(next, feeders.get(next)! - 1);
    if (next && passing.has(next) && feeders.get(next) === 0) order.push(next);
  }
  return order;
}

/** At a bend, and at a junction without volumes, traffic goes straight on. */
function balance({ all, byEnds }: Streets, counts: Counts, spared: Street[]): Flows {
  const flows: Flows = { turns: new Map(), entries: new Map(), sources: new Map(), uncounted: [], spared };
  const receiverOf = (street: Street, turn: Turn): Street | undefined => byEnds.get(onward(street, turn.toNode));
  const nextOf = (street: Street): Street | undefined => receiverOf(street, mainTurnOf(street));
  const arriving = new Map<Street | undefined, number>();
  const send = (street: Street, turn: Turn, flow: number): void => {
    const receiver = receiverOf(street, turn);
    flows.turns.set(turn, (flows.turns.get(turn) ?? 0) + flow);
    arriving.set(receiver, (arriving.get(receiver) ?? 0) + flow);
  };

  const passing = new Set<Street>();
  for (const [node, approaches] of groupBy(all, ({ downNode }) => downNode)) {
    for (const street of approaches) for (const turn of street.turns) send(street, turn, counts.flowOf(street, turn));
    if (approaches.some(({ turns }) => turns.some((turn) => flows.turns.get(turn)))) continue;
    if (approaches[0].layout) flows.uncounted.push(node);
    for (const street of approaches)
      if (street.turns.length === 1 || mainTurnOf(street).name === 'through') passing.add(street);
  }
  for (const street of spared) passing.delete(street);
  const order = inTravelOrder(passing, nextOf);
  for (const street of order) send(street, mainTurnOf(street), arriving.get(street) ?? 0);
  const ordered = new Set(order);
  const feeders = groupBy(order, nextOf);

  for (const street of all) {
    if (ordered.has(street)) continue;
    const flow = sum(street.turns.map((turn) => flows.turns.get(turn)!));
    const difference = flow - (arriving.get(street) ?? 0);
    if (Math.abs(difference) < 0.05) continue;
    // Back along the streets whose traffic all comes here, and for a sink only as far as they carry enough.
    const run = [street];
    for (const each of run) {
      const feeder = feeders.get(each)?.find((before) => (arriving.get(before) ?? 0) + difference > -0.05);
      if (feeder) run.push(feeder);
    }
    const entry = run.find(({ road }) => !road);
    const host = entry ?? run.reduce((a, b) => (b.road!.feet > a.road!.feet ? b : a));
    for (const each of run.slice(1, run.indexOf(host) + 1)) send(each, mainTurnOf(each), difference);
    if (!entry) flows.sources.set(host, difference);
    else {
      const heavy = sum(street.turns.map((turn) => flows.turns.get(turn)! * counts.heavyPercentOf(street, turn)));
      flows.entries.set(entry, { flow: difference, heavyPercent: heavy / flow });
    }
  }
  return flows;
}

/**
 * Traffic that is only assumed must not jam the traffic that was counted. So none is sent through a signal without volumes
 * whose green could not serve it: a sink takes it before, and a source gives it back after.
 */
export function countedFlows(streets: Streets, counts: Counts): Flows {
  const spared: Street[] = [];
  for (let round = 1; ; round++) {
    const flows = balance(streets, counts, spared);
    const uncounted = new Set(flows.uncounted);
    const overloaded = streets.all.filter((street) => {
      const turn = mainTurnOf(street);
      return (
        uncounted.has(street.downNode) && flows.turns.get(turn)! > MOST_ASSUMED_LOAD * counts.capacityOf(street, turn)
      );
    });
    if (overloaded.length === 0 || round === MOST_ROUNDS) return flows;
    spared.push(...overloaded);
  }
}

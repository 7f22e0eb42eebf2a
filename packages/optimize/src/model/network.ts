// The signals' approaches and movements, and the platoons that pass between them.
import type { StreetLink, TurnName } from '@corsim/scenario';
import { countsAs, laneNumbers, nodesRunBy, pocketSideOf, sum } from '@corsim/scenario/internal';
import { lanesServing, mean } from '@corsim/study/internal';
import { type Measures, OFF_ROUTE_WEIGHT, ratio, STOP_SECONDS } from '../runs/measures.js';
import type { Reading } from '../runs/readings.js';
import type { Controller } from '../timing/controller.js';
import type { LinkFlow, Turn } from './flows.js';

/** A movement at a signal. Flows are in vehicles a second. */
export interface Stream {
  /** Its place in `Network.streams`. */
  id: number;
  approach: Approach;
  movement: TurnName;
  flow: number;
  /** Its share of each lane that it uses, added up, and its share of all the traffic in those lanes. */
  lanes: number;
  shareOfLanes: number;
  saturationFlow: number;
  /** Places in the controller's stages. With neither, the signal never stops it. */
  protectedIn: number[];
  permittedIn: number[];
  opposing: Stream[];
  turnsOnRed: boolean;
  /** Vehicles that its pocket holds. */
  storage: number;
  /** What a second of its delay and one of its stops count for. */
  delayWeight: number;
  stopWeight: number;
}

/** Traffic that another signal, or another stop line of the same one, sends to an approach. */
export interface Feed {
  controller: number;
  streams: Stream[];
  share: number;
  seconds: number;
}

export interface Approach {
  id: number;
  controller: number;
  link: StreetLink;
  flow: number;
  streams: Stream[];
  feeds: Feed[];
  /** Vehicles that fit between its stop line and the signal before. */
  storage: number;
  /** The links without a signal whose traffic mostly comes here, and on which its queue would stand. */
  tributaries: StreetLink[];
}

export interface Network {
  controllers: readonly Controller[];
  approaches: Approach[];
  streams: Stream[];
  /** For each controller: its own, and those of others that it feeds. */
  approachesOf: Approach[][];
  fedBy: Approach[][];
}

const QUEUED_FEET = 25;
const FEET_A_SECOND_PER_MPH = 5280 / 3600;
/** A platoon that has come further, or is a smaller part of the traffic that left, is taken to have dispersed. */
const FURTHEST_SECONDS = 180;
const LEAST_SHARE = 0.05;
/** The HCM's factors on saturation flow. */
const TURN_FACTORS = { left: 0.95, through: 1, right: 0.85, diagonal: 1 };

/** Drivers spread over the lanes open to them until those are equally used. */
function laneShares(link: StreetLink, turns: readonly Turn[]): Pick<Stream, 'lanes' | 'shareOfLanes'>[] {
  const lanes = laneNumbers(link);
  const used = turns.map(({ movement }) => {
    const open = lanesServing(link, movement);
    return lanes.map((lane): number => (open.includes(lane) || open.length === 0 ? 1 : 0));
  });
  const loadOf = (lane: number): number => sum(used.map((parts) => parts[lane]));
  for (let round = 0; round < 30; round++) {
    for (const [turn, parts] of used.entries()) {
      const wanted = parts.map((part, lane) => ratio(part, round === 0 ? 1 : loadOf(lane)));
      used[turn] = wanted.map((each) => (turns[turn].share * each) / sum(wanted));
    }
  }
  return used.map((parts, turn) => ({
    lanes: sum(parts.map((part, lane) => ratio(part, loadOf(lane)))),
    shareOfLanes:
      turns[turn].share / sum(parts.map((part, lane) => (part > 0.01 * turns[turn].share ? loadOf(lane) : 0))),
  }));
}

function streamsOf(
  approach: Approach,
  { stages }: Controller,
  { demand, turns: all }: LinkFlow,
  weigh: (link: StreetLink, movement: TurnName) => Pick<Stream, 'delayWeight' | 'stopWeight'>,
): Stream[] {
  const { link } = approach;
  const turns = all.filter(({ share }) => share > 0);
  const shares = laneShares(link, turns);
  return turns.map(({ movement, share }, place) => {
    const servedIn = (isOpposed: boolean): number[] =>
      [...stages.keys()].filter((stage) =>
        stages[stage].services.some(
          (each) =>
            each.upNode === link.upNode &&
            each.downNode === link.downNode &&
            each.movement === movement &&
            (each.opposedBy !== undefined) === isOpposed,
        ),
      );
    const hourly =
      link.saturationFlows?.[movement] ?? (3600 * TURN_FACTORS[countsAs(movement)]) / link.dischargeHeadway;
    const side = pocketSideOf(link, movement);
    const pocket = side && link[`${side}Pocket`];
    const isRight = countsAs(movement) === 'right';
    return {
      ...{ id: 0, approach, movement, flow: demand * share, ...shares[place], ...weigh(link, movement) },
      saturationFlow: (shares[place].lanes * hourly) / 3600,
      ...{ protectedIn: servedIn(false), permittedIn: servedIn(true), opposing: [] },
      turnsOnRed: isRight && link.rightTurnOnRed && shares[place].shareOfLanes > 0.9,
      storage: pocket ? (pocket.lanes * pocket.length) / QUEUED_FEET : Infinity,
    };
  });
}

function weigher(measures: Measures, runs: readonly Reading[]): Parameters<typeof streamsOf>[3] {
  const { objective, routeLegs } = measures;
  return (link, movement) => {
    const stopWeight = STOP_SECONDS[objective];
    if (objective === 'progression') {
      const isOnRoute = routeLegs.some((leg) => leg.link === link && leg.movement === movement);
      return { delayWeight: OFF_ROUTE_WEIGHT + Number(isOnRoute), stopWeight: isOnRoute ? stopWeight : 0 };
    }
    const [persons, trips] = (['PersonTripsTotal', 'Trips'] as const).map((name) =>
      mean(runs.map((run) => run.movement(link, movement, name))),
    );
    return { delayWeight: objective === 'personDelay' ? ratio(persons, trips) || 1 : 1, stopWeight };
  };
}

/** Follows what leaves a stop line, through any nodes without a signal, to the next stop lines. */
function connect(approaches: Map<StreetLink, Approach>, flows: ReadonlyMap<StreetLink, LinkFlow>): void {
  const leaving = new Map<StreetLink, Stream[]>();
  for (const { link, streams } of approaches.values()) {
    for (const stream of streams) {
      const { to } = flows.get(link)!.turns.find(({ movement }) => movement === stream.movement)!;
      if (to) leaving.set(to, [...(leaving.get(to) ?? []), stream]);
    }
  }
  for (const [first, streams] of leaving) {
    const follow = (link: StreetLink, share: number, before: number, room: number): void => {
      const seconds = before + link.length / (link.freeFlowMph * FEET_A_SECOND_PER_MPH);
      if (share < LEAST_SHARE || !(seconds < FURTHEST_SECONDS)) return;
      const pockets = [link.leftPocket, link.rightPocket].map((pocket) => (pocket ? pocket.lanes * pocket.length : 0));
      const storage = room + (link.lanes.length * link.length + sum(pockets) / 2) / QUEUED_FEET;
      const approach = approaches.get(link);
      if (approach) {
        approach.feeds.push({ controller: streams[0].approach.controller, streams, share, seconds });
        approach.storage = Math.min(approach.storage, storage);
      } else
        for (const turn of flows.get(link)!.turns) if (turn.to) follow(turn.to, share * turn.share, seconds, storage);
    };
    follow(first, 1, 0, 0);
  }
  for (const first of flows.keys()) {
    const passed = new Set<StreetLink>();
    let link: StreetLink | undefined = first;
    while (link && !approaches.has(link) && !passed.has(link)) {
      passed.add(link);
      link = flows.get(link)!.turns.reduce((a, b) => (b.share > a.share ? b : a)).to;
    }
    if (link && link !== first) approaches.get(link)?.tributaries.push(first);
  }
}

export function networkOf(
  controllers: readonly Controller[],
  flows: ReadonlyMap<StreetLink, LinkFlow>,
  measures: Measures,
  runs: readonly Reading[],
): Network {
  const owners = new Map(controllers.flatMap(({ control }, place) => nodesRunBy(control).map((node) => [node, place])));
  const weigh = weigher(measures, runs);
  const byLink = new Map<StreetLink, Approach>();
  for (const [link, flow] of flows) {
    const controller = owners.get(link.downNode);
    if (controller === undefined || flow.demand < 1e-5) continue;
    const approach: Approach = {
      ...{ id: byLink.size, controller, link, flow: flow.demand },
      ...{ streams: [], feeds: [], storage: Infinity, tributaries: [] },
    };
    approach.streams = streamsOf(approach, controllers[controller], flow, weigh);
    byLink.set(link, approach);
  }
  connect(byLink, flows);
  const approaches = [...byLink.values()];
  const approachesOf = controllers.map((_, place) => approaches.filter(({ controller }) => controller === place));
  const streams = approaches.flatMap((approach) => approach.streams);
  for (const [id, stream] of streams.entries()) {
    const { controller, link } = stream.approach;
    const opposite = approachesOf[controller].find(
      (each) => each.link.upNode === link.opposingNode && each.link.downNode === link.downNode,
    );
    stream.id = id;
    stream.opposing = opposite?.streams.filter(({ movement }) => countsAs(movement) !== 'left') ?? [];
  }
  const fedBy = controllers.map((_, place) =>
    approaches.filter(
      ({ controller, feeds }) => controller !== place && feeds.some((feed) => feed.controller === place),
    ),
  );
  return { controllers, approaches, streams, approachesOf, fedBy };
}

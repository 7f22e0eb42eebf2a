import type { LinkRef, TurnName } from '../model/common.js';
import type { ActuatedSignal, Phase } from '../model/control.js';
import type { PriorityRoute, QueueJump } from '../model/priority.js';
import type { Scenario } from '../model/scenario.js';
import type { BusRoute } from '../model/transit.js';
import { linkKey } from './links.js';
import { isRailRoute, TRACK_LANE, trackOf } from './rail.js';
import { approachOf, nodesRunBy, servedIn } from './services.js';

/** One time that a route comes to a signal's stop line. */
export interface RoutePass extends LinkRef {
  /** The approach's place among the route's links. */
  leg: number;
  /** Where the route goes from there. */
  toNode: number;
}

export function passesOf({ nodes }: BusRoute, signal: ActuatedSignal): RoutePass[] {
  const own = nodesRunBy(signal);
  return nodes
    .slice(1, -1)
    .map((downNode, leg) => ({ leg, upNode: nodes[leg], downNode, toNode: nodes[leg + 2] }))
    .filter(({ downNode }) => own.includes(downNode));
}

/** The routes that may ask a signal for priority. */
export function priorityRoutes(signal: ActuatedSignal, routes: readonly BusRoute[]): PriorityRoute[] {
  const { priority, preemptions = [] } = signal;
  if (!priority || priority.routes) return priority?.routes ?? [];
  const preempting = preemptions.flatMap((preemption) => preemption.routes ?? []);
  return routes
    .filter(
      (route) => route.fleet === undefined && !preempting.includes(route.id) && passesOf(route, signal).length > 0,
    )
    .map(({ id }) => ({ route: id }));
}

/** Each time that a route, by its row, comes to a queue jump, and the lane in which it does. A train keeps to its track. */
export function jumpPasses(
  scenario: Scenario,
  signal: ActuatedSignal,
  jump: QueueJump,
): { row: number; pass: RoutePass; lane: number }[] {
  const isOn = ({ upNode, downNode }: LinkRef): boolean =>
    upNode === jump.upNode && downNode === (jump.downNode ?? signal.node);
  return scenario.transit.routes.flatMap((route, row) => {
    if (!(jump.routes?.includes(route.id) ?? route.fleet === undefined)) return [];
    const track = isRailRoute(route) ? trackOf(scenario, route).find(({ link }) => isOn(link)) : undefined;
    return passesOf(route, signal)
      .filter(isOn)
      .map((pass) => ({ row, pass, lane: track?.lane ?? jump.lane }));
  });
}

/** The phases on which alone a route's trains leave a median track. None for any other route or approach. */
export function trainPhasesOf(scenario: Scenario, signal: ActuatedSignal, route: number, link: LinkRef): Phase[] {
  return signal.phases.filter(
    ({ queueJump }) =>
      queueJump &&
      jumpPasses(scenario, signal, queueJump).some(
        ({ row, pass, lane }) => row === route && lane === TRACK_LANE && linkKey(pass) === linkKey(link),
      ),
  );
}

/** Whether a signal has priority, a preemption or a queue jump. */
export const answersRequests = ({ priority, preemptions, phases }: ActuatedSignal): boolean =>
  priority !== undefined || Boolean(preemptions?.length) || phases.some(({ queueJump }) => queueJump);

/** The signals that do in any period, in the order of their rows in the results. */
export function nodesWithPriority({ periods }: Scenario): number[] {
  const signals = periods
    .flatMap(({ controls }) => controls)
    .filter((each) => each.kind === 'actuated' && answersRequests(each));
  return [...new Set(signals.map(({ node }) => node))];
}

/** The movements that a phase lets go. */
export const streamsOfPhase = (signal: ActuatedSignal, phase: Phase): { link: LinkRef; movement: TurnName }[] =>
  servedIn(signal, phase).flatMap((served) =>
    served.movements.map((movement) => ({ link: approachOf(signal, served), movement })),
  );

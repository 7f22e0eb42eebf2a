import type { LinkRef } from '../model/common.js';
import type { ActuatedSignal } from '../model/control.js';
import type { PriorityRoute } from '../model/priority.js';
import type { BusRoute } from '../model/transit.js';
import { nodesRunBy } from './services.js';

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
    .filter((route) => !preempting.includes(route.id) && passesOf(route, signal).length > 0)
    .map(({ id }) => ({ route: id }));
}

/** Whether a signal has priority, a preemption or a queue jump. */
export const answersRequests = ({ priority, preemptions, phases }: ActuatedSignal): boolean =>
  priority !== undefined || Boolean(preemptions?.length) || phases.some(({ queueJump }) => queueJump);

import { capitalised, linkName, listed } from '../../diagnostics/wording.js';
import type { TurnName } from '../../model/common.js';
import type { ActuatedSignal, Phase } from '../../model/control.js';
import type { PriorityRoute, QueueJump, TransitPriority } from '../../model/priority.js';
import type { StreetLink } from '../../model/streets.js';
import type { BusRoute } from '../../model/transit.js';
import { StreetMap } from '../../network/bearings.js';
import { ConflictTable, type Stream } from '../../network/conflicts.js';
import { jumpPasses, passesOf, priorityRoutes, type RoutePass } from '../../network/priority.js';
import { TRACK_LANE } from '../../network/rail.js';
import { nodesRunBy } from '../../network/services.js';
import { concurrencyOf } from '../../network/rings.js';
import { laneNumbers, pocketLanes, pocketSideOf } from '../../network/street-lanes.js';
import { bearsLeft, movementsOf, turnDegrees } from '../../network/turns.js';
import type { Checker, Member } from '../checker.js';
import { phasesOf } from './greens.js';

/** The movement that a route makes at a stop line. A route that leaves the network there is reported elsewhere. */
function streamOf(checker: Checker, pass: RoutePass): Stream[] {
  const link = checker.streets.get(pass);
  const movement = link && movementsOf(link).find((turn) => (link.receivers[turn] ?? pass.toNode) === pass.toNode);
  return link && movement ? [{ link, movement }] : [];
}

/** The route of that number, if there is one and it comes through the signal. */
export function routeThrough(
  checker: Checker,
  signal: ActuatedSignal,
  id: number,
  item: object,
  member: Member,
): BusRoute | undefined {
  const route = checker.scenario.transit.routes.find((each) => each.id === id);
  if (route && passesOf(route, signal).length > 0) return route;
  const remedy = 'Name a route of transit.routes that comes through the signal.';
  if (route) checker.report('badPriority', item, member, `Route ${id} does not pass node ${signal.node}.`, remedy);
  else checker.report('unknownReference', item, member, `There is no transit route ${id}.`, remedy);
  return undefined;
}

export function phaseAt(
  checker: Checker,
  signal: ActuatedSignal,
  id: number,
  item: object,
  member: Member,
): Phase | undefined {
  const phase = signal.phases.find((each) => each.id === id);
  if (phase) return phase;
  const choices = signal.phases.map((each) => each.id);
  const message = `Node ${signal.node} has no phase ${id}.`;
  checker.report('unknownReference', item, member, message, `Use ${listed(choices, 'or')}.`);
  return undefined;
}

function checkPoints(checker: Checker, item: object, checkIn: number, checkOut: number, name: string): void {
  if (checkIn > checkOut) return;
  const message = `${capitalised(name)} checks in ${checkIn} ft before the stop line, and checks out ${checkOut} ft before it.`;
  const remedy = 'Both count back from the stop line, so make "checkIn" the larger.';
  checker.report('badOrder', item, 'checkOut' in item ? 'checkOut' : 'checkIn', message, remedy);
}

/** Gives the phases that the route asks for. */
function checkRoute(checker: Checker, signal: ActuatedSignal, priority: TransitPriority, item: PriorityRoute): Phase[] {
  const route = routeThrough(checker, signal, item.route, item, 'route');
  if (!route) return [];
  const name = `route ${route.id} at node ${signal.node}`;
  if (item.checkIn !== undefined || item.checkOut !== undefined)
    checkPoints(checker, item, item.checkIn ?? priority.checkIn, item.checkOut ?? priority.checkOut, name);
  if (signal.preemptions?.some(({ routes }) => routes?.includes(route.id))) {
    const message = `${capitalised(name)} has priority, and preempts the signal too.`;
    checker.report('badPriority', item, 'route', message, 'Give it one or the other.');
  }
  const streams = passesOf(route, signal).flatMap((pass) => streamOf(checker, pass));
  const serving = streams.flatMap((stream) => phasesOf(signal, stream));
  const asked = item.phase === undefined ? undefined : phaseAt(checker, signal, item.phase, item, 'phase');
  if (asked && !serving.includes(asked) && !asked.queueJump) {
    const message = `${capitalised(name)} asks for phase ${asked.id}, which does not serve its movement.`;
    checker.report('idlePriority', item, 'phase', message, 'Leave "phase" out, and it asks for the one that does.');
  }
  return asked ? [asked] : serving;
}

function checkPriority(checker: Checker, signal: ActuatedSignal, priority: TransitPriority): void {
  const { node, phases, coordination } = signal;
  const routes = priorityRoutes(signal, checker.scenario.transit.routes);
  const idle = (member: Member | undefined, cause: string, remedy: string): void =>
    checker.report('idlePriority', priority, member, `Node ${node} never gives priority: ${cause}.`, remedy);
  checkPoints(checker, priority, priority.checkIn, priority.checkOut, `a bus at node ${node}`);
  checker.unique(routes, ({ route }) => `the priority of route ${route} at node ${node}`);
  const asked = routes.flatMap((route) => checkRoute(checker, signal, priority, route));
  const isRigid = (phase: Phase): boolean => asked.includes(phase) || phase.minGreen >= phase.maxGreen;
  if (routes.length === 0) idle(undefined, 'no route asks for it', 'Add a transit route through the signal.');
  else if (priority.maxExtension + priority.maxEarlyGreen === 0)
    idle('maxExtension', 'its green extension and its early green are both 0', 'Allow one of them some seconds.');
  else if (asked.length > 0 && phases.every(isRigid) && (coordination || priority.maxExtension === 0)) {
    const message = `Priority at node ${node} has no time to take from the other phases: each has a minimum green as long as its maximum.`;
    const remedy = 'Make "minGreen" the least that a phase may be cut to. Maximum recall keeps its usual length.';
    checker.report('idlePriority', priority, undefined, message, remedy);
  }
}

/** Where a lane lies across its approach, growing to the left. The lanes of a pocket count as one. */
function placeAcross(link: StreetLink, lane: number): number {
  if (lane === TRACK_LANE) return link.lanes.length + 2;
  if (pocketLanes(link, 'left').includes(lane)) return link.lanes.length + 1;
  return pocketLanes(link, 'right').includes(lane) ? 0 : lane;
}

/** Two movements of one approach cross only where the one on the right bears further to the left. */
function crossesBeside({ link, movement, lane }: Stream & { lane: number }, other: TurnName): boolean {
  const side = pocketSideOf(link, other);
  const lanes = [
    ...link.lanes.flatMap(({ movements }, place) => (movements.includes(other) ? [place + 1] : [])),
    ...(side ? pocketLanes(link, side) : []),
  ];
  const leftward = turnDegrees(link, other) - turnDegrees(link, movement);
  return lanes.some((each) => (placeAcross(link, each) - placeAcross(link, lane)) * leftward < 0);
}

/** A bus goes against the red of its movement, so nothing may be green beside it that it would cross. */
function checkJumpConflicts(
  checker: Checker,
  signal: ActuatedSignal,
  phase: Phase,
  jump: QueueJump,
  name: string,
): void {
  const { scenario } = checker;
  const buses = jumpPasses(scenario, signal, jump).flatMap(({ pass, lane }) =>
    streamOf(checker, pass).map((stream) => ({ ...stream, lane })),
  );
  if (buses.length === 0 || checker.reporter.errorCount > 0) return;
  const approaches = scenario.streets.links.filter(({ downNode }) => downNode === buses[0].link.downNode);
  const table = new ConflictTable(approaches, new StreetMap(scenario.drawing));
  const mayRunTogether = concurrencyOf(signal);
  for (const other of signal.phases.filter((each) => mayRunTogether(phase, each))) {
    const streams = approaches.flatMap((link) => movementsOf(link).map((movement) => ({ link, movement })));
    const green = streams.filter((stream) => phasesOf(signal, stream).includes(other));
    // A left turn that goes with its own through traffic gives way.
    const givesWay = ({ link, movement }: Stream): boolean =>
      bearsLeft(link, movement) && green.some((each) => each.link === link && each.movement === 'through');
    const crossesBus = (stream: Stream): boolean =>
      buses.some((bus) =>
        bus.link === stream.link ? crossesBeside(bus, stream.movement) : table.crosses(bus, stream),
      );
    const crossed = green.find((stream) => !givesWay(stream) && crossesBus(stream));
    if (!crossed) continue;
    const message = `The ${name} may be green with phase ${other.id}, whose ${crossed.movement} movement from node ${crossed.link.upNode} crosses the bus's path.`;
    const remedy = 'Put the two phases in one ring, or between different barriers.';
    return checker.report('conflictingGreens', jump, 'upNode', message, remedy);
  }
}

function checkQueueJump(checker: Checker, signal: ActuatedSignal, phase: Phase, jump: QueueJump): void {
  const approach = { upNode: jump.upNode, downNode: jump.downNode ?? signal.node };
  const name = `queue jump of phase ${phase.id} at node ${signal.node}`;
  const link = checker.street(jump, approach);
  if (!link) return;
  if (!nodesRunBy(signal).includes(approach.downNode)) {
    const message = `The ${name} is on link ${linkName(link)}, which does not end at this signal.`;
    return checker.report('badPriority', jump, 'downNode', message, 'Leave "downNode" out.');
  }
  if (!checker.hasLanes(jump, 'lane', [jump.lane], laneNumbers(link), link)) return;
  if (!checker.nodes.isEntry(link)) checker.fits(jump, 'length', jump.length, link, `the ${name}`);
  const known = (jump.routes ?? []).map((id, place) => routeThrough(checker, signal, id, jump, ['routes', place]));
  checkJumpConflicts(checker, signal, phase, jump, name);
  if (known.includes(undefined) || jumpPasses(checker.scenario, signal, jump).length > 0) return;
  const message = `No route comes by link ${linkName(link)} to use the ${name}.`;
  checker.report('idlePriority', jump, 'upNode', message, 'Name the approach that the buses use.');
}

export function checkTransitPriority(checker: Checker, signal: ActuatedSignal): void {
  if (signal.priority) checkPriority(checker, signal, signal.priority);
  for (const phase of signal.phases) if (phase.queueJump) checkQueueJump(checker, signal, phase, phase.queueJump);
}

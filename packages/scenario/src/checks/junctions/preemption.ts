import { capitalised, listed } from '../../diagnostics/wording.js';
import type { ActuatedSignal } from '../../model/control.js';
import type { Preemption } from '../../model/priority.js';
import { passesOf } from '../../network/priority.js';
import { concurrencyOf } from '../../network/rings.js';
import type { Checker } from '../checker.js';
import { checkFleetName } from '../fleets.js';
import { checkTransitPriority, phaseAt, routeThrough } from './priority.js';

const CAUSES = ['crossing', 'routes', 'fleet'] as const;

function checkVehicles(checker: Checker, signal: ActuatedSignal, preemption: Preemption, name: string): void {
  const { routes = [], fleet, upNode } = preemption;
  if (upNode !== undefined && !signal.approaches.includes(upNode)) {
    const message = `${capitalised(name)} is for node ${upNode}, which is not one of its approaches.`;
    return checker.report('badPreemption', preemption, 'upNode', message, `Use ${listed(signal.approaches, 'or')}.`);
  }
  routes.forEach((id, place) => {
    const route = routeThrough(checker, signal, id, preemption, ['routes', place]);
    if (!route || passesOf(route, signal).some((pass) => pass.upNode === (upNode ?? pass.upNode))) return;
    const message = `Route ${id} does not come from node ${upNode}, so it never calls ${name}.`;
    checker.report('idlePriority', preemption, 'upNode', message, 'Name its approach, or leave "upNode" out.');
  });
  if (fleet === undefined) return;
  checkFleetName(checker, preemption, 'fleet', fleet);
  const { fleets = [], periods, transit } = checker.scenario;
  const shares = periods.flatMap(({ entries }) => entries).flatMap((entry) => entry.fleets ?? []);
  const isSent =
    shares.some((share) => share.name === fleet && share.percent > 0) ||
    transit.routes.some((route) => route.fleet === fleet);
  if (isSent || !fleets.some((each) => each.name === fleet)) return;
  const message = `No vehicle of fleet ${JSON.stringify(fleet)} enters, so nothing calls ${name}.`;
  checker.report('idlePriority', preemption, 'fleet', message, 'Give the fleet a share of an entry, or a route.');
}

function checkCause(checker: Checker, signal: ActuatedSignal, preemption: Preemption, name: string): void {
  const causes = CAUSES.filter((cause) => preemption[cause] !== undefined);
  if (causes.length !== 1) {
    const fault = causes.length === 0 ? 'has no cause' : `has ${listed(causes.map((cause) => `"${cause}"`))}`;
    const remedy = 'Give it one of "crossing", "routes" and "fleet". Each cause has a preemption of its own.';
    return checker.report('badPreemption', preemption, causes[1], `${capitalised(name)} ${fault}.`, remedy);
  }
  if (preemption.crossing === undefined) return checkVehicles(checker, signal, preemption, name);
  for (const member of ['upNode', 'checkIn', 'maxSeconds'] as const) {
    if (preemption[member] === undefined) continue;
    const message = `"${member}" has no effect on ${name}, which lasts for as long as its crossing calls.`;
    checker.report('noEffect', preemption, member, message, 'Take it out.');
  }
}

/** Phases that are shown together must be able to be. */
function checkStage(
  checker: Checker,
  signal: ActuatedSignal,
  item: object,
  member: string,
  ids: readonly number[] = [],
): void {
  const phases = ids.flatMap((id, place) => phaseAt(checker, signal, id, item, [member, place]) ?? []);
  const mayRunTogether = concurrencyOf(signal);
  for (const [place, phase] of phases.entries()) {
    const rival = phases.slice(0, place).find((other) => !mayRunTogether(phase, other));
    if (!rival) continue;
    const message = `Phases ${rival.id} and ${phase.id} of node ${signal.node} cannot be green together.`;
    const turns = member === 'dwellPhases' ? ' For phases that take turns, use "limitedService".' : '';
    const remedy = `List at most one phase of each ring, all between the same barriers.${turns}`;
    return checker.report('badPreemption', item, member, message, remedy);
  }
}

function checkPreemption(checker: Checker, signal: ActuatedSignal, preemption: Preemption, name: string): void {
  const { trackClearance, dwellPhases, limitedService, exitPhases } = preemption;
  checkCause(checker, signal, preemption, name);
  if (trackClearance) checkStage(checker, signal, trackClearance, 'phases', trackClearance.phases);
  checkStage(checker, signal, preemption, 'dwellPhases', dwellPhases);
  checkStage(checker, signal, preemption, 'exitPhases', exitPhases);
  limitedService?.forEach((id, place) => phaseAt(checker, signal, id, preemption, ['limitedService', place]));
  if (!dwellPhases || !limitedService) return;
  const message = `${capitalised(name)} has both "dwellPhases" and "limitedService".`;
  checker.report('badPreemption', preemption, 'limitedService', message, 'Hold some phases, or let some take turns.');
}

/** The priority, queue jumps and preemptions of every signal. They rest on its phases and on the routes. */
export function checkSignalRequests(checker: Checker): void {
  for (const signal of checker.scenario.periods.flatMap(({ controls }) => controls)) {
    if (signal.kind !== 'actuated') continue;
    checkTransitPriority(checker, signal);
    signal.preemptions?.forEach((preemption, place) =>
      checkPreemption(checker, signal, preemption, `preemption ${place + 1} of node ${signal.node}`),
    );
  }
}

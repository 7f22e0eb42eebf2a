import { capitalised, listed } from '../../diagnostics/wording.js';
import type { ActuatedSignal, PretimedSignal } from '../../model/control.js';
import type { Preemption } from '../../model/priority.js';
import { gatesOf, warningOf } from '../../network/crossings.js';
import { gatesBeside, trackClearanceOf } from '../../network/preemption.js';
import { passesOf } from '../../network/priority.js';
import { concurrencyOf } from '../../network/rings.js';
import { nodesRunBy } from '../../network/services.js';
import type { Checker } from '../checker.js';
import { checkFleetName } from '../fleets.js';
import { checkTransitPriority, phaseAt, routeThrough } from './priority.js';

const CAUSES = ['crossing', 'routes', 'fleet'] as const;

/** Feet from a crossing to a stop line within which the MUTCD asks for preemption, since any red may queue traffic across it. */
const QUEUE_REACH = 200;

const signalsOf = ({ scenario }: Checker): (ActuatedSignal | PretimedSignal)[] =>
  scenario.periods
    .flatMap(({ controls }) => controls)
    .filter((each) => each.kind === 'actuated' || each.kind === 'pretimed');

function checkVehicles(checker: Checker, signal: ActuatedSignal, preemption: Preemption, name: string): void {
  const { routes = [], fleet, upNode } = preemption;
  const nodes = nodesRunBy(signal);
  const approaches = checker.scenario.streets.links
    .filter(({ downNode }) => nodes.includes(downNode))
    .map((link) => link.upNode);
  if (upNode !== undefined && !approaches.includes(upNode)) {
    const message = `${capitalised(name)} is for node ${upNode}, which is not one of its approaches.`;
    return checker.report('badPreemption', preemption, 'upNode', message, `Use ${listed(approaches, 'or')}.`);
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

/** The seconds that it may take to end whatever is green, and to clear it. */
function transferSeconds({ phases }: ActuatedSignal, { entry = {}, delaySeconds }: Preemption, kept: number[]): number {
  const ending = phases
    .filter(({ id }) => !kept.includes(id))
    .map(({ minGreen, variableInitial, pedestrians, yellow, redClearance }) => {
      const { walk = 0, clearance = 0, leadingInterval = 0 } = pedestrians ?? {};
      const initial = Math.min(Math.max(minGreen, variableInitial?.maxInitial ?? 0), entry.minGreen ?? Infinity);
      const onFoot = Math.min(walk, entry.walk ?? walk) + Math.min(clearance, entry.pedestrianClearance ?? clearance);
      return Math.max(leadingInterval + initial, onFoot) + yellow + redClearance;
    });
  return delaySeconds + Math.max(0, ...ending);
}

function checkCrossing(checker: Checker, signal: ActuatedSignal, preemption: Preemption, name: string): void {
  const { scenario } = checker;
  const crossing = scenario.streets.crossings?.find(({ id }) => id === preemption.crossing);
  if (!crossing) {
    const message = `There is no crossing ${preemption.crossing}.`;
    return checker.report('unknownReference', preemption, 'crossing', message, 'Name one of streets.crossings.');
  }
  const { inbound, outbound } = gatesBeside(scenario, signal, preemption);
  if (inbound.length + outbound.length === 0 && !preemption.dwellPhases && !preemption.limitedService) {
    const message = `Crossing ${crossing.id} is on no leg of node ${signal.node}, so the phases of ${name} cannot be worked out.`;
    const ends = gatesOf(scenario, crossing).flatMap(({ link }) => [link.downNode, link.upNode]);
    const beside = new Set(
      signalsOf(checker)
        .filter((each) => nodesRunBy(each).some((node) => ends.includes(node)))
        .map(({ node }) => node),
    );
    const remedy =
      beside.size > 0
        ? `It is beside the signal at node ${listed([...beside], 'and that at node')}. Move the preemption there, or give it "dwellPhases" or "limitedService".`
        : 'Give "dwellPhases" or "limitedService".';
    return checker.report('badPreemption', preemption, 'crossing', message, remedy);
  }
  const { phases, seconds } = trackClearanceOf(scenario, signal, preemption);
  const needed = Math.ceil(transferSeconds(signal, preemption, phases) + seconds);
  const given = warningOf(crossing) + (crossing.advanceSeconds ?? 0);
  if (phases.length === 0 || needed <= given) return;
  const message = `${capitalised(name)} may need ${needed} s to end its greens and clear the track, and crossing ${crossing.id} gives it ${given} s.`;
  const remedy = `Give the crossing "advanceSeconds": ${Math.ceil(needed - warningOf(crossing))}, or shorten the "entry".`;
  checker.report('latePreemption', preemption, 'crossing', message, remedy);
}

function checkCause(checker: Checker, signal: ActuatedSignal, preemption: Preemption, name: string): void {
  const causes = CAUSES.filter((cause) => preemption[cause] !== undefined);
  if (causes.length !== 1) {
    const fault = causes.length === 0 ? 'has no cause' : `has ${listed(causes.map((cause) => `"${cause}"`))}`;
    const remedy = 'Give it one of "crossing", "routes" and "fleet". Each cause has a preemption of its own.';
    return checker.report('badPreemption', preemption, causes[1], `${capitalised(name)} ${fault}.`, remedy);
  }
  if (preemption.crossing === undefined) return checkVehicles(checker, signal, preemption, name);
  checkCrossing(checker, signal, preemption, name);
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
  if (
    trackClearance &&
    !trackClearance.phases &&
    gatesBeside(checker.scenario, signal, preemption).inbound.length === 0
  ) {
    const message = `No approach of node ${signal.node} comes over a crossing of ${name}, so its track clearance has no phases.`;
    checker.report('badPreemption', preemption, 'trackClearance', message, 'Give it "phases", or take it out.');
  }
  checkStage(checker, signal, preemption, 'dwellPhases', dwellPhases);
  checkStage(checker, signal, preemption, 'exitPhases', exitPhases);
  limitedService?.forEach((id, place) => phaseAt(checker, signal, id, preemption, ['limitedService', place]));
  if (!dwellPhases || !limitedService) return;
  const message = `${capitalised(name)} has both "dwellPhases" and "limitedService".`;
  checker.report('badPreemption', preemption, 'limitedService', message, 'Hold some phases, or let some take turns.');
}

function checkUnpreempted(checker: Checker): void {
  const { scenario } = checker;
  if (checker.reporter.errorCount > 0) return;
  for (const crossing of scenario.streets.crossings ?? []) {
    const heedless = signalsOf(checker).filter(
      (signal) => signal.kind !== 'actuated' || !signal.preemptions?.some((each) => each.crossing === crossing.id),
    );
    for (const { link, place, clear } of gatesOf(scenario, crossing)) {
      const feet = Math.round(link.length - clear);
      const signal = feet <= QUEUE_REACH && heedless.find((each) => nodesRunBy(each).includes(link.downNode));
      if (!signal) continue;
      const message = `Crossing ${crossing.id} is ${feet} ft before the signal at node ${link.downNode}, which it does not preempt, so a queue at a red may stand on it.`;
      const preemptions = `"preemptions": [{ "crossing": ${crossing.id} }]`;
      const remedy =
        signal.kind === 'actuated'
          ? `Give the signal ${preemptions}.`
          : `Give the plan as an actuated signal, with "recall": "max" on every phase and ${preemptions}.`;
      checker.report('noPreemption', place, 'position', message, remedy);
    }
  }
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
  checkUnpreempted(checker);
}

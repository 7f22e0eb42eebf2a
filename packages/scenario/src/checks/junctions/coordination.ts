import { capitalised, listed } from '../../diagnostics/wording.js';
import type { ActuatedSignal, Coordination } from '../../model/control.js';
import {
  clearanceOf,
  concurrencyOf,
  crossingTimeOf,
  mainPhasesOf,
  type RingCycle,
  ringCyclesOf,
} from '../../network/rings.js';
import type { Checker } from '../checker.js';
import { checkSplits } from './splits.js';

const coordinatedIn = ({ phases = [2, 6] }: Coordination): string => listed(phases);

function checkRing(checker: Checker, signal: ActuatedSignal, plan: Coordination, ring: RingCycle): void {
  const { node } = signal;
  const sync = ring.coordinated;
  let previous = { id: (sync ?? mainPhasesOf(signal)[0]).id, seconds: 0, free: sync ? clearanceOf(sync) : 0 };
  const phases = [...ring.lagging, ...ring.across.flat(), ...ring.leading];
  const lacking = phases.filter(({ id }) => !plan.forceOffs.some((each) => each.phase === id)).map(({ id }) => id);
  for (const phase of phases) {
    const name = `phase ${phase.id} of node ${node}`;
    const forceOff = plan.forceOffs.find((each) => each.phase === phase.id);
    if (!forceOff) {
      checker.report(
        'missingValue',
        plan,
        'forceOffs',
        lacking.length > 1
          ? `Phases ${listed(lacking)} of node ${node} have no force-off.`
          : `${capitalised(name)} has no force-off.`,
        checker.wording(
          'Under coordination, every phase but 2 and 6 needs one.',
          `Under coordination, every phase but ${coordinatedIn(plan)} needs one. Or give "splits" instead.`,
        ),
      );
      return;
    }
    const { seconds } = forceOff;
    if (seconds > plan.cycle || seconds <= previous.seconds) {
      const fault =
        seconds > plan.cycle
          ? `is beyond the cycle of ${plan.cycle} s`
          : `is not after that of phase ${previous.id}, which runs before it`;
      checker.report(
        'badOrder',
        forceOff,
        'seconds',
        `The force-off of ${name}, ${seconds} s, ${fault}.`,
        'Force-offs count from the end of the coordinated green, so a leading 1 or 5 has the largest.',
      );
      return;
    }
    const needed = Math.max(phase.minGreen, crossingTimeOf(phase), phase.variableInitial?.maxInitial ?? 0);
    const green = Number((seconds - previous.free).toFixed(1));
    if (green < needed)
      checker.report(
        'doubtful',
        forceOff,
        'seconds',
        `The force-offs leave ${name} ${green} s of green, but it may need ${needed} s.`,
        'It is skipped when its minimum does not fit. Move the force-off back.',
      );
    previous = { id: phase.id, seconds, free: seconds + clearanceOf(phase) };
  }
  if (sync && plan.cycle - previous.free < sync.minGreen) {
    checker.report(
      'doubtful',
      plan,
      'cycle',
      `The cycle at node ${node} leaves phase ${sync.id} less than its minimum green of ${sync.minGreen} s.`,
      'Lengthen the cycle, or bring the force-offs forward.',
    );
  }
}

function checkForceOffs(checker: Checker, signal: ActuatedSignal, plan: Coordination): void {
  const { node, phases } = signal;
  const main = mainPhasesOf(signal);
  for (const member of ['offset', 'reference'] as const) {
    const message = `Node ${node} has "${member}", but no splits to measure it by.`;
    if (plan[member] !== undefined)
      checker.report('inconsistent', plan, member, message, 'Give "splits", or use "yieldPoint" with force-offs.');
  }
  checker.unique(plan.forceOffs, ({ phase }) => `the force-off of phase ${phase} at node ${node}`);
  for (const forceOff of plan.forceOffs) {
    if (phases.some((phase) => phase.id === forceOff.phase && !main.includes(phase))) continue;
    checker.report(
      'unknownReference',
      forceOff,
      'phase',
      `Node ${node} has no phase ${forceOff.phase} that can be forced off.`,
      `The coordinated phases, ${coordinatedIn(plan)}, end at the yield point.`,
    );
  }
  for (const window of plan.permissives) {
    if (window.begin <= window.end && window.end <= plan.cycle) continue;
    checker.report(
      'badOrder',
      window,
      'end',
      `A permissive period of node ${node} runs from ${window.begin} to ${window.end} s in a cycle of ${plan.cycle} s.`,
      'It must end after it begins, and within the cycle.',
    );
  }
  for (const ring of ringCyclesOf(signal)) checkRing(checker, signal, plan, ring);
}

/** Says whether the plan has coordinated phases that can be green together. */
function checkCoordinatedPhases(checker: Checker, signal: ActuatedSignal, plan: Coordination): boolean {
  const { node } = signal;
  const main = mainPhasesOf(signal);
  const unknown = plan.phases?.findIndex((id) => !main.some((phase) => phase.id === id)) ?? -1;
  const mayRunTogether = concurrencyOf(signal);
  const apart = main.find((phase) => main.some((other) => !mayRunTogether(phase, other)));
  if (unknown >= 0) {
    const message = `Node ${node} has no phase ${plan.phases![unknown]} to coordinate.`;
    checker.report('unknownReference', plan, ['phases', unknown], message, 'Name one of its phases.');
  } else if (main.length === 0) {
    checker.report(
      'badControl',
      plan,
      'cycle',
      `Node ${node} is coordinated, but has neither phase 2 nor phase 6.`,
      checker.wording('Number the main-street phases 2 and 6.', 'Name the coordinated phases in "phases".'),
    );
  } else if (apart) {
    checker.report(
      'badRings',
      plan,
      plan.phases ? 'phases' : 'cycle',
      `Phases ${apart.id} and ${main.find((other) => !mayRunTogether(apart, other))!.id} of node ${node} are both coordinated, but cannot be green together.`,
      'In "phases", name at most one from each ring, all between the same barriers.',
    );
  }
  return unknown < 0 && main.length > 0 && !apart;
}

export function checkCoordination(checker: Checker, signal: ActuatedSignal, plan: Coordination): void {
  if (!checkCoordinatedPhases(checker, signal, plan)) return;
  for (const member of ['yieldPoint', 'offset'] as const) {
    const seconds = plan[member] ?? 0;
    if (seconds <= plan.cycle) continue;
    checker.report(
      'outOfRange',
      plan,
      member,
      `The ${member === 'offset' ? member : 'yield point'} of node ${signal.node}, ${seconds} s, is beyond its cycle of ${plan.cycle} s.`,
      `Use ${Number((seconds % plan.cycle).toFixed(1))}.`,
    );
  }
  if (plan.splits) checkSplits(checker, signal, plan, plan.splits);
  else checkForceOffs(checker, signal, plan);
}

import { capitalised, linkName, listed } from '../../diagnostics/wording.js';
import { groupBy } from '../../lists.js';
import type { ActuatedSignal, Coordination, PedestrianPhase, Phase } from '../../model/control.js';
import { movementsOf } from '../../network/turns.js';
import { CrosswalkTraffic } from '../../network/crosswalks.js';
import type { Checker } from '../checker.js';
import { checkSensor } from '../streets/features.js';

export const isCoordinated = ({ id }: Phase): boolean => id === 2 || id === 6;
export const clearance = (phase: Phase): number => phase.yellow + phase.redClearance;
const crossingTime = ({ pedestrians }: Phase): number => (pedestrians ? pedestrians.walk + pedestrians.clearance : 0);

export const isPressed = ({ pedestrians }: Phase): boolean =>
  pedestrians !== undefined &&
  (pedestrians.recall || pedestrians.perHour + pedestrians.headway + pedestrians.continuous.length > 0);

function isCalledOnFoot({ scenario }: Checker, signal: ActuatedSignal, phase: Phase): boolean {
  const approaches = scenario.streets.links.filter(({ downNode }) => downNode === signal.node);
  return scenario.periods
    .flatMap(({ crosswalks = [] }) => crosswalks)
    .filter(({ node, pedestriansPerHour }) => node === signal.node && pedestriansPerHour > 0)
    .some(({ leg }) => new CrosswalkTraffic(approaches, leg).walkPhase(signal) === phase);
}

function checkPedestrians(checker: Checker, phase: Phase, pedestrians: PedestrianPhase, name: string): void {
  if (crossingTime(phase) > phase.maxGreen) {
    checker.report(
      'doubtful',
      pedestrians,
      'clearance',
      `Pedestrians of ${name} take ${crossingTime(phase)} s, so they hold it past its maximum green of ${phase.maxGreen} s.`,
      'CORSIM needs the maximum to cover walk and clearance.',
    );
  }
  if (pedestrians.recall && pedestrians.restInWalk) {
    checker.report(
      'doubtful',
      pedestrians,
      'restInWalk',
      `${capitalised(name)} has both pedestrian recall and rest in walk.`,
      'CORSIM allows only one of them.',
    );
  }
  pedestrians.continuous.forEach((span, index, spans) => {
    if (span.endSeconds > span.startSeconds && (index === 0 || span.startSeconds >= spans[index - 1].endSeconds))
      return;
    checker.report(
      'badOrder',
      span,
      'endSeconds',
      `A span of continuous pedestrian demand for ${name} ends before it starts, or overlaps the one before.`,
      'List the spans in order of time.',
    );
  });
}

function checkPhase(checker: Checker, signal: ActuatedSignal, phase: Phase): void {
  const name = `phase ${phase.id} of node ${signal.node}`;
  if (phase.minGreen > phase.maxGreen) {
    checker.report(
      'inconsistent',
      phase,
      'minGreen',
      `The minimum green of ${name}, ${phase.minGreen} s, is above its maximum of ${phase.maxGreen} s.`,
      'Raise the maximum, or lower the minimum.',
    );
  }
  const reduction = phase.gapReduction;
  if (reduction && reduction.minGap > reduction.maxGap) {
    checker.report(
      'inconsistent',
      reduction,
      'minGap',
      `The minimum gap of ${name}, ${reduction.minGap} s, is above its maximum gap of ${reduction.maxGap} s.`,
      'Swap them.',
    );
  }
  for (const served of phase.serves) {
    const link = checker.streets.get({ upNode: served.upNode, downNode: signal.node });
    if (!signal.approaches.includes(served.upNode)) {
      checker.report(
        'badControl',
        served,
        'upNode',
        `${capitalised(name)} serves node ${served.upNode}, which is not one of its approaches.`,
        `Use ${listed(signal.approaches, 'or')}.`,
      );
    } else if (link && checker.reporter.isSound(link)) {
      const lacking = served.movements.filter((movement) => !movementsOf(link).includes(movement));
      if (lacking.length > 0)
        checker.report(
          'noEffect',
          served,
          'movements',
          `Link ${linkName(link)} has no ${listed(lacking, 'or')} receiver for ${name} to serve.`,
        );
    }
  }
  for (const detector of phase.detectors) checkSensor(checker, detector);
  const { pedestrians } = phase;
  if (pedestrians) checkPedestrians(checker, phase, pedestrians, name);
  const held =
    phase.recall !== 'none' || phase.dualEntry || signal.external || (signal.coordination && isCoordinated(phase));
  if (
    phase.detectors.length === 0 &&
    !isPressed(phase) &&
    !held &&
    !phase.queueJump &&
    !isCalledOnFoot(checker, signal, phase)
  ) {
    checker.report('doubtful', phase, 'id', `Nothing can call ${name}.`, 'Give it a detector or a recall.');
  }
}

/** A ring's phases in the order in which they run, starting after the coordinated one. */
export function ringOrder(phases: readonly Phase[], coordinated: number): Phase[] {
  const lags = (id: number): boolean => phases.some((phase) => phase.id === id && phase.lag);
  const pair = (odd: number): number[] => (lags(odd) && !lags(odd + 1) ? [odd + 1, odd] : [odd, odd + 1]);
  const ring = [...pair(coordinated - 1), ...pair(coordinated + 1)];
  const at = ring.indexOf(coordinated);
  return [...ring.slice(at + 1), ...ring.slice(0, at)].flatMap((id) => phases.filter((phase) => phase.id === id));
}

function checkRing(checker: Checker, { node, phases }: ActuatedSignal, plan: Coordination, coordinated: number): void {
  const sync = phases.find(({ id }) => id === coordinated);
  let previous = { id: coordinated, seconds: 0, free: sync ? clearance(sync) : 0 };
  for (const phase of ringOrder(phases, coordinated)) {
    const name = `phase ${phase.id} of node ${node}`;
    const forceOff = plan.forceOffs.find((each) => each.phase === phase.id);
    if (!forceOff) {
      checker.report(
        'missingValue',
        plan,
        'forceOffs',
        `${capitalised(name)} has no force-off.`,
        'Under coordination, every phase but 2 and 6 needs one.',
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
    const needed = Math.max(phase.minGreen, crossingTime(phase), phase.variableInitial?.maxInitial ?? 0);
    const green = Number((seconds - previous.free).toFixed(1));
    if (green < needed)
      checker.report(
        'doubtful',
        forceOff,
        'seconds',
        `The force-offs leave ${name} ${green} s of green, but it may need ${needed} s.`,
        'It is skipped when its minimum does not fit. Move the force-off back.',
      );
    previous = { id: phase.id, seconds, free: seconds + clearance(phase) };
  }
  if (sync && plan.cycle - previous.free < sync.minGreen) {
    checker.report(
      'doubtful',
      plan,
      'cycle',
      `The cycle at node ${node} leaves phase ${coordinated} less than its minimum green of ${sync.minGreen} s.`,
      'Lengthen the cycle, or bring the force-offs forward.',
    );
  }
}

function checkCoordination(checker: Checker, signal: ActuatedSignal, plan: Coordination): void {
  const { node, phases } = signal;
  if (!phases.some(isCoordinated)) {
    checker.report(
      'badControl',
      plan,
      'cycle',
      `Node ${node} is coordinated, but has neither phase 2 nor phase 6.`,
      'Number the main-street phases 2 and 6.',
    );
    return;
  }
  if (plan.yieldPoint > plan.cycle)
    checker.report(
      'outOfRange',
      plan,
      'yieldPoint',
      `The yield point of node ${node}, ${plan.yieldPoint} s, is beyond its cycle of ${plan.cycle} s.`,
      `Use ${plan.yieldPoint % plan.cycle}.`,
    );
  checker.unique(plan.forceOffs, ({ phase }) => `the force-off of phase ${phase} at node ${node}`);
  for (const forceOff of plan.forceOffs) {
    if (phases.some((phase) => phase.id === forceOff.phase && !isCoordinated(phase))) continue;
    checker.report(
      'unknownReference',
      forceOff,
      'phase',
      `Node ${node} has no phase ${forceOff.phase} that can be forced off.`,
      'Phases 2 and 6 end at the yield point.',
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
  for (const coordinated of [2, 6]) checkRing(checker, signal, plan, coordinated);
}

export function checkActuated(checker: Checker, signal: ActuatedSignal): void {
  const { node, phases, coordination } = signal;
  if (phases.length === 0) {
    if (!signal.external)
      checker.report(
        'noControl',
        signal,
        'node',
        `The actuated signal at node ${node} has no phases, so every approach stays red.`,
        checker.wording('Add records 45 and 47.', 'Add phases.'),
      );
    return;
  }
  checker.unique(phases, ({ id }) => `phase ${id} of node ${node}`);
  for (const phase of phases) checkPhase(checker, signal, phase);
  const flags = phases.flatMap((phase) => phase.overlaps.map((letter) => ({ letter, phase })));
  for (const [letter, parents] of groupBy(flags, (flag) => flag.letter)) {
    if (parents.length > 2)
      checker.report(
        'doubtful',
        parents[2].phase,
        'overlaps',
        `Overlap ${letter} at node ${node} has ${parents.length} parent phases.`,
        'CORSIM allows two.',
      );
  }
  if (coordination) checkCoordination(checker, signal, coordination);
}

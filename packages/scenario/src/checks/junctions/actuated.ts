import { capitalised } from '../../diagnostics/wording.js';
import { groupBy } from '../../lists.js';
import type { ActuatedSignal, PedestrianPhase, Phase } from '../../model/control.js';
import type { StreetLink } from '../../model/streets.js';
import { CrosswalkTraffic } from '../../network/crosswalks.js';
import { crossingTimeOf, mainPhasesOf } from '../../network/rings.js';
import { nodesRunBy } from '../../network/services.js';
import type { Checker } from '../checker.js';
import { checkSensor } from '../streets/features.js';
import { checkCoordination } from './coordination.js';
import { checkRings } from './rings.js';
import { checkArrowIsCalled, checkDetectorsSeeIt, checkOverlaps, checkServed } from './served.js';

export const isPressed = ({ pedestrians }: Phase): boolean =>
  pedestrians !== undefined &&
  (pedestrians.recall || pedestrians.perHour + pedestrians.headway + pedestrians.continuous.length > 0);

function isCalledOnFoot({ scenario }: Checker, signal: ActuatedSignal, phase: Phase): boolean {
  const approaches = (node: number): StreetLink[] => scenario.streets.links.filter(({ downNode }) => downNode === node);
  return scenario.periods
    .flatMap(({ crosswalks = [] }) => crosswalks)
    .filter(({ node, pedestriansPerHour }) => nodesRunBy(signal).includes(node) && pedestriansPerHour > 0)
    .some(({ node, leg }) => new CrosswalkTraffic(approaches(node), leg).walkPhase(signal) === phase);
}

function checkPedestrians(checker: Checker, signal: ActuatedSignal, phase: Phase, pedestrians: PedestrianPhase): void {
  const name = `phase ${phase.id} of node ${signal.node}`;
  // Under splits it is the split that has to hold them.
  if (crossingTimeOf(phase) > phase.maxGreen && !signal.coordination?.splits) {
    checker.report(
      'doubtful',
      pedestrians,
      'clearance',
      `Pedestrians of ${name} take ${crossingTimeOf(phase)} s, so they hold it past its maximum green of ${phase.maxGreen} s.`,
      'CORSIM needs the maximum to cover walk and clearance.',
    );
  }
  if ((pedestrians.leadingInterval ?? 0) > pedestrians.walk) {
    const message = `The leading interval of ${name}, ${pedestrians.leadingInterval} s, is longer than its walk of ${pedestrians.walk} s.`;
    checker.report('inconsistent', pedestrians, 'leadingInterval', message, 'It is part of the walk. Lengthen that.');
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
  for (const served of phase.serves) checkServed(checker, signal, served, name);
  for (const detector of phase.detectors) checkSensor(checker, detector);
  checkArrowIsCalled(checker, signal, phase, name);
  checkDetectorsSeeIt(checker, signal, phase, name);
  const { pedestrians } = phase;
  if (pedestrians) checkPedestrians(checker, signal, phase, pedestrians);
  const held =
    phase.recall !== 'none' ||
    phase.dualEntry ||
    signal.external ||
    (signal.coordination && mainPhasesOf(signal).includes(phase));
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

/** Those that it runs, and those at which it has detectors. */
export const nodesSeenBy = (signal: ActuatedSignal): number[] => [
  ...new Set([
    ...nodesRunBy(signal),
    ...signal.phases.flatMap(({ detectors }) => detectors.map(({ downNode }) => downNode)),
  ]),
];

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
  const hasSequence = checkRings(checker, signal);
  for (const phase of phases) checkPhase(checker, signal, phase);
  checkOverlaps(checker, signal);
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
  if (coordination && hasSequence) checkCoordination(checker, signal, coordination);
}

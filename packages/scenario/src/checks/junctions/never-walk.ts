import type { ActuatedSignal, Phase } from '../../model/control.js';
import { CrosswalkTraffic, hasStages, LEAST_PEDESTRIAN_PHASE } from '../../network/crosswalks.js';
import type { Checker } from '../checker.js';
import type { Junction } from './junction.js';
import { deadPhases } from './phases.js';

/** The phases whose buttons the junction's pedestrians press. */
export function phasesCalledOnFoot(signal: ActuatedSignal, { approaches, crosswalks }: Junction): Phase[] {
  return crosswalks.flatMap(({ leg }) => new CrosswalkTraffic(approaches, leg).walkPhase(signal) ?? []);
}

function neglectOf(junction: Junction, traffic: CrosswalkTraffic): [cause: string, remedy: string] | undefined {
  const { control } = junction;
  if (control.kind === 'signs') return undefined;
  if (control.kind === 'pretimed') {
    if (!hasStages(control) || traffic.walkIntervals(control).length > 0) return undefined;
    return [
      'no interval holds the traffic over it for a walk',
      `Give the street alongside a green of its own, or add an all-red interval of ${LEAST_PEDESTRIAN_PHASE} s or more.`,
    ];
  }
  const phase = traffic.walkPhase(control);
  if (!phase) {
    return [
      'no phase holds the traffic over it',
      'Give the street alongside a phase of its own, or add one with "pedestrians" that serves no movement.',
    ];
  }
  const cause = deadPhases(control, junction.hasTraffic, [phase]).get(phase);
  return cause ? [`phase ${phase.id} ${cause}`, 'Give the phase a split that holds its minimum green.'] : undefined;
}

/** Warns of each crosswalk that has pedestrians and is never given a walk. */
export function checkWalks(checker: Checker, junction: Junction): void {
  const { control, approaches, when } = junction;
  for (const crosswalk of junction.crosswalks) {
    const neglect = neglectOf(junction, new CrosswalkTraffic(approaches, crosswalk.leg));
    if (!neglect || !junction.isNew(control, `crosswalk ${crosswalk.leg}`)) continue;
    const message = `The signal at node ${control.node} never serves the crosswalk over leg ${crosswalk.leg}${when}: ${neglect[0]}. Its pedestrians wait, and none crosses.`;
    checker.report('neverWalk', crosswalk, 'leg', message, neglect[1]);
  }
}

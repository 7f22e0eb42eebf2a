import { linkName } from '../../diagnostics/wording.js';
import type { Crosswalk } from '../../model/streets.js';
import { CrosswalkTraffic, hasStages, LEAST_PEDESTRIAN_PHASE } from '../../network/crosswalks.js';
import type { Checker } from '../checker.js';
import type { Junction } from './junction.js';
import { deadPhases } from './phases.js';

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

function checkRightOfWay(checker: Checker, junction: Junction, crosswalk: Crosswalk, traffic: CrosswalkTraffic): void {
  const { node, control, when } = junction;
  const phase = control.kind === 'actuated' && traffic.walkPhase(control);
  const rival = phase && traffic.rivalsOf(control, phase).find((each) => junction.hasTraffic(each.link, each.movement));
  if (!rival || !junction.isNew(control, `walk ${node} ${crosswalk.leg}`)) return;
  checker.report(
    'walkInTraffic',
    crosswalk,
    'leg',
    `The crosswalk over leg ${crosswalk.leg} of node ${node} has its walk in phase ${phase.id}${when}, when the ${rival.movement} movement of link ${linkName(rival.link)} may cross it with the right of way.`,
    'Put a barrier between the two, or make a turn "permitted".',
  );
}

/** Warns of each crosswalk that has pedestrians and is never given a walk, or not a safe one. */
export function checkWalks(checker: Checker, junction: Junction): void {
  const { node, control, approaches, when } = junction;
  for (const crosswalk of junction.crosswalks) {
    const traffic = new CrosswalkTraffic(approaches, crosswalk.leg);
    checkRightOfWay(checker, junction, crosswalk, traffic);
    const neglect = neglectOf(junction, traffic);
    if (!neglect || !junction.isNew(control, `crosswalk ${node} ${crosswalk.leg}`)) continue;
    const message = `The signal at node ${node} never serves the crosswalk over leg ${crosswalk.leg}${when}: ${neglect[0]}. Its pedestrians wait, and none crosses.`;
    checker.report('neverWalk', crosswalk, 'leg', message, neglect[1]);
  }
}

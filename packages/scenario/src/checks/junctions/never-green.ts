import { linkName, listed } from '../../diagnostics/wording.js';
import type { ActuatedSignal, Phase, PretimedSignal } from '../../model/control.js';
import { channelSign } from '../../network/channels.js';
import type { Stream } from '../../network/conflicts.js';
import { isFreeAt } from '../../network/services.js';
import { goesUnder, kindOf, movementsOf } from '../../network/turns.js';
import type { Checker } from '../checker.js';
import { displaysOf, phasesOf } from './greens.js';
import type { Junction } from './junction.js';
import { deadPhases } from './phases.js';

interface Neglect {
  cause: string;
  remedy: string;
  /** The first of the phases that list the movement, none of which ever runs. */
  phase?: Phase;
}

function pretimedNeglect(signal: PretimedSignal, stream: Stream): Neglect | undefined {
  if (displaysOf(signal, stream).some((display) => goesUnder(display, stream.link, stream.movement))) return undefined;
  return { cause: 'no interval serves it', remedy: 'Serve it in an interval, or send no traffic that way.' };
}

function actuatedNeglect(signal: ActuatedSignal, stream: Stream, dead: Map<Phase, string>): Neglect | undefined {
  const phases = phasesOf(signal, stream);
  if (isFreeAt(signal, stream.link, stream.movement) || !phases.every((phase) => dead.has(phase))) return undefined;
  if (phases.length === 0)
    return { cause: 'no phase serves it', remedy: 'Serve it in a phase, or send no traffic that way.' };
  return {
    cause: listed(phases.map((phase) => `phase ${phase.id} ${dead.get(phase)}`)),
    remedy: 'A phase needs a detector or a recall and, under coordination, a split that holds its minimum green.',
    phase: phases[0],
  };
}

function outcomeOf({ phase }: Neglect, hasOtherWay: boolean): string {
  if (!hasOtherWay) return 'Its drivers wait, as the link has no other movement that is served.';
  return `${phase ? 'After a long wait, its' : 'Its'} drivers go another way, and are counted as missed turns.`;
}

/** Warns of each movement that has traffic and is never given a green. */
export function checkGreens(checker: Checker, junction: Junction): void {
  const { control, when } = junction;
  if (control.kind === 'signs' || (control.kind === 'actuated' && control.phases.length === 0)) return;
  const dead =
    control.kind === 'actuated'
      ? deadPhases(control, junction.hasTraffic, junction.phasesCalledOnFoot(control))
      : new Map<Phase, string>();
  const neglectOf = (stream: Stream): Neglect | undefined =>
    control.kind === 'pretimed' ? pretimedNeglect(control, stream) : actuatedNeglect(control, stream, dead);

  for (const link of junction.approaches) {
    const movements = movementsOf(link);
    const neglects = movements.map((movement) =>
      channelSign(link, movement) ? undefined : neglectOf({ link, movement }),
    );
    movements.forEach((movement, index) => {
      const neglect = neglects[index];
      if (!neglect || !junction.hasTraffic(link, movement)) return;
      // Assignment sends nobody by a movement that the plan leaves out.
      if (checker.scenario.run.task !== 'simulate' && !neglect.phase) return;
      const { rightTurnOnRed } = junction.operationOf(link);
      const onRed = kindOf(movement) === 'right' && rightTurnOnRed;
      if (!junction.isNew(control, `${linkName(link)} ${movement} ${onRed}`)) return;
      const hasOtherWay = neglects.includes(undefined) || (rightTurnOnRed && movements.map(kindOf).includes('right'));
      const outcome = onRed ? 'It only turns on red.' : outcomeOf(neglect, hasOtherWay);
      checker.reportAbout(
        link,
        onRed ? 'doubtful' : 'neverGreen',
        neglect.phase ?? control,
        neglect.phase ? 'id' : 'node',
        `The ${movement} movement of link ${linkName(link)} has traffic, but the signal at node ${junction.node} never gives it a green${when}: ${neglect.cause}. ${outcome}`,
        neglect.remedy,
      );
    });
  }
}

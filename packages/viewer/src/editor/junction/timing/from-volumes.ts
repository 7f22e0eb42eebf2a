import type { ActuatedSignal, Phase, Scenario } from '@corsim/scenario';
import { approachOf, clearanceOf, concurrencyOf, crossingTimeOf, phasesServing } from '@corsim/scenario/internal';
import { sequenceOf } from '@corsim/scenario/internal/formats';
import { streetsOf } from '../case/junction.js';
import { bySplits, withSplits } from './splits.js';
import { flowRatioOf, type Load, websterOf } from './webster.js';

/** A free signal's maximums leave this much room above the mean demand, for the cycles that bring more. */
const HEADROOM = 1.25;
const LEAST_EXTENSION = 10;

/** A movement that several phases serve relies on the one that serves the least beside it, as a left turn does on its arrow. */
function loadsOf(scenario: Scenario, signal: ActuatedSignal, phase: Phase): Load[] {
  const breadth = ({ serves }: Phase): number => serves.flatMap(({ movements }) => movements).length;
  return phase.serves.flatMap((served) => {
    const link = streetsOf(scenario).links.get(approachOf(signal, served));
    if (!link) return [];
    const turns = served.movements.filter((turn) => {
      const rivals = phasesServing(signal, link, turn).sort((a, b) => breadth(a) - breadth(b));
      return (turn === 'right' ? rivals.at(-1) : rivals[0]) === phase;
    });
    const opposing = { upNode: link.opposingNode ?? link.receivers.through ?? 0, downNode: link.downNode };
    const isOpposed = phasesServing(signal, opposing, 'through').some((other) => concurrencyOf(signal)(phase, other));
    return { link, turns, isOpposed };
  });
}

/** A coordinated signal gets splits, and a cycle unless one is given. A free one gets maximum greens. */
export function timedFromVolumes(
  scenario: Scenario,
  period: number,
  signal: ActuatedSignal,
  cycle?: number,
): ActuatedSignal {
  const ratios = new Map(
    signal.phases.map((phase) => {
      const each = loadsOf(scenario, signal, phase).map((load) => flowRatioOf(scenario, period, load));
      return [phase.id, Math.max(0, ...each)];
    }),
  );
  const roomy = (phase: Phase): number => clearanceOf(phase) + Math.max(phase.minGreen, crossingTimeOf(phase)) + 1000;
  const wanted = websterOf(sequenceOf(signal, roomy), (id) => ratios.get(id)!, cycle);
  const fitted = (each: ActuatedSignal): ActuatedSignal =>
    withSplits(each, wanted.cycle, ({ id }) => wanted.seconds.get(id) ?? 0);
  if (signal.coordination) return bySplits(signal, (each) => withRoomFor(fitted(each)));
  const { splits = [] } = fitted(signal).coordination!;
  const phases = signal.phases.map((phase) => {
    const green = (splits.find((split) => split.phase === phase.id)?.seconds ?? 0) - clearanceOf(phase);
    const most = phase.recall === 'max' ? green : Math.max(HEADROOM * green, phase.minGreen + LEAST_EXTENSION);
    return { ...phase, maxGreen: Math.ceil(Math.max(most, phase.minGreen, crossingTimeOf(phase))) };
  });
  return { ...signal, phases };
}

/** No maximum that applies ends a green before its split does. */
export function withRoomFor(signal: ActuatedSignal): ActuatedSignal {
  const { splits = [], inhibitMax } = signal.coordination!;
  const phases = signal.phases.map((phase) => {
    const green = Math.ceil((splits.find((split) => split.phase === phase.id)?.seconds ?? 0) - clearanceOf(phase));
    return (phase.inhibitMax ?? inhibitMax) ? phase : { ...phase, maxGreen: Math.max(phase.maxGreen, green) };
  });
  return { ...signal, phases };
}

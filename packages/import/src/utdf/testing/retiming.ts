// New timing by chance, and a plan in the terms in which an agency would check it.
import { type ActuatedSignal, phaseTimes, type Scenario } from '@corsim/scenario';
import { barrierGroupsOf, crossingTimeOf, mainPhasesOf } from '@corsim/scenario/internal';

const tenth = (seconds: number) => Math.round(10 * seconds) / 10;

export const signalsOf = ({ periods }: Scenario) => periods[0].controls.filter((each) => each.kind === 'actuated');

/** @param draws Whole numbers, which are used in turn and over again. */
export function retimedByChance(scenario: Scenario, draws: readonly number[]): Scenario {
  let next = 0;
  const draw = (count: number) => draws[next++ % draws.length] % count;
  const result = structuredClone(scenario);
  for (const signal of signalsOf(result)) {
    for (const list of signal.rings!.flat()) if (draw(3) === 0) list.reverse();
    for (const phase of signal.phases)
      phase.maxGreen = tenth(Math.max(1, phase.minGreen, crossingTimeOf(phase)) + draw(200) / 10);
    const groups = barrierGroupsOf(signal);
    const main = mainPhasesOf(signal);
    const mayCoordinate = groups.some(
      (rings) => rings.filter((ring) => ring.some((each) => main.includes(each))).length === (main.length || NaN),
    );
    if (!signal.coordination && !(mayCoordinate && draw(2) === 0)) continue;
    const splitOf = ({ maxGreen, yellow, redClearance }: (typeof main)[number]) =>
      tenth(maxGreen + yellow + redClearance);
    const lengthOf = (ring: typeof main) => ring.reduce((sum, phase) => sum + splitOf(phase), 0);
    let cycle = 0;
    for (const rings of groups) {
      const length = Math.max(...rings.map(lengthOf));
      for (const ring of rings) if (ring[0]) ring[0].maxGreen = tenth(ring[0].maxGreen + length - lengthOf(ring));
      cycle = tenth(cycle + length);
    }
    signal.coordination = {
      ...{ yieldPoint: 0, forceOffs: [], permissives: [], inhibitMax: true, ...signal.coordination },
      ...{ cycle, offset: draw(Math.floor(cycle)) },
      splits: signal.phases.map((phase) => ({ phase: phase.id, seconds: splitOf(phase) })),
    };
  }
  return result;
}

export function planIn(signal: ActuatedSignal) {
  const { node, rings, coordination: plan } = signal;
  const main = mainPhasesOf(signal);
  return {
    ...{ node, rings, cycle: plan?.cycle, offset: plan?.offset, times: phaseTimes(signal) },
    ...(plan && { reference: plan.reference ?? 'firstGreen', coordinated: main.map(({ id }) => id) }),
    phases: signal.phases.map((phase) => ({
      ...{ id: phase.id, maxGreen: phase.maxGreen, yellow: phase.yellow, redClearance: phase.redClearance },
      ...(plan && !main.includes(phase) && { inhibitMax: phase.inhibitMax ?? plan.inhibitMax }),
    })),
  };
}

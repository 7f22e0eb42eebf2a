// Every kind of plan as splits, so that one diagram and one set of changes serve them all.
import type { ActuatedSignal, Coordination, Phase } from '@corsim/scenario';
import { clearanceOf, fullSplitOf, mainPhasesOf, ringPlacesOf, splitPlanOf, sum } from '@corsim/scenario/internal';
import { fitSplits, ForceOffPlan, type Sequence, sequenceOf, toTenth } from '@corsim/scenario/internal/formats';
import { Refusal } from '../../working/outcome.js';

export const modulo = (seconds: number, cycle: number): number => toTenth(((seconds % cycle) + cycle) % cycle) % cycle;

export const hasForceOffs = ({ coordination }: ActuatedSignal): boolean =>
  Boolean(coordination && !coordination.splits);

const NO_FORCE_OFFS = { yieldPoint: 0, forceOffs: [], permissives: [] };

export const BY_SPLITS = { ...NO_FORCE_OFFS, inhibitMax: true };

/** A plan of force-offs as the plan of splits that runs the same. Any other stays as it is. */
export function asSplits(signal: ActuatedSignal): ActuatedSignal {
  const plan = signal.coordination;
  if (!plan || plan.splits || mainPhasesOf(signal).length === 0) return signal;
  const splits = [...new ForceOffPlan(signal, plan).splits].map(([{ id }, seconds]) => ({ phase: id, seconds }));
  return {
    ...signal,
    coordination: { ...plan, ...NO_FORCE_OFFS, splits, offset: plan.yieldPoint, reference: 'yellow' },
  };
}

/** The reverse, in the whole seconds that a .trf file holds. `old` has what splits cannot say. A plan that force-offs cannot give keeps its splits. */
export function asForceOffs(signal: ActuatedSignal, old?: Coordination): ActuatedSignal {
  const laidOut = splitPlanOf(signal);
  if (!laidOut) return signal;
  const { splits, offset, reference, ...plan } = signal.coordination!;
  const main = mainPhasesOf(signal);
  const yellowOf = (phase: Phase): number => (laidOut.times.get(phase)?.yellowStart ?? 0) / 10;
  const zero = Math.min(...main.map(yellowOf));
  // A controller yields only once each coordinated phase has had its minimum, which lead-lag phasing may not leave time for.
  if (main.some((phase) => zero - (laidOut.times.get(phase)?.greenStart ?? 0) / 10 < phase.minGreen)) return signal;
  const forceOffs = signal.phases
    .filter((phase) => !main.includes(phase))
    .map((phase) => ({
      phase: phase.id,
      seconds: Math.round(modulo(yellowOf(phase) - zero, plan.cycle)) || plan.cycle,
      extension: old?.forceOffs.find((each) => each.phase === phase.id)?.extension ?? 0,
    }));
  const yieldPoint = modulo(Math.round(zero + laidOut.shift / 10), plan.cycle);
  return { ...signal, coordination: { ...plan, yieldPoint, forceOffs } };
}

export const unplacedIn = (signal: ActuatedSignal): Phase | undefined =>
  signal.phases.find(({ id }) => !ringPlacesOf(signal).has(id));

/** Makes a change that knows only of splits, and gives the plan back in its own form. */
export function bySplits(signal: ActuatedSignal, change: (signal: ActuatedSignal) => ActuatedSignal): ActuatedSignal {
  const unplaced = unplacedIn(signal);
  if (unplaced) throw new Refusal(`Phase ${unplaced.id} is in no ring. Mend that under More, or choose “New plan”.`);
  const after = change(structuredClone(asSplits(signal)));
  if (!hasForceOffs(signal)) return after;
  const back = asForceOffs(after, signal.coordination);
  return hasForceOffs(back) || !back.coordination
    ? back
    : { ...back, coordination: { ...back.coordination, inhibitMax: true } };
}

/** The split that holds a phase's minimum green and its clearance. */
export const leastSplitOf = (phase: Phase): number => toTenth(Math.max(1, phase.minGreen) + clearanceOf(phase));

export const lengthOf = (group: Sequence[number], of: 'seconds' | 'least' = 'seconds'): number =>
  toTenth(Math.max(0, ...group.map((ring) => sum(ring.map((split) => split[of])))));

export const leastCycleOf = (sequence: Sequence): number =>
  toTenth(sum(sequence.map((group) => lengthOf(group, 'least'))));

/** A coordinated signal with splits in proportion to `secondsOf`. The cycle is longer than asked only if it has to be. */
export function withSplits(
  signal: ActuatedSignal,
  wanted: number,
  secondsOf = (phase: Phase): number => fullSplitOf(signal, phase),
): ActuatedSignal {
  const sequence = sequenceOf(signal, (phase) => Math.max(secondsOf(phase), Math.ceil(leastSplitOf(phase))));
  // Whole seconds keep a force-off that is rounded from cutting into a minimum.
  for (const split of sequence.flat(2)) split.least = Math.min(split.seconds, Math.ceil(split.least));
  const cycle = Math.max(wanted, Math.ceil(leastCycleOf(sequence)));
  fitSplits(sequence, cycle, new Map(), 'this signal');
  const splits = sequence.flat(2).map(({ phase, seconds }) => ({ phase, seconds }));
  const order = (signal.coordination?.splits ?? []).map(({ phase }) => phase);
  splits.sort((a, b) => order.indexOf(a.phase) - order.indexOf(b.phase) || a.phase - b.phase);
  const plan: Coordination = { ...BY_SPLITS, ...signal.coordination, cycle, splits };
  if (plan.offset) plan.offset = modulo(plan.offset, cycle);
  return { ...signal, coordination: plan };
}

/** After its phases or their times have changed, a plan adds up again. */
export const refitted = (signal: ActuatedSignal): ActuatedSignal =>
  signal.coordination ? withSplits(signal, signal.coordination.cycle) : signal;

/** What may be typed. */
export const CYCLE_RANGE = { min: 10, max: 600 };

// A corridor's greens and bands at full demand, and the changes that set its cycle and offsets.
import { bandsThrough, overlapOf, type Times } from '@corsim/analysis/internal';
import type { Edit, Scenario } from '@corsim/scenario';
import { listed, sum } from '@corsim/scenario/internal';
import { nodeName } from '../../fields/names.js';
import { joined, type Outcome, outcomeOf, Refusal } from '../../working/outcome.js';
import { junctionAt } from '../case/junction.js';
import { cycleOf, periodsOf, planEdits, type Scope } from '../case/plans.js';
import { coordinated, type Setting } from '../control/kinds.js';
import type { Stop } from './corridor.js';
import { greensOf, greenStartOf } from './greens.js';
import { offsetOf, retimeEdit, ringsAt } from './rings.js';
import { leastCycleOf, modulo } from './splits.js';

export type Direction = 0 | 1;

/** By controller: seconds by which its offset is being moved. */
export type Shifts = ReadonlyMap<number, number>;

/** In order, over a span of time. Undefined at a signal that runs free, or that the direction does not pass. */
export function greensAt(
  { plan: { control }, passages }: Stop,
  direction: Direction,
  within: Times,
  shifts?: Shifts,
): Times[] | undefined {
  const [passage, cycle] = [passages[direction], cycleOf(control)];
  if (!passage || !cycle) return undefined;
  return greensOf(control, passage, within, shifts?.get(control.node));
}

/** The stops that a direction passes, in its order. */
export const stopsAlong = (stops: readonly Stop[], direction: Direction): Stop[] =>
  (direction === 0 ? stops : stops.toReversed()).filter(({ passages }) => passages[direction]);

/** As times at the first of `stops`, which are in the direction's order. There are none through a signal that runs free. */
export function bandsOf(stops: readonly Stop[], direction: Direction, until: number, shifts?: Shifts): Times[] {
  const travels = stops.map(({ passages }) => passages[direction]!.travel);
  const whole = travels.at(-1)! - travels[0];
  const signals = stops.map((stop, place) => ({
    travel: travels[place],
    greens: greensAt(stop, direction, { from: -whole, to: until + whole }, shifts) ?? [],
  }));
  return stops.length > 1 ? bandsThrough(signals) : [];
}

/** The cycle that all the signals keep, counting one that runs twice in it. */
export function commonCycleOf(stops: readonly Stop[]): number | undefined {
  const cycles = stops.map(({ plan }) => cycleOf(plan.control) ?? 0);
  const longest = Math.max(...cycles);
  return longest > 0 && cycles.every((cycle) => cycle === longest || 2 * cycle === longest) ? longest : undefined;
}

/** Seconds of band in each cycle. Undefined unless the signals have a common one. */
export function bandwidthOf(stops: readonly Stop[], direction: Direction, shifts?: Shifts): number | undefined {
  const along = stopsAlong(stops, direction);
  const cycle = along.length > 1 ? commonCycleOf(along) : undefined;
  return (
    cycle &&
    sum(overlapOf(bandsOf(along, direction, cycle, shifts), [{ from: 0, to: cycle }]).map(({ from, to }) => to - from))
  );
}

/** One stop for each controller. */
const controllersOf = (stops: readonly Stop[]): Stop[] =>
  stops.filter((stop) => stops.find(({ plan }) => plan.control === stop.plan.control) === stop);

export function shiftEdit({ plan }: Stop, seconds: number, scope: Scope): Edit {
  return retimeEdit(plan, scope, { offset: modulo(offsetOf(plan.control) + seconds, cycleOf(plan.control)!) });
}

/** Splits keep their proportions, and a signal that ran free is given some from its volumes. */
export function onCommonCycle(scenario: Scenario, stops: readonly Stop[], cycle: number, setting: Setting): Outcome {
  const leasts = stops.map(({ plan }) => Math.ceil(leastCycleOf(ringsAt(scenario, plan.control).groups)));
  const least = Math.max(...leasts);
  if (least > cycle)
    throw new Refusal(
      `${nodeName(scenario, stops[leasts.indexOf(least)].node)} needs a cycle of ${least} s or more for its minimum greens, walks and clearances.`,
    );
  const free = controllersOf(stops).filter(({ plan }) => !cycleOf(plan.control));
  const outcomes = controllersOf(stops).map(({ node, plan }) => {
    const { control } = plan;
    if (control.kind === 'pretimed' || control.coordination)
      return outcomeOf(cycleOf(control) === cycle ? [] : [retimeEdit(plan, setting, { cycle })]);
    const after = coordinated(junctionAt(scenario, node)!, control, setting, cycle);
    if (cycleOf(after)! > cycle)
      throw new Refusal(
        `${nodeName(scenario, node)} needs a cycle of ${cycleOf(after)} s or more for its minimum greens, walks and clearances.`,
      );
    return outcomeOf(planEdits(plan, after, periodsOf(plan, setting)));
  });
  const names = listed(free.map(({ node }) => nodeName(scenario, node)));
  return joined(
    ...outcomes,
    outcomeOf(
      [],
      ...(free.length > 0
        ? [`${names} ran free, and ${free.length > 1 ? 'have' : 'has'} splits from the volumes.`]
        : []),
    ),
  );
}

/** Starts each green as a vehicle arrives that left the direction's first signal at the start of its own. */
export function progressionEdits(stops: readonly Stop[], direction: Direction, scope: Scope): Edit[] {
  const along = controllersOf(stopsAlong(stops, direction));
  const starts = along.map(({ plan, passages }) => {
    const start = greenStartOf(plan.control, passages[direction]!);
    return start === undefined ? undefined : start - passages[direction]!.travel;
  });
  const first = starts.find((start) => start !== undefined);
  return along.flatMap((stop, place) => {
    const shift = Math.round((first ?? 0) - (starts[place] ?? first ?? 0));
    return shift === 0 ? [] : shiftEdit(stop, shift, scope);
  });
}

/** The longest that any of the signals has or, if it runs free, would be given. */
export function suggestedCycle(scenario: Scenario, stops: readonly Stop[], period: number): number {
  const cycles = stops.map(({ node, plan: { control } }) =>
    control.kind === 'actuated' && !control.coordination && control.phases.length > 0
      ? cycleOf(coordinated(junctionAt(scenario, node)!, control, { period }))
      : cycleOf(control),
  );
  return Math.max(...cycles.map((cycle) => cycle ?? 0));
}

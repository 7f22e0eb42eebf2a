// A node's control over the periods. One that a period states holds until a later period states another.
import type { ActuatedSignal, Edit, NodeControl, PretimedSignal, Scenario } from '@corsim/scenario';
import { controlsByNode, secondsOf, span } from '@corsim/scenario/internal';
import { differencesAt, isEqual } from '@corsim/scenario/internal/formats';

export type Signal = PretimedSignal | ActuatedSignal;

export interface Plan<Control extends NodeControl = NodeControl> {
  /** Of a controller that is shared, `control.node` may be another node. */
  control: Control;
  /** Those in which it holds. The first states it. */
  periods: number[];
}

/** Whether a change is to a plan wherever it holds, or to one period of it. */
export interface Scope {
  period: number;
  isAlone?: boolean;
}

const indexes = new WeakMap<Scenario, Map<number, NodeControl>[]>();

/** Rings that differ in their number of barrier groups are an error, which must not keep the signal from being shown and mended. */
function squared(control: NodeControl): NodeControl {
  const rings = control.kind === 'actuated' ? control.rings : undefined;
  const count = Math.max(0, ...(rings ?? []).map(({ length }) => length));
  if (control.kind !== 'actuated' || !rings?.some(({ length }) => length < count)) return control;
  return { ...control, rings: rings.map((ring) => span(0, count - 1).map((group) => ring[group] ?? [])) };
}

function statedIn(scenario: Scenario): Map<number, NodeControl>[] {
  const index =
    indexes.get(scenario) ??
    scenario.periods.map(
      ({ controls }) => new Map(controlsByNode(controls.map(squared)).map(({ node, control }) => [node, control])),
    );
  indexes.set(scenario, index);
  return index;
}

export function plansAt(scenario: Scenario, node: number): Plan[] {
  const stated = statedIn(scenario).flatMap((controls, period) => {
    const control = controls.get(node);
    return control ? { control, period } : [];
  });
  return stated.map(({ control, period }, place) => ({
    control,
    periods: span(period, (stated[place + 1]?.period ?? scenario.periods.length) - 1),
  }));
}

export const planAt = (scenario: Scenario, node: number, period: number): Plan | undefined =>
  plansAt(scenario, node).find(({ periods }) => periods.includes(period));

export const isSignal = (control: NodeControl | undefined): control is Signal =>
  control?.kind === 'pretimed' || control?.kind === 'actuated';

/** Undefined for a signal that runs free. */
export const cycleOf = (signal: Signal): number | undefined =>
  signal.kind === 'pretimed' ? Number(secondsOf(signal.intervals).toFixed(1)) : signal.coordination?.cycle;

export const periodsOf = (plan: Plan, { period, isAlone }: Scope): number[] => (isAlone ? [period] : plan.periods);

/** Puts a changed control in the place of a plan, in all its periods or in a run of them. */
export function planEdits({ control, periods: own }: Plan, after: NodeControl, periods = own): Edit[] {
  if (isEqual(control, after)) return [];
  const next = periods.at(-1)! + 1;
  const kept: Edit[] = own.includes(next) ? [{ kind: 'setControl', period: next, control }] : [];
  // The defaults add to the approaches of signs and roundabouts, so a place in that list may not be the file's.
  if (periods[0] !== own[0] || !isSignal(control) || control.kind !== after.kind)
    return [{ kind: 'setControl', period: periods[0], control: after }, ...kept];
  return [...differencesAt(['periods', own[0], 'controls', { node: control.node }], control, after), ...kept];
}

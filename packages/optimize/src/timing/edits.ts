// A schedule as edits to its scenario.
import type { Edit, EditStep, Scenario } from '@corsim/scenario';
import type { Signal } from './controller.js';
import { type Schedule, signalOf, type Span } from './periods.js';

type Members = Record<string, unknown>;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const isObject = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A phase, a split or a force-off is found by its number, and an interval by its place. */
function stepTo(item: Members, place: number): EditStep {
  const name = ['id', 'phase'].find((each) => each in item);
  return name ? { [name]: item[name] } : place;
}

/** Only the values that differ are set, so that the edits still fit a case whose detectors, say, have been corrected. */
function changes(path: EditStep[], old: unknown, value: unknown): Edit[] {
  if (isSame(old, value)) return [];
  if (isObject(old) && isObject(value))
    return Object.keys(value).flatMap((name) => changes([...path, name], old[name], value[name]));
  if (Array.isArray(old) && Array.isArray(value) && old.every(isObject) && isSame(old.map(stepTo), value.map(stepTo)))
    return old.flatMap((item, place) => changes([...path, stepTo(item, place)], item, value[place]));
  return [{ kind: 'set', path, value }];
}

/** Each signal, wherever it differs from what would be in force without it. */
function newSignals(
  scenario: Scenario,
  spans: readonly Span[],
  schedule: Schedule,
): { period: number; control: Signal }[] {
  const inForce = new Map<number, unknown>();
  return spans.flatMap(({ firstPeriod: period, controllers }, span) => {
    for (const control of scenario.periods[period].controls) inForce.set(control.node, control);
    return controllers.flatMap((controller, place) => {
      const control = signalOf(controller, schedule[span][place]);
      if (!controller.isChosen || isSame(inForce.get(control.node), control)) return [];
      inForce.set(control.node, control);
      return { period, control };
    });
  });
}

export function editsOf(scenario: Scenario, spans: readonly Span[], schedule: Schedule): Edit[] {
  const signals = newSignals(scenario, spans, schedule);
  const edits = signals.flatMap(({ period, control }): Edit[] => {
    const { node } = control;
    const old = scenario.periods[period].controls.find((each) => each.node === node);
    return old
      ? changes(['periods', period, 'controls', { node }], old, control)
      : [{ kind: 'setControl', period, control }];
  });
  // No transition acts as one of a cycle, but draws a warning.
  const isChanging = signals.some(({ period, control }) => period > 0 && control.kind === 'pretimed');
  if (!isChanging || scenario.run.signalTransitionCycles > 0) return edits;
  return [...edits, { kind: 'set', path: ['run', 'signalTransitionCycles'], value: 1 }];
}

/** What `applyEdits` would give, without the copy and the checks that hundreds of trials cannot afford. */
export function retimed(scenario: Scenario, spans: readonly Span[], schedule: Schedule): Scenario {
  const periods = scenario.periods.map((period) => ({ ...period, controls: [...period.controls] }));
  for (const { period, control } of newSignals(scenario, spans, schedule)) {
    const { controls } = periods[period];
    const place = controls.findIndex(({ node }) => node === control.node);
    controls[place < 0 ? controls.length : place] = control;
  }
  return { ...scenario, periods };
}

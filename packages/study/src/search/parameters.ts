import { clamp } from '../lists.js';
import { FIELDS, type Adjustment, type ParameterKind, type Setting } from './settings.js';
import type { Axis, Point } from './search-space.js';

/** Settings that move together, in whole steps from their coded values. */
export interface Parameter extends Axis {
  kind: ParameterKind;
  label: string;
  settings: Setting[];
}

/** `spread` is how far a real value commonly lies from the coded one. Relative steps are percentages of the coded value. */
const STEPS: Record<ParameterKind, { step: number; spread: number; isRelative?: boolean }> = {
  headway: { step: 0.1, spread: 0.3 },
  lostTime: { step: 0.1, spread: 0.5 },
  speed: { step: 1, spread: 4 },
  sensitivity: { step: 1, spread: 25 },
  signDistance: { step: 5, spread: 25, isRelative: true },
  demand: { step: 1, spread: 10, isRelative: true },
};

function stepOf({ target, coded }: Setting): number {
  const { step, isRelative } = STEPS[FIELDS[target.field].kind];
  return isRelative ? (step * coded) / 100 : step;
}

/** The settings are all of one field. `scope` says which they are, as in `all streets`. */
export function parameterOf(settings: Setting[], scope: string): Parameter {
  const { kind, name } = FIELDS[settings[0].target.field];
  const stepsTo = (bound: 'least' | 'most'): number[] =>
    settings.map((setting) => Math.round((setting[bound] - setting.coded) / stepOf(setting)));
  return {
    kind,
    label: `${name}, ${scope}`,
    settings,
    least: stepsTo('least').reduce((a, b) => Math.min(a, b)),
    most: stepsTo('most').reduce((a, b) => Math.max(a, b)),
    spread: STEPS[kind].spread / STEPS[kind].step,
  };
}

/** The values that differ from those coded, when each parameter is moved by its number of steps. */
export function editsAt(parameters: readonly Parameter[], point: Point): Adjustment[] {
  const steps = new Map<Setting, number>();
  for (const [axis, { settings }] of parameters.entries()) {
    for (const setting of settings) steps.set(setting, (steps.get(setting) ?? 0) + point[axis]);
  }
  return [...steps].flatMap(([setting, count]) => {
    const { coded, least, most, target } = setting;
    const { resolution } = FIELDS[target.field];
    const moved = count === 0 ? coded : resolution * Math.round((coded + count * stepOf(setting)) / resolution);
    const value = Number(clamp(moved, least, most).toFixed(6));
    return Math.abs(value - coded) < 1e-6 ? [] : [{ setting, value }];
  });
}

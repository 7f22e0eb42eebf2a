import { readFileSync } from 'node:fs';
import { applyEdits } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import { expect, test } from 'vitest';
import { FIRST_CHOICES, lackOf, optionsOf, signalNames, signalsOf } from './choices.js';
import { standingOf } from './standing.js';

const example = (name) =>
  readScenario(readFileSync(new URL(`../../../../../../examples/${name}`, import.meta.url))).scenario;
const scenario = example('interchange.trf');

test('the choices become the optimiser’s options, without signals that have gone or are left alone', () => {
  const locked = { ...FIRST_CHOICES.locked, offset: [1, 2, 99] };
  expect(
    optionsOf({ ...FIRST_CHOICES, objective: 'progression', leftAlone: [2], locked }, scenario, true),
  ).toMatchObject({
    signals: [1, 3, 4],
    locks: [{ node: 1, value: 'offset' }],
    routes: [{ name: 'Harbor' }],
    forceOffs: true,
  });
  expect(new Set(signalNames(scenario, signalsOf(scenario))).size).toBe(4);
});

test('it says when there is nothing to retime', () => {
  expect(lackOf(FIRST_CHOICES, scenario)).toBeUndefined();
  expect(lackOf(FIRST_CHOICES, example('roundabouts.json'))).toMatch(/no signal to retime/);
  expect(lackOf({ ...FIRST_CHOICES, leftAlone: [1, 2, 3, 4] }, scenario)).toMatch(/at least one/);
  expect(lackOf({ ...FIRST_CHOICES, objective: 'progression', route: [1, 1] }, scenario)).toMatch(/two signals/);
});

test('a plan is not laid over signals that have been changed since the search', () => {
  const withSet = (from, path, value) => applyEdits(from, [{ kind: 'set', path, value }]).scenario;
  const withOffset = (value) => ({
    ...scenario,
    periods: scenario.periods.map((period) => ({
      ...period,
      controls: period.controls.map((control) => (control.node === 1 ? { ...control, offset: value } : control)),
    })),
  });
  const [timed, other] = [withOffset(17), withOffset(23)];
  const busier = withSet(scenario, ['periods', 0, 'entries', 0, 'vehiclesPerHour'], 123);
  expect([structuredClone(scenario), busier, timed, other].map((now) => standingOf(now, scenario, timed))).toEqual([
    'ready',
    'untested',
    'applied',
    'overtaken',
  ]);
});

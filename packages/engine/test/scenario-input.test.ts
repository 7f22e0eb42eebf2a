import { checkScenario, readScenario, type ScenarioInput } from '@corsim/trf';
import { resultsOf } from '@corsim/txd';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { loadScenario, ScenarioError, simulate, Simulation, SimulationError } from '../src/index.js';
import { expectWithin, link, runChecked } from './running.js';

const street = (more: object = {}): ScenarioInput => ({
  run: { warmUp: { mode: 'none' } },
  streets: {
    links: [
      { ...link(8001, 1), receivers: { through: 2 } },
      { ...link(1, 2), length: 500, receivers: { through: 8002 }, ...more },
    ],
  },
  periods: [{ seconds: 120, entries: [{ ...link(8001, 1), vehiclesPerHour: 600 }] }],
});

const networkOf = (simulation: Simulation) => resultsOf(simulation).network();

function stepThrough(scenario: never): Simulation {
  const simulation = new Simulation(scenario);
  simulation.run();
  return simulation;
}

describe.each([
  ['simulate', simulate],
  ['new Simulation', stepThrough],
])('%s', (_, run: (scenario: never) => Simulation) => {
  test('runs an input that was never checked as it runs the checked one', () => {
    const expected = networkOf(simulate(loadScenario(street())));
    expect(expected.TravelDistanceTotal).toBeGreaterThan(1);
    expect(networkOf(run(street() as never))).toEqual(expected);
  });

  test.each([
    ['an invalid input', street({ lenght: 5 }), 'streets.links[1].lenght  error 9009'],
    ['the scenario of a file with errors', readScenario('').scenario, 'There is no scenario'],
    ['a name', 'main.trf', 'must be an object'],
    [
      'a checked scenario that has lost its periods',
      { ...loadScenario(street()), periods: [] },
      'must have at least 1',
    ],
  ])('throws the diagnostics of %s', (_, scenario, message) => {
    expect(() => run(scenario as never)).toThrow(ScenarioError);
    expect(() => run(scenario as never)).toThrow(message);
  });
});

describe('simulate, given a checked scenario that was then changed', () => {
  test('throws the diagnostics if it is no longer valid', () => {
    const scenario = loadScenario(street());
    scenario.periods[0].entries[0].vehiclesPerHour = -600;
    expect(() => simulate(scenario)).toThrow(
      expect.objectContaining({
        diagnostics: [expect.objectContaining({ path: 'periods[0].entries[0].vehiclesPerHour' })],
      }),
    );
  });

  test('fills in the defaults of what was added', () => {
    const scenario = loadScenario(street());
    scenario.periods.push({ seconds: 60 } as never);
    expect(simulate(scenario).time).toBe(180);
  });

  test("runs it as it is otherwise, with a program's own notes", () => {
    const scenario = { ...loadScenario(street()), label: 'mine' };
    scenario.periods[0].seconds = 90;
    expect(simulate(scenario).time).toBe(90);
  });
});

describe('loadScenario', () => {
  afterEach(() => vi.restoreAllMocks());

  test('takes text, bytes or an object', () => {
    const text = JSON.stringify(street());
    for (const input of [text, Buffer.from(text), street()])
      expect(loadScenario(input)).toEqual(checkScenario(street()).scenario);
  });

  test('prints the warnings, or hands them over', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    const onWarning = vi.fn();
    loadScenario(street({ dischargeHeadway: 18 }), { fileName: 'elm.json' });
    loadScenario(street({ dischargeHeadway: 18 }), { onWarning });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^elm.json \S+ {2}warning 9104/)]]);
    expect(onWarning.mock.calls).toMatchObject([[{ code: 9104 }]]);
  });

  test('throws the errors with their lines', () => {
    const load = () => loadScenario('{\n"periods": 3}', { fileName: 'elm.json' });
    expect(load).toThrow(SimulationError);
    expect(load).toThrow(/elm.json:2:\d+ periods {2}error 9009/);
  });

  test("says what to do with a file's name", () => {
    expect(() => loadScenario('main.trf')).toThrow('loadScenario(readFileSync("main.trf"))');
  });
});

test.each([
  [1, 1],
  [1, 2],
  [4, 3],
])('traffic passes the drop of lanes %d and then %d at one point', (...lanes) => {
  const addsAndDrops = lanes.map((lane) => ({ kind: 'drop' as const, lane, position: 2500 }));
  const scenario = loadScenario({
    run: { warmUp: { mode: 'full', maxSeconds: 180 } },
    freeways: {
      links: [
        { ...link(8001, 1), throughLanes: 4, throughNode: 2 },
        { ...link(1, 2), length: 3000, throughLanes: 4, throughNode: 3, addsAndDrops },
        { ...link(2, 3), length: 800, throughLanes: 2, throughNode: 8002 },
      ],
    },
    periods: [{ seconds: 600, entries: [{ ...link(8001, 1), vehiclesPerHour: 2400 }] }],
  });
  const { simulation, results } = runChecked(scenario);
  expectWithin(results.link([2, 3]).VehiclesDischarged, 400, 5);
  expect(simulation.standstills()).toEqual([]);
});

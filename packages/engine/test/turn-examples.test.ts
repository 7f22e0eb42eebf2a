import { readFileSync } from 'node:fs';
import { checkScenario, type ScenarioInput } from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { expectWithin, rowOf, run, runChecked } from './running.js';

const example = (name: string): ScenarioInput =>
  JSON.parse(readFileSync(new URL(`../../../examples/${name}.json`, import.meta.url), 'utf8'));

test.each(['diverging-diamond', 'restricted-crossing', 'turn-lane'])('%s has no warning and no standstill', (name) => {
  const { scenario, diagnostics } = checkScenario(example(name));
  expect(diagnostics).toEqual([]);
  expect(runChecked(scenario!).simulation.standstills()).toEqual([]);
});

describe('a diverging diamond', () => {
  test('never has both directions in a crossover at once', () => {
    const uses = { one: 0, both: 0 };
    run(example('diverging-diamond'), (view) => {
      const { count, link, position } = view.frame().vehicles;
      // The first 100 ft of each link that leaves the west crossover are within it.
      const [east, west] = [rowOf(view, [10, 12]), rowOf(view, [10, 24])].map((row) =>
        link.subarray(0, count).some((each, at) => each === row && position[at] < 100),
      );
      if (east || west) uses[east && west ? 'both' : 'one']++;
    });
    expect(uses.one).toBeGreaterThan(500);
    expect(uses.both).toBe(0);
  });

  test("is warned of if a crossover's two through movements are green together", () => {
    const input = example('diverging-diamond');
    const [eastbound, westbound] = input.periods[0].controls![0].phases;
    eastbound.serves.push(westbound.serves.shift());
    expect(checkScenario(input).diagnostics).toMatchObject([
      {
        code: 9308,
        message: expect.stringMatching(
          /through movement of link \(11,10\) and the through movement of link \(23,10\) cross/,
        ),
      },
    ]);
  });

  test('turns left onto the freeway without a stop', () => {
    const { Volume, StoppedVehiclesPercent } = run(example('diverging-diamond')).results.streetLink([13, 34]);
    expect(Volume).toBeGreaterThan(300);
    expect(StoppedVehiclesPercent).toBe(0);
  });
});

test("a restricted crossing sends its share of the side road's traffic round by the U-turn", () => {
  const { results } = run(example('restricted-crossing'));
  expectWithin(results.streetMovement([1, 4], 'uTurn').Volume, 0.6 * 200, 15);
});

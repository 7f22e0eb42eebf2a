import { simulate } from '@corsim/engine';
import { FuelTotal, VEHICLE_TYPE_SLOTS } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import { hasReference } from '../../reference/src/reference.js';
import { loadCase, readFuelTables, RIVER_EAST } from './cases.js';

describe.skipIf(!hasReference)('reference: the default rates, fitted on river-west', () => {
  test("give river-east's fuel within 15% of CORSIM's and each gas within 30%, in each subnetwork", () => {
    const run = simulate(loadCase(RIVER_EAST, 1));
    const { fuel } = run.totals();
    for (const [model, tables] of Object.entries(readFuelTables(RIVER_EAST))) {
      const total = (name: keyof typeof tables) => tables[name].get('total')!;
      const sum = (values: number[]) => values.reduce((a, b) => a + b);
      const grams = (gas: 'hc' | 'co' | 'nox') =>
        sum(total(gas).map((rate, i) => rate * total('gallons')[i] * total('mpg')[i]));
      const ours = (column: number) =>
        fuel.reduce((all, value, at) => {
          const link = run.description.links[Math.floor(at / (VEHICLE_TYPE_SLOTS * FuelTotal.width))];
          return link.model === model && at % FuelTotal.width === column ? all + value : all;
        }, 0);
      const errors = {
        fuel: ours(FuelTotal.gallons) / sum(total('gallons')) - 1,
        hc: ours(FuelTotal.hcGrams) / grams('hc') - 1,
        co: ours(FuelTotal.coGrams) / grams('co') - 1,
        nox: ours(FuelTotal.noxGrams) / grams('nox') - 1,
      };
      console.log(
        model,
        Object.entries(errors)
          .map(([name, error]) => `${name} ${(100 * error).toFixed(1)}%`)
          .join(', '),
      );
      for (const [name, error] of Object.entries(errors))
        expect(Math.abs(error), `${model} ${name}`).toBeLessThan(name === 'fuel' ? 0.15 : 0.3);
    }
  });
});

import { readFileSync } from 'node:fs';
import { readScenario, type Scenario } from '@corsim/trf';
import { seedSequence } from '../../../packages/study/src/runs/seeds.js';
import { referencePath } from '../../reference/src/reference.js';

export const RIVER_WEST = 'cases/river-west/RiverWest789';
export const RIVER_EAST = 'cases/river-east/RiverEast_all';
export const FOUR_LEG = 'cases/four-leg/four-leg';
export const ZHONGHUAN = 'cases/zhonghuan/tyZhonghuanp1';
export const VALID_CASES = [
  RIVER_WEST,
  RIVER_EAST,
  'cases/bridge/Bridge 2',
  FOUR_LEG,
  'cases/freeway-incident-sample/incd1',
  'cases/monza/monza-week-exte',
  ZHONGHUAN,
];

/** A reference case, with the seeds that the command gives its `run`th run. */
export function loadCase(base: string, run: number): Scenario {
  const { scenario } = readScenario(readFileSync(referencePath(`${base}.trf`)));
  if (!scenario) throw new Error(`${base}.trf was refused.`);
  const seeds = seedSequence(scenario.run.seeds)(run);
  return { ...scenario, run: { ...scenario.run, seeds } };
}

/** The five tables of one model in CORSIM's .out: by link, as `up,down` or `total`, then by vehicle type from 1. */
export type FuelTables = Record<'gallons' | 'mpg' | 'hc' | 'co' | 'nox', Map<string, number[]>>;

export function readFuelTables(base: string): Record<'street' | 'freeway', FuelTables> {
  const text = readFileSync(referencePath(`${base}.out`), 'latin1');
  const tables = text
    .split(/BY VEHICLE TYPE \(/)
    .slice(1)
    .map((table) => {
      const rows = table.slice(0, table.indexOf('\n', table.indexOf('SUBNETWORK-')));
      const matches = rows.matchAll(/^ (?:\( *(\d+), *(\d+)\)|SUBNETWORK-) +(?:FRWY|RAMP)?([\d. ]+)/gm);
      return new Map(
        [...matches].map(([, up, down, values]) => [
          up ? `${up},${down}` : 'total',
          values.trim().split(/ +/).map(Number),
        ]),
      );
    });
  const ofModel = ([gallons, mpg, hc, co, nox]: typeof tables): FuelTables => ({ gallons, mpg, hc, co, nox });
  return { street: ofModel(tables.slice(0, 5)), freeway: ofModel(tables.slice(5)) };
}

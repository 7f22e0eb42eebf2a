import type { Model, Results, ValuesOf } from '@corsim/txd';
import { VEHICLE_TYPE_NUMBERS, fuelByType } from '../../rows.js';
import { format, plainText } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { freewayKind } from './freeways.js';

export const MODEL_NAMES: Record<Model, string> = { street: 'NETSIM', freeway: 'FRESIM' };

const FLEETS: Record<Model, string> = {
  street:
    'VEHICLE TYPES 1, 5 = AUTO, VEHICLE TYPES 2, 6, 7, 8 = TRUCK, VEHICLE TYPE 4 = TRANSIT BUS, VEHICLE TYPES 3, 9 = CARPOOL',
  freeway:
    'VEHICLE TYPES 1, 2 = AUTO, VEHICLE TYPES 3, 4, 5, 6 = TRUCK, VEHICLE TYPE 7 = TRANSIT BUS, VEHICLE TYPES 8, 9 = CARPOOL',
};

const GASES = { HC: 'GramsPerMileHC', CO: 'GramsPerMileCO', NO: 'GramsPerMileNOx' } as const;
const LINK = format(' (%4d,%5d)  %4s');
const TOTALS = format(' TOTAL FUEL = %.1f GALLONS, TOTAL CARBON DIOXIDE = %.1f KILOGRAMS');

export function printFuel(out: Printer, results: Results, model: Model): void {
  const { links, subnetwork } = fuelByType(results, model);
  const name = MODEL_NAMES[model];
  const labels = links.map((link) =>
    LINK(link.upNode, link.downNode, model === 'freeway' ? freewayKind(link) : '').trimEnd(),
  );

  function table(measure: keyof ValuesOf<'fuel'>, labelWidth: number): void {
    const row = format(`%-${labelWidth}s${'%8.2f'.repeat(VEHICLE_TYPE_NUMBERS.length)}`);
    const cells = (types: (ValuesOf<'fuel'> | undefined)[]): number[] => types.map((fuel) => fuel?.[measure] ?? 0);
    out.print(
      '      LINK'.padEnd(labelWidth - 1) + VEHICLE_TYPE_NUMBERS.map((type) => String(type).padStart(8)).join(''),
    );
    links.forEach((link, i) => out.print(row(labels[i], ...cells(link.types))));
    out.print(row(' SUBNETWORK-', ...cells(subnetwork)), `${FLEETS[model]}, VEHICLE TYPES 10 - 16 USER DEFINED`, '');
  }

  function emissions(title: string, gas: string, measure: keyof ValuesOf<'fuel'>): void {
    out.print(`${' '.repeat(47)}${name} CUMULATIVE VALUES OF ${title}`, ...(model === 'street' ? ['', ''] : []));
    out.print(`${' '.repeat(46)}VEHICLE EMISSIONS BY VEHICLE TYPE (GRAMS / MILE)`, ' '.repeat(76) + gas);
    table(measure, 20);
  }

  const fuelLabelWidth = model === 'street' ? 16 : 20;
  out.print(`${' '.repeat(49)}${name} CUMULATIVE VALUES OF FUEL CONSUMPTION`);
  out.print(`${' '.repeat(50)}FUEL CONSUMPTION BY VEHICLE TYPE (GALLONS)`);
  table('FuelConsumptionTotal', fuelLabelWidth);
  out.print(`${' '.repeat(50)}FUEL CONSUMPTION BY VEHICLE TYPE (M.P.G.)`);
  table('MilesPerGallon', fuelLabelWidth);
  for (const [gas, measure] of Object.entries(GASES)) emissions('EMISSION', gas, measure);
  emissions('CARBON DIOXIDE', 'CO2', 'GramsPerMileCO2');

  const total = results.fuel(model);
  out.print(TOTALS(total.FuelConsumptionTotal, total.GramsCO2 / 1000));
  out.print(` FUEL AND EMISSION RATE SET: ${plainText(results.description.rateSet.name)}`, '', '', '');
}

import type { Results, RunView, ValuesOf } from '@corsim/txd';
import { VEHICLE_TYPE_NUMBERS, fuelByType, isRoad, linksOf } from '../rows.js';
import { timeOfDay } from '../schedule.js';
import type { Printer } from '../text/printer.js';
import * as csv from './cells.js';

const LINKS: csv.CsvColumn<keyof ValuesOf<'freewayLink'>>[] = [
  'VehiclesEnteringLink',
  'VehiclesExitingLink',
  'LaneChangesTotal',
  'ContentCurrent',
  { measure: 'ContentAverage', identifier: 'Content' },
  'TravelDistanceTotal',
  'TravelTimeTotal',
  'TravelTimePerVehicle',
  'MoveTimePerVehicle',
  'DelayTravelPerVehicle',
  'MoveTimePerTravelTimeRatio',
  'TravelTimePerDistanceTraveled',
  { measure: 'DelayTravelPerDistanceTraveled', label: 'Delay Travel Per Mile' },
  'VolumePerLane',
  'DensityPerLane',
  'SpeedAverage',
];

const SUBNETWORK: csv.CsvColumn<keyof ValuesOf<'freewaySubnetwork'>>[] = [
  'TravelDistanceTotal',
  'TravelTimeTotal',
  'MoveTimePerTravelTimeRatio',
  'ContentAverage',
  'ContentCurrent',
  'SpeedAverage',
  'DelayTravelTotal',
  { measure: 'TravelTimePerDistanceTraveled', label: 'Travel Time Per Vehicle Mile' },
  { measure: 'DelayTravelPerDistanceTraveled', label: 'Delay Travel Per Vehicle Mile' },
];

const LANES: csv.CsvColumn<keyof ValuesOf<'freewayLane'>>[] = [
  'VehiclesEnteringHOVLane',
  'VehiclesExitingHOVLane',
  'ContentCurrent',
  'Volume',
  'ViolatorVolume',
  { measure: 'TravelTimePerVehicle', label: 'Travel Time Average' },
  { measure: 'MoveTimePerVehicle', label: 'Move Time Average' },
  'DelayTravelAverage',
  'PersonTravelTimeTotal',
  'PersonMoveTimeTotal',
  { measure: 'PersonDelayPerPerson', label: 'Person Delay Average' },
  'SpeedAverage',
];

const FUEL_TABLES: [title: string, measure: keyof ValuesOf<'fuel'>][] = [
  ['FUEL CONSUMPTION (GALLONS)', 'FuelConsumptionTotal'],
  ['FUEL CONSUMPTION (M.P.G.)', 'MilesPerGallon'],
  ['HC EMISSIONS (GRAMS / MILE)', 'GramsPerMileHC'],
  ['CO EMISSIONS (GRAMS / MILE)', 'GramsPerMileCO'],
  ['NO EMISSIONS (GRAMS / MILE)', 'GramsPerMileNOx'],
];

/** Tables 7 to 14. */
export function printFreewayTables(out: Printer, run: RunView, results: Results): void {
  const links = linksOf(results, 'freeway').filter(isRoad);
  if (links.length === 0) return;

  out.print(`CUMULATIVE FRESIM STATISTICS AT TIME ${timeOfDay(run)}`, 'LINK STATISTICS,');
  csv.printHeaders(out, csv.NODES, LINKS);
  for (const link of links) out.print(csv.valueRow(csv.nodeCells(link), LINKS, results.freewayLink(link.row)));

  out.print('NETWORK STATISTICS,');
  csv.printHeaders(out, [], SUBNETWORK);
  out.print(csv.valueRow('', SUBNETWORK, results.freewaySubnetwork()));

  out.print('LINK STATISTICS BY LANE,');
  csv.printHeaders(out, [...csv.NODES, 'Lane'], LANES);
  for (const link of links) {
    for (const { number } of link.lanes) {
      const keys = `${csv.nodeCells(link)}${csv.numberCell(number)},`;
      out.print(csv.valueRow(keys, LANES, results.freewayLane(link.row, number)));
    }
  }

  printFuel(out, results);
}

function printFuel(out: Printer, results: Results): void {
  const { links, subnetwork } = fuelByType(results, 'freeway');
  const types = VEHICLE_TYPE_NUMBERS.map((type) => ({ measure: 'VehicleType', label: String(type) }));
  out.print('FRESIM CUMULATIVE VALUES OF FUEL CONSUMPTION');
  for (const [title, measure] of FUEL_TABLES) {
    const cells = (byType: (ValuesOf<'fuel'> | undefined)[]): string =>
      byType.map((fuel) => csv.valueCell(fuel?.[measure])).join(',');
    out.print(title);
    csv.printHeaders(out, csv.NODES, types);
    for (const link of links) out.print(`${csv.nodeCells(link)}${cells(link.types)},`);
    out.print(`Subnetwork,,${VEHICLE_TYPE_NUMBERS.join(',')},`, `,,${cells(subnetwork)}`);
  }
}

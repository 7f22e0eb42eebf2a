import type { FleetName } from '../description.js';
import { FuelTotal, VEHICLE_TYPE_SLOTS } from '../totals.js';
import { FEET_PER_MILE, measure, measuresOver, ratio, sumOf, type Measure, type Sample } from './measure.js';

export interface FuelSums {
  miles: number;
  gallons: number;
  hcGrams: number;
  coGrams: number;
  noxGrams: number;
  co2Grams: number;
}

/** The sums over some links for one vehicle type, or for all of them. */
export function fuelSums({ totals, description }: Sample, links: readonly number[], vehicleType?: number): FuelSums {
  const { fuel } = totals;
  const sums = { miles: 0, gallons: 0, hcGrams: 0, coGrams: 0, noxGrams: 0, co2Grams: 0 };
  for (const link of links) {
    for (let slot = (vehicleType ?? 1) - 1; slot < (vehicleType ?? VEHICLE_TYPE_SLOTS); slot++) {
      const at = (link * VEHICLE_TYPE_SLOTS + slot) * FuelTotal.width;
      sums.miles += fuel[at + FuelTotal.feet] / FEET_PER_MILE;
      sums.gallons += fuel[at + FuelTotal.gallons];
      sums.hcGrams += fuel[at + FuelTotal.hcGrams];
      sums.coGrams += fuel[at + FuelTotal.coGrams];
      sums.noxGrams += fuel[at + FuelTotal.noxGrams];
    }
  }
  sums.co2Grams = sums.gallons * description.rateSet.co2GramsPerGallon;
  return sums;
}

export const fuelMeasures = measuresOver<FuelSums>()({
  TravelDistanceTotal: measure('veh-miles', 'Distance driven, vehicles still on the road included.', (s) => s.miles),
  FuelConsumptionTotal: measure('gallons', 'Fuel burnt.', (s) => s.gallons),
  MilesPerGallon: measure('mpg', 'Distance over fuel.', (s) => ratio(s.miles, s.gallons)),
  GramsHC: measure('g', 'Hydrocarbons emitted.', (s) => s.hcGrams),
  GramsCO: measure('g', 'Carbon monoxide emitted.', (s) => s.coGrams),
  GramsNOx: measure('g', 'Nitrogen oxides emitted.', (s) => s.noxGrams),
  GramsCO2: measure('g', "Fuel times the rate set's carbon dioxide for a gallon.", (s) => s.co2Grams),
  GramsPerMileHC: measure('g/mile', 'GramsHC over distance.', (s) => ratio(s.hcGrams, s.miles)),
  GramsPerMileCO: measure('g/mile', 'GramsCO over distance.', (s) => ratio(s.coGrams, s.miles)),
  GramsPerMileNOx: measure('g/mile', 'GramsNOx over distance.', (s) => ratio(s.noxGrams, s.miles)),
  GramsPerMileCO2: measure('g/mile', 'GramsCO2 over distance.', (s) => ratio(s.co2Grams, s.miles)),
});

export interface LinkFuelSums {
  spanSeconds: number;
  /** The vehicle types that used the link. */
  types: { fleet: FleetName | undefined; sums: FuelSums }[];
}

export function linkFuelSums(sample: Sample, link: number): LinkFuelSums {
  const fleets = sample.description.fleets[sample.description.links[link].model];
  const types: LinkFuelSums['types'] = [];
  for (let slot = 0; slot < VEHICLE_TYPE_SLOTS; slot++) {
    const at = (link * VEHICLE_TYPE_SLOTS + slot) * FuelTotal.width;
    if (sample.totals.fuel[at + FuelTotal.feet] === 0 && sample.totals.fuel[at + FuelTotal.gallons] === 0) continue;
    types.push({ fleet: fleets[slot], sums: fuelSums(sample, [link], slot + 1) });
  }
  return { spanSeconds: sample.totals.seconds, types };
}

type Gas = 'HC' | 'CO' | 'NOx';

function fleetFuel(fleet: FleetName): Measure<LinkFuelSums> {
  return measure('gallons', `Fuel burnt by the ${fleet} fleet.`, (s) =>
    sumOf(s.types, (type) => (type.fleet === fleet ? type.sums.gallons : 0)),
  );
}

function addedRates(gas: Gas): (sums: LinkFuelSums) => number {
  const { formula } = fuelMeasures[`GramsPerMile${gas}`];
  return (s) => sumOf(s.types, (type) => formula(type.sums));
}

function emissionsTotal(gas: Gas): Measure<LinkFuelSums> {
  const definition = `Each vehicle type's GramsPerMile${gas}, added up without weights as CORSIM does. For the true rate use the fuel class.`;
  return measure('g/mile', definition, addedRates(gas));
}

function emissionsRate(gas: Gas): Measure<LinkFuelSums> {
  const total = addedRates(gas);
  return measure('kg/mile/h', `EmissionsTotal${gas} in kilograms, over the hours covered.`, (s) =>
    ratio(3.6 * total(s), s.spanSeconds),
  );
}

export const linkFuelMeasures = measuresOver<LinkFuelSums>()({
  FuelConsumptionTotal: measure('gallons', 'Fuel burnt by all fleets.', (s) =>
    sumOf(s.types, (type) => type.sums.gallons),
  ),
  FuelConsumptionTotalAutos: fleetFuel('auto'),
  FuelConsumptionTotalTrucks: fleetFuel('truck'),
  FuelConsumptionTotalCarpools: fleetFuel('carpool'),
  FuelConsumptionTotalBuses: fleetFuel('bus'),
  EmissionsTotalHC: emissionsTotal('HC'),
  EmissionsTotalCO: emissionsTotal('CO'),
  EmissionsTotalNOx: emissionsTotal('NOx'),
  EmissionsRateHC: emissionsRate('HC'),
  EmissionsRateCO: emissionsRate('CO'),
  EmissionsRateNOx: emissionsRate('NOx'),
});

/** Whether a measure of the catalogue rests on the totals of fuel. */
export const isFuelMeasure = (className: string, name: string): boolean =>
  className === 'fuel' || name in linkFuelMeasures;

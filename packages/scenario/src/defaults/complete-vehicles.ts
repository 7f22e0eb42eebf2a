import { pick } from '../lists.js';
import type { FreewaysInput, StreetsInput, StreetVehicleTypeInput } from '../model/input.js';
import type { VehicleType } from '../model/common.js';
import { FLEETS } from '../network/fleets.js';
import { fill, fillEach } from './fill.js';
import { FREEWAY_LIMITS, FREEWAY_VEHICLE_TYPES, NEW_VEHICLE, NO_FLEET } from './vehicles.js';

type TypeInput = Omit<StreetVehicleTypeInput, 'headwayPercent'>;

function mergeWithBuiltIn(types: TypeInput[], builtIns: readonly VehicleType[]): void {
  const redefined = FLEETS.filter((fleet) => types.some((type) => type.fleetPercents?.[fleet] !== undefined));
  const emptied = { fleetPercents: pick(NO_FLEET, ...redefined) };
  for (const builtIn of builtIns) {
    if (!types.some(({ id }) => id === builtIn.id)) types.push({ id: builtIn.id });
    for (const type of types) if (type.id === builtIn.id) fill(fill(type, emptied), builtIn);
  }
}

/** A type of the user's own keeps its number in the other model, where it gets a twin unless it has one. */
function addTwins(types: readonly TypeInput[], others: TypeInput[]): void {
  for (const type of types) {
    if (type.counterpart !== undefined) continue;
    type.counterpart = type.id;
    const twin = others.find(({ id }) => id === type.id);
    if (twin) fill(type, pick(twin, 'length', 'occupancy', 'performanceIndex'));
    else others.push(pick(type, 'id', 'counterpart', 'length', 'occupancy', 'performanceIndex'));
  }
}

export function completeVehicleTypes(
  streets: StreetsInput,
  freeways: FreewaysInput,
  onStreets: readonly VehicleType[],
): void {
  const streetTypes = (streets.vehicleTypes ??= []);
  const freewayTypes = (freeways.vehicleTypes ??= []);
  mergeWithBuiltIn(streetTypes, onStreets);
  mergeWithBuiltIn(freewayTypes, FREEWAY_VEHICLE_TYPES);
  addTwins(streetTypes, freewayTypes);
  addTwins(freewayTypes, streetTypes);
  fillEach(streetTypes, { ...NEW_VEHICLE, fleetPercents: NO_FLEET, headwayPercent: 100 });
  fillEach(freewayTypes, { ...NEW_VEHICLE, fleetPercents: NO_FLEET, ...FREEWAY_LIMITS });
  for (const types of [streetTypes, freewayTypes]) types.sort((a, b) => a.id - b.id);
}

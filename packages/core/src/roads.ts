import type { Scenario } from '@corsim/scenario';
import type { Clock } from './clock.js';
import type { Lanes } from './network/lanes.js';
import type { Links } from './network/links.js';
import type { VehicleTypes } from './vehicles/vehicle-types.js';
import type { Vehicles } from './vehicles/vehicles.js';

/** The parts of a `World` that are made first, and on which its other parts are built. */
export interface Roads {
  readonly scenario: Scenario;
  readonly clock: Clock;
  readonly vehicles: Vehicles;
  readonly types: VehicleTypes;
  readonly links: Links;
  readonly lanes: Lanes;
}

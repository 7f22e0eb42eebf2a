import type { Scenario } from '@corsim/trf';
import type { Clock } from './clock.js';
import type { Lanes } from './lanes.js';
import type { Links } from './links.js';
import type { VehicleTypes } from './vehicle-types.js';
import type { Vehicles } from './vehicles.js';

/** The parts of a `World` that are made first, and on which its other parts are built. */
export interface Roads {
  readonly scenario: Scenario;
  readonly clock: Clock;
  readonly vehicles: Vehicles;
  readonly types: VehicleTypes;
  readonly links: Links;
  readonly lanes: Lanes;
}

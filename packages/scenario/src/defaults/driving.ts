import type { FreewayBehaviour } from '../model/freeways.js';
import type { Driving, EntryHeadways } from '../model/run.js';
import type { StreetBehaviour, StreetVehicleType } from '../model/streets.js';
import { FREEWAY_BEHAVIOUR, STREET_BEHAVIOUR } from './behaviour.js';
import { RUN, STREET_LINK } from './values.js';
import { STREET_VEHICLE_TYPES } from './vehicles.js';

/** The defaults that depend on the way of driving. */
export interface DrivingDefaults {
  run: { entryHeadways: EntryHeadways };
  streetLink: { dischargeHeadway: number };
  streetBehaviour: StreetBehaviour;
  streetVehicleTypes: readonly StreetVehicleType[];
  freewayBehaviour: FreewayBehaviour;
}

const CORSIM: DrivingDefaults = {
  run: { entryHeadways: RUN.entryHeadways },
  streetLink: { dischargeHeadway: STREET_LINK.dischargeHeadway },
  streetBehaviour: STREET_BEHAVIOUR,
  streetVehicleTypes: STREET_VEHICLE_TYPES,
  freewayBehaviour: FREEWAY_BEHAVIOUR,
};

/** The manual gives the saturation flow of 1,900 and the truck. The rest are fitted to its capacities and speeds. */
const HCM: DrivingDefaults = {
  run: { entryHeadways: { distribution: 'erlang', erlangShape: 1 } },
  streetLink: { dischargeHeadway: 1.895 },
  streetBehaviour: {
    ...STREET_BEHAVIOUR,
    freeFlowPercents: [92, 95, 97, 98, 99, 101, 102, 103, 105, 108],
    rightTurnSpeed: 16,
    jumperPercents: STREET_BEHAVIOUR.jumperPercents.map(() => 0),
    laggerPercents: [100, 0, 0],
    dischargeDistributions: [
      {
        id: 1,
        lostTimePercents: [150, 130, 120, 110, 100, 100, 90, 80, 70, 50],
        headwayPercents: [125, 115, 110, 105, 100, 100, 95, 90, 85, 75],
      },
      STREET_BEHAVIOUR.dischargeDistributions[1],
    ],
  },
  streetVehicleTypes: STREET_VEHICLE_TYPES.map((type) =>
    type.headwayPercent > 100 ? { ...type, headwayPercent: 197 } : type,
  ),
  freewayBehaviour: {
    ...FREEWAY_BEHAVIOUR,
    freeFlowPercents: [92, 95, 97, 98, 99, 101, 102, 103, 105, 108],
    sensitivities: [1.44, 1.39, 1.34, 1.28, 1.23, 1.17, 1.12, 1.06, 1.01, 0.95],
    yieldingPercent: 50,
    minEntryHeadway: 1,
  },
};

export const defaultsOf = (driving: Driving | undefined): DrivingDefaults => (driving === 'hcm' ? HCM : CORSIM);

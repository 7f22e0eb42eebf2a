import type { Fleet, VehicleType } from '../model/common.js';
import type { FreewayVehicleType } from '../model/freeways.js';
import type { Performance } from '../model/run.js';
import type { StreetVehicleType } from '../model/streets.js';

/** CORSIM's nine vehicles in freeway order, with their street number and their share of their fleet in each model. */
const VEHICLES = [
  { street: 5, fleet: 'auto', length: 14, occupancy: 1.3, performanceIndex: 1, onStreets: 25, onFreeways: 25 },
  { street: 1, fleet: 'auto', length: 16, occupancy: 1.3, performanceIndex: 2, onStreets: 75, onFreeways: 75 },
  { street: 2, fleet: 'truck', length: 35, occupancy: 1.2, performanceIndex: 3, onStreets: 100, onFreeways: 31 },
  { street: 6, fleet: 'truck', length: 53, occupancy: 1.2, performanceIndex: 4, onStreets: 0, onFreeways: 36 },
  { street: 7, fleet: 'truck', length: 53, occupancy: 1.2, performanceIndex: 5, onStreets: 0, onFreeways: 24 },
  { street: 8, fleet: 'truck', length: 64, occupancy: 1.2, performanceIndex: 6, onStreets: 0, onFreeways: 9 },
  { street: 4, fleet: 'bus', length: 40, occupancy: 25, performanceIndex: 7, onStreets: 100, onFreeways: 100 },
  { street: 9, fleet: 'carpool', length: 14, occupancy: 2.5, performanceIndex: 1, onStreets: 0, onFreeways: 25 },
  { street: 3, fleet: 'carpool', length: 16, occupancy: 2.5, performanceIndex: 2, onStreets: 100, onFreeways: 75 },
] as const;

export const NO_FLEET: Record<Fleet, number> = { auto: 0, truck: 0, carpool: 0, bus: 0 };

function vehicleType(
  id: number,
  counterpart: number,
  vehicle: (typeof VEHICLES)[number],
  percent: number,
): VehicleType {
  const { length, occupancy, performanceIndex, fleet } = vehicle;
  return { id, counterpart, length, occupancy, performanceIndex, fleetPercents: { ...NO_FLEET, [fleet]: percent } };
}

export const FREEWAY_LIMITS = { jerkLimit: 7, normalDeceleration: 8, emergencyDeceleration: 15 };

/** What a type of the user's own is like, unless it or its counterpart says otherwise. */
export const NEW_VEHICLE = { length: 16, occupancy: 1.3, performanceIndex: 2 };

export const STREET_VEHICLE_TYPES: StreetVehicleType[] = VEHICLES.map((vehicle, index) => ({
  ...vehicleType(vehicle.street, index + 1, vehicle, vehicle.onStreets),
  headwayPercent: vehicle.fleet === 'truck' || vehicle.fleet === 'bus' ? 120 : 100,
})).sort((a, b) => a.id - b.id);

export const FREEWAY_VEHICLE_TYPES: FreewayVehicleType[] = VEHICLES.map((vehicle, index) => ({
  ...vehicleType(index + 1, vehicle.street, vehicle, vehicle.onFreeways),
  ...FREEWAY_LIMITS,
}));

/** The fleet for which a built-in street type was made, even if it has no share of it. */
export const homeFleet = (streetType: number): Fleet | undefined =>
  VEHICLES.find(({ street }) => street === streetType)?.fleet;

const CAR_GRADE = Array<number>(12).fill(0.31);
const BUS_GRADE = [0.27, 0.27, 0.27, 0.27, 0.27, 0.29, 0.29, 0.3, 0.3, 0.3, 0.3, 0.3];

/** The tables that CORSIM 6 prints in its report. */
export const PERFORMANCE: Performance = {
  maxAcceleration: [
    [8, 9, 6, 5, 5, 5, 4, 3, 2, 2, 1, 1],
    [6, 12, 10, 8, 7, 6, 4, 4, 4, 2, 2, 2],
    [4.69, 5.35, 4.94, 3.47, 3.09, 2.61, 2.14, 1.7, 1.27, 0.86, 0.46, 0.06],
    [2.81, 2.42, 2.15, 2.04, 1.74, 1.42, 1.12, 0.83, 0.56, 0.3, 0.04, -0.23],
    [2.76, 2.37, 1.81, 1.56, 1.25, 0.97, 0.73, 0.52, 0.32, 0.14, -0.05, -0.23],
    [2.45, 2.14, 1.42, 1.12, 0.85, 0.63, 0.44, 0.29, 0.14, 0, -0.14, -0.27],
    [7.47, 5.33, 3.17, 2.66, 2.29, 1.65, 1.4, 0.95, 0.75, 0.5, -0.33, -0.35],
  ],
  gradeAcceleration: [
    CAR_GRADE,
    CAR_GRADE,
    [0.21, 0.21, 0.21, 0.22, 0.23, 0.25, 0.26, 0.27, 0.28, 0.28, 0.3, 0.31],
    [0.16, 0.15, 0.19, 0.22, 0.24, 0.25, 0.27, 0.28, 0.29, 0.31, 0.31, 0.31],
    [0.18, 0.17, 0.2, 0.23, 0.25, 0.27, 0.28, 0.3, 0.31, 0.31, 0.31, 0.31],
    [0.18, 0.18, 0.22, 0.25, 0.27, 0.29, 0.3, 0.3, 0.31, 0.31, 0.31, 0.31],
    BUS_GRADE,
  ],
  gradeFuel: [
    CAR_GRADE,
    CAR_GRADE,
    [0.26, 0.26, 0.26, 0.28, 0.29, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3],
    [0.11, 0.11, 0.23, 0.27, 0.28, 0.29, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3],
    [0.16, 0.16, 0.26, 0.28, 0.29, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3],
    [0.2, 0.2, 0.28, 0.29, 0.3, 0.3, 0.3, 0.3, 0.31, 0.31, 0.31, 0.31],
    BUS_GRADE,
  ],
};

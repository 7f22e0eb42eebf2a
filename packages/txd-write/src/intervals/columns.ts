import type { ValuesOf } from '@corsim/txd';
import type { LinkNodes } from '../format.js';

type LinkMeasure = keyof ValuesOf<'streetLink'> | keyof ValuesOf<'freewayLink'>;

/** The measures that have a value for each lane, with their names in the catalogue. */
export const LANE_MEASURES = {
  QueueAverageNumberVehiclesSLT: 'VehiclesInQueue',
  QueueMaximumNumberVehiclesSLT: 'MaximumVehiclesInQueue',
} as const;

export const LANE_SLOTS = 7;

export type MeasureName = LinkMeasure | keyof typeof LANE_MEASURES;

function byTurn<Name extends string>(name: Name): (Name | `${Name}${'Left' | 'Right' | 'Through'}`)[] {
  return [name, `${name}Left`, `${name}Right`, `${name}Through`];
}

/** In the order of the file, which has each for the interval and then since the warm-up. */
const MEASURES: readonly MeasureName[] = [
  'TimeInterval',
  'BusDelayTotal',
  'BusMoveTimePerTravelTimeRatio',
  'BusPersonTrips',
  'BusSpeedAverage',
  'BusTravelTimeTotal',
  'BusTrips',
  'BusesThatStopped',
  'ContentAverage',
  'ContentCurrent',
  ...byTurn('DelayControlPerVehicle'),
  ...byTurn('DelayControlTotal'),
  'DelayQueuePerVehicle',
  ...byTurn('DelayQueueTotal'),
  'DelayStopPerVehicle',
  ...byTurn('DelayStopTotal'),
  ...byTurn('DelayTravelPerVehicle'),
  ...byTurn('DelayTravelTotal'),
  'DensityPerLane',
  'EmissionsRateCO',
  'EmissionsRateHC',
  'EmissionsRateNOx',
  'EmissionsTotalCO',
  'EmissionsTotalHC',
  'EmissionsTotalNOx',
  'FuelConsumptionTotal',
  'FuelConsumptionTotalAutos',
  'FuelConsumptionTotalBuses',
  'FuelConsumptionTotalCarpools',
  'FuelConsumptionTotalTrucks',
  'LaneChangesTotal',
  ...byTurn('MoveTimePerTravelTimeRatio'),
  ...byTurn('MoveTimeTotal'),
  'PersonDelayTotal',
  'PersonTripsTotal',
  'PhaseFailuresTotal',
  'QueueAverageNumberVehiclesSLT',
  'QueueMaximumNumberVehiclesSLT',
  ...byTurn('SpeedAverage'),
  'StoppedVehicles',
  'StoppedVehiclesPercent',
  'StoragePercent',
  ...byTurn('TravelDistanceTotal'),
  ...byTurn('TravelTimePerVehicle'),
  ...byTurn('TravelTimeTotal'),
  ...byTurn('Trips'),
  ...byTurn('VehiclesDischarged'),
  'Volume',
  'VolumePerLane',
];

/** Trips are counts too, but the file stores them as reals. */
const INTEGERS: readonly MeasureName[] = [
  'TimeInterval',
  'BusPersonTrips',
  'BusTrips',
  'BusesThatStopped',
  'ContentCurrent',
  'LaneChangesTotal',
  'PhaseFailuresTotal',
  'StoppedVehicles',
  ...byTurn('VehiclesDischarged'),
];

/** One value of a link in a .tid. */
export interface IntervalColumn {
  /** CORSIM's name, such as `Volume` or `Volume_Cum`. A queue also has its lane: `…SLT_Lane2`, `…SLT_Cum_Lane2`. */
  readonly name: string;
  readonly measure: MeasureName;
  readonly isCumulative: boolean;
  /** Otherwise the file holds it as a 32-bit real. */
  readonly isInteger: boolean;
  readonly lane?: number;
}

function columnsOf(measure: MeasureName, isCumulative: boolean): IntervalColumn[] {
  const lanes = measure in LANE_MEASURES ? Array.from({ length: LANE_SLOTS }, (_, i) => i + 1) : [undefined];
  return lanes.map((lane) => {
    const name = measure + (isCumulative ? '_Cum' : '') + (lane ? `_Lane${lane}` : '');
    return { name, measure, isCumulative, isInteger: INTEGERS.includes(measure), lane };
  });
}

/** The file's 182 measures make 206 columns, because four of them have a value for each of seven lanes. */
export const intervalColumns: readonly IntervalColumn[] = MEASURES.flatMap((measure) => [
  ...columnsOf(measure, false),
  ...columnsOf(measure, true),
]);

export interface LinkValues extends LinkNodes {
  /** One for each of `intervalColumns`. A measure that does not apply to the link's model is 0. */
  values: Float64Array;
}

/** One interval of a .tid. Times count from the end of the warm-up. */
export interface TimeInterval {
  startSeconds: number;
  endSeconds: number;
  links: LinkValues[];
}

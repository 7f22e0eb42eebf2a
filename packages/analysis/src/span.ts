import type { Road } from '@corsim/geometry';
import type { TurnName } from '@corsim/scenario';
import { furtherTurnsOf, MOVEMENTS } from '@corsim/scenario/internal';
import { CellReading, LinkReading, type Survey, type SurveyPlan, type SurveySpan } from '@corsim/study';
import type { Site } from './site/site.js';

/** The catalogue's measures that are taken for the network, in every span. */
export const NETWORK_NAMES = [
  'DelayPerVehicleGenerated',
  'TravelTimePerVehicleGenerated',
  'DelayAllVehicles',
  'WaitingTimeTotal',
  'SpeedAllVehicles',
  'TravelDistanceAllVehicles',
  'TravelTimeAllVehicles',
  'Demand',
  'Throughput',
  'VehiclesWaiting',
  'ContentAllVehicles',
] satisfies SurveySpan['network'];

/** These and the next are taken only for the whole run and its peak. */
export const LINK_NAMES = [
  'Volume',
  'VehiclesDischargedPerHour',
  'SpeedAverage',
  'SpeedAllVehicles',
  'TravelTimeAllVehicles',
  'TravelTimePerVehicle',
  'DelayAllVehicles',
  'DelayControlPerVehicle',
  'DelayControlPerVehicleServed',
  'WaitingTimePerVehicle',
  'ExitsMissed',
  'VehiclesWaiting',
  'Trips',
  'PersonTripsTotal',
  'BusTrips',
  'BusPersonTrips',
  'BusDelayTotal',
] satisfies SurveySpan['links'];

export const MOVEMENT_NAMES = [
  'Trips',
  'ContentCurrent',
  'DelayControlPerVehicle',
  'DelayControlPerVehicleServed',
] satisfies SurveySpan['movements'];

const QUEUE_NAMES = ['Volume', 'VehiclesServed', 'WaitPerVehicle', 'QueueMaximum'] as const;

/** What is read of the objects of other classes. */
export const FACILITY_NAMES = {
  crosswalk: ['Volume', 'DelayPerPedestrian', 'DelayTotal', 'PedestriansWaiting'],
  crossing: [
    'Closures',
    'ClosedTimeTotal',
    'VehiclesQueued',
    'DelayPerVehicleQueued',
    'DelayTotal',
    'QueueLengthAverage',
    'QueueLengthMaximum',
    'VehiclesCaught',
  ],
  roundaboutLane: ['Volume', 'ConflictingFlow', 'Capacity', 'VolumeOverCapacity', 'CircleBlockedPercent'],
  phase: ['Greens', 'GreenTimeAverage', 'GapOuts', 'MaxOuts', 'ForceOffs', 'Skips', 'Walks'],
  driveway: ['Volume', 'VehiclesOut', 'VehiclesIn', 'WaitingTimePerVehicle', 'LaneBlockedPercent', 'VehiclesWaiting'],
  median: ['TwoStageTurns', 'WaitingTimePerVehicle', 'OverflowTimeTotal'],
  priority: [
    'CheckIns',
    'Requests',
    'RequestsLockedOut',
    'GreenExtensions',
    'GreenExtensionTimeTotal',
    'EarlyGreens',
    'EarlyGreenTimeTotal',
    'QueueJumps',
    'ApproachTimePerBus',
    'Preemptions',
    'PreemptionTimeAverage',
    'TransferTimeAverage',
    'PreemptionPercent',
    'PreemptionMaxOuts',
  ],
  busRoute: ['Trips', 'TravelTime', 'PersonTrips'],
  tollPlaza: [...QUEUE_NAMES, 'VehiclesOpenRoad', 'UtilizationPercent', 'SpillbackPercent', 'CutOffPercent'],
  tollPayment: [...QUEUE_NAMES, 'VehiclesOpenRoad'],
  tollBooth: [...QUEUE_NAMES, 'UtilizationPercent'],
  weighStation: [...QUEUE_NAMES, 'TrucksWavedPast', 'UtilizationPercent', 'SpillbackPercent', 'CutOffPercent'],
} satisfies SurveySpan['facilities'];

export type Facility = keyof typeof FACILITY_NAMES;
export type FacilityName<Class extends Facility> = (typeof FACILITY_NAMES)[Class][number];

export type NetworkName = (typeof NETWORK_NAMES)[number];

const LINK_WIDTH = LINK_NAMES.length + MOVEMENTS.length * MOVEMENT_NAMES.length;

/** One run, between two of its survey's marks. */
export class Span {
  readonly start: number;
  readonly seconds: number;
  private readonly linksWidth: number;
  private readonly cellsWidth: number;
  private readonly measures: Float64Array;

  constructor(
    private readonly site: Site,
    private readonly survey: Survey,
    { marks, spans = [] }: SurveyPlan,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.start = marks[from];
    this.seconds = marks[to] - marks[from];
    this.linksWidth = survey.links.length / marks.length;
    this.cellsWidth = survey.cells.length / marks.length;
    this.measures = survey.spans[spans.findIndex((span) => span.from === marks[from] && span.to === marks[to])];
  }

  network(name: NetworkName): number {
    return this.measures[NETWORK_NAMES.indexOf(name)];
  }

  /** NaN for a measure that the link's class lacks. */
  link({ row }: Road, name: (typeof LINK_NAMES)[number]): number {
    return this.measures[NETWORK_NAMES.length + row * LINK_WIDTH + LINK_NAMES.indexOf(name)];
  }

  /** Of a movement that the street has. */
  movement({ row }: Road, turn: TurnName, name: (typeof MOVEMENT_NAMES)[number]): number {
    const { links, firstFurther } = this.site;
    const usual = MOVEMENTS.findIndex((movement) => movement === turn);
    const [start, place] =
      usual >= 0
        ? [row * LINK_WIDTH + LINK_NAMES.length, usual]
        : [
            links.length * LINK_WIDTH,
            firstFurther[row] + furtherTurnsOf(this.site.scenario.streets.links[row]).indexOf(turn),
          ];
    return this.measures[NETWORK_NAMES.length + start + place * MOVEMENT_NAMES.length + MOVEMENT_NAMES.indexOf(name)];
  }

  /** Of the object at this place among those of its class. */
  facility<Class extends Facility>(kind: Class, place: number, name: FacilityName<Class>): number {
    let start = this.measures.length;
    for (const [each, names] of Object.entries<string[]>(FACILITY_NAMES).reverse()) {
      start -= 1 + this.measures[start - 1] * names.length;
      if (each === kind) return this.measures[start + place * names.length + names.indexOf(name)];
    }
    return NaN;
  }

  /** What a column of `LinkReading` grew by. */
  gain({ row }: Road, column: number): number {
    const at = row * LinkReading.width + column;
    return this.survey.links[this.to * this.linksWidth + at] - this.survey.links[this.from * this.linksWidth + at];
  }

  /** The same for a column of `CellReading`. */
  cellGain(cell: number, column: number): number {
    const at = cell * CellReading.width + column;
    return this.survey.cells[this.to * this.cellsWidth + at] - this.survey.cells[this.from * this.cellsWidth + at];
  }

  hourly(vehicles: number): number {
    return (3600 * vehicles) / this.seconds;
  }
}

import type { ClassName, Granularity } from '@corsim/txd';
import type { Distribution, StatisticName } from '../statistics/statistics.js';

/** Patterns by class. In a pattern, `*` stands for any text and `?` for one character, and letter case is ignored. */
export type Selection = Partial<Record<ClassName, string[]>>;

export const FILE_FORMATS = ['xlsx', 'csv', 'text', 'xml'] as const;

export interface Format {
  files: (typeof FILE_FORMATS)[number][];
  /** What goes down the rows, and then what goes across. */
  axes: 'runs/intervals' | 'intervals/runs';
  intervalLabels: 'seconds' | 'ids';
  groupBy: 'link' | 'measure';
  separateSheets: boolean;
  /** The whole run's values are always given as well. */
  granularity: Exclude<Granularity, 'total'>[];
  statistics: StatisticName[];
  tolerableErrorPercent: number;
  distribution: Distribution;
}

/** In the order of RunCORSIM's codes 0, 1 and 2. */
export const SEED_SOURCES = ['constant', 'file', 'random'] as const;

export type SeedSource = (typeof SEED_SOURCES)[number];

/** A .cfg file, which may leave out all but its version. Its paths start from its own folder. */
export interface ConfigurationFile {
  $schema?: string;
  version: 1;
  /** A shared configuration that takes this one's place. */
  use?: string;
  outputProcessing?: boolean;
  everyIntervals?: number;
  measures?: Selection;
  /** A class that is left out has all its objects chosen. */
  objects?: Selection;
  /** Each is `class.Measure` or `class.Measure@object`. */
  keyMeasures?: string[];
  format?: Partial<Format>;
  processor?: { module: string; options?: Record<string, unknown> };
  seeds?: { file?: string; headway?: SeedSource; vehicle?: SeedSource; traffic?: SeedSource; log?: boolean };
}

type Defaulted = 'outputProcessing' | 'everyIntervals' | 'measures' | 'objects' | 'keyMeasures';

export type Configuration = ConfigurationFile & Required<Pick<ConfigurationFile, Defaulted>> & { format: Format };

/** A configuration cannot be used. Each line of the message is one fault. */
export class ConfigurationError extends Error {
  override readonly name = 'ConfigurationError';
}

/** Fills in what a configuration leaves out. With no argument, it gives the default configuration. */
export function completeConfiguration(given: Partial<ConfigurationFile> = {}): Configuration {
  return {
    version: 1,
    outputProcessing: true,
    everyIntervals: 1,
    measures: {
      network: ['TravelDistanceTotal', 'TravelTimeTotal', 'DelayTravelTotal', 'SpeedAverage', 'DelayAllVehicles'],
      streetLink: ['Volume', 'SpeedAverage', 'DelayControlPerVehicle'],
      streetMovement: ['Volume', 'DelayControlPerVehicleServed'],
      streetLane: ['MaximumVehiclesInQueue'],
      freewayLink: ['VolumePerLane', 'SpeedAverage', 'DensityPerLane'],
      section: ['TravelTimePerVehicle'],
      entry: ['VehiclesWaiting'],
      crosswalk: ['Volume', 'DelayPerPedestrian'],
      crossing: ['DelayPerVehicleQueued', 'QueueLengthAverage'],
      roundaboutLane: ['Volume', 'VolumeOverCapacity'],
      driveway: ['Volume', 'WaitingTimePerVehicle'],
      median: ['TwoStageTurns', 'OverflowTimeTotal'],
      priority: ['GreenExtensions', 'EarlyGreens', 'PreemptionTimeTotal'],
      meter: ['Volume'],
      busRoute: ['TravelTime'],
      tollPlaza: ['Volume', 'WaitPerVehicle', 'QueueMaximum'],
      weighStation: ['Volume', 'WaitPerVehicle', 'TrucksWavedPast'],
    },
    objects: {},
    keyMeasures: ['network.DelayTravelTotal', 'network.SpeedAverage', 'network.DelayAllVehicles'],
    ...given,
    format: {
      files: ['xlsx'],
      axes: 'intervals/runs',
      intervalLabels: 'seconds',
      groupBy: 'measure',
      separateSheets: false,
      granularity: ['period'],
      statistics: [
        'mean',
        'standardDeviation',
        'minimum',
        'maximum',
        'confidenceInterval',
        'percentError',
        'sampleSize',
      ],
      tolerableErrorPercent: 5,
      distribution: 'normal',
      ...given.format,
    },
  };
}

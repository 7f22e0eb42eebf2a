import type { HcmEdition, Thresholds } from '@corsim/analysis';
import type { PoolOptions } from '../study/pool-options.js';
import type { DrivingOptions } from '../driving-option.js';
import type { UnitsOptions } from '../units-option.js';

export interface PageCommandOptions extends PoolOptions, DrivingOptions, UnitsOptions {
  runs: number;
  output?: string;
  title?: string;
  rnsfile?: string;
}

export interface ReportCommandOptions extends PageCommandOptions {
  /** Seconds after midnight. */
  peak?: number;
  hcm: HcmEdition;
}

export interface CompareCommandOptions extends PageCommandOptions {
  independentSeeds?: boolean;
  /** Seconds after midnight. */
  peak?: number;
  /** The path or the name of the no-build case. */
  against?: string;
  nodes?: number[];
  los?: Thresholds['level'];
  delayIncrease?: Thresholds['delayIncrease'];
  vc?: Thresholds['volumeOverCapacity'];
  storage?: Thresholds['storagePercent'];
}

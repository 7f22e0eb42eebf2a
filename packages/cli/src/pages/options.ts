import type { HcmEdition } from '@corsim/analysis';
import type { PoolOptions } from '../study/pool-options.js';
import type { DrivingOptions } from '../driving-option.js';

export interface PageCommandOptions extends PoolOptions, DrivingOptions {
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
}

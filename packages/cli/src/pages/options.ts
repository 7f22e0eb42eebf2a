import type { HcmEdition } from '@corsim/analysis';
import type { PoolOptions } from '../study/pool-options.js';

export interface PageCommandOptions extends PoolOptions {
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

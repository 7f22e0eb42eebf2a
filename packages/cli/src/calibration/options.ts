import type { Bounds, ParameterKind } from '@corsim/study/calibration';
import type { PoolOptions } from '../study/pool-options.js';
import type { DrivingOptions } from '../driving-option.js';
import type { UnitsOptions } from '../units-option.js';

export interface FieldOptions extends PoolOptions, DrivingOptions, UnitsOptions {
  runs: number;
  tests?: '2004' | '2019';
  thresholds?: string;
  sites?: string;
  days?: string;
  dayFirst?: boolean;
  title?: string;
  output?: string;
}

export interface CalibrateCommandOptions extends FieldOptions {
  output: string;
  page?: string;
  fit?: ParameterKind[];
  demand?: boolean;
  bounds?: Bounds;
  budget?: number;
}

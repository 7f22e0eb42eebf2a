import type { Lock, Objective, Route } from '@corsim/optimize';
import type { DrivingOptions } from '../driving-option.js';
import type { UnitsOptions } from '../units-option.js';
import type { PoolOptions } from '../study/pool-options.js';

export interface OptimizeCommandOptions extends PoolOptions, DrivingOptions, UnitsOptions {
  output: string;
  objective?: Objective;
  route?: Route[];
  signals?: number[];
  /** From 1. */
  periods?: number[] | 'all';
  lock?: Lock[];
  cycle?: [least: number, most: number];
  halfCycles: boolean;
  minGreen?: number;
  keepShortSplits?: boolean;
  maxDelay?: number;
  budget?: number;
  title?: string;
  utdf?: string[];
}

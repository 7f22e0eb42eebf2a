import type { SimulationOptions } from '@corsim/engine';
import { resultsOf } from '@corsim/txd';
import { nominalFlow, type Bottleneck } from './bottleneck.js';
import { percent } from './table.js';
import { loadedTrial, MEASURED_SECONDS } from './trial.js';
import { OVERLOAD } from './verdict.js';

/** Shares of the manual's capacity: the least that an overloaded weave discharges, and a load that it has to carry. */
const LEAST_DISCHARGE = 0.8;
const HEAVY_LOAD = 0.9;
/** A weave has broken down if it serves less than this share of its demand, or if it or its approach is this slow. */
const LEAST_SERVED = 0.95;
const BREAKDOWN_MPH = 30;

export interface WeaveVerdict {
  /** When overloaded, as a share of the manual's capacity. */
  discharge: number;
  /** Under the heavy load: the lower of the weave's speed and its approach's, and the share of exits that are missed. */
  mph: number;
  missed: number;
  faults: string[];
}

/** Holds a weave to the Highway Capacity Manual, whose capacity is its load of 1. */
export function judgeWeave(weave: Bottleneck, options?: SimulationOptions): WeaveVerdict {
  const capacity = nominalFlow(weave);
  const discharge = loadedTrial(weave, OVERLOAD, options).advance(MEASURED_SECONDS) / capacity;
  const trial = loadedTrial(weave, HEAVY_LOAD, options);
  const before = resultsOf(trial.run);
  const served = trial.advance(MEASURED_SECONDS) / (HEAVY_LOAD * capacity);
  const results = resultsOf(trial.run).since(before, 'period');
  const { SpeedAverage, ExitsMissed } = results.freewayLink([2, 3]);
  const approachMph = results.freewayLink([1, 2]).SpeedAverage;
  const mph = Math.min(SpeedAverage, approachMph);
  const speeds = `${SpeedAverage.toFixed(0)} mph, with ${approachMph.toFixed(0)} mph on its approach`;
  const faults = [
    ...(discharge >= LEAST_DISCHARGE ? [] : [`discharges ${percent(discharge)} of the manual's capacity`]),
    ...(served >= LEAST_SERVED && mph >= BREAKDOWN_MPH ? [] : [`serves ${percent(served)} at ${speeds}`]),
  ];
  return {
    discharge,
    mph,
    missed: ExitsMissed / (ExitsMissed + results.freewayLink([3, 6]).VehiclesDischarged),
    faults,
  };
}

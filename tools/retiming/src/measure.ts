import { simulate } from '@corsim/engine';
import type { Estimate } from '@corsim/optimize';
import type { Scenario } from '@corsim/scenario';
import { replicationsOf } from '@corsim/study/internal';
import { resultsOf } from '@corsim/txd';

/** Total delay in vehicle-hours on each of some seeds, taken without the optimiser's own code. */
export function delaysOf(scenario: Scenario, count: number, first = 1): number[] {
  return replicationsOf(scenario, count, first).map(
    ({ seeds }) => resultsOf(simulate({ ...scenario, run: { ...scenario.run, seeds } })).network().DelayAllVehicles,
  );
}

export const signed = (value: number): string => `${value < 0 ? '−' : '+'}${Math.abs(value).toFixed(1)}`;

export const inPercent = ({ mean, margin }: Estimate, whole: number): string =>
  `${signed((100 * mean) / whole)}% ± ${((100 * margin) / whole).toFixed(1)}`;

import type { SimulationOptions } from '@corsim/engine';
import type { Driving } from '@corsim/trf';
import { nominalFlow } from './bottleneck.js';
import { measureCapacity } from './capacity.js';
import { generate, type Kind } from './kinds.js';
import { median, percent, printHeading, printRow } from './table.js';
import { loadedTrial, MEASURED_SECONDS } from './trial.js';
import { judge } from './verdict.js';
import { judgeWeave } from './weave-verdict.js';

/** Prints a table with a row for each kind, and returns a line for each scenario that fails. */
export type Survey = (
  kinds: readonly Kind[],
  seeds: readonly number[],
  options: SimulationOptions & { driving?: Driving },
) => string[];

const LOADS = [0.6, 0.8, 1, 1.15, 1.3, 1.6, 2];

function exceptionsOf(kind: Kind, seeds: readonly number[], verdicts: readonly { faults: string[] }[]): string[] {
  return verdicts.flatMap(({ faults }, i) =>
    faults.length > 0 ? [`${kind} ${seeds[i]} (${generate(kind, seeds[i]).label}) ${faults.join(' and ')}`] : [],
  );
}

const leastAndMedian = (shares: number[]): string => `${percent(Math.min(...shares))}, ${percent(median(shares))}`;

export const relief: Survey = (kinds, seeds, options) => {
  printHeading('Kind', 'Scenarios', 'Exceptions', 'Kept: least, median', 'Longest to clear, min', 'With a standstill');
  return kinds.flatMap((kind) => {
    const verdicts = seeds.map((seed) => judge(generate(kind, seed, options.driving), options));
    const exceptions = exceptionsOf(kind, seeds, verdicts);
    printRow(
      kind,
      seeds.length,
      exceptions.length,
      leastAndMedian(verdicts.map(({ full, overloaded }) => overloaded.throughput / full.throughput)),
      Math.max(...verdicts.flatMap(({ full, overloaded }) => [full.clearingSeconds, overloaded.clearingSeconds])) / 60,
      verdicts.filter(({ full, overloaded }) => full.standstills.length + overloaded.standstills.length > 0).length,
    );
    return exceptions;
  });
};

export const weaves: Survey = (kinds, seeds, options) => {
  printHeading(
    'Kind',
    'Scenarios',
    'Exceptions',
    'Discharge: least, median',
    'mph at 90%: least, median',
    'Exits missed at 90%: median',
  );
  return kinds
    .filter((kind) => kind.endsWith('weave'))
    .flatMap((kind) => {
      const verdicts = seeds.map((seed) => judgeWeave(generate(kind, seed, options.driving), options));
      const exceptions = exceptionsOf(kind, seeds, verdicts);
      const speeds = verdicts.map(({ mph }) => mph);
      printRow(
        kind,
        seeds.length,
        exceptions.length,
        leastAndMedian(verdicts.map(({ discharge }) => discharge)),
        `${Math.min(...speeds).toFixed(0)}, ${median(speeds).toFixed(0)}`,
        `${(100 * median(verdicts.map(({ missed }) => missed))).toFixed(1)}%`,
      );
      return exceptions;
    });
};

/** The median discharge at each demand, both as shares of each scenario's own capacity. */
export const curves: Survey = (kinds, seeds, options) => {
  printHeading('Demand', ...LOADS.map(percent));
  for (const kind of kinds) {
    const rows = seeds.map((seed) => {
      const bottleneck = generate(kind, seed, options.driving);
      const full = measureCapacity(bottleneck);
      const capacity = full * nominalFlow(bottleneck);
      return LOADS.map((load) => loadedTrial(bottleneck, load * full, options).advance(MEASURED_SECONDS) / capacity);
    });
    printRow(kind, ...LOADS.map((_, i) => percent(median(rows.map((row) => row[i])))));
  }
  return [];
};

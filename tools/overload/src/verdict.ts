import type { SimulationOptions } from '@corsim/engine';
import { nominalFlow, type Bottleneck } from './bottleneck.js';
import { measureCapacity } from './capacity.js';
import { percent } from './table.js';
import { CLEARING_SECONDS, overload, type Outcome } from './trial.js';

export const OVERLOAD = 1.3;
/** The least share of its throughput at capacity that a bottleneck keeps when it is overloaded. */
const KEPT_SHARE = 0.85;

export interface Verdict {
  /** Vehicles an hour. */
  capacity: number;
  full: Outcome;
  overloaded: Outcome;
  faults: string[];
}

/** Measures a bottleneck's capacity, and then runs it at that and beyond. */
export function judge(bottleneck: Bottleneck, options?: SimulationOptions): Verdict {
  const load = measureCapacity(bottleneck);
  const [full, overloaded] = [load, OVERLOAD * load].map((each) => overload(bottleneck, each, options));
  const kept = overloaded.throughput / full.throughput;
  const faults = [
    ...(kept >= KEPT_SHARE ? [] : [`keeps ${percent(kept)} of its throughput`]),
    ...(Math.max(full.clearingSeconds, overloaded.clearingSeconds) > CLEARING_SECONDS ? ['does not clear'] : []),
  ];
  return { capacity: load * nominalFlow(bottleneck), full, overloaded, faults };
}

import { LinkTotal, resultsOf } from '@corsim/txd';
import { nominalFlow } from '../../overload/src/bottleneck.js';
import { generate, type Kind } from '../../overload/src/kinds.js';
import { Trial } from '../../overload/src/trial.js';
import { penalty } from './misfit.js';
import { sum } from './numbers.js';

/** Seeds from here on are used for fitting, and those below for judging. */
const FIRST_SEED = 1_000_000;

const CASES: [Kind, load: number][] = [
  ['weave', 1.3],
  ['weave', 0.92],
  ['two-sided-weave', 0.92],
  ['two-sided-weave', 1.3],
  ['weave', 0.92],
  ['lane-drop', 1.3],
  ['lane-drop', 1.15],
  ['merge', 1.3],
];

/**
 * CORSIM's results hold no overloaded freeway, so the Highway Capacity Manual stands in for them: a queue discharges near
 * its capacity, traffic just below that keeps up its speed, and few drivers miss their exit.
 */
export function overloadMisfit(generation: number): number {
  return sum(
    CASES.map(([kind, load], i) => {
      const bottleneck = generate(kind, FIRST_SEED + generation * CASES.length + i);
      const trial = new Trial(bottleneck, [load, load, load]);
      trial.advance(360);
      const before = resultsOf(trial.run);
      const share = trial.advance(360) / nominalFlow(bottleneck);
      const results = resultsOf(trial.run).since(before, 'period');
      const mph = Math.min(results.link([1, 2]).SpeedAverage, results.link([2, 3]).SpeedAverage);
      const leaving = ((bottleneck.settings.exits?.[0].percent ?? 100) / 100) * trial.total(LinkTotal.generated);
      const flow = load > 1 ? Math.max(0, 0.95 - share, (share - 1.05) / 2) / 0.05 : Math.max(0, 48 - mph) / 6;
      return penalty(flow) + penalty(trial.total(LinkTotal.missedExits) / leaving / 0.02);
    }),
  );
}

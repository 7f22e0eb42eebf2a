import { nominalFlow, type Bottleneck } from './bottleneck.js';
import { SPAN_SECONDS, Trial } from './trial.js';

/** After two spans at the first of them, each load is a tenth more than the last. */
const LADDER = Array.from({ length: 19 }, (_, span) => 0.6 * 1.1 ** Math.max(0, span - 2));
/** A bottleneck is full once it has twice running served less than this share of its demand. */
const FULL_SHARE = 0.9;

/**
 * The load that a bottleneck can just carry. Its demand is raised until it falls behind, and its capacity is the most
 * that it served in ten minutes on the way.
 */
export function measureCapacity(bottleneck: Bottleneck): number {
  const trial = new Trial(bottleneck, LADDER);
  const served: number[] = [];
  let best = 0;
  for (let span = 0, short = 0; span < LADDER.length && short < 2; span++) {
    served.push(trial.advance(SPAN_SECONDS) / nominalFlow(bottleneck));
    if (span < 3) continue;
    best = Math.max(best, (served[span] + served[span - 1]) / 2);
    short = served[span] < FULL_SHARE * LADDER[span] ? short + 1 : 0;
  }
  return best;
}

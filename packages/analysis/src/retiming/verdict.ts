import type { Optimization, StageName } from '@corsim/optimize';
import { formatNumber } from '@corsim/pages';
import { plural } from '../wording.js';

/** For a progress bar. */
export const STAGE_WORDS: Record<StageName, string> = {
  existing: 'Measuring',
  analytic: 'Planning',
  proposals: 'Racing',
  choices: 'Choosing',
  refinement: 'Refining',
  selection: 'Selecting',
  check: 'Checking',
};

/** The gain with its interval, and whether the plan is kept. */
export function retimingVerdict(result: Optimization): string {
  const { verdict, network, gainPercent, checkRuns, maxDelay } = result;
  const { mean, margin } = gainPercent;
  const [size, spread] = [Math.abs(mean), margin].map((each) => `${formatNumber(each, 1)}%`);
  const measured = `${network[0].label.toLowerCase()} ${mean < 0 ? 'rises' : 'falls'} by ${size} ± ${spread}, at 95% confidence, on ${plural(checkRuns.length, 'set')} of seeds that the search did not use`;
  if (verdict === 'improved') return `With the new plan, ${measured}.`;
  if (verdict === 'noGain')
    return `No gain was found that is significant, so the plan is kept. With the best other plan, ${measured}.`;
  return `The plan is kept. With the best other plan, ${measured}, but a movement goes over the limit of ${maxDelay} s a vehicle.`;
}

import { counted, linkName, listed, turnWords } from '@corsim/scenario/internal';
import type { OptimizeOptions } from './options.js';
import type { MovementResult, NetworkMeasure } from './result.js';
import type { Span } from './timing/periods.js';

export function shortSplitWarnings(spans: readonly Span[], isKept: boolean): string[] {
  const short = spans
    .flatMap(({ controllers }) => controllers)
    .filter(
      ({ isChosen, own, stages }) =>
        isChosen && !own.isFree && stages.some((each, at) => own.splits[at] < each.minSplit),
    );
  if (short.length === 0) return [];
  const nodes = listed([...new Set(short.map(({ node }) => node))]);
  const remedy = isKept
    ? 'They may stay as short as they are.'
    : 'A new plan makes room for them, unless they are locked.';
  return [`At node ${nodes}, the case has splits too short for their pedestrians or minimum greens. ${remedy}`];
}

/** A plan that is kept keeps its cycles, whatever bounds were given. */
export function keptCycleWarnings(
  spans: readonly Span[],
  { minCycle = 0, maxCycle = Infinity }: OptimizeOptions,
): string[] {
  const outside = spans
    .flatMap(({ controllers }) => controllers)
    .filter(({ isChosen, own }) => isChosen && !own.isFree && (own.cycle < minCycle || own.cycle > maxCycle));
  const nodes = [...new Set(outside.map(({ node }) => node))];
  return nodes.length > 0 ? [`At node ${listed(nodes)}, the plan that is kept has a cycle outside the bounds.`] : [];
}

function riseText({ movement, delay, ...link }: MovementResult): string {
  const [from, to] = [delay.before.mean, delay.after.mean].map(Math.round);
  return `the delay of the ${turnWords(movement)} of link ${linkName(link)} from ${from} s to ${to} s`;
}

/** A result that is worse than the analytic plan would look like a fault, if the reason were not given. */
export function startWarnings({ changeFromStart }: NetworkMeasure, over: MovementResult[]): string[] {
  if (over.length === 0 || changeFromStart.mean <= changeFromStart.margin) return [];
  const riseOf = ({ delay }: MovementResult): number => delay.change.mean;
  const worst = over.reduce((a, b) => (riseOf(b) > riseOf(a) ? b : a));
  const broken = `${counted(over.length, 'movement')} over the limit on delay`;
  return [`The analytic plan does better in all, but puts ${broken}. It takes ${riseText(worst)}.`];
}

export const limitWarning = (over: MovementResult): string => `The best plan took ${riseText(over)}.`;

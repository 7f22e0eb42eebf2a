/** A longest queue cannot be had by subtraction, so the totals keep one for each kind of span. */
export function longestIn(
  span: 'cumulative' | 'period' | 'interval',
  sinceWarmUp: number,
  { maxQueueInPeriod, maxQueueInInterval }: Record<'maxQueueInPeriod' | 'maxQueueInInterval', number>,
): number {
  if (span === 'cumulative') return sinceWarmUp;
  return span === 'period' ? maxQueueInPeriod : maxQueueInInterval;
}

// Sinks take their full flow from the start, so the counts are met only once traffic from the edges has crossed the network.
import { onward } from '@corsim/scenario/internal';
import { mainTurnOf } from './flows.js';
import type { Street, Streets } from './street.js';

/** The least is SimTraffic's usual seeding interval. */
const SECONDS = { least: 600, most: 2700, step: 300 };
/** Signals and queues make a trip this many times as long as at the speed limit. */
const DELAY_FACTOR = 2.5;
const FEET_PER_SECOND_PER_MPH = 5280 / 3600;

/** Long enough to drive the longest street from end to end. */
export function warmUpSecondsOf({ all, byEnds }: Streets): number {
  const driven = new Set<Street>();
  let longest = 0;
  for (const entry of all.filter(({ road }) => !road)) {
    let seconds = 0;
    let street: Street | undefined = entry;
    for (; street && !driven.has(street); street = byEnds.get(onward(street, mainTurnOf(street).toNode))) {
      driven.add(street);
      if (street.road) seconds += street.road.feet / (street.road.mph * FEET_PER_SECOND_PER_MPH);
    }
    longest = Math.max(longest, seconds);
  }
  const steps = Math.ceil((DELAY_FACTOR * longest) / SECONDS.step);
  return Math.max(SECONDS.least, Math.min(SECONDS.most, steps * SECONDS.step));
}

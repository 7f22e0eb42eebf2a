// A pretimed signal's intervals, as greens with their clearances.
import { sum } from '../lists.js';
import type { PretimedSignal, SignalInterval } from '../model/control.js';

/** After an amber, an interval no longer than this is a red clearance, even if some approach stays green. */
export const LONGEST_RED_CLEARANCE = 3;

export const hasAmber = ({ displays }: SignalInterval): boolean => displays.includes('amber');
export const isAlike = (a: SignalInterval, b: SignalInterval): boolean => String(a.displays) === String(b.displays);
export const secondsOf = (intervals: readonly SignalInterval[]): number => sum(intervals.map(({ seconds }) => seconds));

/** Each run of intervals starts with the green that is to be varied. One that repeats it, as for don't walk, is fixed. */
export function runsOf({ intervals }: PretimedSignal): SignalInterval[][] {
  const firsts = [...intervals.keys()].filter((place) => {
    const [interval, before] = [intervals[place], intervals.at(place - 1)!];
    if (hasAmber(interval) || isAlike(interval, before)) return false;
    if (hasAmber(before) && interval.seconds <= LONGEST_RED_CLEARANCE) return false;
    return interval.displays.some((display) => display !== 'red' && display !== 'stop');
  });
  const twice = [...intervals, ...intervals];
  return firsts.map((first, place) => twice.slice(first, firsts[place + 1] ?? firsts[0] + intervals.length));
}

// Behind a jammed off-ramp its drivers wait or drive on while the others pass, so the share that is seen to leave says
// nothing of the share that wanted to.
import type { Road } from '@corsim/geometry';
import { linkKey } from '@corsim/scenario/internal';
import { LinkReading as Reading } from '@corsim/study';
import type { ExitShare, Period } from '@corsim/scenario';
import { sumOf } from '../estimate.js';
import type { Span } from '../span.js';
import { codedDemand } from './peak.js';

const SAMPLES = 60;
/** An exit is starved if this many are held before it or miss it, and its share is this many standard deviations low. */
const [LEAST_HELD, DEVIATIONS] = [20, 3];

function percentAt(periods: Period[], road: Road, time: number): number {
  let exit: ExitShare | undefined;
  for (let place = 0, start = 0; place < periods.length && start <= time; start += periods[place++].seconds)
    exit = periods[place].exits.find((each) => linkKey(each) === linkKey(road)) ?? exit;
  return exit?.profile?.findLast(({ atSeconds }) => atSeconds <= time)?.percent ?? exit?.percent ?? 0;
}

/** Over a span, weighted by the network's demand. */
function codedShare(periods: Period[], road: Road, { start, seconds }: Span): number {
  const times = Array.from({ length: SAMPLES }, (_, place) => start + ((place + 0.5) * seconds) / SAMPLES);
  const demandAt = codedDemand(periods);
  return sumOf(times, (time) => demandAt(time) * percentAt(periods, road, time)) / sumOf(times, demandAt) / 100;
}

export interface StarvedExit {
  /** As coded. */
  share: number;
  /** How many more would have left, of the vehicles that passed. */
  shortfall: number;
}

/** Undefined unless the link ends at an off-ramp that was starved in this span. */
export function starvedExit(periods: Period[], span: Span, road: Road): StarvedExit | undefined {
  const ramp = road.model === 'freeway' ? road.outs.find(({ movement }) => movement !== 'through')?.to : undefined;
  if (ramp?.kind !== 'link' || span.gain(road, Reading.present) + span.link(road, 'ExitsMissed') < LEAST_HELD)
    return undefined;
  const [share, passed] = [codedShare(periods, road, span), span.gain(road, Reading.exited)];
  const shortfall = share * passed - span.gain(ramp, Reading.entered);
  return shortfall >= DEVIATIONS * Math.sqrt(passed * share * (1 - share)) ? { share, shortfall } : undefined;
}

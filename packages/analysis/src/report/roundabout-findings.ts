import type { TurnName } from '@corsim/scenario';
import { layOutRoundabouts, yieldingLanes } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import { type Place, placeOf, type Site } from '../site/site.js';
import type { Span } from '../span.js';
import { facilityReader } from './facility-reader.js';

/** An entry lane of a roundabout, or a bypass that gives way, in the peak. */
export interface RoundaboutLaneFinding extends Place {
  lane: number;
  isBypass: boolean;
  movements: TurnName[];
  /** veh/h, but for the conflicting flow, which is in cars. */
  volume: Estimate;
  conflictingFlow: Estimate;
  capacity: Estimate;
  volumeOverCapacity: Estimate;
  /** The share of the time in which a vehicle stood in the circle, waiting for its exit. */
  blockedPercent: Estimate;
}

export function roundaboutFindings(site: Site, peak: Span[]): RoundaboutLaneFinding[] {
  const entries = layOutRoundabouts(site.scenario).flatMap((layout) => layout.entries);
  const lanes = entries.flatMap((entry) => yieldingLanes(entry).map((lane) => ({ entry, lane })));
  return lanes.map(({ entry, lane }, place) => {
    const read = facilityReader(peak, 'roundaboutLane', place);
    return {
      ...placeOf(site, site.links[site.scenario.streets.links.indexOf(entry.link)]),
      lane: lane.number,
      isBypass: lane === entry.bypass,
      movements: lane.movements,
      volume: read('Volume'),
      conflictingFlow: read('ConflictingFlow'),
      capacity: read('Capacity'),
      volumeOverCapacity: read('VolumeOverCapacity'),
      blockedPercent: read('CircleBlockedPercent'),
    };
  });
}

import type { LinkRef, Median } from '@corsim/scenario';
import { drivewaysOf } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { Span } from '../span.js';
import { facilityReader } from './facility-reader.js';

/** Over the whole run, as is the next. */
export interface DrivewayFinding {
  link: LinkRef;
  side: 'left' | 'right';
  position: number;
  /** Vehicles an hour, in and out, and the seconds that each was queued. */
  volume: Estimate;
  wait: Estimate;
  /** The share of the time in which one of them stood in a through lane. */
  blockedPercent: Estimate;
  leftWaiting: Estimate;
}

export interface MedianFinding {
  kind: NonNullable<Median['kind']>;
  nodes: number[];
  /** Left turns in two stages, and the seconds that each waited between them. */
  turns: Estimate;
  wait: Estimate;
  overflowMinutes: Estimate;
}

export interface AccessFindings {
  /** Each only for a case that has some. */
  driveways?: DrivewayFinding[];
  medians?: MedianFinding[];
}

export function accessFindings({ scenario: { streets, periods } }: Site, runs: Span[]): AccessFindings {
  const lengthOf = ({ upNode, downNode }: LinkRef): number =>
    streets.links.find((link) => link.upNode === upNode && link.downNode === downNode)!.length;
  const driveways = drivewaysOf(periods, lengthOf).map(({ side, position, ...link }, place): DrivewayFinding => {
    const read = facilityReader(runs, 'driveway', place);
    const [volume, wait] = [read('Volume'), read('WaitingTimePerVehicle', 'Volume')];
    return {
      link,
      side,
      position,
      volume,
      wait,
      blockedPercent: read('LaneBlockedPercent'),
      leftWaiting: read('VehiclesWaiting'),
    };
  });
  const medians = (streets.medians ?? []).map(({ kind = 'raised', nodes }, place): MedianFinding => {
    const read = facilityReader(runs, 'median', place);
    const [turns, wait] = [read('TwoStageTurns'), read('WaitingTimePerVehicle', 'TwoStageTurns')];
    return { kind, nodes, turns, wait, overflowMinutes: read('OverflowTimeTotal') };
  });
  return { ...(driveways.length > 0 && { driveways }), ...(medians.length > 0 && { medians }) };
}

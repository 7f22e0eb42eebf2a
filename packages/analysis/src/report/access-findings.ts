import type { LinkRef, Median } from '@corsim/scenario';
import { drivewaysOf } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import { type Place, placeOf, type Site } from '../site/site.js';
import type { Span } from '../span.js';
import { over } from '../surveyed.js';
import { facilityReader } from './facility-reader.js';

/** Over the whole run, as is the next. */
export interface DrivewayFinding {
  link: Place;
  side: 'left' | 'right';
  position: number;
  /** Vehicles an hour, in and out, and the seconds that each was queued. */
  volume: Estimate;
  wait: Estimate;
  outflow: Estimate;
  inflow: Estimate;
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

export function accessFindings(site: Site, runs: Span[]): AccessFindings {
  const { streets, periods } = site.scenario;
  const roadOf = ({ upNode, downNode }: LinkRef): Site['links'][number] =>
    site.links.find((link) => link.upNode === upNode && link.downNode === downNode)!;
  const lengthOf = (link: LinkRef): number => roadOf(link).length;
  const driveways = drivewaysOf(periods, lengthOf).map(({ side, position, ...link }, place): DrivewayFinding => {
    const read = facilityReader(runs, 'driveway', place);
    const [volume, wait] = [read('Volume'), read('WaitingTimePerVehicle', 'Volume')];
    const hourly = (name: 'VehiclesOut' | 'VehiclesIn'): Estimate =>
      over(runs, (span) => span.hourly(span.facility('driveway', place, name)));
    return {
      link: placeOf(site, roadOf(link)),
      outflow: hourly('VehiclesOut'),
      inflow: hourly('VehiclesIn'),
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

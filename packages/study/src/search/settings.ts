import type { FreewayLink, LinkRef, Scenario } from '@corsim/scenario';
import { isStreet, type Road, type Roads } from '../validation/roads.js';

export const PARAMETER_KINDS = ['headway', 'lostTime', 'speed', 'sensitivity', 'signDistance', 'demand'] as const;

export type ParameterKind = (typeof PARAMETER_KINDS)[number];

/** Which of a link's numbers is meant. */
export type Target =
  | { field: 'dischargeHeadway' | 'startupLostTime' | 'streetMph' | 'freewayMph' | 'sensitivityPercent' }
  | { field: 'exitSign' | 'mergeSign' }
  | { field: 'dropSign'; position: number }
  | { field: 'incidentSign'; position: number; startSeconds: number }
  /** Periods count from 0. With `atSeconds`, it is that point of the entry's profile. */
  | { field: 'entryVolume'; period: number; atSeconds?: number };

type Field = Target['field'];

/** One number in the case that calibration may change. */
export interface Setting {
  link: LinkRef;
  target: Target;
  coded: number;
  least: number;
  most: number;
}

export interface Adjustment {
  setting: Setting;
  value: number;
}

/** `resolution` is no finer than a .trf holds. */
export const FIELDS: Record<Field, { kind: ParameterKind; name: string; unit: string; resolution: number }> = {
  dischargeHeadway: { kind: 'headway', name: 'Discharge headway', unit: 's', resolution: 0.1 },
  startupLostTime: { kind: 'lostTime', name: 'Start-up lost time', unit: 's', resolution: 0.1 },
  streetMph: { kind: 'speed', name: 'Street free-flow speed', unit: 'mph', resolution: 1 },
  freewayMph: { kind: 'speed', name: 'Freeway free-flow speed', unit: 'mph', resolution: 1 },
  sensitivityPercent: { kind: 'sensitivity', name: 'Car-following sensitivity', unit: '%', resolution: 1 },
  exitSign: { kind: 'signDistance', name: 'Off-ramp sign distance', unit: 'ft', resolution: 10 },
  mergeSign: { kind: 'signDistance', name: 'On-ramp anticipation distance', unit: 'ft', resolution: 10 },
  dropSign: { kind: 'signDistance', name: 'Lane-drop sign distance', unit: 'ft', resolution: 10 },
  incidentSign: { kind: 'signDistance', name: 'Incident sign distance', unit: 'ft', resolution: 10 },
  entryVolume: { kind: 'demand', name: 'Entry volume', unit: 'veh/h', resolution: 1 },
};

/** The least and most of each kind, in its own unit. Those of demand are percentages of the coded volume. */
export type Bounds = Partial<Record<ParameterKind, readonly [least: number, most: number]>>;

/** What CORSIM accepts. */
export const LIMITS: Required<Bounds> = {
  headway: [1.4, 9.9],
  lostTime: [0.5, 9.9],
  speed: [10, 70],
  sensitivity: [10, 1000],
  signDistance: [100, 9999],
  demand: [1, 1000],
};

const MOST_STREET_MPH = 65;
const MOST_CODED_VOLUME = 9999;

function usualBounds(kind: ParameterKind, coded: number): readonly [number, number] {
  const usual: Required<Bounds> = {
    headway: [1.4, 3],
    lostTime: [0.5, 4],
    speed: [0.7 * coded, 1.3 * coded],
    sensitivity: [50, 200],
    signDistance: [0.5 * coded, 3 * coded],
    demand: [70, 130],
  };
  return [Math.max(usual[kind][0], LIMITS[kind][0]), Math.min(usual[kind][1], LIMITS[kind][1])];
}

const mainlineBefore = (roads: Roads, link: Road): FreewayLink | undefined =>
  roads.before(link).find((road): road is FreewayLink => !isStreet(road) && road.kind === 'mainline');

/** Feet of freeway before a link, as far back as a sign can stand. */
function roomBefore(roads: Roads, link: FreewayLink): number {
  let feet = 0;
  for (
    let road = mainlineBefore(roads, link);
    road && feet < LIMITS.signDistance[1];
    road = mainlineBefore(roads, road)
  ) {
    feet += road.length;
  }
  return feet;
}

/** Every number that could be changed. A coded value outside the usual bounds widens them, but not those that are given. */
export function settingsOf({ freeways, periods }: Scenario, roads: Roads, bounds: Bounds): Setting[] {
  const settings: Setting[] = [];
  function add({ upNode, downNode }: LinkRef, target: Target, coded: number, ceiling = Infinity): void {
    if (coded === 0) return;
    const { kind, resolution } = FIELDS[target.field];
    const scale = kind === 'demand' ? coded / 100 : 1;
    const [low, high] = (bounds[kind] ?? usualBounds(kind, coded)).map((bound) => bound * scale);
    let most = resolution * Math.floor(Math.min(high, Math.max(ceiling, coded)) / resolution + 1e-9);
    let least = Math.min(most, resolution * Math.ceil(low / resolution - 1e-9));
    if (!bounds[kind]) [least, most] = [Math.min(least, coded), Math.max(most, coded)];
    settings.push({ link: { upNode, downNode }, target, coded, least, most });
  }

  for (const link of roads.all) {
    if (isStreet(link)) {
      add(link, { field: 'dischargeHeadway' }, link.dischargeHeadway);
      add(link, { field: 'startupLostTime' }, link.startupLostTime);
      if (!roads.nodes.isEntry(link)) add(link, { field: 'streetMph' }, link.freeFlowMph, MOST_STREET_MPH);
      continue;
    }
    add(link, { field: 'freewayMph' }, link.freeFlowMph);
    add(link, { field: 'sensitivityPercent' }, link.sensitivityPercent);
    const room = roomBefore(roads, link);
    if (link.offRamp) add(link, { field: 'exitSign' }, link.offRamp.signDistance, room + link.length);
    const isMerge = link.kind === 'mainline' && roads.before(link).length > 1;
    if (isMerge) add(link, { field: 'mergeSign' }, link.anticipation.distance);
    for (const { kind, position, signDistance } of link.addsAndDrops) {
      if (kind === 'drop') add(link, { field: 'dropSign', position }, signDistance, room + position);
    }
  }
  for (const incident of freeways.incidents) {
    const { position, startSeconds, signDistance, blockedLanes } = incident;
    if (blockedLanes.length > 0) add(incident, { field: 'incidentSign', position, startSeconds }, signDistance);
  }
  for (const [period, { entries }] of periods.entries()) {
    for (const entry of entries) {
      for (const { atSeconds, value } of entry.profile?.points ?? [
        { atSeconds: undefined, value: entry.vehiclesPerHour },
      ]) {
        add(
          entry,
          { field: 'entryVolume', period, atSeconds },
          value,
          value > MOST_CODED_VOLUME ? Infinity : MOST_CODED_VOLUME,
        );
      }
    }
  }
  return settings;
}

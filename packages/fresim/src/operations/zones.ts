import { NONE, type World } from '@corsim/core/internal';
import type { FreewayNetwork } from '../network/network.js';

/** However near its sign, a zone is seen from far enough to stop for. */
const STOPPING_SIGHT = 900;

export const ZoneKind = {
  blockage: 0,
  rubbernecking: 1,
  hov: 2,
  trucks: 3,
  merge: 4,
  meter: 5,
  capacity: 6,
  gate: 7,
} as const;

/** What a stretch of one lane does to the traffic in it. */
export interface ZoneRule {
  kind: keyof typeof ZoneKind;
  /** Those who must keep out. Unless that is everyone, they may still cross it to or from a ramp on its `side`. */
  barred: number;
  /** Those who would rather be further to the `side`, and the percentage of them who act on that. */
  urged: number;
  urgedPercent: number;
  side: number;
  /** Whether it is entered and left only at its ends. */
  isSeparated: boolean;
  /** Scales the following distance. */
  spacing: number;
}

/** A rule as one lane meets it. Positions are in feet from the start of that lane's link, and may be beyond it. */
export interface Zone extends ZoneRule {
  lane: number;
  signAt: number;
  start: number;
  end: number;
}

const NO_EFFECT = { barred: 0, urged: 0, urgedPercent: 100, side: 0, isSeparated: false, spacing: 1 };

/**
 * Incidents, given capacities, HOV and truck lanes, meters and slow merges. A lane that has none in sight pays nothing for them. Each zone
 * is a row of the tables here, and all are added before the first step.
 */
export class Zones {
  /** By lane: the first of the zones in force on it or within sight of it, or NONE. The others follow through `next`. */
  readonly first: Int32Array;
  next = new Int32Array(0);
  /** By zone: the fields of `Zone`. */
  kind = new Int32Array(0);
  barred = new Int32Array(0);
  urged = new Int32Array(0);
  side = new Int32Array(0);
  isSeparated = new Int32Array(0);
  urgedPercent = new Float64Array(0);
  spacing = new Float64Array(0);
  signAt = new Float64Array(0);
  start = new Float64Array(0);
  end = new Float64Array(0);
  private readonly all: Zone[] = [];

  constructor(
    private readonly world: World,
    private readonly network: FreewayNetwork,
  ) {
    this.first = new Int32Array(world.lanes.count).fill(NONE);
  }

  laneOf(zone: number): number {
    return this.all[zone].lane;
  }

  areInSightOf(lane: number): boolean {
    return this.first[lane] !== NONE;
  }

  /** A rule on one stretch, as that lane and each one leading into it meet it. It is not yet in force. */
  create(
    rule: Partial<ZoneRule> & Pick<ZoneRule, 'kind'>,
    lane: number,
    start: number,
    end: number,
    signDistance: number,
  ): Zone[] {
    const { network, world } = this;
    const sight = rule.barred || rule.kind === 'meter' ? Math.max(signDistance, STOPPING_SIGHT) : signDistance;
    const { barred, urged, urgedPercent, side, isSeparated, spacing, kind } = { ...NO_EFFECT, ...rule };
    const zones: Zone[] = [];
    const add = (on: number, offset: number): number =>
      zones.push({
        kind,
        barred,
        urged,
        urgedPercent,
        side,
        isSeparated,
        spacing,
        lane: on,
        signAt: start + offset - signDistance,
        start: start + offset,
        end: end + offset,
      });
    add(lane, 0);
    for (const zone of zones) {
      for (const feeder of zone.start < sight ? network.feeders[zone.lane] : []) {
        if (network.onward[feeder] === zone.lane) add(feeder, zone.start - start + world.lanes.end[feeder]);
      }
    }
    return zones;
  }

  /** The same for a stretch that may run on into the links that follow. */
  createAlong(
    rule: Partial<ZoneRule> & Pick<ZoneRule, 'kind'>,
    lane: number,
    start: number,
    end: number,
    signDistance: number,
  ): Zone[] {
    const zones = this.create(rule, lane, start, end, signDistance);
    for (let zone = zones[0]; ;) {
      const onward = this.network.onward[zone.lane];
      const length = this.world.lanes.end[zone.lane];
      if (onward <= NONE || zone.end <= length) return zones;
      zone = {
        ...zone,
        lane: onward,
        signAt: zone.signAt - length,
        start: zone.start - length,
        end: zone.end - length,
      };
      zones.push(zone);
    }
  }

  /** Returns its row. */
  add(zone: Zone): number {
    return this.all.push(zone) - 1;
  }

  /** Fills the tables, once the last zone has been added and before any is put in force. */
  tabulate(): void {
    const { all } = this;
    this.next = new Int32Array(all.length);
    this.kind = Int32Array.from(all, ({ kind }) => ZoneKind[kind]);
    for (const field of ['barred', 'urged', 'side', 'isSeparated'] as const)
      this[field] = Int32Array.from(all, (zone) => Number(zone[field]));
    for (const field of ['urgedPercent', 'spacing', 'signAt', 'start', 'end'] as const)
      this[field] = Float64Array.from(all, (zone) => zone[field]);
  }

  activate(zone: number): void {
    this.next[zone] = NONE;
    this.replace(this.all[zone].lane, NONE, zone);
  }

  deactivate(zone: number): void {
    this.replace(this.all[zone].lane, zone, this.next[zone]);
  }

  /** Makes whatever leads to `zone` in a lane's list lead to `other`. */
  private replace(lane: number, zone: number, other: number): void {
    let before = NONE;
    for (let at = this.first[lane]; at !== zone; at = this.next[at]) before = at;
    if (before === NONE) this.first[lane] = other;
    else this.next[before] = other;
  }
}

/** Zones that are switched on and off together. */
export class ZoneSwitch {
  isOn = false;
  readonly rows: readonly number[];

  constructor(
    private readonly all: Zones,
    zones: readonly Zone[],
  ) {
    this.rows = zones.map((zone) => all.add(zone));
  }

  set(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    for (const row of this.rows) {
      if (isOn) this.all.activate(row);
      else this.all.deactivate(row);
    }
  }
}

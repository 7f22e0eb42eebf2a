import { Fleet, NONE, type World } from '@corsim/core';
import type { FreewayNetwork } from '../network/network.js';

// Sets of road users, one bit each.
const AUTOS = 1 << Fleet.auto;
export const TRUCKS = 1 << Fleet.truck;
export const CARPOOLS = 1 << Fleet.carpool;
export const BUSES = 1 << Fleet.bus;
export const VIOLATORS = 16;
export const EVERYONE = AUTOS | TRUCKS | CARPOOLS | BUSES | VIOLATORS;

export function userOf({ vehicles }: World, vehicle: number): number {
  return vehicles.isViolator[vehicle] === 1 ? VIOLATORS : 1 << vehicles.fleet[vehicle];
}

/** However near its sign, a zone is seen from far enough to stop for. */
const STOPPING_SIGHT = 900;

/** What a stretch of one lane does to the traffic in it. */
export interface ZoneRule {
  kind: 'blockage' | 'rubbernecking' | 'hov' | 'trucks' | 'merge' | 'meter';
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

/** Incidents, HOV and truck lanes, meters and slow merges. A lane that has none in sight pays nothing for them. */
export class Zones {
  /** By lane: the zones in force on it or within sight of it. */
  readonly active: Zone[][];
  /** By lane: how many those are. */
  readonly count: Int32Array;

  constructor(
    private readonly world: World,
    private readonly network: FreewayNetwork,
  ) {
    this.count = new Int32Array(world.lanes.count);
    this.active = Array.from({ length: world.lanes.count }, () => []);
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

  activate(zones: readonly Zone[]): void {
    for (const zone of zones) this.count[zone.lane] = this.active[zone.lane].push(zone);
  }

  deactivate(zones: readonly Zone[]): void {
    for (const zone of zones) {
      this.active[zone.lane].splice(this.active[zone.lane].indexOf(zone), 1);
      this.count[zone.lane]--;
    }
  }
}

/** Zones that are switched on and off together. */
export class ZoneSwitch {
  isOn = false;

  constructor(
    private readonly all: Zones,
    private readonly zones: readonly Zone[],
  ) {}

  set(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    if (isOn) this.all.activate(this.zones);
    else this.all.deactivate(this.zones);
  }
}

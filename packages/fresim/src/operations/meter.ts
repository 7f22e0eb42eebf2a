import { FEET_PER_SECOND_PER_MPH, NONE, Trait, type Sensor, type World } from '@corsim/core/internal';
import type { MeteringStrategy } from '@corsim/metering';
import type { RampMeter } from '@corsim/scenario';
import { MeterTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import type { FreewayNetwork } from '../network/network.js';
import { queueReaches } from './ramp-queue.js';
import { ZoneSwitch, type Zones } from './zones.js';

/** Drivers who arrive on red and go through it. */
const RED_RUNNERS = 0.05;

/** How long a green is shown. */
const GREEN_SECONDS = 2;

export interface MeterPlan {
  settings: RampMeter;
  /** Without one, the meter stays green. */
  strategy: MeteringStrategy | undefined;
  sensors: Sensor[];
}

/** The signal at the end of one ramp link. A green lets so many vehicles go from each lane that is not an HOV lane. */
export class Meter {
  /** Plans that have not yet begun, in order. */
  readonly pending: MeterPlan[] = [];
  /** What an extension has set, in place of the plan: a headway or a steady display. */
  setting: number | 'green' | 'red' | undefined;
  private plan: MeterPlan | undefined;
  private headway = 0;
  private lastGreen = -Infinity;
  private lastUpdate = 0;
  /** The sensors' running sums at the last update. */
  private lastRead: { count: number; onSeconds: number; speeds: number }[] = [];
  /** By lane from the right: the vehicles that may still go. */
  private readonly passes: Int32Array;
  private readonly meteredLanes: number[];
  private readonly signal: ZoneSwitch;

  constructor(
    private readonly world: World,
    private readonly network: FreewayNetwork,
    zones: Zones,
    readonly link: number,
    private readonly startupDelay: number,
    private readonly totals: Float64Array,
  ) {
    const { links } = world;
    const lanes = links.lanesOf(link);
    const general = lanes.filter((_, slot) => !links.shapes[link].lanes[slot].isHov);
    this.meteredLanes = general.length > 0 ? general : lanes;
    this.passes = new Int32Array(lanes.length);
    const length = links.length[link];
    this.signal = new ZoneSwitch(
      zones,
      this.meteredLanes.flatMap((lane) => zones.create({ kind: 'meter' }, lane, length, length, 0)),
    );
  }

  advance(): void {
    const { clock } = this.world;
    while (this.pending.length > 0 && clock.hasReached(this.pending[0].settings.startSeconds))
      this.begin(this.pending.splice(0, 1)[0]);
    const { plan, totals, setting } = this;
    if (plan?.strategy && clock.time - this.lastUpdate >= plan.settings.updateSeconds)
      this.updateHeadway(plan.strategy, plan.sensors);
    const isWorking = setting === undefined ? plan?.strategy !== undefined : setting !== 'green';
    const headway = this.overridden(typeof setting === 'number' ? setting : this.headway);
    if (isWorking && !this.signal.isOn) this.lastGreen = -Infinity;
    if (setting === 'red') this.passes.fill(0);
    this.signal.set(isWorking);
    totals[MeterTotal.nowHeadway] = isWorking && setting !== 'red' ? headway : 0;
    if (isWorking) totals[MeterTotal.activeSeconds] += clock.stepSeconds;
    // Vehicles are released a start-up delay into each green. The fraction of a step is carried forward.
    const due = this.lastGreen + headway;
    if (!isWorking || setting === 'red' || clock.time < due + this.startupDelay) return;
    this.lastGreen = Math.max(due, clock.time - this.startupDelay - clock.stepSeconds);
    totals[MeterTotal.greens]++;
    const strategy = plan?.settings.strategy;
    for (const lane of this.meteredLanes)
      this.showGreen(lane, strategy?.kind === 'clockTime' ? strategy.vehiclesPerGreen : 1);
  }

  get isGreen(): boolean {
    const sinceRelease = this.world.clock.time - this.lastGreen - this.startupDelay;
    return !this.signal.isOn || (this.setting !== 'red' && sinceRelease <= GREEN_SECONDS);
  }

  /** Whether a vehicle that is coming up to the meter has to stop at it. */
  holds(vehicle: number): boolean {
    const { vehicles, lanes, links } = this.world;
    const lane = vehicles.lane[vehicle];
    if (this.runsRed(vehicle)) return false;
    if (lanes.link[lane] !== this.link) return true;
    let passes = this.passes[lane - links.firstLane[this.link]];
    for (let other = vehicles.ahead[vehicle]; other !== NONE && passes > 0; other = vehicles.ahead[other]) passes--;
    return passes <= 0;
  }

  /** Counts a vehicle that leaves the end of `lane`. */
  pass(lane: number): void {
    if (!this.signal.isOn) return;
    const slot = lane - this.world.links.firstLane[this.link];
    this.totals[MeterTotal.vehicles]++;
    if (!this.meteredLanes.includes(lane)) this.totals[MeterTotal.bypassed]++;
    else if (this.passes[slot] > 0) this.passes[slot]--;
    else this.totals[MeterTotal.redRunners]++;
  }

  private overridden(headway: number): number {
    const override = this.plan?.settings.queueOverride;
    if (!override || headway <= override.headway) return headway;
    const isLong = this.meteredLanes.some((lane) => queueReaches(this.world, this.network, lane, override.distance));
    return isLong ? override.headway : headway;
  }

  private runsRed(vehicle: number): boolean {
    return this.world.vehicles.trait(vehicle, Trait.redRunning) < RED_RUNNERS;
  }

  private showGreen(lane: number, vehiclesPerGreen: number): void {
    const { vehicles, lanes, links } = this.world;
    const slot = lane - links.firstLane[this.link];
    const first = lanes.first[lane];
    const isMovingUp =
      first !== NONE && lanes.end[lane] - vehicles.position[first] < FITTED.movingUp && vehicles.speed[first] > 0;
    this.passes[slot] = vehiclesPerGreen + (isMovingUp ? Math.min(this.passes[slot], vehiclesPerGreen) : 0);
  }

  private begin(plan: MeterPlan): void {
    this.plan = plan;
    this.headway = plan.strategy?.initialHeadway ?? 0;

    this.markReading(plan.sensors);
  }

  private updateHeadway(strategy: MeteringStrategy, sensors: readonly Sensor[]): void {
    const seconds = this.world.clock.time - this.lastUpdate;
    const detectors = sensors.map((sensor, i) => {
      const count = sensor.count - this.lastRead[i].count;
      return {
        count,
        vehiclesPerHour: (3600 * count) / seconds,
        speedMph: count > 0 ? (sensor.speeds - this.lastRead[i].speeds) / count / FEET_PER_SECOND_PER_MPH : 0,
        occupancyPercent: (100 * (sensor.onSeconds - this.lastRead[i].onSeconds)) / seconds,
      };
    });
    this.headway = strategy.headway({ seconds, meteredLanes: this.meteredLanes.length, detectors });
    if (!(this.headway > 0 && this.headway < Infinity)) {
      throw new RangeError(
        `The strategy of the meter on link ${this.world.links.name(this.link)} gave a headway of ${this.headway} s.`,
      );
    }
    this.markReading(sensors);
  }

  private markReading(sensors: readonly Sensor[]): void {
    this.lastUpdate = this.world.clock.time;
    this.lastRead = sensors.map(({ count, onSeconds, speeds }) => ({ count, onSeconds, speeds }));
  }
}

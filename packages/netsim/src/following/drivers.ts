import { DRIVER_TYPES, TYPE_ROWS, typeRow, type World } from '@corsim/core/internal';
import type { StreetBehaviour, StreetLaneChanging, StreetOperation } from '@corsim/scenario';
import { STREET_DRIVING, type StreetDriving } from '../driving.js';
import { FITTED } from '../fitted.js';
import { dischargeFactor, gapToCarry } from '../junctions/saturation.js';
import type { StreetNetwork } from '../network/network.js';

/** The default discharge headway, at which the time gaps were observed. */
const OBSERVED_HEADWAY = 1.8;

/** How each type of driver behaves on each link. Tables by link and driver are indexed `link * DRIVER_TYPES + driver`. */
export class Drivers {
  readonly behaviour: StreetBehaviour;
  readonly changing: StreetLaneChanging;
  readonly driving: StreetDriving;
  /** By movement: its factor on its link's discharge headway. */
  readonly dischargeFactor: Float64Array;
  /** By movement: the seconds of a late crossing that the next vehicle makes up. */
  readonly madeUp: Float64Array;
  /** By link: the most that its drivers' time gaps may be scaled by, if the queues that leave or enter it are to keep their headways. */
  private readonly closeness: Float64Array;
  /** By link and driver. */
  readonly desiredSpeed: Float64Array;
  readonly timeGap: Float64Array;
  readonly lostTime: Float64Array;
  readonly headway: Float64Array;
  /** By vehicle type row: its factor on the discharge headway. */
  readonly headwayFactor = new Float64Array(TYPE_ROWS).fill(1);
  /** By driver. */
  readonly lookAhead: Float64Array;
  /** ft/s² that a follower can brake at in an emergency. */
  readonly panicDeceleration: number;
  /** Feet needed to close on a leader, for each ft²/s² by which the squares of their speeds differ. */
  readonly closingFeet: number;
  /** Turns a leader's speed into the speed from which the follower would need the same distance to stop. */
  readonly leaderSpeedFactor: number;

  constructor(
    { scenario }: World,
    private readonly network: StreetNetwork,
  ) {
    this.behaviour = scenario.streets.behaviour;
    const changing = (this.changing = this.behaviour.laneChanging);
    this.desiredSpeed = new Float64Array(network.linkCount * DRIVER_TYPES);
    this.timeGap = this.desiredSpeed.slice();
    this.lostTime = this.desiredSpeed.slice();
    this.headway = this.desiredSpeed.slice();
    this.lookAhead = Float64Array.from(
      changing.lookAheadPercents,
      (percent) => (changing.lookAheadDistance * percent) / 100,
    );
    this.panicDeceleration = changing.followerPanicDeceleration;
    this.closingFeet = 1 / (2 * this.panicDeceleration * FITTED.closingBraking);
    this.leaderSpeedFactor = Math.sqrt(changing.followerPanicDeceleration / changing.leaderPanicDeceleration);
    for (const { id, headwayPercent } of scenario.streets.vehicleTypes)
      this.headwayFactor[typeRow('street', id)] = headwayPercent / 100;
    const driving = (this.driving = { ...STREET_DRIVING[scenario.run.driving ?? 'corsim'] });
    const { link: from, names } = network.movements;
    this.dischargeFactor = Float64Array.from(names, (name, row) =>
      dischargeFactor(network.links[from[row]], name, driving),
    );
    this.madeUp = new Float64Array(names.length).fill(FITTED.catchUp / 2);
    this.closeness = new Float64Array(network.linkCount).fill(1);
    for (let movement = 0; movement < names.length; movement++) this.makeRoomFor(movement);
    network.links.forEach((street, link) => this.setLink(link, street));
  }

  setLink(link: number, { dischargeDistribution }: StreetOperation): void {
    const { freeFlowPercents, dischargeDistributions } = this.behaviour;
    const { startupLostTime, dischargeHeadway } = this.network.links[link];
    const { lostTimePercents, headwayPercents } =
      dischargeDistributions.find(({ id }) => id === dischargeDistribution) ?? dischargeDistributions[0];
    // Where queues discharge faster than by default, drivers must also follow more closely.
    const closeness = Math.min(
      this.closeness[link],
      (dischargeHeadway - FITTED.passageSeconds) / (OBSERVED_HEADWAY - FITTED.passageSeconds),
    );
    for (let driver = 0; driver < DRIVER_TYPES; driver++) {
      const at = link * DRIVER_TYPES + driver;
      const reactions = FITTED.timidTimeGap - FITTED.timeGapStep * driver;
      this.desiredSpeed[at] = (this.network.freeSpeed[link] * freeFlowPercents[driver]) / 100;
      this.timeGap[at] = Math.max(FITTED.shortestTimeGap, this.changing.reactionSeconds * reactions * closeness);
      this.lostTime[at] = (startupLostTime * lostTimePercents[driver]) / 100;
      this.headway[at] = (dischargeHeadway * headwayPercents[driver]) / 100;
    }
  }

  /** A movement that has a headway of its own is held to that, and not to the way in which its drivers follow. */
  private makeRoomFor(movement: number): void {
    const { movements, links, freeSpeed } = this.network;
    const link = movements.link[movement];
    if (!this.driving.hasRanks && !links[link].saturationFlows?.[movements.names[movement]]) return;
    this.madeUp[movement] = FITTED.catchUp;
    const speed = Math.min(movements.speed[movement], FITTED.dischargeSpeedShare * freeSpeed[link]);
    const gap = gapToCarry(links[link].dischargeHeadway * this.dischargeFactor[movement], speed);
    for (const each of [link, movements.receiver[movement]].filter((row) => row >= 0))
      this.closeness[each] = Math.min(this.closeness[each], FITTED.dischargeGapShare * gap);
  }
}

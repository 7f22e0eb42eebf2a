import { NONE, type LaneNeed, type PlazaRoad } from '@corsim/core/internal';
import { LaneTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import { countQueued } from '../following/movement.js';
import { letIn, thank } from '../lane-changing/courtesy.js';
import { insist } from '../lane-changing/lane-changes.js';
import { fitsAhead, fitsBehind } from '../lane-changing/lane-gaps.js';
import { hasSlot, nearestSlot } from '../network/lane-sets.js';
import { chooseGoalLanes } from '../routing/route.js';
import type { Streets } from '../streets.js';

/** The streets, as their toll plazas and weigh stations use them. The signs for one go no further back than its own link. */
export class StreetPlazaRoad implements PlazaRoad {
  constructor(private readonly streets: Streets) {}

  feedersOf(): number[] {
    return [];
  }

  laneReached(): number {
    return NONE;
  }

  confine(vehicle: number, reached: number, first: number, last: number): void {
    const { streets } = this;
    const { vehicles, lanes, laneUse } = streets;
    const slots = (2 << streets.slotOf(last)) - (1 << streets.slotOf(first));
    vehicles.goalLanes[vehicle] = slots & laneUse.openTo(lanes.link[reached], vehicles.fleet[vehicle]) || slots;
  }

  release(vehicle: number): void {
    const { vehicles, lanes, network } = this.streets;
    const lane = vehicles.lane[vehicle];
    if (lane !== NONE && lane < network.laneCount) chooseGoalLanes(this.streets, vehicle, lanes.link[lane]);
  }

  urge(vehicle: number, { side, changes, distance, isDeadEnd }: LaneNeed): void {
    insist(this.streets, vehicle, side * changes, distance, isDeadEnd);
  }

  changesFrom(vehicle: number, lane: number): number {
    const { streets } = this;
    const { vehicles, lanes, laneUse } = streets;
    const slot = streets.slotOf(lane);
    if (!hasSlot(laneUse.openTo(lanes.link[lane], vehicles.fleet[vehicle]), slot)) return lanes.count;
    return Math.abs(nearestSlot(vehicles.goalLanes[vehicle], slot) - slot);
  }

  /** Time in a plaza is no control's delay, and its queue is no lane's. */
  book(vehicle: number, lane: number): void {
    const { vehicles, lanes } = this.streets;
    vehicles.delayRow[vehicle] = NONE;
    lanes.totals[lanes.row[lane] + LaneTotal.seconds]++;
    if (vehicles.speed[vehicle] < FITTED.queueSpeed) countQueued(this.streets, vehicle, lane);
  }

  findsGap(vehicle: number, lane: number, distance: number, room: number): boolean {
    const { streets } = this;
    const { vehicles, lanes, clock } = streets;
    const leader = lanes.leaderOf(vehicle, lane);
    const follower = lanes.followerOf(lane, leader);
    const { minDeceleration, discretionaryDecelerationRange } = streets.drivers.changing;
    const risk = minDeceleration + discretionaryDecelerationRange * (1 - distance / room);
    if (fitsBehind(streets, vehicle, lane, leader, risk) && fitsAhead(streets, vehicle, lane, follower, risk)) {
      thank(streets, follower);
      return true;
    }
    vehicles.waitingSince[vehicle] = vehicles.stoppedAt[vehicle];
    letIn(
      streets,
      vehicle,
      lane,
      follower,
      vehicles.speed[vehicle] === 0 ? clock.time - vehicles.stoppedAt[vehicle] : 0,
    );
    return false;
  }
}

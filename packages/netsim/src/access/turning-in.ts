import { Fleet, JAM_GAP, NONE, stoppingDistance } from '@corsim/core/internal';
import { DrivewayTotal, LinkTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import { TURNS_OFF } from '../following/flags.js';
import { plannedSpeed } from '../following/following.js';
import { bookTravel } from '../junctions/crossing.js';
import { hasSlot } from '../network/lane-sets.js';
import { chooseGoalLanes } from '../routing/route.js';
import type { Driveway } from './driveway.js';
import { moveUp } from './median-file.js';
import { canCross, GapClock, headwaysAt, outsideLane } from './mid-block-gaps.js';
import type { Stretch } from './turn-lane.js';

/** Feet before a driveway within which a turn into it begins, and beyond it after which it has been missed. */
const [TURNING, OVERSHOOT] = [22, 10];

/** The vehicles that turn into a driveway. They are picked from the traffic of its link as they fall due. */
export class TurningIn {
  /** Those that are due and have yet to be picked. */
  owed = 0;
  /** Those in the two-way left-turn lane, from the first. */
  readonly stored: number[] = [];
  /** The id of the one that turned in during the last step, or 0. */
  wentIn = 0;
  /** Those in the through lanes, each with its id. */
  private readonly picked = new Map<number, number>();
  private readonly gaps: GapClock;

  constructor(private readonly driveway: Driveway) {
    this.gaps = new GapClock(driveway.streets, FITTED.turningOffPatience);
  }

  /** Follows the movement. */
  advance(): void {
    const { stored, picked } = this;
    const { streets, link, side, position, turnLane, totals } = this.driveway;
    this.wentIn = 0;
    if (this.owed + picked.size + stored.length === 0) return;
    const lane = outsideLane(streets, link, side);
    totals[DrivewayTotal.waitingSeconds] += moveUp(streets, stored, position);
    while (this.owed > 0 && this.pick(lane)) this.owed--;
    const file = this.fileIn(lane);
    if (this.turnsIn(stored[0] ?? file[0])) (stored.length > 0 ? stored : file).shift();
    if (file.length > 0 && this.movesOver(file[0])) stored.push(file.shift()!);
    turnLane?.claim(this, stored.length > 0 ? this.stretchTo(stored[stored.length - 1]) : undefined);
    this.slow(file);
  }

  /** Feet that a driver needs in order to reach a lane and stop there. */
  private roomNeeded(vehicle: number, lane: number): number {
    const { speed, lane: own } = this.driveway.streets.vehicles;
    const seconds = 1 + FITTED.drivewayChangeSeconds * Math.abs(own[vehicle] - lane);
    return stoppingDistance(speed[vehicle], FITTED.plannedDeceleration) + seconds * speed[vehicle];
  }

  /** Picks the first driver who has room, from the nearest lane that has one. Says whether there was any. */
  private pick(nearest: number): boolean {
    const { streets, link, position } = this.driveway;
    const { vehicles, lanes, links, network } = streets;
    const full = links.lanesOf(link).filter((lane) => hasSlot(network.fullLanes[link], streets.slotOf(lane)));
    for (const lane of full.sort((a, b) => Math.abs(a - nearest) - Math.abs(b - nearest))) {
      for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
        const isBus = streets.world.types.fleetLike[vehicles.fleet[vehicle]] === Fleet.bus;
        if (isBus || (vehicles.flags[vehicle] & TURNS_OFF) !== 0) continue;
        // Nobody has that much room before a driveway that is just past a node.
        const isNew = lane === nearest && this.hasJustCome(vehicle) && !this.isSourced(vehicle);
        if (!isNew && position - vehicles.position[vehicle] < this.roomNeeded(vehicle, nearest)) continue;
        vehicles.flags[vehicle] |= TURNS_OFF;
        this.picked.set(vehicle, vehicles.id[vehicle]);
        return true;
      }
    }
    return false;
  }

  /** One that has left a roundabout has been on the link since it entered that. */
  private hasJustCome(vehicle: number): boolean {
    const { vehicles, clock, roundabouts } = this.driveway.streets;
    const start = vehicles.position[vehicle] - vehicles.advance[vehicle];
    return (
      vehicles.linkEntryTime[vehicle] === clock.time || start < (roundabouts.joinOn(this.driveway.link) ?? -Infinity)
    );
  }

  private isSourced(vehicle: number): boolean {
    return this.driveway.streets.vehicles.previousLane[vehicle] === NONE;
  }

  /** Sends the drivers to `lane`, lets go of those who have missed the driveway, and lists those in the lane from the first. */
  private fileIn(lane: number): number[] {
    const { streets, link, position } = this.driveway;
    const { vehicles, clock } = streets;
    for (const [vehicle, id] of this.picked) {
      const isHere = vehicles.id[vehicle] === id && streets.lanes.link[vehicles.lane[vehicle]] === link;
      const distance = position - vehicles.position[vehicle];
      const isInTime =
        vehicles.lane[vehicle] === lane
          ? distance > -OVERSHOOT || vehicles.linkEntryTime[vehicle] === clock.time
          : distance > stoppingDistance(vehicles.speed[vehicle], FITTED.plannedDeceleration) + TURNING;
      if (isHere && isInTime) {
        vehicles.goalLanes[vehicle] = 1 << streets.slotOf(lane);
        continue;
      }
      this.picked.delete(vehicle);
      this.owed++;
      if (!isHere) continue;
      vehicles.flags[vehicle] &= ~TURNS_OFF;
      chooseGoalLanes(streets, vehicle, link);
    }
    const inLane = [...this.picked.keys()].filter((vehicle) => vehicles.lane[vehicle] === lane);
    return inLane.sort((a, b) => vehicles.position[b] - vehicles.position[a]);
  }

  /** Takes the first driver off the road, if it is there and has any gap that it needs. */
  private turnsIn(vehicle: number | undefined): boolean {
    const { gaps } = this;
    const { streets, link, position, crossed, crossedAt, totals } = this.driveway;
    const { vehicles, lanes, links, world } = streets;
    if (vehicle === undefined || position - vehicles.position[vehicle] > TURNING) {
      gaps.reset();
      return false;
    }
    if (crossed !== NONE) {
      const headways = headwaysAt(streets, vehicle, crossed, 'majorLeft');
      if (!canCross(streets, crossed, crossedAt, gaps.needs(headways), gaps.waited)) return false;
      gaps.noteDeparture(headways);
    }
    this.wentIn = vehicles.id[vehicle];
    bookTravel(streets, vehicle, vehicles.position[vehicle]);
    if (this.picked.delete(vehicle)) lanes.remove(vehicle);
    links.add(link, LinkTotal.sunk, 1);
    totals[DrivewayTotal.sunk]++;
    world.fuel.book(vehicle, link);
    world.retire(vehicle, link);
    return true;
  }

  private stretchTo(last: number): Stretch {
    const { streets, link, position } = this.driveway;
    return { link, from: streets.vehicles.rear(last), to: position };
  }

  /** Where the next driver stops: behind those in the turn lane, once they have closed up. */
  private backOfQueue(): number {
    const { streets, position } = this.driveway;
    return this.stored.reduce((back, vehicle) => back - streets.vehicles.length[vehicle] - JAM_GAP, position);
  }

  /** Takes a driver out of the through lane, if it is near enough and the turn lane has room. */
  private movesOver(vehicle: number): boolean {
    const { streets, turnLane } = this.driveway;
    const { vehicles, lanes } = streets;
    const [position, last] = [vehicles.position[vehicle], this.stored.at(-1)];
    if (!turnLane || this.backOfQueue() - position > FITTED.turnLaneApproach) return false;
    if (last !== undefined && position > vehicles.rear(last) - 1) return false;
    if (!turnLane.isFree(this, this.stretchTo(vehicle))) return false;
    lanes.remove(vehicle);
    this.picked.delete(vehicle);
    vehicles.changedAt[vehicle] = streets.clock.time;
    vehicles.delayRow[vehicle] = NONE;
    return true;
  }

  /** Those still in the through lane slow for the turn, or for a stop if they have traffic to cross. */
  private slow(file: readonly number[]): void {
    const { streets, crossed, turnLane, totals } = this.driveway;
    const { vehicles, drivers } = streets;
    const stopAt = this.backOfQueue();
    for (const vehicle of file) {
      const speed = vehicles.speed[vehicle];
      const distance = Math.max(0, stopAt - vehicles.position[vehicle]);
      const planned = plannedSpeed(distance, speed, crossed === NONE ? drivers.behaviour.rightTurnSpeed : 0);
      vehicles.capSpeed(
        vehicle,
        Math.max(planned < FITTED.moveOffSpeed ? 0 : planned, speed - drivers.panicDeceleration),
      );
    }
    const isQueued = (vehicle: number): boolean => vehicles.speed[vehicle] < FITTED.queueSpeed;
    if (file.length === 0 || !isQueued(file[0]) || stopAt - vehicles.position[file[0]] > TURNING) return;
    totals[DrivewayTotal.blockedSeconds]++;
    totals[DrivewayTotal.waitingSeconds] += file.filter(isQueued).length;
    turnLane?.noteOverflow();
  }
}

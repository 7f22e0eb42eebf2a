import { PLAZA_FEET } from '@corsim/scenario/internal';
import { JAM_GAP, NONE, RESTING_SPEED } from '../units.js';
import { safeSpeed, stoppingDistance } from '../vehicles/braking.js';
import { speedEntry } from '../vehicles/vehicle-types.js';
import { PLAZA } from './fitted.js';
import { meetingPoint } from './paths.js';
import type { Site } from './site.js';
import type { Visitor } from './visitor.js';

/** ft/s below which a vehicle behind another stops rather than creep. */
const CREEP = 0.5;
/** Feet short of a gate or its link's end beyond which no vehicle goes before it is back in a lane. */
const LAST_FEET = 2;

/** Works out one visitor's move at a time, from the first to the last. */
export class Motion {
  /** The limits found so far: the speed at the end of the step, and the feet covered in it. */
  private speed = 0;
  private reach = 0;
  private oldSpeed = 0;
  private readonly longest: number;

  constructor(private readonly site: Site) {
    this.longest = Math.max(...site.world.types.length);
  }

  /** Slows a visitor that is still in its lane, where its own model moves it. */
  restrain(file: readonly Visitor[], place: number): void {
    const { vehicles, clock } = this.site.world;
    const visitor = file[place];
    const { vehicle } = visitor;
    this.findLimits(file, place, Infinity);
    // One that has only just entered the network has seen the plaza from outside it.
    if (
      vehicles.tripStart[vehicle] >= clock.time - clock.stepSeconds &&
      this.speed < this.oldSpeed - PLAZA.braking * clock.stepSeconds
    ) {
      vehicles.speed[vehicle] = this.speed;
      this.findLimits(file, place, Infinity);
    }
    const eased = Math.max(this.speed, this.oldSpeed - PLAZA.firmBraking * clock.stepSeconds);
    const cap = Math.max(0, Math.min(eased, (2 * this.reach) / clock.stepSeconds - this.oldSpeed));
    vehicles.capSpeed(vehicle, cap);
    visitor.nextSpeed = Math.min(cap, this.oldSpeed);
    visitor.nextPosition = visitor.position + ((this.oldSpeed + visitor.nextSpeed) / 2) * clock.stepSeconds;
  }

  /** Moves a visitor that has left its lane. */
  drive(file: readonly Visitor[], place: number): void {
    const { vehicles, types, clock } = this.site.world;
    const { time, stepSeconds } = clock;
    const visitor = file[place];
    const { vehicle, goesAt = time } = visitor;
    const speed = vehicles.speed[vehicle];
    const power = Math.min(PLAZA.acceleration, types.maxAcceleration[speedEntry(vehicles.type[vehicle], speed)]);
    const isMovingOff = speed === 0 && goesAt > time && goesAt < time + stepSeconds;
    const seconds = isMovingOff ? time + stepSeconds - goesAt : stepSeconds;
    const wanted = Math.max(vehicles.desiredSpeed[vehicle], speed - PLAZA.braking * stepSeconds);
    this.findLimits(file, place, Math.min(wanted, speed + power * seconds, vehicles.speedCap[vehicle]));
    let newSpeed = Math.max(0, this.speed);
    let feet = ((speed + newSpeed) / 2) * seconds;
    if (feet > this.reach) {
      feet = Math.max(0, this.reach);
      newSpeed = Math.min(newSpeed, feet / stepSeconds);
    }
    if (newSpeed < RESTING_SPEED && speed >= RESTING_SPEED) vehicles.stoppedAt[vehicle] = time + stepSeconds;
    vehicles.position[vehicle] = visitor.nextPosition = visitor.position + feet;
    vehicles.speed[vehicle] = visitor.nextSpeed = newSpeed;
    vehicles.acceleration[vehicle] = (newSpeed - speed) / stepSeconds;
    vehicles.advance[vehicle] = feet;
    vehicles.speedCap[vehicle] = Infinity;
    vehicles.movedAt[vehicle] = clock.step;
  }

  private findLimits(file: readonly Visitor[], place: number, most: number): void {
    const visitor = file[place];
    this.oldSpeed = this.site.world.vehicles.speed[visitor.vehicle];
    this.speed = most;
    this.reach = Infinity;
    visitor.blocker = NONE;
    if (visitor.isServed) this.slowForRoad(visitor);
    else if (visitor.isStopping) this.slowForBooth(visitor);
    this.followOthers(file, place);
  }

  private speedFor(feet: number, endSpeed: number, braking = PLAZA.braking): number {
    return Math.max(endSpeed, safeSpeed(feet, this.oldSpeed, endSpeed, 0, braking, this.site.world.clock.stepSeconds));
  }

  private stopWithin(feet: number, braking: number): void {
    this.speed = Math.min(this.speed, this.speedFor(feet, 0, braking));
    this.reach = Math.min(this.reach, feet);
  }

  private slowForBooth(visitor: Visitor): void {
    const { layout, world } = this.site;
    const { time, stepSeconds } = world.clock;
    const { position, goesAt = Infinity } = visitor;
    const toLine = layout.line - position;
    const rolling = this.site.rollingSpeed(visitor);
    const passing = this.speedFor(toLine, rolling || PLAZA.boothSpeed);
    this.speed = Math.min(this.speed, passing, this.speedFor(layout.wideFrom - position, this.site.speed));
    if (goesAt < time + stepSeconds) return;
    if (rolling === 0) return this.stopWithin(toLine, PLAZA.braking);
    this.reach = Math.min(this.reach, toLine);
    if (goesAt < Infinity)
      this.speed = Math.min(this.speed, Math.max(this.speedFor(toLine, 0), toLine / (goesAt - time)));
  }

  /** For the end of the acceleration lane, or else for the traffic in the lane that it is about to join. */
  private slowForRoad(visitor: Visitor): void {
    const { layout, world } = this.site;
    const { vehicles, lanes, clock } = world;
    const { position } = visitor;
    this.stopWithin(this.site.clearUntil - LAST_FEET - position, PLAZA.firmBraking);
    if (layout.isBeside) return this.stopWithin(layout.end - position, PLAZA.firmBraking);
    const lane = this.site.lanes[visitor.slot];
    const inLane = lanes.leaderAt(lane, position);
    const leader = inLane === NONE ? lanes.overhanging(lane) : inLane;
    if (leader === NONE) return;
    const toRear =
      (inLane === NONE ? lanes.departedPosition(lane) : vehicles.position[leader]) - vehicles.length[leader] - position;
    const speed = vehicles.speed[leader];
    // It has yet to move.
    const least = Math.max(0, speed - (PLAZA.hardBraking * clock.stepSeconds) / 2) * clock.stepSeconds;
    this.heed(visitor, leader, this.followingSpeed(toRear + speed * clock.stepSeconds, speed), toRear + least - 1);
  }

  /** A driver gives way to each vehicle ahead whose path it would meet. Nobody waits for one behind, so none waits for ever. */
  private followOthers(file: readonly Visitor[], place: number): void {
    const { layout, world } = this.site;
    const visitor = file[place];
    const fastest = this.oldSpeed + PLAZA.acceleration;
    const sight = stoppingDistance(fastest, PLAZA.braking) + 2 * fastest + PLAZA_FEET.lane + this.longest;
    for (let ahead = place - 1; ahead >= 0 && file[ahead].position - visitor.position < sight; ahead--) {
      const other = file[ahead];
      // On the road, its own model keeps it behind those in its lane.
      if (!other.isInside && !visitor.isInside && (other.slot === visitor.slot || other.booth === NONE)) continue;
      const length = world.vehicles.length[other.vehicle];
      const rear = other.nextPosition - length;
      const meets = meetingPoint(layout, visitor, other, rear);
      if (meets === Infinity) continue;
      // In a jam on the way out drivers take turns, or those nearest to the lane would keep the others out for good.
      const isNext = visitor.isServed && other.nextSpeed < PLAZA.queueSpeed;
      const toMeeting = (isNext ? Math.min(meets, other.position - 1) : meets) - visitor.position;
      const following = this.followingSpeed(rear - visitor.position, other.nextSpeed);
      const speed = toMeeting > 0 ? Math.max(following, this.speedFor(toMeeting, 0)) : following;
      this.heed(visitor, other.vehicle, speed, Math.max(toMeeting, rear - 1 - visitor.position));
    }
  }

  private heed(visitor: Visitor, other: number, speed: number, reach: number): void {
    if (speed <= this.speed) [this.speed, visitor.blocker] = [speed < CREEP ? 0 : speed, other];
    this.reach = Math.min(this.reach, reach);
  }

  /** `toRear` runs from the follower before its move to the leader's rear after the leader's. */
  private followingSpeed(toRear: number, leaderSpeed: number): number {
    const { oldSpeed } = this;
    const { stepSeconds } = this.site.world.clock;
    const gap = toRear - JAM_GAP;
    const wanted = safeSpeed(gap, oldSpeed, leaderSpeed, PLAZA.timeGap, PLAZA.braking, stepSeconds);
    const gentle = oldSpeed - (PLAZA.relaxation + Math.max(0, oldSpeed - leaderSpeed) / 2) * stepSeconds;
    if (wanted >= gentle) return wanted;
    return Math.min(gentle, safeSpeed(gap, oldSpeed, leaderSpeed, PLAZA.leastTimeGap, PLAZA.hardBraking, stepSeconds));
  }
}

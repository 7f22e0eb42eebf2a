import { draw } from './random.js';
import { NONE } from './units.js';

export const Fleet = { auto: 0, truck: 1, carpool: 2, bus: 3 } as const;

/** What is drawn once for a vehicle, as a place in its own stream. Its route takes the places from `route` on. */
export const Trait = {
  fleet: 0,
  type: 1,
  driver: 2,
  violator: 3,
  cooperation: 4,
  knowledge: 5,
  hovUse: 6,
  redRunning: 7,
  route: 8,
} as const;

const FIRST_CAPACITY = 1024;

const reals = (): Float64Array => new Float64Array(FIRST_CAPACITY);
const integers = (): Int32Array => new Int32Array(FIRST_CAPACITY);
const bytes = (): Uint8Array => new Uint8Array(FIRST_CAPACITY);

/**
 * Every vehicle, as an index into one typed array for each attribute. `allocate` may replace the arrays with longer
 * ones, so no reference to one may be held across a call to it.
 */
export class Vehicles {
  /** From 1 in order of entry; 0 for a vehicle that has not entered and for a free slot. */
  id = integers();
  /** Seed of the vehicle's own stream, and the place in it of its next route draw. */
  seed = integers();
  draws = integers();
  fleet = bytes();
  /** Row of `VehicleTypes`. */
  type = bytes();
  /** 0 (most cautious) to 9. */
  driver = bytes();
  isViolator = bytes();
  length = reals();

  lane = integers();
  ahead = integers();
  behind = integers();
  /** Of the front bumper, from the link's upstream node. */
  position = reals();
  speed = reals();
  acceleration = reals();
  /** Feet covered in the last step, and that step's number. */
  advance = reals();
  movedAt = integers();
  /** Feet driven before the start of the present link. */
  odometer = reals();
  /** Speed that the driver will not exceed in the next move, in order to find or to open a gap. */
  speedCap = reals();
  /** Clock time before which no new lane change starts. */
  nextChangeAt = reals();
  changedAt = reals();
  /** The lane in which it left its last link, or NONE. */
  previousLane = integers();
  /** A desired speed that an extension has set, or NONE. */
  ownSpeed = reals();

  /** Streets: the next turns, two bits each from the lowest, and how many there are. */
  turns = integers();
  turnCount = bytes();
  /** Streets: a fixed path being followed, and how far along it the turns have been taken. */
  path = integers();
  pathStep = integers();
  /** Streets: the lanes, one bit each from the right, in which the driver wants to reach the stop line. */
  goalLanes = integers();
  flags = integers();
  /** Streets: when and where the vehicle came onto its link. */
  linkEntryTime = reals();
  linkEntryPosition = reals();
  /** When it came to rest at a stop line or a dead end, and, on the streets, before when it may not cross. */
  waitingSince = reals();
  heldUntil = reals();
  /** Streets: the movement row that is being charged control delay, and the speed that it is measured against. */
  delayRow = integers();
  cruiseSpeed = reals();

  /** Freeways: rows of the origin and destination tables. */
  origin = integers();
  destination = integers();

  /** Buses: the route's row, the place on it, the next stop and the time of entry. */
  busRoute = integers();
  busLeg = integers();
  busStop = integers();
  tripStart = reals();

  /** One more than the highest index ever used. */
  extent = 0;
  private readonly freeSlots: number[] = [];

  /** A vehicle that is in no lane yet. */
  allocate(seed: number): number {
    const vehicle = this.freeSlots.pop() ?? this.extent++;
    if (vehicle === this.id.length) this.grow();
    this.seed[vehicle] = seed;
    this.draws[vehicle] = Trait.route;
    this.lane[vehicle] = this.ahead[vehicle] = this.behind[vehicle] = NONE;
    this.path[vehicle] = this.busRoute[vehicle] = this.delayRow[vehicle] = this.movedAt[vehicle] = NONE;
    this.position[vehicle] = this.speed[vehicle] = this.acceleration[vehicle] = this.advance[vehicle] = 0;
    this.odometer[vehicle] = this.nextChangeAt[vehicle] = this.heldUntil[vehicle] = 0;
    this.turnCount[vehicle] = this.flags[vehicle] = this.isViolator[vehicle] = 0;
    this.speedCap[vehicle] = Infinity;
    this.changedAt[vehicle] = -Infinity;
    this.previousLane[vehicle] = this.ownSpeed[vehicle] = NONE;
    return vehicle;
  }

  free(vehicle: number): void {
    this.id[vehicle] = 0;
    this.lane[vehicle] = NONE;
    this.freeSlots.push(vehicle);
  }

  /** A number in [0, 1) that is always the same for this vehicle and trait. */
  trait(vehicle: number, trait: number): number {
    return draw(this.seed[vehicle], trait);
  }

  /** The next number in [0, 1) for choosing the vehicle's way. */
  routeDraw(vehicle: number): number {
    return draw(this.seed[vehicle], this.draws[vehicle]++);
  }

  rear(vehicle: number): number {
    return this.position[vehicle] - this.length[vehicle];
  }

  /** The speed that a driver wants, given the one that its type wants on this link. */
  desiredSpeed(vehicle: number, usual: number): number {
    const own = this.ownSpeed[vehicle];
    return own < 0 ? usual : own;
  }

  capSpeed(vehicle: number, speed: number): void {
    if (speed < this.speedCap[vehicle]) this.speedCap[vehicle] = speed;
  }

  private grow(): void {
    for (const [name, column] of Object.entries(this)) {
      if (!(column instanceof Float64Array || column instanceof Int32Array || column instanceof Uint8Array)) continue;
      const longer = new (column.constructor as new (length: number) => typeof column)(2 * column.length);
      longer.set(column);
      Reflect.set(this, name, longer);
    }
  }
}

/** A list of vehicles that is refilled every step without allocating. */
export class VehicleList {
  readonly items: number[] = [];
  count = 0;

  add(vehicle: number): void {
    this.items[this.count++] = vehicle;
  }
}

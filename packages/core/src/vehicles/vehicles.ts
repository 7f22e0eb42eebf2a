import { draw } from '../random.js';
import { columnsOf, ROW_WIDTH } from '../rows.js';
import { NONE, RESTING_SPEED } from '../units.js';
import { Shortlist } from './vehicle-lists.js';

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

/**
 * Every vehicle, as an index into one typed array for each attribute. The arrays are interleaved, with the attributes
 * that every step touches together, so that a vehicle takes few cache lines. `allocate` and `reserve` may replace the arrays with longer
 * ones, so no reference to one may be held across a call to either, except through `withColumns`.
 */
export class Vehicles {
  /** The first eight are a cache line, which has all that most moves need. */
  private readonly hotReals = columnsOf(Float64Array, this.firstRows);
  private readonly hotIntegers = columnsOf(Int32Array, this.firstRows);
  private readonly reals = columnsOf(Float64Array, this.firstRows);
  private readonly integers = columnsOf(Int32Array, this.firstRows);

  /** From 1 in order of entry; 0 for a vehicle that has not entered and for a free slot. */
  id = this.hotIntegers();
  /** Seed of the vehicle's own stream, and the place in it of its next route draw. */
  seed = this.hotIntegers();
  draws = this.integers();
  /** A place in `VehicleTypes.fleets`. */
  fleet = this.hotIntegers();
  /** Row of `VehicleTypes`. */
  type = this.hotIntegers();
  /** 0 (most cautious) to 9. */
  driver = this.hotIntegers();
  isViolator = this.integers();
  /** From 0 for the head of a platoon, and for any vehicle that is in none. */
  platoonPlace = this.integers();
  length = this.hotReals();

  lane = this.hotIntegers();
  ahead = this.hotIntegers();
  behind = this.hotIntegers();
  /** Of the front bumper, from the link's upstream node. */
  position = this.hotReals();
  speed = this.hotReals();
  acceleration = this.hotReals();
  /** Feet covered in the last step, and that step's number. */
  advance = this.hotReals();
  movedAt = this.hotIntegers();
  /** Speed that the driver will not exceed in the next move, in order to find or to open a gap. */
  speedCap = this.hotReals();
  /** Clock time before which no new lane change starts. */
  nextChangeAt = this.reals();
  changedAt = this.reals();
  /** Clock time at which it last needed another lane and found no gap. */
  signalledAt = this.reals();
  /** The lane in which it left its last link, or NONE. */
  previousLane = this.integers();
  /** A desired speed that an extension has set, or NONE. */
  ownSpeed = this.reals();
  /** On its present link: the speed that it wants, and its seconds of time gap or its Pitt sensitivity. */
  desiredSpeed = this.hotReals();
  timeGap = this.hotReals();
  /** Freeways: the share of that sensitivity which it keeps for a while after a lane change, its own or one ahead of it. */
  tolerance = this.reals();
  /** Feet driven before the start of the present link. */
  odometer = this.hotReals();
  /** Seconds a foot at the speed that its type of driver wants there. */
  usualPace = this.hotReals();

  /** Streets: the movement by which it will leave its link, as a row of their table. */
  movement = this.hotIntegers();
  /** Streets: the movements after that one, packed from the lowest bits, and how many it has chosen in all. */
  turns = this.hotIntegers();
  turnCount = this.hotIntegers();
  /** Streets: a fixed path being followed, and how far along it the turns have been taken. */
  path = this.integers();
  pathStep = this.integers();
  /** Streets: the lanes, one bit each from the right, in which the driver wants to reach the stop line. */
  goalLanes = this.hotIntegers();
  flags = this.hotIntegers();
  /** Streets: when and where the vehicle came onto its link. */
  linkEntryTime = this.reals();
  linkEntryPosition = this.reals();
  /** Streets: the seconds by which it was earlier than `linkEntryTime`, within the step. */
  linkEntryLead = this.reals();
  /** When it came to rest, and, on the streets, before when it may not cross. */
  waitingSince = this.reals();
  heldUntil = this.reals();
  /** Streets: when it came to rest at the stop line, put later by each red that it has sat through there. */
  patienceFrom = this.reals();
  /** Clock time at which it last fell below `RESTING_SPEED`, or began to wait to enter. */
  stoppedAt = this.reals();
  /** Streets: the movement that is being charged control delay, and the speed that it is measured against. */
  delayRow = this.hotIntegers();
  cruiseSpeed = this.hotReals();

  /** Freeways: rows of the origin and destination tables. */
  origin = this.integers();
  destination = this.hotIntegers();

  /** Buses: the route's row, the place on it, the next stop and the time of entry. */
  busRoute = this.integers();
  busLeg = this.integers();
  busStop = this.integers();
  tripStart = this.reals();

  /** Fuel and emissions not yet added to a link's totals, and the feet over which they were used. */
  gallons = this.hotReals();
  hcGrams = this.hotReals();
  coGrams = this.hotReals();
  noxGrams = this.hotReals();
  fuelFeet = this.hotReals();

  private readonly used = new Int32Array(1);
  private readonly shortlists: Shortlist[] = [];
  private readonly freeSlots = this.createShortlist();

  /** Growing means compiling the engine again, while memory that is never touched costs nothing. */
  constructor(private readonly firstRows: number) {}

  /** Every index ever used is a multiple of `ROW_WIDTH` below this. */
  get extent(): number {
    return this.used[0];
  }

  set extent(extent: number) {
    this.used[0] = extent;
  }

  hasRoom(): boolean {
    return this.freeSlots.count() > 0 || this.extent < this.id.length;
  }

  /** Makes room for this many more vehicles. */
  reserve(count: number): void {
    while (this.freeSlots.count() + (this.id.length - this.extent) / ROW_WIDTH < count) this.grow();
  }

  /** A vehicle that is in no lane yet. */
  allocate(seed: number): number {
    this.reserve(1);
    return this.claim(seed);
  }

  /** The same, where there is known to be room. */
  claim(seed: number): number {
    const vehicle = this.freeSlots.count() > 0 ? this.freeSlots.pop() : this.addRow();
    this.seed[vehicle] = seed;
    this.draws[vehicle] = Trait.route;
    this.lane[vehicle] = this.ahead[vehicle] = this.behind[vehicle] = NONE;
    this.path[vehicle] = this.busRoute[vehicle] = this.delayRow[vehicle] = this.movedAt[vehicle] = NONE;
    this.position[vehicle] = this.speed[vehicle] = this.acceleration[vehicle] = this.advance[vehicle] = 0;
    this.odometer[vehicle] = this.nextChangeAt[vehicle] = this.heldUntil[vehicle] = 0;
    this.turnCount[vehicle] = this.flags[vehicle] = this.isViolator[vehicle] = this.platoonPlace[vehicle] = 0;
    this.speedCap[vehicle] = Infinity;
    this.changedAt[vehicle] = this.signalledAt[vehicle] = -Infinity;
    this.previousLane[vehicle] = this.ownSpeed[vehicle] = NONE;
    return vehicle;
  }

  free(vehicle: number): void {
    this.id[vehicle] = 0;
    this.lane[vehicle] = NONE;
    this.freeSlots.add(vehicle);
  }

  /** A number in [0, 1) that is always the same for this vehicle and trait. */
  trait(vehicle: number, trait: number): number {
    return draw(this.seed[vehicle], trait);
  }

  /** The next number in [0, 1) for choosing the vehicle's way. */
  routeDraw(vehicle: number): number {
    return draw(this.seed[vehicle], this.draws[vehicle]++);
  }

  /** The time at which the one that has stood longest in a lane stopped, or Infinity. */
  earliestStop(): number {
    let earliest = Infinity;
    for (let vehicle = 0; vehicle < this.extent; vehicle += ROW_WIDTH)
      if (this.lane[vehicle] !== NONE && this.speed[vehicle] < RESTING_SPEED)
        earliest = Math.min(earliest, this.stoppedAt[vehicle]);
    return earliest;
  }

  rear(vehicle: number): number {
    return this.position[vehicle] - this.length[vehicle];
  }

  /** Gives a vehicle the habits of its type of driver on a new link. */
  adopt(vehicle: number, usualSpeed: number, timeGap: number): void {
    const own = this.ownSpeed[vehicle];
    this.desiredSpeed[vehicle] = own < 0 ? usualSpeed : own;
    this.usualPace[vehicle] = 1 / usualSpeed;
    this.timeGap[vehicle] = timeGap;
  }

  /** NONE gives it back the usual one. */
  setOwnSpeed(vehicle: number, speed: number): void {
    this.ownSpeed[vehicle] = speed;
    this.desiredSpeed[vehicle] = speed < 0 ? 1 / this.usualPace[vehicle] : speed;
  }

  /** A list that grows with the columns. */
  createShortlist(): Shortlist {
    const list = new Shortlist(this.id.length / ROW_WIDTH);
    this.shortlists.push(list);
    return list;
  }

  /**
   * For a loop that keeps columns in constants. `create` is called again whenever they have been replaced, so the loop
   * itself must not allocate a vehicle.
   */
  withColumns(create: () => () => void): () => void {
    let columns: Int32Array | undefined;
    let loop: () => void;
    return (): void => {
      if (columns !== this.id) [columns, loop] = [this.id, create()];
      loop();
    };
  }

  capSpeed(vehicle: number, speed: number): void {
    if (speed < this.speedCap[vehicle]) this.speedCap[vehicle] = speed;
  }

  private addRow(): number {
    this.used[0] += ROW_WIDTH;
    return (this.extent - ROW_WIDTH) | 0;
  }

  private grow(): void {
    const { extent } = this;
    const larger = new Vehicles((2 * this.id.length) / ROW_WIDTH);
    for (const [name, longer] of Object.entries(larger) as [string, Float64Array][]) {
      if (longer.length !== larger.id.length) continue;
      const column = Reflect.get(this, name) as typeof longer;
      for (let vehicle = 0; vehicle < extent; vehicle += ROW_WIDTH) longer[vehicle] = column[vehicle];
      Reflect.set(this, name, longer);
    }
    for (const list of this.shortlists) list.grow();
  }
}

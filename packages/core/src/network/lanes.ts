import { LaneTotal, LinkTotal } from '@corsim/txd';
import type { Links } from './links.js';
import { Lists } from '../lists.js';
import { NONE } from '../units.js';
import type { Vehicles } from '../vehicles/vehicles.js';

/** Every lane of both models. Each keeps its vehicles in order, as a list linked through `ahead` and `behind`. */
export class Lanes {
  readonly count: number;
  readonly link: Int32Array;
  readonly number: Uint8Array;
  /** Where the lane begins and ends, from the link's upstream node. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** Offset of the lane's row in `totals`. */
  readonly row: Int32Array;
  /** Whether its row changes along it. */
  readonly isRenumbered: Uint8Array;
  /** By lane: the rows that it then has, and where each of those begins. */
  private readonly stretches: Lists;
  private readonly stretchFrom: Float64Array;
  /** Across an interface node, the lane of the other model that this one feeds. */
  readonly handOver: Int32Array;
  /** The most downstream and the most upstream vehicle. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly totals: Float64Array;
  /** Where the last search along the lane ended, which is where the next is likely to. */
  private readonly cursor: Int32Array;
  /** The vehicle that last left from the lane's end, its id, and its odometer there. */
  private readonly departed: Int32Array;
  readonly departedId: Int32Array;
  private readonly departedOdometer: Float64Array;
  /** Whether its rear is known to have left too. */
  private readonly isCleared: Uint8Array;

  constructor(
    private readonly links: Links,
    private readonly vehicles: Vehicles,
  ) {
    const count = (this.count = links.firstLane[links.count]);
    const empty = (): Int32Array => new Int32Array(count).fill(NONE);
    this.link = new Int32Array(count);
    this.number = new Uint8Array(count);
    this.start = new Float64Array(count);
    this.end = new Float64Array(count);
    this.row = new Int32Array(count);
    this.isRenumbered = new Uint8Array(count);
    this.handOver = empty();
    this.first = empty();
    this.last = empty();
    this.cursor = empty();
    this.departed = empty();
    this.departedId = empty();
    this.departedOdometer = new Float64Array(count);
    this.isCleared = new Uint8Array(count);
    const stretches: { from: number; row: number }[][] = [];
    let rows = 0;
    links.shapes.forEach((shape, link) => {
      const described = links.descriptions[link].lanes;
      const rowOf = (number: number): number =>
        (rows + described.findIndex((other) => other.number === number)) * LaneTotal.width;
      shape.lanes.forEach(({ number, start, end, renumbering }, slot) => {
        const lane = links.firstLane[link] + slot;
        this.link[lane] = link;
        this.number[lane] = number;
        this.start[lane] = start;
        this.end[lane] = end;
        this.row[lane] = rowOf(number);
        this.isRenumbered[lane] = renumbering ? 1 : 0;
        stretches[lane] = renumbering?.map(({ from, number }) => ({ from, row: rowOf(number) })) ?? [];
      });
      rows += described.length;
    });
    this.stretches = new Lists(stretches.map((own) => own.map(({ row }) => row)));
    this.stretchFrom = Float64Array.from(stretches.flat(), ({ from }) => from);
    this.totals = new Float64Array(rows * LaneTotal.width);
  }

  /** The row of `totals` for this place in a lane. */
  rowAt(lane: number, position: number): number {
    let row = this.row[lane];
    const { start, items } = this.stretches;
    for (let i = start[lane]; i < start[lane + 1]; i++) if (this.stretchFrom[i] <= position) row = items[i];
    return row;
  }

  /** Puts a vehicle into a lane behind `leader`, or at its head if that is NONE. */
  insert(vehicle: number, lane: number, leader: number): void {
    const { ahead, behind } = this.vehicles;
    const follower = this.followerOf(lane, leader);
    this.vehicles.lane[vehicle] = lane;
    ahead[vehicle] = leader;
    behind[vehicle] = follower;
    if (leader === NONE) this.first[lane] = vehicle;
    else behind[leader] = vehicle;
    if (follower === NONE) this.last[lane] = vehicle;
    else ahead[follower] = vehicle;
  }

  append(vehicle: number, lane: number): void {
    this.insert(vehicle, lane, this.last[lane]);
  }

  remove(vehicle: number): void {
    const { ahead, behind } = this.vehicles;
    const lane = this.vehicles.lane[vehicle];
    const leader = ahead[vehicle];
    const follower = behind[vehicle];
    if (leader === NONE) this.first[lane] = follower;
    else behind[leader] = follower;
    if (follower === NONE) this.last[lane] = leader;
    else ahead[follower] = leader;
    if (this.cursor[lane] === vehicle) this.cursor[lane] = leader;
    this.vehicles.lane[vehicle] = NONE;
  }

  /** Takes a vehicle off the end of its lane, and measures its position from there. */
  discharge(vehicle: number): void {
    const { vehicles } = this;
    const lane = vehicles.lane[vehicle];
    this.remove(vehicle);
    vehicles.position[vehicle] -= this.end[lane];
    vehicles.odometer[vehicle] += this.end[lane];
    vehicles.previousLane[vehicle] = lane;
    this.isCleared[lane] = 0;
    this.departed[lane] = vehicle;
    this.departedId[lane] = vehicles.id[vehicle];
    this.departedOdometer[lane] = vehicles.odometer[vehicle];
    this.totals[this.rowAt(lane, this.end[lane]) + LaneTotal.discharged]++;
  }

  /** Takes a queue that is the longest of its interval into the lane's maxima. */
  recordQueue(lane: number, vehicles: number): void {
    const { totals } = this;
    const row = this.row[lane];
    totals[row + LaneTotal.maxQueueInInterval] = vehicles;
    totals[row + LaneTotal.maxQueueInPeriod] = Math.max(vehicles, totals[row + LaneTotal.maxQueueInPeriod]);
    totals[row + LaneTotal.maxQueue] = Math.max(vehicles, totals[row + LaneTotal.maxQueue]);
  }

  /** The nearest vehicle whose front is beyond `position`. */
  leaderAt(lane: number, position: number): number {
    const { ahead, behind, position: positions } = this.vehicles;
    let leader = this.cursor[lane];
    while (leader !== NONE && positions[leader] <= position) leader = ahead[leader];
    let next = this.followerOf(lane, leader);
    while (next !== NONE && positions[next] > position) {
      leader = next;
      next = behind[next];
    }
    this.cursor[lane] = leader;
    return leader;
  }

  /** The same for the place beside a vehicle. */
  leaderOf(vehicle: number, lane: number): number {
    return this.leaderAt(lane, this.vehicles.position[vehicle]);
  }

  /** Moves a vehicle sideways, to behind `leader` in another lane of its link. */
  change(vehicle: number, lane: number, leader: number, time: number): void {
    this.vehicles.changedAt[vehicle] = time;
    // A rear that has yet to cross the node goes with it.
    const behind = this.vehicles.previousLane[vehicle];
    if (behind !== NONE && this.departed[behind] === vehicle) this.isCleared[behind] = 1;
    this.remove(vehicle);
    this.insert(vehicle, lane, leader);
    this.links.add(this.link[lane], LinkTotal.laneChanges, 1);
  }

  followerOf(lane: number, leader: number): number {
    return leader === NONE ? this.first[lane] : this.vehicles.behind[leader];
  }

  /** The vehicle that last left from the lane's end, if it is still on the road. */
  lastDeparted(lane: number): number {
    const vehicle = this.departed[lane];
    return vehicle !== NONE && this.vehicles.id[vehicle] === this.departedId[lane] ? vehicle : NONE;
  }

  /** The same, if its rear is still in the lane, whichever way it went. */
  overhanging(lane: number): number {
    return this.isCleared[lane] === 1 ? NONE : this.findOverhang(lane);
  }

  private findOverhang(lane: number): number {
    const vehicle = this.lastDeparted(lane);
    if (vehicle !== NONE && this.departedPosition(lane) - this.vehicles.length[vehicle] < this.end[lane])
      return vehicle;
    this.isCleared[lane] = 1;
    return NONE;
  }

  /** Where the front of `lastDeparted` would be if the lane went on.  */
  departedPosition(lane: number): number {
    const vehicle = this.departed[lane];
    const { odometer, position } = this.vehicles;
    return this.end[lane] + odometer[vehicle] + position[vehicle] - this.departedOdometer[lane];
  }
}

import type { Shortlist, World } from '@corsim/core/internal';
import { LaneTotal, MovementTotal } from '@corsim/txd';
import type { Movements } from '../network/movements.js';

const BATCH_BITS = 4;
/** The links whose vehicles are read together. What they hold fits the processor's nearest cache. */
export const BATCH_LINKS = 1 << BATCH_BITS;

/** So many stay in the processor's cache anyway. */
const CACHED_VEHICLES = 5000;

/**
 * A lane's list leads to one vehicle at a time, so each would be a wait for memory. But nearly the same vehicles come
 * in the same order as in the last step, and reading a batch of them from a plain list lets all those waits overlap.
 * It changes no result.
 */
export class ReadAhead {
  /** One half has the vehicles in the order of the last step, while the other takes those of this one. */
  private readonly trail: Shortlist;
  /** By batch, where its vehicles begin in the trail. */
  private readonly starts: Int32Array;
  /** Where the next vehicle goes. */
  private readonly end = new Int32Array(1);
  /** What was read goes here, or the reading would be optimised away. */
  private readonly sum = new Float64Array(1);

  constructor(
    private readonly world: World,
    private readonly movements: Movements,
    private readonly order: Int32Array,
  ) {
    this.trail = world.vehicles.createShortlist();
    this.starts = new Int32Array(Math.ceil(order.length / BATCH_LINKS) + 1);
  }

  /** Before the links from this place in the order are moved. */
  beginBatch(place: number, movementTotals: Float64Array): void {
    const { starts, end, world } = this;
    if (place === 0) end[0] = starts[0] === 0 ? this.trail.items.length >> 1 : 0;
    if (world.entered - world.gone > CACHED_VEHICLES) this.sum[0] = this.readBatch(place, movementTotals);
    starts[place >> BATCH_BITS] = end[0];
  }

  /** For each vehicle that stays in its lane, once. */
  note(vehicle: number): void {
    this.trail.items[this.end[0]++] = vehicle;
  }

  /** After the last batch. */
  endStep(): void {
    this.starts[this.starts.length - 1] = this.end[0];
  }

  /** One value from each cache line that a move needs. */
  private readBatch(place: number, movementTotals: Float64Array): number {
    const { starts, order } = this;
    const { items } = this.trail;
    const { speed, cruiseSpeed, movedAt } = this.world.vehicles;
    const batch = place >> BATCH_BITS;
    let sum = 0;
    for (let i = starts[batch]; i < starts[batch + 1]; i++) {
      const vehicle = items[i];
      sum += speed[vehicle] + cruiseSpeed[vehicle] + movedAt[vehicle];
    }
    const end = Math.min(order.length, place + BATCH_LINKS);
    for (let i = place; i < end; i++) sum += this.readLink(order[i], movementTotals);
    return sum;
  }

  private readLink(link: number, movementTotals: Float64Array): number {
    const { lanes, links } = this.world;
    const { first, totalsAt, speed } = this.movements;
    let sum = 0;
    for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
      const row = lanes.row[lane];
      sum += lanes.totals[row + LaneTotal.seconds] + lanes.totals[row + LaneTotal.maxQueueInInterval];
      sum += lanes.first[lane] + lanes.end[lane];
    }
    for (let movement = first[link]; movement < first[link + 1]; movement++)
      sum += movementTotals[totalsAt[movement] + MovementTotal.queueSeconds] + speed[movement];
    return sum;
  }
}

import { CrossingTotal } from '@corsim/txd';
import type { Roads } from '../roads.js';
import { NONE } from '../units.js';
import type { ClosureSchedule } from './closure-schedule.js';

/** A vehicle joins a queue at this share of its free-flow speed, within these feet and seconds of the gate or the queue. */
const QUEUE_SHARE = 0.5;
const [QUEUE_GAP, QUEUE_SECONDS] = [50, 2];
/** ft/s below which it stands, or all but stands. */
const QUEUE_SPEED = 7;

const MAXIMA = [CrossingTotal.maxQueueFeet, CrossingTotal.maxQueueInPeriod, CrossingTotal.maxQueueInInterval];

/** A crossing as the traffic of one link meets it. Positions are from the link's upstream node. */
export interface Gate {
  schedule: ClosureSchedule;
  link: number;
  line: number;
  clear: number;
}

/** Measures the queue that closures make at one gate, as far back through the nodes as it goes. */
export class GateQueue {
  /** By vehicle, for those that have joined it: the id, and the feet that it will have driven at the gate. */
  private readonly held = new Map<number, { id: number; passesAt: number }>();
  private wasClosed = false;
  private arrivals = 0;
  /** Feet to the furthest back that the queue has reached since the road last closed. */
  private reach = 0;

  constructor(
    private readonly roads: Roads,
    private readonly gate: Gate,
    private readonly totals: Float64Array,
  ) {}

  /** After a step's movement. */
  measure(): void {
    const { totals, held, gate } = this;
    const { vehicles, links, clock } = this.roads;
    const { isClosed, arrivals } = gate.schedule;
    if (isClosed && !this.wasClosed) {
      totals[CrossingTotal.closures]++;
      this.reach = 0;
    }
    if (!isClosed && this.wasClosed) {
      totals[CrossingTotal.openings]++;
      totals[CrossingTotal.queuedAtOpening] += held.size;
    }
    this.wasClosed = isClosed;
    if (isClosed) totals[CrossingTotal.closedSeconds] += clock.stepSeconds;
    if (arrivals > this.arrivals) totals[CrossingTotal.caught] += this.countWithin();
    this.arrivals = arrivals;
    if (!isClosed && held.size === 0) return;

    for (const [vehicle, { id, passesAt }] of held) {
      if (vehicles.id[vehicle] !== id || vehicles.odometer[vehicle] + vehicles.position[vehicle] > passesAt)
        held.delete(vehicle);
    }
    for (const lane of links.lanesOf(gate.link)) this.extend(lane);
    for (const vehicle of held.keys()) {
      const lost = clock.stepSeconds - vehicles.advance[vehicle] * vehicles.usualPace[vehicle];
      totals[CrossingTotal.delaySeconds] += Math.max(0, lost);
    }
  }

  /** The vehicles that stand, or all but stand, between the two stop lines. */
  private countWithin(): number {
    const { vehicles, lanes, links } = this.roads;
    const { link, line, clear } = this.gate;
    let count = 0;
    for (const lane of links.lanesOf(link)) {
      for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
        // The middle half holds the tracks.
        const margin = (clear - line) / 4;
        const isWithin = vehicles.position[vehicle] > line + margin && vehicles.rear(vehicle) < clear - margin;
        if (isWithin && vehicles.speed[vehicle] < QUEUE_SPEED) count++;
      }
    }
    return count;
  }

  /** Adds those who have just joined one lane's queue. Beyond a node it follows the lane that its last vehicle came from. */
  private extend(firstLane: number): void {
    const { vehicles, lanes } = this.roads;
    const { held, gate } = this;
    /** Feet from the gate back to the rear of the last vehicle that is in the queue. */
    let back = gate.schedule.isClosed ? 0 : -Infinity;
    const seen = new Set<number>();
    for (let lane = firstLane, offset = gate.line; !seen.has(lane);) {
      seen.add(lane);
      for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
        const distance = offset - vehicles.position[vehicle];
        if (distance < -0.01 || vehicles.id[vehicle] === 0) continue;
        const speed = vehicles.speed[vehicle];
        if (!held.has(vehicle)) {
          const isNear = distance - back <= QUEUE_GAP + QUEUE_SECONDS * speed;
          if (!isNear || speed * vehicles.usualPace[vehicle] >= QUEUE_SHARE) continue;
          this.join(vehicle, distance);
        }
        back = distance + vehicles.length[vehicle];
        if (speed < QUEUE_SPEED) this.reachTo(back);
      }
      const tail = lanes.last[lane];
      const furthest = this.totals[CrossingTotal.maxQueueFeet];
      if (tail === NONE || vehicles.previousLane[tail] === NONE || offset > furthest + QUEUE_GAP) return;
      lane = vehicles.previousLane[tail];
      offset += lanes.end[lane];
    }
  }

  private join(vehicle: number, distance: number): void {
    const { id, odometer, position } = this.roads.vehicles;
    this.held.set(vehicle, { id: id[vehicle], passesAt: odometer[vehicle] + position[vehicle] + distance + 0.01 });
    this.totals[CrossingTotal.queued]++;
  }

  private reachTo(reach: number): void {
    const { totals } = this;
    for (const column of MAXIMA) totals[column] = Math.max(totals[column], reach);
    if (reach <= this.reach) return;
    totals[CrossingTotal.reachFeet] += reach - this.reach;
    this.reach = reach;
  }
}

import { DRIVER_TYPES, type Gate, NONE, type World } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Drivers } from '../following/drivers.js';
import type { StreetNetwork } from '../network/network.js';

/** A gate has this many rows in the tables by lane, one for each slot of its link. */
export const GATE_SLOTS = 16;

/** The queue of one lane, from when its gate closes until it has all gone. */
interface Discharge {
  served: number;
  /** When the road reopened, or the last of those was due at the line. */
  lastDue: number;
  /** The next one's id, and the feet that it will have driven at the line. */
  id: number;
  passesAt: number;
}

/** The gates of railway crossings and drawbridges on the streets. */
export class Gates {
  /** By link: its first gate, or NONE. The others follow through `next`. */
  readonly first: Int32Array;
  /** By gate. */
  readonly next: Int32Array;
  readonly line: Float64Array;
  readonly clear: Float64Array;
  readonly isClosed: Uint8Array;
  /** By gate and slot: the next vehicle of a queue that is leaving, or NONE, and when it may pass the line. */
  readonly head: Int32Array;
  readonly dueAt: Float64Array;
  private readonly all: Gate[];
  private readonly discharges: (Discharge | undefined)[] = [];

  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
    private readonly drivers: Drivers,
    isObstructed: Uint8Array,
  ) {
    const all = (this.all = world.crossings.gates.filter(({ link }) => link < network.linkCount));
    this.first = new Int32Array(network.linkCount).fill(NONE);
    this.next = new Int32Array(all.length);
    this.line = Float64Array.from(all, ({ line }) => line);
    this.clear = Float64Array.from(all, ({ clear }) => clear);
    this.isClosed = new Uint8Array(all.length);
    this.head = new Int32Array(all.length * GATE_SLOTS).fill(NONE);
    this.dueAt = new Float64Array(all.length * GATE_SLOTS);
    all.forEach(({ link }, gate) => {
      this.next[gate] = this.first[link];
      this.first[link] = gate;
      isObstructed[link] = 1;
    });
  }

  /** Whether the crossing of this id wants its signals preempted: from its advance warning until the road reopens. */
  isCalling(id: number): boolean {
    return this.world.crossings.isCalling(id);
  }

  /** The stop line of the first closed gate of a link from `position` on; infinitely far if there is none. */
  nextStop(link: number, position: number): number {
    let nearest = Infinity;
    for (let gate = this.first[link]; gate !== NONE; gate = this.next[gate])
      if (this.isClosed[gate] === 1 && this.line[gate] >= position - 0.01) nearest = Math.min(nearest, this.line[gate]);
    return nearest;
  }

  advance(): void {
    const { links, clock } = this.world;
    this.all.forEach(({ schedule, link }, gate) => {
      this.isClosed[gate] = Number(schedule.isClosed);
      links.lanesOf(link).forEach((lane, slot) => {
        const at = gate * GATE_SLOTS + slot;
        if (!schedule.isClosed) return this.discharge(gate, lane, at);
        this.discharges[at] = { served: 0, lastDue: clock.time + 1, id: 0, passesAt: 0 };
        this.head[at] = NONE;
      });
    });
  }

  /** A queue leaves a gate as it does a stop line: after a start-up lost time, and then each driver at its own headway. */
  private discharge(gate: number, lane: number, at: number): void {
    const queue = this.discharges[at];
    if (!queue) return;
    const { vehicles, lanes, clock } = this.world;
    const line = this.line[gate];
    const before = this.head[at];
    const drivenBy = (vehicle: number): number => vehicles.odometer[vehicle] + vehicles.position[vehicle];
    if (before !== NONE && (vehicles.id[before] !== queue.id || drivenBy(before) > queue.passesAt)) {
      queue.served++;
      queue.lastDue = Math.max(this.dueAt[at], clock.time - 1 - FITTED.catchUp);
    }
    const head = lanes.followerOf(lane, lanes.leaderAt(lane, line + 0.01));
    const dueAt = head === NONE ? -Infinity : queue.lastDue + this.headwayOf(head, gate, queue.served);
    // It is over once nobody has come by well after it was due.
    if (head === NONE ? clock.time > queue.lastDue + FITTED.gateQueueEnds : clock.time > dueAt + FITTED.gateQueueEnds) {
      this.discharges[at] = undefined;
      this.head[at] = NONE;
      return;
    }
    this.head[at] = head;
    this.dueAt[at] = dueAt;
    if (head === NONE) return;
    queue.id = vehicles.id[head];
    queue.passesAt = vehicles.odometer[head] + line + 0.01;
  }

  private headwayOf(vehicle: number, gate: number, served: number): number {
    const { drivers } = this;
    const { vehicles, platoons } = this.world;
    const { link, schedule } = this.all[gate];
    const habits = link * DRIVER_TYPES + vehicles.driver[vehicle];
    if (served === 0) return drivers.lostTime[habits];
    const { saturationFlow } = schedule.crossing;
    const own = platoons.isAutomated(vehicle)
      ? vehicles.timeGap[vehicle] + FITTED.automatedPassage
      : drivers.headway[habits];
    const factor = saturationFlow ? 3600 / saturationFlow / this.network.links[link].dischargeHeadway : 1;
    const { secondVehicleDelay, thirdVehicleDelay } = drivers.driving;
    const extra = served === 1 ? secondVehicleDelay : served === 2 ? thirdVehicleDelay : 0;
    return own * factor * drivers.headwayFactor[vehicles.type[vehicle]] + extra;
  }
}

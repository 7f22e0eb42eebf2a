import { JAM_GAP, NONE, type Whole } from '@corsim/core/internal';
import { isLongAtRed, noticeNeglect } from '../control/service.js';
import { FITTED } from '../fitted.js';
import { hasSlot } from '../network/lane-sets.js';
import type { Streets } from '../streets.js';
import { ASKS_FROM_SIDE, EDGES_PAST, TURNS_FROM_ANY_LANE } from '../following/flags.js';
import { passBlockedExits } from '../roundabouts/blocked-exits.js';
import { changeTurn, Miss } from '../routing/missed-turns.js';
import { receivingLane } from '../routing/route.js';

/**
 * Finds rings of full lanes in which each first vehicle waits for the next lane, as round a block. Nothing else would
 * ever move there, so those drivers who can leave the ring by another turn do.
 */
export class Gridlock {
  /** By lane: the id of the vehicle that was first in it at the last review. */
  private readonly standing: Int32Array;
  /** By lane: the full link that this vehicle has waited for since the review before, or NONE. */
  private readonly awaited: Int32Array;
  /** By link. */
  private readonly endsAtCircle: Uint8Array;
  /** Its one cell is the step until which reviews come sooner. */
  private readonly watchfulUntil = new Int32Array(1);

  constructor(private readonly streets: Streets) {
    const { network, roundabouts } = streets;
    this.standing = new Int32Array(network.laneCount);
    this.awaited = new Int32Array(network.laneCount);
    this.endsAtCircle = Uint8Array.from(network.links, (_, link) => (roundabouts.circleOf(link) ? 1 : 0));
  }

  /** A step of the streets is a second. */
  isDue(): boolean {
    const { step } = this.streets.clock;
    return step % FITTED.gridlockReview === 0 || (step < this.watchfulUntil[0] && step % FITTED.watchfulReview === 0);
  }

  review(): void {
    if (this.findStalled()) this.breakRings();
  }

  private breakRings(): void {
    const { links, lanes } = this.streets;
    const { awaited } = this;
    const waitsFor = new Map<number, number>();
    for (let lane = 0; lane < awaited.length; lane++) if (awaited[lane] !== NONE) waitsFor.set(lane, awaited[lane]);
    // A driver may be waiting for the lane beside it, so a ring is one of links. Those that lead out of all are let go.
    for (let before = Infinity; waitsFor.size < before;) {
      before = waitsFor.size;
      for (const [lane, next] of waitsFor)
        if (!links.lanesOf(next).some((onward) => waitsFor.has(onward))) waitsFor.delete(lane);
    }
    if (waitsFor.size > 0) this.watchfulUntil[0] = this.streets.clock.step + 4 * FITTED.gridlockReview;
    for (const lane of waitsFor.keys()) this.divert(lanes.first[lane], lane);
  }

  /** Fills `awaited`, and says whether any lane waits. */
  private findStalled(): boolean {
    const { vehicles, lanes } = this.streets;
    let isAny = false;
    for (let lane = 0; lane < this.standing.length; lane++) {
      const vehicle = lanes.first[lane];
      const id = vehicle === NONE ? 0 : vehicles.id[vehicle];
      if (vehicle !== NONE && vehicles.speed[vehicle] === 0 && isLongAtRed(this.streets, vehicle, lanes.link[lane]))
        this.noticeNeglect(vehicle, lanes.link[lane]);
      const isStalled = id !== 0 && id === this.standing[lane] && vehicles.speed[vehicle] < FITTED.stopSpeed;
      const full = isStalled ? this.laneAwaited(vehicle, lane) : NONE;
      this.awaited[lane] = full === NONE ? NONE : lanes.link[full];
      isAny ||= full !== NONE;
      this.standing[lane] = id;
    }
    return isAny;
  }

  /** The full lane that keeps the first vehicle of a lane where it is, or NONE. */
  private laneAwaited(vehicle: number, lane: number): number {
    const { vehicles, lanes } = this.streets;
    if (this.endsAtCircle[lanes.link[lane]] === 1) return this.laneBlockingCircle(lanes.link[lane]);
    const overhanging = lanes.overhanging(lane);
    return overhanging === NONE
      ? this.fullLaneBeyond(vehicle, vehicles.movement[vehicle], vehicles.turns[vehicle])
      : vehicles.lane[overhanging];
  }

  private laneBlockingCircle(link: number): Whole {
    return this.streets.roundabouts.circleOf(link)!.blockedLane();
  }

  private noticeNeglect(vehicle: number, link: number): void {
    noticeNeglect(this.streets, vehicle, link);
  }

  /** The lane that a movement, with `turns` after it, would take a vehicle into if it has no room there, and otherwise NONE. */
  private fullLaneBeyond(vehicle: number, movement: number, turns = 0): number {
    const { streets } = this;
    const { vehicles, lanes } = streets;
    const next = streets.movements.receiver[movement];
    if (next < 0) return NONE;
    const lane = receivingLane(streets, vehicle, vehicles.lane[vehicle], movement, turns);
    const tail = lanes.last[lane];
    const needed = streets.conflicts.boxLength[next] + vehicles.length[vehicle] + JAM_GAP;
    if (tail === NONE || vehicles.speed[tail] >= FITTED.stopSpeed) return NONE;
    // What room there is may be kept for one who cannot use it until the queue moves: in a driveway or a median, or a truck.
    const claimant = streets.claimant[lane];
    const isKept =
      streets.claimedAt[lane] >= streets.clock.step - 1 &&
      ((vehicles.flags[claimant] & ASKS_FROM_SIDE) !== 0 ||
        (streets.drivers.driving.sharesRoom && claimant !== vehicle));
    return isKept || vehicles.rear(tail) < needed ? lane : NONE;
  }

  private divert(vehicle: number, lane: number): void {
    const { streets } = this;
    const { vehicles, lanes } = streets;
    const link = lanes.link[lane];
    const circle = streets.roundabouts.circleOf(link);
    if (circle) {
      vehicles.flags[vehicle] |= EDGES_PAST;
      return passBlockedExits(streets, circle);
    }
    if (vehicles.busRoute[vehicle] !== NONE) return;
    const open = streets.movements
      .of(link)
      .filter((movement) => streets.isServed[movement] === 1 && this.fullLaneBeyond(vehicle, movement) === NONE);
    if (open.length > 0) leaveGridlock(streets, vehicle, open);
  }
}

/** Sends a driver by one of the `open` movements, from the lane that it is in. */
export function leaveGridlock(streets: Streets, vehicle: number, open: readonly number[]): void {
  const { vehicles } = streets;
  const slot = streets.slotOf(vehicles.lane[vehicle]);
  changeTurn(
    streets,
    vehicle,
    open.find((movement) => hasSlot(streets.laneUse.serving[movement], slot)) ?? open[0],
    Miss.gridlock,
  );
  vehicles.flags[vehicle] |= TURNS_FROM_ANY_LANE | EDGES_PAST;
  vehicles.goalLanes[vehicle] = 1 << slot;
}

import { JAM_GAP, NONE } from '@corsim/core/internal';
import { MedianTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import { awaitPocket } from '../lane-changing/lane-changes.js';
import { hasSlot } from '../network/lane-sets.js';
import type { Streets } from '../streets.js';
import { across, nodeWidth } from './block.js';
import { outsideLane } from './mid-block-gaps.js';
import { CAR_ROOM } from './refuge.js';

/** A part of the lane, as positions on one of its two links. */
export interface Stretch {
  link: number;
  from: number;
  to: number;
}

/**
 * One block of a two-way left-turn lane. Those who turn at its two nodes are in their links' left pockets, which reach
 * back as far as the lane is free. Those who turn at its driveways claim the stretches that they take.
 */
export class TurnLane {
  private readonly claims = new Map<object, Stretch>();
  /** The lanes of the pockets that it feeds. */
  private readonly pockets: number[];

  /** `totals` is its median's row. */
  constructor(
    private readonly streets: Streets,
    links: readonly number[],
    private readonly totals: Float64Array,
  ) {
    const { network } = streets;
    this.pockets = links
      .filter((link) => network.links[link].leftPocket)
      .map((link) => streets.laneAt(link, network.firstFullSlot[link] + network.links[link].lanes.length));
  }

  /** Whether nobody but `owner` has any of a stretch. */
  isFree(owner: object, { link, from, to }: Stretch): boolean {
    const others = [...this.claims].flatMap(([each, claim]) => (each === owner ? [] : [claim]));
    return [...others, ...this.pockets.map((pocket) => this.takenBy(pocket))]
      .map((taken) => this.seenFrom(link, taken))
      .every((taken) => taken.to + JAM_GAP <= from || to + JAM_GAP <= taken.from);
  }

  /** Without a stretch, `owner` gives up what it had. */
  claim(owner: object, stretch?: Stretch): void {
    if (stretch) this.claims.set(owner, stretch);
    else this.claims.delete(owner);
  }

  noteOverflow(): void {
    this.totals[MedianTotal.overflowSeconds]++;
  }

  /** After the driveways have made their claims. */
  advance(): void {
    for (const pocket of this.pockets) {
      this.streets.lanes.start[pocket] = this.mouthOf(pocket);
      if (this.holdBack(pocket)) this.noteOverflow();
    }
  }

  /** The marked bay, and the queue behind it. */
  private takenBy(pocket: number): Stretch {
    const { lanes, vehicles, network } = this.streets;
    const [link, to, tail] = [lanes.link[pocket], lanes.end[pocket], lanes.last[pocket]];
    const bay = to - network.links[link].leftPocket!.length;
    return { link, from: tail === NONE ? bay : Math.min(bay, vehicles.rear(tail)), to };
  }

  private seenFrom(link: number, stretch: Stretch): Stretch {
    if (stretch.link === link) return stretch;
    const [from, to] = [stretch.to, stretch.from].map((position) => across(this.streets, stretch.link, position));
    return { link, from, to };
  }

  /** The furthest back that a driver may now move in. */
  private mouthOf(pocket: number): number {
    const { streets } = this;
    const { lanes, vehicles, network } = streets;
    const { link, from: back, to: end } = this.takenBy(pocket);
    let taken = nodeWidth(streets, link);
    for (const claim of this.claims.values()) taken = Math.max(taken, this.seenFrom(link, claim).to);
    // Two queues that grow towards each other each have half of what is left, so that they never take the same place.
    for (const other of this.pockets)
      if (other !== pocket) taken = Math.max(taken, (this.seenFrom(link, this.takenBy(other)).to + back) / 2);
    let [queue, last] = [0, end];
    for (let vehicle = lanes.first[pocket]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
      queue += vehicles.length[vehicle] + JAM_GAP;
      last = vehicles.position[vehicle];
    }
    const wanted = Math.max(taken + CAR_ROOM, end - queue - FITTED.turnLaneApproach);
    return Math.max(0, Math.min(wanted, last, end - network.links[link].leftPocket!.length));
  }

  /**
   * Has those who want a pocket fall in behind its queue, and not pass it in the hope of a gap. Says whether one stands
   * there in the through lane, because the pocket can reach back no further.
   */
  private holdBack(pocket: number): boolean {
    const { streets } = this;
    const { lanes, vehicles } = streets;
    const tail = lanes.last[pocket];
    if (tail === NONE) return false;
    const lane = outsideLane(streets, lanes.link[pocket], 'left');
    const wantsIt = (vehicle: number): boolean =>
      !hasSlot(vehicles.goalLanes[vehicle], streets.slotOf(lane)) &&
      hasSlot(vehicles.goalLanes[vehicle], streets.slotOf(pocket));
    const next = lanes.followerOf(lane, lanes.leaderAt(lane, vehicles.rear(tail)));
    for (let vehicle = next; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
      if (wantsIt(vehicle)) awaitPocket(streets, vehicle, pocket);
    const isKeptOut = vehicles.rear(tail) - JAM_GAP < lanes.start[pocket];
    return isKeptOut && next !== NONE && wantsIt(next) && vehicles.speed[next] < FITTED.stopSpeed;
  }
}

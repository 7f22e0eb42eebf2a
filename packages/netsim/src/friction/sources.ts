import { Fleet, FlowSchedule, mix, NONE, streamSeed } from '@corsim/core/internal';
import type { SourceSink } from '@corsim/scenario';
import { isDriveway } from '@corsim/scenario/internal';
import { LinkTotal } from '@corsim/txd';
import { letIn, thank } from '../lane-changing/courtesy.js';
import { beginLink, bookTravel } from '../junctions/crossing.js';
import { fitsAhead, fitsBehind } from '../lane-changing/lane-gaps.js';
import { FITTED } from '../fitted.js';
import { nearestSlot, rightmostSlot } from '../network/lane-sets.js';
import { extendRoute, usableLanes } from '../routing/route.js';
import type { Streets } from '../streets.js';
import type { SourceQueues } from './source-queues.js';

/** Mid-block sources and sinks, which stand for all the driveways and garages of a link. */
export class Sources {
  /** The links that have one, in the order in which they were given, and how many they are. */
  private readonly order: Int32Array;
  private readonly given = new Int32Array(1);
  /** By link, as are the rest. */
  private readonly flows: FlowSchedule[] = [];
  /** The flow, and the run time from which it has to be asked for again. */
  private readonly perSecond: Float64Array;
  private readonly steadyUntil: Float64Array;
  private readonly seed: Int32Array;
  /** Vehicles due to come out if positive, or to go in if negative. */
  private readonly due: Float64Array;
  private readonly created: Int32Array;
  /** The vehicle that waits for a gap, or NONE. */
  private readonly next: Int32Array;

  constructor(
    private readonly streets: Streets,
    private readonly queues: SourceQueues,
  ) {
    const { linkCount } = streets.network;
    this.order = new Int32Array(linkCount);
    this.perSecond = new Float64Array(linkCount);
    this.steadyUntil = new Float64Array(linkCount);
    this.seed = new Int32Array(linkCount);
    this.due = new Float64Array(linkCount);
    this.created = new Int32Array(linkCount);
    this.next = new Int32Array(linkCount).fill(NONE);
  }

  get count(): number {
    return this.given[0];
  }

  update(sources: readonly SourceSink[]): void {
    const { links, world } = this.streets;
    for (const source of sources.filter((each) => !isDriveway(each))) {
      const link = links.indexOf(source);
      if (!this.flows[link]) this.order[this.given[0]++] = link;
      this.flows[link] = new FlowSchedule(source.flow);
      this.steadyUntil[link] = -Infinity;
      this.seed[link] = streamSeed(world.scenario.run.seeds.vehicle, source.upNode, source.downNode);
    }
  }

  /** Follows the movement. There has to be room for `count` more vehicles. */
  exchangeVehicles(): void {
    const { clock, drivers } = this.streets;
    const { balancesCounts } = drivers.driving;
    const { due } = this;
    for (let i = 0; i < this.count; i++) {
      const link = this.order[i];
      const before = this.queueAt(link);
      if (clock.runTime >= this.steadyUntil[link]) this.reviewFlow(link);
      const rate = this.perSecond[link];
      const mostOwed = Math.max(FITTED.mostOwedToSink, balancesCounts ? -rate * FITTED.sinkMemorySeconds : 0);
      due[link] = Math.max(-mostOwed, due[link] + rate);
      if (due[link] >= 1) this.emit(link);
      else if (due[link] <= -1) this.absorb(link);
      this.queues.note(link, before, this.queueAt(link));
    }
  }

  waiting(): { vehicle: number; link: number }[] {
    const links = [...this.order.subarray(0, this.count)];
    return links.filter((link) => this.next[link] !== NONE).map((link) => ({ vehicle: this.next[link], link }));
  }

  private queueAt(link: number): number {
    return Math.max(0, Math.floor(this.due[link]));
  }

  private reviewFlow(link: number): void {
    const { runTime } = this.streets.clock;
    this.perSecond[link] = this.flows[link].at(runTime) / 3600;
    this.steadyUntil[link] = this.flows[link].steadyUntil(runTime);
  }

  private emit(link: number): void {
    const { streets } = this;
    const { vehicles, links, lanes, world, network } = streets;
    if (this.next[link] === NONE) {
      this.next[link] = vehicles.claim(mix(this.seed[link], this.created[link]++));
      world.equip(this.next[link], Fleet.auto, false);
    }
    const vehicle = this.next[link];
    const position = (vehicles.position[vehicle] = links.length[link] / 2);
    const open = streets.laneUse.openTo(link, Fleet.auto) & network.fullLanes[link];
    const { balancesCounts } = streets.drivers.driving;
    const slots = balancesCounts ? this.slotsFor(vehicle, link, open) : 1 << rightmostSlot(open);
    // No faster than leaves twice the room that it needs to stop at the line.
    const cruising = Math.min(network.freeSpeed[link], Math.sqrt(FITTED.plannedDeceleration * position));
    if (balancesCounts && this.joinAny(link, slots, cruising)) return;
    if (this.joinAny(link, slots, streets.drivers.behaviour.rightTurnSpeed)) return;
    const lane = streets.laneAt(link, this.roomiest(link, slots));
    const follower = lanes.followerOf(lane, lanes.leaderAt(lane, position));
    vehicles.speed[vehicle] = 0;
    vehicles.waitingSince[vehicle] = vehicles.stoppedAt[vehicle];
    letIn(streets, vehicle, lane, follower, streets.clock.time - vehicles.stoppedAt[vehicle]);
  }

  /** The full lanes that serve a vehicle's movement or lead to its pocket. */
  private slotsFor(vehicle: number, link: number, open: number): number {
    const { streets } = this;
    extendRoute(streets, vehicle, link, NONE);
    const serving = usableLanes(streets, streets.vehicles.movement[vehicle], Fleet.auto);
    return open & serving || 1 << nearestSlot(open, rightmostSlot(serving));
  }

  /** Of a set of lanes, that with most room ahead of the waiting vehicle; the right-hand one of two. */
  private roomiest(link: number, slots: number): number {
    const { vehicles, links, lanes } = this.streets;
    let best = NONE;
    let mostRoom = -Infinity;
    for (let rest = slots; rest !== 0; rest &= rest - 1) {
      const slot = rightmostSlot(rest);
      const leader = lanes.leaderOf(this.next[link], this.streets.laneAt(link, slot));
      const room = leader === NONE ? links.length[link] : vehicles.rear(leader);
      if (room <= mostRoom) continue;
      best = slot;
      mostRoom = room;
    }
    return best;
  }

  /** Tries each of a set of lanes, the roomiest first. */
  private joinAny(link: number, slots: number, speed: number): boolean {
    for (let rest = slots; rest !== 0;) {
      const slot = this.roomiest(link, rest);
      if (this.join(link, this.streets.laneAt(link, slot), speed)) return true;
      rest &= ~(1 << slot);
    }
    return false;
  }

  /** Puts the waiting vehicle into a lane at no more than `speed`, if it fits there. */
  private join(link: number, lane: number, speed: number): boolean {
    const { streets } = this;
    const { vehicles, links, lanes, world } = streets;
    const vehicle = this.next[link];
    const position = vehicles.position[vehicle];
    const leader = lanes.leaderAt(lane, position);
    const follower = lanes.followerOf(lane, leader);
    const risk = streets.drivers.changing.minDeceleration;
    vehicles.speed[vehicle] = Math.min(speed, leader === NONE ? Infinity : vehicles.speed[leader] + FITTED.stopSpeed);
    if (!fitsBehind(streets, vehicle, lane, leader, risk) || !fitsAhead(streets, vehicle, lane, follower, risk))
      return false;
    lanes.insert(vehicle, lane, leader);
    thank(streets, follower);
    world.launch(vehicle);
    beginLink(streets, vehicle, link, NONE);
    vehicles.linkEntryPosition[vehicle] = position;
    links.add(link, LinkTotal.sourced, 1);
    this.next[link] = NONE;
    this.due[link]--;
    return true;
  }

  /** Takes the vehicles that have just passed the middle of the link, from the curb lane outwards. */
  private absorb(link: number): void {
    const { streets } = this;
    const { vehicles, links, lanes } = streets;
    const middle = links.length[link] / 2;
    for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1] && this.due[link] <= -1; lane++) {
      const vehicle = lanes.leaderAt(lane, middle);
      if (
        vehicle === NONE ||
        vehicles.fleet[vehicle] === Fleet.bus ||
        vehicles.position[vehicle] - vehicles.advance[vehicle] > middle
      )
        continue;
      bookTravel(streets, vehicle, vehicles.position[vehicle]);
      lanes.remove(vehicle);
      links.add(link, LinkTotal.sunk, 1);
      streets.world.fuel.book(vehicle, link);
      streets.world.retire(vehicle, link);
      this.due[link]++;
    }
  }
}

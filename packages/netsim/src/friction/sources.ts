import { Fleet, FlowSchedule, mix, NONE, streamSeed } from '@corsim/core/internal';
import type { SourceSink } from '@corsim/scenario';
import { isDriveway } from '@corsim/scenario/internal';
import { LinkTotal } from '@corsim/txd';
import { letIn, thank } from '../lane-changing/courtesy.js';
import { beginLink, bookTravel } from '../junctions/crossing.js';
import { fitsAhead, fitsBehind } from '../lane-changing/lane-gaps.js';
import { FITTED } from '../fitted.js';
import { nearestSlot, rightmostSlot, slotsOf } from '../network/lane-sets.js';
import { extendRoute, usableLanes } from '../routing/route.js';
import type { Streets } from '../streets.js';
import type { SourceQueues } from './source-queues.js';

interface Driveway {
  link: number;
  flow: FlowSchedule;
  seed: number;
  /** Vehicles due to come out if positive, or to go in if negative. */
  due: number;
  created: number;
  /** The vehicle that waits for a gap, or NONE. */
  next: number;
}

const queueOf = ({ due }: Driveway): number => Math.max(0, Math.floor(due));

/** Mid-block sources and sinks, which stand for all the driveways and garages of a link. */
export class Sources {
  private readonly driveways: Driveway[] = [];

  constructor(
    private readonly streets: Streets,
    private readonly queues: SourceQueues,
  ) {}

  update(sources: readonly SourceSink[]): void {
    const { links, world } = this.streets;
    for (const source of sources.filter((each) => !isDriveway(each))) {
      const link = links.indexOf(source);
      const flow = new FlowSchedule(source.flow);
      const seed = streamSeed(world.scenario.run.seeds.vehicle, source.upNode, source.downNode);
      const known = this.driveways.find((driveway) => driveway.link === link);
      if (known) known.flow = flow;
      else this.driveways.push({ link, flow, seed, due: 0, created: 0, next: NONE });
    }
  }

  /** Follows the movement. */
  exchangeVehicles(): void {
    const { clock, drivers } = this.streets;
    const { balancesCounts } = drivers.driving;
    for (const driveway of this.driveways) {
      const before = queueOf(driveway);
      const rate = driveway.flow.at(clock.runTime) / 3600;
      const mostOwed = Math.max(FITTED.mostOwedToSink, balancesCounts ? -rate * FITTED.sinkMemorySeconds : 0);
      driveway.due = Math.max(-mostOwed, driveway.due + rate);
      if (driveway.due >= 1) this.emit(driveway);
      else if (driveway.due <= -1) this.absorb(driveway);
      this.queues.note(driveway.link, before, queueOf(driveway));
    }
  }

  waiting(): { vehicle: number; link: number }[] {
    return this.driveways.flatMap(({ next, link }) => (next === NONE ? [] : [{ vehicle: next, link }]));
  }

  private emit(driveway: Driveway): void {
    const { streets } = this;
    const { vehicles, links, lanes, world, network } = streets;
    const { link } = driveway;
    if (driveway.next === NONE)
      driveway.next = world.createVehicle('street', mix(driveway.seed, driveway.created++), Fleet.auto);
    const vehicle = driveway.next;
    const position = (vehicles.position[vehicle] = links.length[link] / 2);
    const open = streets.laneUse.openTo(link, Fleet.auto) & network.fullLanes[link];
    const { balancesCounts } = streets.drivers.driving;
    const slots = balancesCounts ? this.slotsFor(vehicle, link, open) : [rightmostSlot(open)];
    const turning = streets.drivers.behaviour.rightTurnSpeed;
    // No faster than leaves twice the room that it needs to stop at the line.
    const cruising = Math.min(network.freeSpeed[link], Math.sqrt(FITTED.plannedDeceleration * position));
    for (const speed of balancesCounts ? [cruising, turning] : [turning])
      for (const slot of slots) if (this.join(driveway, links.firstLane[link] + slot, speed)) return;
    const lane = links.firstLane[link] + slots[0];
    const follower = lanes.followerOf(lane, lanes.leaderAt(lane, position));
    vehicles.speed[vehicle] = 0;
    vehicles.waitingSince[vehicle] = vehicles.stoppedAt[vehicle];
    letIn(streets, vehicle, lane, follower, streets.clock.time - vehicles.stoppedAt[vehicle]);
  }

  /** The full lanes that serve a vehicle's movement or lead to its pocket, the one with most room ahead first. */
  private slotsFor(vehicle: number, link: number, open: number): number[] {
    const { streets } = this;
    const { vehicles, links, lanes } = streets;
    extendRoute(streets, vehicle, link, NONE);
    const serving = usableLanes(streets, vehicles.movement[vehicle], Fleet.auto);
    const roomIn = (slot: number): number => {
      const leader = lanes.leaderAt(links.firstLane[link] + slot, vehicles.position[vehicle]);
      return leader === NONE ? links.length[link] : vehicles.rear(leader);
    };
    const slots = slotsOf(open & serving || 1 << nearestSlot(open, rightmostSlot(serving)));
    return slots.sort((a, b) => roomIn(b) - roomIn(a));
  }

  /** Puts the waiting vehicle into a lane at no more than `speed`, if it fits there. */
  private join(driveway: Driveway, lane: number, speed: number): boolean {
    const { streets } = this;
    const { vehicles, links, lanes, world } = streets;
    const { link, next: vehicle } = driveway;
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
    driveway.next = NONE;
    driveway.due--;
    return true;
  }

  /** Takes the vehicles that have just passed the middle of the link, from the curb lane outwards. */
  private absorb(driveway: Driveway): void {
    const { streets } = this;
    const { vehicles, links, lanes } = streets;
    const { link } = driveway;
    const middle = links.length[link] / 2;
    for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1] && driveway.due <= -1; lane++) {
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
      driveway.due++;
    }
  }
}

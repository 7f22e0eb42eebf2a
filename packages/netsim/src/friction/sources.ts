import { Fleet, FlowSchedule, mix, NONE, streamSeed } from '@corsim/core/internal';
import type { SourceSink } from '@corsim/scenario';
import { isDriveway } from '@corsim/scenario/internal';
import { LinkTotal } from '@corsim/txd';
import { letIn, thank } from '../lane-changing/courtesy.js';
import { beginLink, bookTravel } from '../junctions/crossing.js';
import { fitsAhead, fitsBehind } from '../lane-changing/lane-gaps.js';
import { FITTED } from '../fitted.js';
import { rightmostSlot } from '../network/lane-sets.js';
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
    for (const driveway of this.driveways) {
      const before = queueOf(driveway);
      driveway.due = Math.max(
        -FITTED.mostOwedToSink,
        driveway.due + driveway.flow.at(this.streets.clock.runTime) / 3600,
      );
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
    const lane =
      links.firstLane[link] + rightmostSlot(streets.laneUse.openTo(link, Fleet.auto) & network.fullLanes[link]);
    const position = (vehicles.position[vehicle] = links.length[link] / 2);
    const leader = lanes.leaderAt(lane, position);
    const follower = lanes.followerOf(lane, leader);
    const risk = streets.drivers.changing.minDeceleration;
    vehicles.speed[vehicle] = Math.min(
      streets.drivers.behaviour.rightTurnSpeed,
      leader === NONE ? Infinity : vehicles.speed[leader] + FITTED.stopSpeed,
    );
    if (!fitsBehind(streets, vehicle, lane, leader, risk) || !fitsAhead(streets, vehicle, lane, follower, risk)) {
      vehicles.speed[vehicle] = 0;
      vehicles.waitingSince[vehicle] = vehicles.stoppedAt[vehicle];
      return letIn(streets, vehicle, lane, follower, streets.clock.time - vehicles.stoppedAt[vehicle]);
    }
    lanes.insert(vehicle, lane, leader);
    thank(streets, follower);
    world.launch(vehicle);
    beginLink(streets, vehicle, link, NONE);
    vehicles.linkEntryPosition[vehicle] = position;
    links.add(link, LinkTotal.sourced, 1);
    driveway.next = NONE;
    driveway.due--;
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

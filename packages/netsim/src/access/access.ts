import { NONE, streamSeed } from '@corsim/core/internal';
import { drivewayKey, type DrivewayPlace, drivewayPlace, drivewaysOf, isDriveway } from '@corsim/scenario/internal';
import { DrivewayTotal, type FrameDriveway, MedianTotal, type RunDescription, type Totals } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import type { SourceQueues } from '../friction/source-queues.js';
import type { OffLane } from '../off-lane.js';
import type { Streets } from '../streets.js';
import { across, twinOf } from './block.js';
import type { Driveway } from './driveway.js';
import { DrivewayDemand } from './driveway-demand.js';
import { Refuge } from './refuge.js';
import { SideStreets } from './side-streets.js';
import { TurnLane } from './turn-lane.js';
import { TurningIn } from './turning-in.js';
import { TurningOut } from './turning-out.js';

interface Served {
  driveway: Driveway;
  into: TurningIn;
  out: TurningOut;
  demand: DrivewayDemand;
}

const rowOf = (table: Float64Array, row: number, { width }: { width: number }): Float64Array =>
  table.subarray(row * width, (row + 1) * width);

/** The turns that are made between nodes or by way of a median: at driveways, and from side streets in two stages. */
export class Access {
  private readonly served = new Map<string, Served>();
  /** By link. The two links of a block have the same one. */
  private readonly turnLanes = new Map<number, TurnLane>();
  private readonly blocks: TurnLane[] = [];
  private readonly sideStreets: SideStreets;
  private readonly drivewayTotals: Float64Array;
  private readonly medianTotals: Float64Array;

  /** Undefined for a network that has no driveway and no median. */
  static of(streets: Streets, queues: SourceQueues): Access | undefined {
    const { links, network, world } = streets;
    const places = drivewaysOf(world.scenario.periods, (link) => links.length[links.indexOf(link)]);
    return places.length > 0 || network.hasMedians ? new Access(streets, queues, places) : undefined;
  }

  private constructor(
    private readonly streets: Streets,
    private readonly queues: SourceQueues,
    places: readonly DrivewayPlace[],
  ) {
    this.drivewayTotals = new Float64Array(places.length * DrivewayTotal.width);
    this.medianTotals = new Float64Array((streets.world.scenario.streets.medians?.length ?? 0) * MedianTotal.width);
    this.sideStreets = new SideStreets(streets, (link) => this.medianRow(link));
    streets.network.medians.forEach((median, link) => {
      if (!median?.isTurnLane || this.turnLanes.has(link)) return;
      const pair = [link, twinOf(streets, link)];
      const block = new TurnLane(streets, pair, this.medianRow(link));
      this.blocks.push(block);
      for (const each of pair) this.turnLanes.set(each, block);
    });
    places.forEach((place, row) => this.served.set(drivewayKey(place), this.open(place, row)));
  }

  /** After the period's controls. */
  update(period: number): void {
    const { links, world } = this.streets;
    const flows = new Map(
      world.scenario.periods[period].sources
        .filter(isDriveway)
        .map((source) => [drivewayKey(drivewayPlace(source, links.length[links.indexOf(source)])), source.flow]),
    );
    for (const [key, { demand }] of this.served) demand.beginPeriod(period, flows.get(key));
    this.sideStreets.update();
  }

  beforeMovement(): void {
    this.sideStreets.advance();
  }

  afterMovement(): void {
    for (const refuge of this.sideStreets.refuges.values()) refuge.advance();
    for (const { driveway, demand, into, out } of this.served.values()) {
      const [due, before] = [demand.advance(), out.waiting];
      if (due > 0) out.waiting += due;
      else into.owed = Math.min(into.owed - due, Math.max(into.owed, FITTED.mostOwedToSink));
      into.advance();
      out.advance();
      this.queues.note(driveway.link, before, out.waiting);
    }
    for (const block of this.blocks) block.advance();
  }

  inMedians(): OffLane[] {
    const { links, vehicles } = this.streets;
    const on = (link: number, file: readonly number[] = []): OffLane[] =>
      file.map((vehicle) => ({
        vehicle,
        lane: links.firstLane[link],
        position: vehicles.position[vehicle],
        isInMedian: true,
      }));
    return [
      ...[...this.sideStreets.refuges.values()].flatMap(({ link, vehicles }) => on(link, vehicles)),
      ...[...this.served.values()].flatMap(({ driveway: { link }, into, out }) => [
        ...on(link, into.stored),
        ...on(link, out.refuge?.vehicles),
      ]),
    ];
  }

  /** The first car of each driveway that has one waiting. */
  inDriveways(): { vehicle: number; link: number }[] {
    return [...this.served.values()].flatMap(({ driveway: { link }, out }) =>
      out.first === NONE ? [] : [{ vehicle: out.first, link }],
    );
  }

  states(): FrameDriveway[] | undefined {
    if (this.served.size === 0) return undefined;
    return [...this.served.values()].map(({ into: { wentIn }, out: { waiting, cameOut } }) => ({
      waiting,
      cameOut,
      wentIn,
    }));
  }

  describe(): Pick<RunDescription, 'driveways' | 'medians'> {
    const { medians = [] } = this.streets.world.scenario.streets;
    const driveways = [...this.served.values()].map(({ driveway: { link, side, position } }) => ({
      link,
      side,
      position,
    }));
    const ends = medians.map(({ nodes }) => ({ fromNode: nodes[0], toNode: nodes[nodes.length - 1] }));
    return { ...(driveways.length > 0 && { driveways }), ...(ends.length > 0 && { medians: ends }) };
  }

  get tables(): Pick<Totals, 'driveways' | 'medians'> {
    const { drivewayTotals: driveways, medianTotals: medians } = this;
    return { ...(driveways.length > 0 && { driveways }), ...(medians.length > 0 && { medians }) };
  }

  private medianRow(link: number): Float64Array {
    return rowOf(this.medianTotals, this.streets.network.medians[link]!.place, MedianTotal);
  }

  private open({ side, position, ...ends }: DrivewayPlace, row: number): Served {
    const { streets } = this;
    const { seeds } = streets.world.scenario.run;
    const link = streets.links.indexOf(ends);
    const crossed = side === 'left' ? twinOf(streets, link) : NONE;
    const driveway: Driveway = {
      streets,
      link,
      side,
      position,
      crossed,
      crossedAt: crossed === NONE ? 0 : across(streets, link, position),
      turnLane: crossed === NONE ? undefined : this.turnLanes.get(link),
      totals: rowOf(this.drivewayTotals, row, DrivewayTotal),
    };
    const hasRefuge = crossed !== NONE && streets.network.medians[link]?.storage;
    const refuge = hasRefuge ? new Refuge(streets, link, position, position, this.medianRow(link)) : undefined;
    const keys = [ends.upNode, ends.downNode, Math.round(position), Number(side === 'left')];
    return {
      driveway,
      into: new TurningIn(driveway),
      out: new TurningOut(driveway, streamSeed(seeds.vehicle, ...keys), refuge),
      demand: new DrivewayDemand(streets.world, streamSeed(seeds.headway, ...keys)),
    };
  }
}

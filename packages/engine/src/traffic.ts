import { clockSeconds, InvariantChecker, NONE, Plazas, ROW_WIDTH, World, type EntryQueue } from '@corsim/core/internal';
import { FreewayModel, freewayShapes } from '@corsim/fresim';
import type { MeteringStrategy } from '@corsim/metering';
import { StreetModel, streetShapes } from '@corsim/netsim';
import type { Scenario } from '@corsim/scenario';
import { LaneTotal, LinkTotal, type NoticeDetail, type RunDescription, type Totals } from '@corsim/txd';
import { FrameRows } from './frame-rows.js';
import { joinInterfaces } from './interfaces.js';
import { Kernel } from './kernel/kernel.js';
import { Phases } from './phases.js';

type Tables = Omit<Totals, 'seconds' | 'detectors' | 'fuel'>;

/** The two road models on their shared world, and the step that moves them. */
export class Traffic {
  readonly world: World;
  readonly streets: StreetModel;
  readonly freeways: FreewayModel;
  /** Only where there are toll plazas or weigh stations. */
  readonly plazas: Plazas | undefined;
  readonly entries: readonly EntryQueue[];
  readonly frameRows: FrameRows;
  vehicleUpdates = 0;
  measuresFuel = true;

  private readonly kernel: Kernel;
  private readonly showSignal: Phases['showSignal'] = (link, packed, amberSeconds) =>
    this.kernel.phases.showSignal(link, packed, amberSeconds);
  private readonly actuate = (): void => this.kernel.phases.actuate();
  private readonly exchangeAtSources = (): void => this.kernel.phases.exchangeAtSources();
  private checker: InvariantChecker | undefined;
  /** Vehicles generated before the totals were reset. */
  private generatedEarlier = 0;
  private readonly byId = new Map<number, number>();
  private indexedAt = NONE;
  private copies: Tables | undefined;

  constructor(
    scenario: Scenario,
    notify: (notice: NoticeDetail) => void,
    meteringStrategies?: Readonly<Record<number, MeteringStrategy>>,
  ) {
    const world = (this.world = new World(scenario, [...streetShapes(scenario), ...freewayShapes(scenario)], notify));
    joinInterfaces(world);
    this.streets = new StreetModel(world);
    this.freeways = new FreewayModel(world, meteringStrategies);
    this.streets.connect(this.freeways);
    this.freeways.connect(this.streets);
    if (scenario.tollPlazas?.length || scenario.weighStations?.length)
      this.plazas = new Plazas(world, { street: this.streets.plazaRoad(), freeway: this.freeways.plazaRoad() });
    this.entries = [...this.streets.entries, ...this.freeways.entries];
    this.frameRows = new FrameRows(world, this.streets, this.freeways);
    this.kernel = new Kernel(new Phases(world, this.streets, this.freeways, this.frameRows));
  }

  checkInvariants(): void {
    this.checker = new InvariantChecker(this.world);
    this.streets.checkCrossings(this.checker);
  }

  applyPeriod(period: number): void {
    this.streets.applyPeriod(period);
    this.freeways.applyPeriod(period);
    this.plazas?.applyPeriod(period);
    this.world.buses.setHeadways(this.world.scenario.periods[period].busHeadways);
    this.beginDemand(period);
  }

  beginDemand(period: number): void {
    for (const entry of this.entries) entry.beginPeriod(period);
  }

  /** One step, of a second or of the freeways' share of one. Vehicles are handed over as they move. */
  step(): void {
    const { streets, freeways, plazas, world, kernel } = this;
    world.crossings.advance();
    streets.control(this.showSignal, this.actuate);
    freeways.control();
    plazas?.steer();
    kernel.phases.changeLanes();
    plazas?.move();
    kernel.phases.move();
    plazas?.discharge();
    world.entries.reserve(streets.entries.length, 'street');
    kernel.phases.enterStreets();
    world.entries.reserve(freeways.entries.length, 'freeway');
    kernel.phases.enterFreeways();
    kernel.phases.detect();
    streets.serveCurbs(this.exchangeAtSources);
    world.crossings.measure();
    if (this.measuresFuel && !world.clock.warmingUp) kernel.phases.measureFuel();
    this.vehicleUpdates += world.entered - world.gone;
    if (this.checker) streets.checkCircles(this.checker);
    this.checker?.check(
      this.generatedEarlier + this.generated(),
      this.entries.reduce((sum, entry) => sum + entry.waiting, streets.waitingAtSources),
      this.offLane().length,
    );
    if (this.checker) plazas?.check(this.checker);
  }

  /** `Vehicles.earliestStop`, after a step. */
  earliestStop(): number {
    return this.kernel.phases.earliestStop();
  }

  /** `FrameRows.addLanes`. */
  fillFrameRows(end: number): void {
    // Joining the kernel to the run has to wait for its first step.
    if (this.world.clock.step === 0) this.frameRows.addLanes(end);
    else this.kernel.phases.fillFrameRows(end);
  }

  /** The vehicles that are on the road and in no lane, each with the lane and the place at which it is shown. */
  offLane(): { vehicle: number; lane: number; position: number; booth?: number; isInMedian?: boolean }[] {
    return [...this.streets.offLane(), ...(this.plazas?.vehicles() ?? [])];
  }

  /** The vehicle on the road that has this id, or NONE. */
  findVehicle(id: number): number {
    const { vehicles, clock } = this.world;
    if (this.indexedAt !== clock.step) {
      this.indexedAt = clock.step;
      this.byId.clear();
      for (let vehicle = 0; vehicle < vehicles.extent; vehicle += ROW_WIDTH)
        if (vehicles.id[vehicle] !== 0) this.byId.set(vehicles.id[vehicle], vehicle);
    }
    return this.byId.get(id) ?? NONE;
  }

  resetTotals(): void {
    const { world } = this;
    this.generatedEarlier += this.generated();
    for (const table of Object.values(this.tables())) table.fill(0);
    world.detectors.resetTotals();
    this.streets.carryOver(this.inStreetPlazas());
  }

  private clearLaneColumn(column: number): void {
    const { totals } = this.world.lanes;
    for (let at = column; at < totals.length; at += LaneTotal.width) totals[at] = 0;
  }

  /** Zeroes the longest queues of a period or an interval that is beginning. */
  clearMaxima(column: 'maxQueueInPeriod' | 'maxQueueInInterval'): void {
    this.clearLaneColumn(LaneTotal[column]);
    this.world.crossings.clearMaxima(column);
    this.plazas?.clearMaxima(column);
  }

  totals(): Totals {
    const { links, lanes, vehicles, detectors, clock } = this.world;
    for (let link = 0; link < links.count; link++) links.totals[link * LinkTotal.width + LinkTotal.nowVehicles] = 0;
    this.clearLaneColumn(LaneTotal.nowVehicles);
    for (let vehicle = 0; vehicle < vehicles.extent; vehicle += ROW_WIDTH) {
      const lane = vehicles.lane[vehicle];
      if (lane === NONE || vehicles.id[vehicle] === 0) continue;
      lanes.totals[lanes.rowAt(lane, vehicles.position[vehicle]) + LaneTotal.nowVehicles]++;
      links.add(lanes.link[lane], LinkTotal.nowVehicles, 1);
    }
    for (const { link, waiting } of this.entries) links.totals[link * LinkTotal.width + LinkTotal.nowWaiting] = waiting;
    for (const { link, lane, position } of this.plazas?.vehicles() ?? []) {
      lanes.totals[lanes.rowAt(lane, position) + LaneTotal.nowVehicles]++;
      links.add(link, LinkTotal.nowVehicles, 1);
    }
    this.streets.takeStock(this.inStreetPlazas());
    return {
      seconds: clock.runTime,
      ...this.copyTables(),
      detectors: detectors.totals(),
      fuel: this.world.fuel.totals(
        this.offLane().map(({ vehicle, lane }) => ({ bus: vehicle, link: lanes.link[lane] })),
      ),
    };
  }

  describe(): RunDescription {
    const { links, detectors, buses, types, scenario } = this.world;
    return {
      links: links.descriptions,
      detectors: detectors.descriptions,
      busRoutes: buses.routes.map(({ id }) => ({ id })),
      ...this.streets.describe(),
      ...this.freeways.describe(),
      ...this.world.crossings.describe(),
      ...this.plazas?.description,
      fleets: { street: types.fleetNames('street'), freeway: types.fleetNames('freeway') },
      driving: scenario.run.driving ?? 'corsim',
      rateSet: this.world.fuel.rateSet,
      intervalSeconds: scenario.run.intervalSeconds,
      periodSeconds: scenario.periods.map(({ seconds }) => seconds),
      startClockSeconds: clockSeconds(scenario.run.startClock),
    };
  }

  /** The tables themselves may be views of the kernel's whole memory, which is nothing to hand out. */
  private copyTables(): Tables {
    const copies = (this.copies ??= {} as Tables);
    for (const [name, table] of Object.entries(this.tables()) as [keyof Tables, Float64Array][])
      (copies[name] ??= new Float64Array(table.length)).set(table);
    return copies;
  }

  private tables(): Tables {
    const { links, lanes, buses, crossings } = this.world;
    return {
      links: links.totals,
      lanes: lanes.totals,

      busRoutes: buses.totals,
      ...this.streets.tables,
      ...this.freeways.tables,
      ...(crossings.gates.length > 0 && { crossings: crossings.totals }),
      ...this.plazas?.tables,
    };
  }

  private inStreetPlazas(): number[] {
    const { isFreeway } = this.world.links;
    return this.plazas?.vehicles().flatMap(({ vehicle, link }) => (isFreeway[link] === 0 ? [vehicle] : [])) ?? [];
  }

  /** By entries and by sources, since the totals were reset. */
  private generated(): number {
    const { totals } = this.world.links;
    let vehicles = 0;
    for (let row = 0; row < totals.length; row += LinkTotal.width)
      vehicles += totals[row + LinkTotal.generated] + totals[row + LinkTotal.sourced];
    return vehicles;
  }
}

import {
  EntryQueue,
  NONE,
  type Gateway,
  type InvariantChecker,
  type PlazaRoad,
  type Whole,
  type World,
} from '@corsim/core/internal';
import type { ByMovement, NodeControl } from '@corsim/scenario';
import { controlsByNode } from '@corsim/scenario/internal';
import type {
  ApproachIndications,
  ControlTable,
  FrameDriveway,
  FrameIncident,
  FramePriority,
  RunDescription,
  Totals,
  WaitCause,
} from '@corsim/txd';
import { turnCode } from '@corsim/txd/internal';
import { Access } from './access/access.js';
import type { Displays } from './control/external.js';
import { YIELD } from './control/indications.js';
import { SignalWatch } from './control/priority/signal-watch.js';
import { reviewService } from './control/service.js';
import { enterVehicles } from './demand/entries.js';
import { Crosswalks } from './friction/crosswalks.js';
import { StreetPlazaRoad } from './friction/plaza-road.js';
import { SourceQueues } from './friction/source-queues.js';
import { Sources } from './friction/sources.js';
import { beginLink, beginRoute } from './junctions/crossing.js';
import { Gridlock } from './junctions/gridlock.js';
import { holdUpOf } from './following/hold-up.js';
import { changeLanes } from './lane-changing/lane-changes.js';
import { moveLinks } from './following/movement.js';
import { Trains } from './rail/trains.js';
import { type OffLane, offLaneVehicles } from './off-lane.js';
import { circulate } from './roundabouts/circulation.js';
import { reviewGoals } from './routing/route.js';
import { showIndications } from './junctions/signal-changes.js';
import { carryOver, takeStock } from './stock.js';
import { checkCircles, checkCrossings } from './street-checks.js';
import { serveStation } from './transit/dwelling.js';
import { Streets } from './streets.js';

/** The surface streets, as the engine drives them: one method for each phase of a step. */
export class StreetModel implements Gateway {
  readonly entries: EntryQueue[];
  readonly move = (): void => moveLinks(this.streets);
  private readonly streets: Streets;
  private readonly sourceQueues: SourceQueues;
  private readonly sources: Sources;
  private readonly crosswalks: Crosswalks;
  private readonly trains: Trains;
  private readonly access: Access | undefined;
  private readonly gridlock: Gridlock;
  private readonly watches: SignalWatch[];
  /** By movement. */
  private readonly turnCodes: Uint8Array;

  constructor(private readonly world: World) {
    const streets = (this.streets = new Streets(world, showIndications));
    this.sourceQueues = new SourceQueues(world.links);
    this.sources = new Sources(streets, this.sourceQueues);
    this.crosswalks = new Crosswalks(streets);
    this.access = Access.of(streets, this.sourceQueues);
    this.gridlock = new Gridlock(streets);
    const { actuated } = streets.controls;
    this.watches = actuated.priorities.map(({ node }) => new SignalWatch(streets, node, actuated.priorityRow(node)));
    const { names, link } = streets.movements;
    this.turnCodes = Uint8Array.from(names, (name, movement) => turnCode(streets.network.links[link[movement]], name));
    this.entries = [...streets.entryLinks].map((link) => new EntryQueue(world, link));
    this.trains = new Trains(streets, this.entries);
  }

  connect(freeways: Gateway): void {
    this.streets.gateway = freeways;
  }

  applyPeriod(index: number): void {
    const { streets } = this;
    const period = this.world.scenario.periods[index];
    streets.turns.update(period);
    streets.paths.update(period.interchangeTrips);
    streets.laneUse.update(period.streetOperations, streets.turns.shares);
    for (const operation of period.streetOperations)
      streets.drivers.setLink(streets.links.indexOf(operation), operation);
    streets.controls.update(period.controls);
    for (const { node, control } of controlsByNode(period.controls)) streets.rightOfWay.update({ ...control, node });
    streets.blockages.update(period.parking);
    streets.stations.update(period.busDwells);
    this.sources.update(period.sources);
    this.access?.update(index);
    this.crosswalks.update(period);
    for (let link = 0; link < streets.network.linkCount; link++) reviewService(streets, link);
    if (index > 0) reviewGoals(streets);
  }

  /** `show` and `actuate` are called in place of this model's own, so that the engine can have its kernel do those. */
  control(show?: (link: number, packed: number, amberSeconds: number) => void, actuate?: () => void): void {
    for (const watch of this.watches) watch.ask();
    if (actuate) actuate();
    else this.actuate();
    this.streets.controls.advance(show);
    for (const watch of this.watches) watch.answer();
    this.crosswalks.advance();
    this.streets.blockages.advance();
    this.streets.crossings.advance();
    this.trains.advance();
    this.streets.turns.followProfiles();
    circulate(this.streets);
    this.access?.beforeMovement();
  }

  /** Moves the actuated controllers on by a second. */
  actuate(): void {
    this.streets.controls.actuated.advance();
  }

  /** Lets the drivers on a link see its new indications. */
  show(link: number, packed: number, amberSeconds: number): void {
    showIndications(this.streets, link, packed, amberSeconds);
  }

  changeLanes(): void {
    if (this.gridlock.isDue()) this.gridlock.review();
    changeLanes(this.streets);
  }

  enter(): void {
    this.world.entries.reserve(this.entries.length, 'street');
    this.enterReserved();
  }

  /** Buses pull in and out at stations, and cars at driveways. `exchange` may have the kernel call `exchangeReserved`. */
  serveCurbs(exchange = (): void => this.exchangeReserved()): void {
    for (const station of this.streets.stations.all) serveStation(this.streets, station);
    if (this.sources.count > 0) {
      this.world.vehicles.reserve(this.sources.count);
      exchange();
    }
    this.access?.afterMovement();
  }

  /** The sources and sinks, where the vehicles already have room for all that may come. */
  exchangeReserved(): void {
    this.sources.exchangeVehicles();
  }

  clearDistance(lane: number): number {
    const { lanes, controls, movements, blockages, crossings } = this.streets;
    const link = lanes.link[lane];
    let mustStop = false;
    for (let movement = movements.first[link]; movement < movements.first[link + 1]; movement++)
      if (controls.indication[movement] >= YIELD) mustStop = true;
    return Math.min(mustStop ? lanes.end[lane] : Infinity, blockages.nextStop(lane, 0), crossings.nextStop(link, 0));
  }

  admit(vehicle: Whole, lane: Whole): void {
    const link = this.world.lanes.link[lane];
    this.world.lanes.append(vehicle, lane);
    beginRoute(this.streets, vehicle, link);
    beginLink(this.streets, vehicle, link, NONE);
  }

  /** Buses that are out of the traffic, in a bay. */
  busesInBays(): { bus: number; link: number }[] {
    const bays = this.streets.stations.all.filter(({ settings }) => settings.bay);
    return bays.flatMap(({ berthed, link }) => berthed.map((bus) => ({ bus, link })));
  }

  /** Those buses, and every other vehicle that is on the road and in no lane. */
  offLane(): OffLane[] {
    return [...offLaneVehicles(this.streets), ...(this.access?.inMedians() ?? [])];
  }

  /** Those vehicles, and the cars that wait to come out of driveways. */
  besideTheRoad(): { vehicle: number; link: number }[] {
    const onRoad = this.offLane().map(({ vehicle, lane }) => ({ vehicle, link: this.world.lanes.link[lane] }));
    return [...onRoad, ...this.sources.waiting(), ...(this.access?.inDriveways() ?? [])];
  }

  get waitingAtSources(): number {
    return this.sourceQueues.total;
  }

  drivewayStates(): FrameDriveway[] | undefined {
    return this.access?.states();
  }

  plazaRoad(): PlazaRoad {
    return new StreetPlazaRoad(this.streets);
  }

  /** Why a vehicle stands: a cause of its own, or the vehicle that is in its way. */
  holdUpOf(vehicle: number): WaitCause | number {
    return holdUpOf(this.streets, vehicle);
  }

  /** These two are for extensions. `setSignal` says whether there is such a node. */
  setSignal(node: number, displays: Displays | undefined): boolean {
    const { streets } = this;
    const isKnown = streets.controls.setExternal(node, displays);
    for (const link of streets.network.approaches.get(node) ?? []) reviewService(streets, link);
    return isKnown;
  }

  setTurnShares(link: number, shares: Partial<ByMovement> | undefined): void {
    this.streets.turns.override(link, shares);
  }

  /** As a frame codes it. */
  turnOf(vehicle: number, _link?: number): number {
    return this.turnCodes[this.world.vehicles.movement[vehicle]];
  }

  signalStates(): ApproachIndications[] {
    return this.streets.controls.states();
  }

  priorityStates(): { priorities?: FramePriority[] } {
    return this.watches.length > 0 ? { priorities: this.watches.map((watch) => watch.state()) } : {};
  }

  blockageStates(): FrameIncident[] {
    return this.streets.blockages.states();
  }

  checkCircles(checker: InvariantChecker): void {
    checkCircles(this.streets, checker);
  }

  checkCrossings(checker: InvariantChecker): void {
    checkCrossings(this.streets, checker);
  }

  describe(): Pick<
    RunDescription,
    'phases' | 'priorities' | 'busStations' | 'sections' | 'crosswalks' | 'driveways' | 'medians' | 'roundaboutLanes'
  > {
    const { links, scenario } = this.world;
    return {
      phases: this.streets.controls.actuated.phases,
      ...(this.watches.length > 0 && { priorities: this.streets.controls.actuated.priorities }),
      busStations: this.streets.stations.all.map(({ settings, link }) => ({ id: settings.id, link })),
      ...(this.crosswalks.places.length > 0 && { crosswalks: this.crosswalks.places }),
      ...(this.streets.roundabouts.lanes.length > 0 && { roundaboutLanes: this.streets.roundabouts.lanes }),
      ...this.access?.describe(),
      sections: scenario.streets.sections.map((section) => ({
        id: section.id,
        links: section.links.map((link) => links.indexOf(link)),
      })),
    };
  }

  controlTables(controls: readonly NodeControl[]): ControlTable[] {
    return controls.flatMap((control) => this.streets.controls.table(control));
  }

  /** The street tables, which the caller may reset. */
  get tables(): Pick<
    Totals,
    'movements' | 'phases' | 'priorities' | 'busStations' | 'crosswalks' | 'driveways' | 'medians' | 'roundaboutLanes'
  > {
    const { totals, controls, stations, roundabouts } = this.streets;
    return {
      movements: totals,
      phases: controls.actuated.totals,
      ...(this.watches.length > 0 && { priorities: controls.actuated.priorityTotals }),
      busStations: stations.totals,
      ...(this.crosswalks.places.length > 0 && { crosswalks: this.crosswalks.totals }),
      ...(roundabouts.lanes.length > 0 && { roundaboutLanes: roundabouts.totals }),
      ...this.access?.tables,
    };
  }

  /** As `enter`, where the vehicles already have room for all that may come. */
  enterReserved(): void {
    const { entryLinks } = this.streets;
    for (let i = 0; i < entryLinks.length; i++) enterVehicles(this.streets, entryLinks[i]);
  }

  carryOver(inPlazas: readonly number[] = []): void {
    carryOver(this.streets, inPlazas, this.offLane());
  }

  takeStock(inPlazas: readonly number[] = []): void {
    takeStock(this.streets, inPlazas, this.offLane());
    this.sourceQueues.takeStock();
  }
}

import { NONE, type EntryQueue, type Gateway, type PlazaRoad, type Whole, type World } from '@corsim/core/internal';
import type { MeteringStrategy } from '@corsim/metering';
import type { Frame, NetworkLayout, RunDescription, SurveillanceResult, Totals, WaitCause } from '@corsim/txd';
import { enterVehicles } from './demand/entries.js';
import { beginLink, bookArrival, chooseDestination } from './driving/crossing.js';
import { holdUpOf } from './driving/hold-up.js';
import { changeLanes } from './driving/lane-changes.js';
import { moveLanes } from './driving/movement.js';
import { FITTED } from './fitted.js';
import { Freeways } from './freeways.js';
import { laneAlignments, warningSigns } from './layout.js';
import { Gates } from './operations/gates.js';
import { Incidents } from './operations/incidents.js';
import { LaneRules } from './operations/lane-rules.js';
import { Merges } from './operations/merges.js';
import { FreewayPlazaRoad } from './operations/plaza-road.js';
import { EVERYONE } from './operations/road-users.js';
import { ZoneKind } from './operations/zones.js';

/** The freeways, as the engine drives them: one method for each phase of a step. */
export class FreewayModel implements Gateway {
  readonly entries: readonly EntryQueue[];
  readonly changeLanes = (): void => changeLanes(this.freeways);
  readonly move = (): void => moveLanes(this.freeways);
  private readonly freeways: Freeways;
  private readonly incidents: Incidents;
  private readonly gates: Gates;
  private readonly laneRules: LaneRules;
  private readonly merges: Merges;
  /** By destination. */
  private readonly destinationNodes: Float64Array;

  /** `meteringStrategies`, by node, take the place of the scenario's. */
  constructor(
    private readonly world: World,
    meteringStrategies: Readonly<Record<number, MeteringStrategy>> = {},
  ) {
    const freeways = (this.freeways = new Freeways(world, meteringStrategies));
    const { network, zones, segments } = freeways;
    this.entries = freeways.entries;
    this.incidents = new Incidents(world, network, zones);
    this.gates = new Gates(world, zones);
    this.laneRules = new LaneRules(world, network, zones, freeways.users);
    this.merges = new Merges(world, network, segments, zones);
    this.destinationNodes = Float64Array.from(segments.destinations, ({ node }) => node);
    zones.tabulate();
  }

  connect(streets: Gateway): void {
    this.freeways.gateway = streets;
  }

  applyPeriod(index: number): void {
    const period = this.world.scenario.periods[index];
    this.freeways.trips.update(period, this.world.clock.runTime);
    this.freeways.meters.update(period.meters);
    this.laneRules.update(period.hovLanes);
  }

  control(): void {
    this.freeways.trips.review();
    this.freeways.meters.advance();
    this.incidents.advance();
    this.gates.advance();
    this.freeways.capacities.advance();
    this.merges.advance();
  }

  enter(): void {
    this.world.entries.reserve(this.entries.length);
    this.enterReserved();
  }

  /** At the end of each second after the warm-up. */
  processDetectors(): void {
    this.freeways.detectors.process();
  }

  clearDistance(lane: Whole): number {
    const { zones, laneEnds } = this.freeways;
    let distance = laneEnds.becomesExit[lane] === 1 ? Infinity : laneEnds.endsAt[lane];
    for (let zone = zones.first[lane]; zone !== NONE; zone = zones.next[zone]) {
      const stopsAll = zones.kind[zone] === ZoneKind.meter || zones.barred[zone] === EVERYONE;
      if (stopsAll && zones.start[zone] >= 0) distance = Math.min(distance, zones.start[zone]);
    }
    return distance;
  }

  admit(vehicle: Whole, lane: Whole): void {
    const { freeways } = this;
    const { vehicles } = freeways;
    vehicles.flags[vehicle] = vehicles.destination[vehicle] = 0;
    beginLink(freeways, vehicle, lane);
    chooseDestination(freeways, vehicle, freeways.lanes.link[lane]);
    bookArrival(freeways, vehicle, lane, vehicles.speed[vehicle] > FITTED.crawlSpeed ? FITTED.timedArrivalShare : 0);
  }

  plazaRoad(): PlazaRoad {
    return new FreewayPlazaRoad(this.freeways);
  }

  /** Why a vehicle stands: a cause of its own, or the vehicle that is in its way. */
  holdUpOf(vehicle: number): WaitCause | number {
    const holdUp = holdUpOf(this.freeways, vehicle);
    return typeof holdUp === 'string' && this.gates.holds(vehicle) ? 'crossing' : holdUp;
  }

  /** These two are for extensions. Each says whether there is such a meter or off-ramp. */
  setMeter(node: number, setting: number | 'green' | 'red' | undefined): boolean {
    const meter = this.freeways.meters.at(node);
    if (meter) meter.setting = setting;
    return meter !== undefined;
  }

  setExitShare(link: number, percent: number | undefined): boolean {
    const exit = this.freeways.segments.exitAt[link];
    if (exit !== NONE) this.freeways.trips.overrideExit(exit, percent);
    return exit !== NONE;
  }

  /** As a frame gives it: 0 left, 1 through and 2 right. */
  turnOf(vehicle: number, link: number): number {
    const { segments, vehicles, exits } = this.freeways;
    const exit = segments.exitAt[link];
    return exit === vehicles.destination[vehicle] ? 1 - exits.side[exit] : 1;
  }

  destinationNodeOf(vehicle: number): number {
    return this.destinationNodes[this.freeways.vehicles.destination[vehicle]];
  }

  meterStates(): Frame['meters'] {
    return this.freeways.meters.states();
  }

  incidentStates(): Frame['incidents'] {
    return this.incidents.states();
  }

  describe(): Pick<RunDescription, 'meters'> {
    return { meters: this.freeways.meters.descriptions };
  }

  layout(): Omit<NetworkLayout, 'controls'> {
    const { freeways } = this;
    return {
      alignments: laneAlignments(freeways),
      warningSigns: warningSigns(freeways),
      originDestinations: freeways.trips.byPeriod(),
    };
  }

  surveillance(): SurveillanceResult[] {
    return this.freeways.detectors.results();
  }

  /** The freeway tables, which the caller may reset. */
  get tables(): Pick<Totals, 'meters'> {
    return { meters: this.freeways.meters.totals };
  }

  /** As `enter`, where the vehicles already have room for all that may come. */
  enterReserved(): void {
    const { entryLinks } = this.freeways;
    for (let i = 0; i < entryLinks.length; i++) enterVehicles(this.freeways, entryLinks[i]);
  }
}

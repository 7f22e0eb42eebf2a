import { downstreamFirst, NONE, type Gateway, type Random, type Shortlist, type World } from '@corsim/core/internal';
import { TURNS } from '@corsim/scenario/internal';
import { MovementTotal } from '@corsim/txd';
import { movementRowCount } from '@corsim/txd/internal';
import { Controls, type Display } from './control/controls.js';
import { RightOfWay } from './junctions/right-of-way.js';
import { type Movements, RIGHT } from './network/movements.js';
import { Paths } from './routing/paths.js';
import { TurnShares } from './routing/turn-shares.js';
import { Drivers } from './following/drivers.js';
import { ReadAhead } from './following/read-ahead.js';
import { Move } from './following/move.js';
import { Blockages } from './friction/blockages.js';
import { Gates } from './rail/gates.js';
import { Tracks } from './rail/tracks.js';
import { Stations } from './transit/stations.js';
import { Conflicts } from './junctions/conflicts.js';
import { LaneUse } from './network/lane-use.js';
import { Roundabouts } from './roundabouts/roundabouts.js';
import { StreetNetwork } from './network/network.js';

const MISSES = ['lane', 'gridlock', 'served'] as const;

/** Everything that the phases of a street step read and write. */
export class Streets {
  readonly vehicles: World['vehicles'];
  readonly lanes: World['lanes'];
  readonly links: World['links'];
  readonly clock: World['clock'];
  readonly network: StreetNetwork;
  readonly movements: Movements;
  readonly roundabouts: Roundabouts;
  readonly laneUse: LaneUse;
  readonly conflicts: Conflicts;
  readonly rightOfWay: RightOfWay;
  readonly drivers: Drivers;
  readonly turns: TurnShares;
  readonly paths: Paths;
  readonly controls: Controls;
  readonly blockages: Blockages;
  readonly crossings: Gates;
  readonly tracks: Tracks;
  readonly stations: Stations;
  readonly random: Random;
  /** By link: whether it has a blockage, a gate, a tram track or a bus station, which most links never pay for. */
  readonly isObstructed: Uint8Array;
  readonly isEntry: Uint8Array;
  readonly entryLinks: Int32Array;
  /** The links that have a length, each after those that it feeds. */
  readonly order: Int32Array;
  /** The freeway model, at interface nodes. */
  gateway: Gateway | undefined;
  /** Called for each vehicle that crosses a stop line, when the invariants are being checked. */
  onCrossing: ((vehicle: number, link: number) => void) | undefined;

  /** By lane: the vehicles of a queue that have left since it started, or NONE when none is discharging. */
  readonly served: Int32Array;
  /** By lane: when its green began or the last of those vehicles was due at the line. */
  readonly lastDue: Float64Array;
  /** By lane: the vehicle that has waited longest to merge into it, and the last step in which it said so. */
  readonly claimant: Int32Array;
  readonly claimedAt: Int32Array;
  /** By link: when its green began, and when a vehicle last pulled away from its stop sign. */
  readonly greenStart: Float64Array;
  readonly lastStopDeparture: Float64Array;
  /** By movement: whether the controls in force ever let it go, and whether drivers still count on that. */
  readonly isPlanned: Uint8Array;
  readonly isServed: Uint8Array;
  /** By movement: when its last red began. */
  readonly redSince: Float64Array;
  /** By movement: the clock time until which pedestrians are in its way. */
  readonly pedestriansUntil: Float64Array;
  /** By movement: whether a crosswalk's flow takes the place of its link's class of pedestrians. */
  readonly meetsCrosswalk: Uint8Array;
  /** By link: when its signal was last preempted. */
  readonly preemptedAt: Float64Array;
  /** By link: when its queue began to reach into the upstream intersection, or NONE. */
  readonly spillbackSince: Float64Array;
  /** Its one cell says how many links that is true of. */
  readonly spillbacks = new Int32Array(1);
  /** By link: the step of its last phase failure. */
  readonly failedAt: Int32Array;
  /** Drivers who found, in their last move, that they might want another lane. */
  readonly changers: Shortlist;
  readonly readAhead: ReadAhead;
  /** The move that is being planned. */
  readonly move = new Move();
  /** Room for a weight for each movement of a link. */
  readonly weights = new Float64Array(TURNS.length);
  readonly totals: Float64Array;

  /** `show` has the drivers on a link react to what its signal now shows. */
  constructor(
    readonly world: World,
    show: (streets: Streets, ...display: Parameters<Display>) => void,
  ) {
    ({ vehicles: this.vehicles, lanes: this.lanes, links: this.links, clock: this.clock } = world);
    const network = (this.network = new StreetNetwork(world));
    const { linkCount, laneCount, movements } = network;
    this.movements = movements;
    this.isObstructed = new Uint8Array(linkCount);
    this.random = world.trafficStream(-1);
    this.isEntry = Uint8Array.from(network.links, (_, link) => Number(world.links.descriptions[link].isEntry));
    this.entryLinks = Int32Array.from(network.links.keys()).filter((link) => this.isEntry[link] === 1);
    const receivers = network.links.map((_, link) => network.receiversOf(link));
    this.order = Int32Array.from(downstreamFirst(receivers).filter((link) => this.isEntry[link] === 0));
    this.changers = world.vehicles.createShortlist();
    this.readAhead = new ReadAhead(world, movements, this.order);
    this.served = new Int32Array(laneCount).fill(NONE);
    this.lastDue = new Float64Array(laneCount);
    this.claimant = new Int32Array(world.lanes.count);
    this.claimedAt = new Int32Array(world.lanes.count).fill(-2);
    this.greenStart = new Float64Array(linkCount).fill(-Infinity);
    this.lastStopDeparture = this.greenStart.slice();
    this.preemptedAt = this.greenStart.slice();
    this.isPlanned = new Uint8Array(movements.count);
    this.isServed = this.isPlanned.slice();
    this.redSince = new Float64Array(movements.count);
    this.pedestriansUntil = new Float64Array(movements.count);
    this.meetsCrosswalk = new Uint8Array(movements.count);
    this.spillbackSince = new Float64Array(linkCount).fill(NONE);
    this.failedAt = new Int32Array(linkCount).fill(NONE);
    this.totals = new Float64Array(movementRowCount(world.links.descriptions) * MovementTotal.width);
    this.roundabouts = new Roundabouts(world, network);
    this.laneUse = new LaneUse(world, network, this.roundabouts.entrySlots);
    this.conflicts = new Conflicts(world, network, this.roundabouts.circles);
    this.drivers = new Drivers(world, network);
    this.rightOfWay = new RightOfWay(network, this.conflicts, this.drivers.behaviour, this.drivers.driving);
    this.turns = new TurnShares(world, network);
    this.paths = new Paths(world, network);
    this.blockages = new Blockages(world, network, this.isObstructed);
    this.crossings = new Gates(world, network, this.drivers, this.isObstructed);
    this.tracks = new Tracks(world, network, this.isObstructed);
    this.stations = new Stations(world, network, this.isObstructed);
    this.controls = new Controls(world, network, this.conflicts, (link, packed, amberSeconds) =>
      show(this, link, packed, amberSeconds),
    );
    this.controls.begin();
  }

  /** What a vehicle's movement is shown. */
  shownTo(vehicle: number): number {
    return this.controls.indication[this.vehicles.movement[vehicle]];
  }

  /** Whether a movement may go on red, after a stop. */
  turnsOnRed(movement: number): boolean {
    return this.movements.kind[movement] === RIGHT && this.laneUse.hasRightOnRed[this.movements.link[movement]] === 1;
  }

  slotOf(lane: number): number {
    return (lane - this.links.firstLane[this.lanes.link[lane]]) | 0;
  }

  laneAt(link: number, slot: number): number {
    return (this.links.firstLane[link] + slot) | 0;
  }

  /** Notes and reports that a link has begun, or has ceased, to have a vehicle standing in the upstream intersection. */
  setSpillback(link: number, isFull: boolean): void {
    const { clock, spillbackSince } = this;
    this.world.notify(
      isFull
        ? { kind: 'spillbackStarted', link }
        : { kind: 'spillbackEnded', link, seconds: clock.time - spillbackSince[link] },
    );
    this.spillbacks[0] += isFull ? 1 : -1;
    spillbackSince[link] = isFull ? clock.time : NONE;
  }

  reportMissedTurn(vehicle: number, link: number, reason: number): void {
    this.world.notify({ kind: 'missedTurn', vehicle: this.vehicles.id[vehicle], link, reason: MISSES[reason] });
  }
}

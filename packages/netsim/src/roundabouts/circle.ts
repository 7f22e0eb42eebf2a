import { JAM_GAP, NONE, ROUNDING, type World } from '@corsim/core/internal';
import { type CircleExit, feetRound, type RoundaboutLayout, Track } from '@corsim/scenario/internal';
import { FITTED } from '../fitted.js';
import { EDGES_PAST } from '../following/flags.js';
import type { YieldLine } from './yield-line.js';

export interface Exit extends CircleExit {
  /** NONE where the network ends. */
  link: number;
  /** Of its crosswalk. */
  zone?: { busyUntil: number };
}

/** A lane that enters the circle, or its bypass. */
export interface Gate {
  circle: Circle;
  link: number;
  lane: number;
  at: number;
  /** A bypass gives way only to those who leave by its exit. */
  bypassTo?: Exit;
  /** A free bypass has none. */
  line?: YieldLine;
  /** Cars that have passed it in this step. */
  passing: number;
  totals: Float64Array;
}

export interface Way {
  gate: Gate;
  movement: number;
  track: number;
  exit: Exit;
  feet: number;
  mergeFeet: number;
}

/** A vehicle between its yield line and its exit. Its `position` counts from that line. */
export interface Circulating {
  vehicle: number;
  id: number;
  way: Way;
  /** Feet that it had driven on reaching the line. */
  lineAt: number;
  /** NONE where the network ends. */
  exitLane: number;
  /** Its front is on the next link, and its rear still in the circle. */
  hasLeft: boolean;
  /** The vehicle at an exit, itself or one that is half out, that kept it to a crawl in its last move. */
  heldBy: Circulating | undefined;
  /** The last step in which its move was begun. */
  begunAt: number;
}

/** The nearest vehicle ahead, and the feet to its rear. */
export interface Leader {
  leader: Circulating | undefined;
  gap: number;
}

/** One roundabout, and the vehicles in it. */
export class Circle {
  readonly circumference: number;
  readonly gates: Gate[] = [];
  traffic: Circulating[] = [];

  /** `speed` is in ft/s. */
  constructor(
    private readonly vehicles: World['vehicles'],
    readonly layout: RoundaboutLayout,
    readonly speed: number,
    readonly exits: readonly Exit[],
  ) {
    this.circumference = layout.circumference;
  }

  /** `link` is the approach by the leg to `toNode`. */
  addCrosswalk(link: number, toNode: number, crosswalk: { perHour: number; zone: Exit['zone'] }): void {
    for (const exit of this.exits) if (exit.toNode === toNode) exit.zone = crosswalk.zone;
    for (const gate of this.gates) if (gate.link === link && gate.line) gate.line.crosswalk = crosswalk;
  }

  /** A vehicle whose front is inside another, if there is one. */
  overlapping(): number | undefined {
    const overlaps = (each: Circulating): boolean =>
      !each.hasLeft && this.leaderAt(each.way.track, each.way.gate, this.driven(each), each.vehicle).gap < -ROUNDING;
    return this.traffic.find(overlaps)?.id;
  }

  /** Feet from its yield line to its front. */
  driven({ vehicle, lineAt }: Circulating): number {
    return this.vehicles.odometer[vehicle] + this.vehicles.position[vehicle] - lineAt;
  }

  /** Feet that a vehicle has still to go to a place, or infinity if it leaves before that. */
  feetTo(each: Circulating, at: number): number {
    const { gate, feet } = each.way;
    const ahead = (feetRound(gate.at, at, this.circumference) || this.circumference) - this.driven(each);
    return ahead >= 0 && ahead + this.driven(each) < feet ? ahead : Infinity;
  }

  /** For a vehicle `feet` beyond a gate. The gap is below 0 where a vehicle lies across the place. Only the part of it that is in the circle counts. */
  leaderAt(track: number, gate: Gate, feet: number, vehicle: number): Leader {
    const nearest: Leader = { leader: undefined, gap: Infinity };
    const isBypass = track === Track.bypass;
    const edgesPast = (this.vehicles.flags[vehicle] & EDGES_PAST) !== 0;
    for (const other of this.traffic) {
      if (other.vehicle === vehicle || (edgesPast && other.hasLeft)) continue;
      if (other.way.track !== track || (isBypass && other.way.gate !== gate)) continue;
      const driven = this.driven(other);
      const front = Math.min(driven, other.way.feet + other.way.mergeFeet);
      const extent = front - Math.max(0, driven - this.vehicles.length[other.vehicle]);
      const toFront = isBypass
        ? front - feet
        : feetRound(gate.at + feet, other.way.gate.at + front, this.circumference);
      const gap = toFront - extent;
      if (extent < 0 || toFront < 0 || gap >= nearest.gap) continue;
      nearest.leader = other;
      nearest.gap = gap;
    }
    return nearest;
  }

  /** The share of a track that its vehicles, and one more of this length, would fill if they stood. */
  fullness(track: number, length: number): number {
    let feet = 0;
    for (const { way, vehicle } of this.traffic)
      if (way.track === track) feet += this.vehicles.length[vehicle] + JAM_GAP;
    return feet > 0 ? (feet + length + JAM_GAP) / this.circumference : 0;
  }

  /** Whether a vehicle stands in the circle itself for want of room at an exit. One that is half out of it counts. */
  blocks({ way, heldBy, hasLeft, vehicle }: Circulating): boolean {
    return way.track !== Track.bypass && (hasLeft ? this.vehicles.speed[vehicle] === 0 : heldBy !== undefined);
  }

  /** Whether a way leads into a queue that has filled much of its track. One who joined that would block the exits. */
  isJammed({ gate, track, feet }: Way): boolean {
    if (track === Track.bypass || this.fullness(track, 0) < FITTED.jammedCircle) return false;
    return this.traffic.some(
      (other) =>
        other.way.track === track &&
        this.vehicles.speed[other.vehicle] < FITTED.stopSpeed &&
        feetRound(gate.at, other.way.gate.at + this.driven(other), this.circumference) < feet,
    );
  }

  /** The lane that the longest-held vehicle waits to leave into, or NONE. */
  blockedLane(): number {
    const held = this.traffic.filter((each) => this.blocks(each) && (each.heldBy ?? each).exitLane !== NONE);
    const since = ({ vehicle }: Circulating): number => this.vehicles.stoppedAt[vehicle];
    const first = held.sort((a, b) => since(a) - since(b)).at(0);
    return (first?.heldBy ?? first)?.exitLane ?? NONE;
  }
}

import { newPose, type Network, type Road } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import { MPH_PER_FPS } from '../results/format.js';
import { OWN_FLEET, shortNode, type Snapshot, Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { BAY_DEPTH, type Berths } from './berths.js';
import {
  colourOf,
  EMERGENCY,
  FLEETS,
  packColour,
  SCALE,
  scaleStep,
  TOP_MPH,
  TURNS,
  type Colouring,
} from './palette.js';
import { placeInFan, type Fan } from './plazas.js';
import { Shape, type Sprites } from './sprites.js';
import { placeBody, placeInCircle, placeOnTrack, trackBetween, trackOut, type Leg, type Place } from './tracks.js';

/** The middle of a vehicle, its heading and its level. */
const POSE_WIDTH = 5;
const BUS = 3;
/** Feet by which a move's ends may together lie aside of each other's headings. Its line then strays by an eighth of it. */
const STRAIGHT = 6;
/** Feet from a ramp's end within which it may overlap its mainline. */
const GORE = 300;
const SHAPES = [Shape.car, Shape.truck, Shape.car, Shape.bus];
const WIDTHS = [6.4, 8.4, 6.4, 8.6];

const COLOURS = {
  fleet: FLEETS.map(([, paint]) => packColour(colourOf(paint, 'light'))),
  turn: TURNS.map(([, paint]) => packColour(colourOf(paint, 'light'))),
  speed: SCALE.map(packColour),
};

/** That of a car at rest, which has yet to choose a turn. */
export const standingColour = (colouring: Colouring): number => COLOURS[colouring][colouring === 'turn' ? 1 : 0];

/** An emergency vehicle flashes in this for half of each second. */
const BEACON = packColour(colourOf('beacon', 'light'));

/** A move that is not straight, and how far ahead of its track and to the right of it the vehicle starts. */
interface Track {
  legs: Leg[];
  ahead: number;
  right: number;
}

const pose = newPose();

/** Places the vehicles of each second once, and moves them smoothly from one second to the next. */
export class Traffic {
  private readonly placed = new Map<Snapshot, Float32Array>();
  /** By vehicle id: its index in `indexed`. Entries of earlier seconds linger, so each is checked. */
  private indexes = new Int32Array(2 ** 16);
  private indexed: Snapshot | undefined;
  /** By index in `tracked`; null where there is no way along the roads. */
  private readonly tracks = new Map<number, Track | null>();
  private tracked: Snapshot | undefined;
  /** For the start and end of each road: the highest level that meets there. */
  private readonly endLevels: Uint8Array;

  constructor(
    private readonly network: Network,
    private readonly origin: Point,
    private readonly bays: Berths[],
    /** For each of the scenario's own fleets: its place in `FLEETS`, unless it looks like the fleet that it is like. */
    private readonly looks: readonly (number | undefined)[],
    private readonly fans: readonly Fan[] = [],
  ) {
    this.endLevels = Uint8Array.from(
      network.roads.flatMap((road) => [levelAround(road, true), levelAround(road, false)]),
    );
  }

  /** Adds a sprite for each vehicle of `now`, in order, a fraction `t` of the way to `next`. */
  draw(sprites: Sprites, now: Snapshot, next: Snapshot | undefined, t: number, colouring: Colouring): void {
    const from = this.posesOf(now);
    const to = next && t > 0 ? this.posesOf(next) : undefined;
    if (to) this.index(next!);
    const { ids, vehicles } = now;
    const { indexes } = this;
    const colours = COLOURS[colouring];
    if (this.tracked !== now) this.tracks.clear();
    this.tracked = now;
    const unchanged = 1 - t * t * (3 - 2 * t);
    for (let i = 0; i < ids.length; i++) {
      const v = i * VEHICLE_WIDTH;
      const a = i * POSE_WIDTH;
      const speed = vehicles[v + Vehicle.speed];
      const fleet = vehicles[v + Vehicle.fleet] % OWN_FLEET;
      const own = Math.floor(vehicles[v + Vehicle.fleet] / OWN_FLEET);
      const look = own > 0 ? this.looks[own - 1] : undefined;
      const code =
        colouring === 'speed'
          ? scaleStep((speed * MPH_PER_FPS) / TOP_MPH)
          : colouring === 'turn'
            ? vehicles[v + Vehicle.turn]
            : (look ?? fleet);
      let colour = colours[code] ?? colours[1];
      if (look === EMERGENCY && colouring === 'fleet' && t >= 0.5) colour = BEACON;
      let x = from[a];
      let y = from[a + 1];
      let dx = from[a + 2];
      let dy = from[a + 3];
      let level = from[a + 4];
      const k = indexes[ids[i] & (indexes.length - 1)];
      const stays = to !== undefined && next!.ids[k] === ids[i];
      let isStraight = true;
      if (stays) {
        const b = k * POSE_WIDTH;
        const gapX = to[b] - x;
        const gapY = to[b + 1] - y;
        isStraight = Math.abs(gapX * dy - gapY * dx) + Math.abs(gapX * to[b + 3] - gapY * to[b + 2]) < STRAIGHT;
        x += gapX * t;
        y += gapY * t;
        dx += (to[b + 2] - dx) * t;
        dy += (to[b + 3] - dy) * t;
        level = Math.max(level, to[b + 4]);
      } else if (to) {
        // It leaves the network in this second.
        isStraight = false;
        colour = (colour & 0xffffff) | ((255 * (1 - t)) << 24);
      }
      // A vehicle in a plaza is in no lane to keep to.
      if (now.booths?.taken[i] || (stays && next!.booths?.taken[k])) isStraight = true;
      const track = isStraight ? null : this.trackOf(now, i, next!, stays ? k : -1);
      if (track) {
        // It keeps to its lane. What lies between its start and that lane, as in a lane change, shrinks away.
        placeOnTrack(track.legs, t, vehicles[v + Vehicle.length], pose);
        dx = pose.dx;
        dy = pose.dy;
        x = pose.x - this.origin.x + (track.ahead * dx + track.right * dy) * unchanged;
        y = pose.y - this.origin.y + (track.ahead * dy - track.right * dx) * unchanged;
        for (const { road } of track.legs) level = Math.max(level, road.level);
      }
      sprites.add(x, y, dx, dy, vehicles[v + Vehicle.length], WIDTHS[fleet], level, SHAPES[fleet], colour);
    }
  }

  /** `k` is the vehicle's index in `next`, or -1. */
  private trackOf(now: Snapshot, i: number, next: Snapshot, k: number): Track | null {
    let track = this.tracks.get(i);
    if (track !== undefined) return track;
    const read = (column: number): number => now.vehicles[i * VEHICLE_WIDTH + column];
    const start = this.placeIn(now, i);
    const legs =
      k < 0 ? trackOut(start, read(Vehicle.turn), read(Vehicle.speed)) : trackBetween(start, this.placeIn(next, k));
    track = null;
    if (legs) {
      placeOnTrack(legs, 0, read(Vehicle.length), pose);
      const poses = this.posesOf(now);
      const east = poses[i * POSE_WIDTH] + this.origin.x - pose.x;
      const north = poses[i * POSE_WIDTH + 1] + this.origin.y - pose.y;
      track = { legs, ahead: east * pose.dx + north * pose.dy, right: east * pose.dy - north * pose.dx };
    }
    this.tracks.set(i, track);
    return track;
  }

  private placeIn({ vehicles }: Snapshot, i: number): Place {
    const v = i * VEHICLE_WIDTH;
    const road = this.network.roads[vehicles[v + Vehicle.link] | 0];
    const lane = vehicles[v + Vehicle.lane] | 0;
    const beyond = vehicles[v + Vehicle.position] - (road.kind === 'entry' ? 0 : road.length);
    const circling = beyond > 0 && placeInCircle(road, lane, beyond, vehicles[v + Vehicle.turn]);
    if (circling) return circling;
    // An entry link has no length, so whatever is on it waits at its end.
    const position = road.kind === 'entry' ? road.length : vehicles[v + Vehicle.position];
    let previous: Road | undefined = road.ins[0]?.from;
    for (const { from } of road.ins) if (shortNode(from.upNode) === vehicles[v + Vehicle.previousNode]) previous = from;
    return { road, lane, position, previous, previousLane: vehicles[v + Vehicle.previousLane] | 0 || lane };
  }

  private hasBay(road: Road, position: number): boolean {
    return this.bays.some((bay) => bay.road === road && position > bay.from && position <= bay.to + 1);
  }

  private index(snapshot: Snapshot): void {
    if (this.indexed === snapshot) return;
    this.indexed = snapshot;
    const { ids } = snapshot;
    let [least, most] = [Infinity, 0];
    for (const id of ids) {
      least = Math.min(least, id);
      most = Math.max(most, id);
    }
    while (this.indexes.length <= Math.min(most - least, 2 ** 23))
      this.indexes = new Int32Array(2 * this.indexes.length);
    for (let i = 0; i < ids.length; i++) this.indexes[ids[i] & (this.indexes.length - 1)] = i;
  }

  private posesOf(snapshot: Snapshot): Float32Array {
    const poses = this.placed.get(snapshot) ?? this.place(snapshot);
    this.placed.delete(snapshot);
    this.placed.set(snapshot, poses);
    if (this.placed.size > 3) this.placed.delete(this.placed.keys().next().value!);
    return poses;
  }

  private place(snapshot: Snapshot): Float32Array {
    const { ids, vehicles } = snapshot;
    const poses = new Float32Array(ids.length * POSE_WIDTH);
    for (let i = 0; i < ids.length; i++) {
      const v = i * VEHICLE_WIDTH;
      const place = this.placeIn(snapshot, i);
      const { road, lane, position, previous } = place;
      const length = vehicles[v + Vehicle.length];
      placeBody(place, length, pose);
      const booth = snapshot.booths?.taken[i];
      if (booth) placeInFan(this.fans, place, booth, length, pose);
      const { dx, dy } = pose;
      const at = i * POSE_WIDTH;
      // A frame gives a bus in a bay lane 1, so one that stands beside a bay is taken to be in it.
      const isStandingBus = vehicles[v + Vehicle.fleet] === BUS && vehicles[v + Vehicle.speed] === 0 && lane === 1;
      const aside = isStandingBus && this.hasBay(road, position) ? BAY_DEPTH : 0;
      poses[at] = pose.x + dy * aside - this.origin.x;
      poses[at + 1] = pose.y - dx * aside - this.origin.y;
      poses[at + 2] = dx;
      poses[at + 3] = dy;
      // Where a ramp meets a mainline, neither road may hide the other's vehicles.
      const isNearEnd = road.model === 'freeway' && (position < GORE || position > road.length - GORE);
      poses[at + 4] = Math.max(
        road.level,
        previous && position - length < road.box ? previous.level : 0,
        isNearEnd ? this.endLevels[2 * road.row + (position < GORE ? 0 : 1)] : 0,
      );
    }
    return poses;
  }
}

function levelAround(road: Road, isStart: boolean): number {
  let level = 0;
  for (const { from, to } of isStart ? road.ins : road.outs) {
    for (const way of from.outs) level = Math.max(level, way.to.level);
    for (const way of to.ins) level = Math.max(level, way.from.level);
  }
  return level;
}

import { locate, newPose, placeInLane, type Network, type Road } from '@corsim/geometry';
import type { Point } from '@corsim/trf';
import { MPH_PER_FPS } from '../results/format.js';
import { Vehicle, VEHICLE_WIDTH, type Snapshot } from '../run/snapshot.js';
import { BAY_DEPTH, type Berths } from './berths.js';
import { colourOf, FLEETS, packColour, SCALE, scaleStep, TOP_MPH, TURNS, type Colouring } from './palette.js';
import { Shape, type Sprites } from './sprites.js';

/** The middle of a vehicle, its heading and its level. */
const POSE_WIDTH = 5;
const BUS = 3;
const CAR_LENGTH = 20;
/** Feet from a ramp's end within which it may overlap its mainline. */
const GORE = 300;
const SHAPES = [Shape.car, Shape.truck, Shape.car, Shape.bus];
const WIDTHS = [6.4, 8.4, 6.4, 8.6];

const COLOURS = {
  fleet: FLEETS.map(([, paint]) => packColour(colourOf(paint, 'light'))),
  turn: TURNS.map(([, paint]) => packColour(colourOf(paint, 'light'))),
  speed: SCALE.map(packColour),
};

/** Places the vehicles of each second once, and moves them smoothly from one second to the next. */
export class Traffic {
  private readonly placed = new Map<Snapshot, Float32Array>();
  /** By vehicle id: its index in `indexed`. Entries of earlier seconds linger, so each is checked. */
  private indexes = new Int32Array(2 ** 16);
  private indexed: Snapshot | undefined;
  /** For the start and end of each road: the highest level that meets there. */
  private readonly endLevels: Uint8Array;

  constructor(
    private readonly network: Network,
    private readonly origin: Point,
    private readonly bays: Berths[],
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
    // Cubic Hermite weights, so that a turning vehicle follows the curve and not its chord.
    const arrive = t * t * (3 - 2 * t);
    const leaveSlope = t * (1 - t) * (1 - t);
    const arriveSlope = t * t * (t - 1);
    for (let i = 0; i < ids.length; i++) {
      const v = i * VEHICLE_WIDTH;
      const a = i * POSE_WIDTH;
      const speed = vehicles[v + Vehicle.speed];
      const fleet = vehicles[v + Vehicle.fleet] & 3;
      const code =
        colouring === 'speed'
          ? scaleStep((speed * MPH_PER_FPS) / TOP_MPH)
          : colouring === 'turn'
            ? vehicles[v + Vehicle.turn]
            : fleet;
      let colour = colours[code] ?? colours[1];
      let x = from[a];
      let y = from[a + 1];
      let dx = from[a + 2];
      let dy = from[a + 3];
      let level = from[a + 4];
      const k = indexes[ids[i] & (indexes.length - 1)];
      if (to && next!.ids[k] === ids[i]) {
        const b = k * POSE_WIDTH;
        const gapX = to[b] - x;
        const gapY = to[b + 1] - y;
        const chord = Math.max(0, (gapX * (dx + to[b + 2]) + gapY * (dy + to[b + 3])) / 2);
        x += gapX * arrive + chord * (dx * leaveSlope + to[b + 2] * arriveSlope);
        y += gapY * arrive + chord * (dy * leaveSlope + to[b + 3] * arriveSlope);
        dx += (to[b + 2] - dx) * t;
        dy += (to[b + 3] - dy) * t;
        level = Math.max(level, to[b + 4]);
      } else if (to) {
        // It leaves the network in this second.
        x += dx * speed * t;
        y += dy * speed * t;
        colour = (colour & 0xffffff) | ((255 * (1 - t)) << 24);
      }
      sprites.add(x, y, dx, dy, vehicles[v + Vehicle.length], WIDTHS[fleet], level, SHAPES[fleet], colour);
    }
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

  private place({ ids, vehicles }: Snapshot): Float32Array {
    const poses = new Float32Array(ids.length * POSE_WIDTH);
    const front = newPose();
    const rear = newPose();
    for (let i = 0; i < ids.length; i++) {
      const v = i * VEHICLE_WIDTH;
      const road = this.network.roads[vehicles[v + Vehicle.link] | 0];
      const lane = vehicles[v + Vehicle.lane] | 0;
      const length = vehicles[v + Vehicle.length];
      // An entry link has no length, so whatever is on it waits at its end.
      const position = road.kind === 'entry' ? road.length : vehicles[v + Vehicle.position];
      const previousLane = vehicles[v + Vehicle.previousLane] | 0 || lane;
      let previous: Road | undefined;
      if (position - length < road.box) {
        for (const { from } of road.ins) if (from.upNode === vehicles[v + Vehicle.previousNode]) previous = from;
        previous ??= road.ins[0]?.from;
      }
      if (length <= CAR_LENGTH && position - length >= road.box) placeInLane(road, lane, position, front);
      else {
        // A long or turning vehicle lies along the chord between its bumpers.
        locate(road, lane, position, previous, previousLane, front);
        locate(road, lane, position - length, previous, previousLane, rear);
        const span = Math.sqrt((front.x - rear.x) ** 2 + (front.y - rear.y) ** 2);
        front.dx = span > 0 ? (front.x - rear.x) / span : 1;
        front.dy = span > 0 ? (front.y - rear.y) / span : 0;
      }
      const { dx, dy } = front;
      const at = i * POSE_WIDTH;
      // A frame gives a bus in a bay lane 1, so one that stands beside a bay is taken to be in it.
      const isStandingBus = vehicles[v + Vehicle.fleet] === BUS && vehicles[v + Vehicle.speed] === 0 && lane === 1;
      const aside = isStandingBus && this.hasBay(road, position) ? BAY_DEPTH : 0;
      poses[at] = front.x - (dx * length) / 2 + dy * aside - this.origin.x;
      poses[at + 1] = front.y - (dy * length) / 2 - dx * aside - this.origin.y;
      poses[at + 2] = dx;
      poses[at + 3] = dy;
      // Where a ramp meets a mainline, neither road may hide the other's vehicles.
      const isNearEnd = road.model === 'freeway' && (position < GORE || position > road.length - GORE);
      poses[at + 4] = Math.max(
        road.level,
        previous?.level ?? 0,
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

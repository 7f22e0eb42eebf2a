import { NONE, type World } from '@corsim/core/internal';
import { LEFT, RIGHT, type FreewayNetwork } from './network.js';

/** The sign distance for a lane that ends at a node, for which the input has no field. */
const DEFAULT_SIGN_DISTANCE = 1500;

/** Where each lane runs out for traffic that is staying on the road, and which way that traffic has to go. */
export class LaneEnds {
  /** By lane, in feet from the start of its own link, which may be far beyond that link's end. */
  readonly endsAt: Float64Array;
  /** Where drivers start to leave it; infinitely far if they have nowhere better to go. */
  readonly signAt: Float64Array;
  /** By lane: the side to leave by, and the changes to make. */
  readonly side: Int8Array;
  readonly changes: Uint8Array;
  /** By lane: whether it runs out by becoming an off-ramp, so that a driver who cannot leave it takes the exit. */
  readonly becomesExit: Uint8Array;

  constructor(
    private readonly world: World,
    private readonly network: FreewayNetwork,
  ) {
    const { lanes, links } = world;
    this.endsAt = new Float64Array(lanes.count).fill(Infinity);
    this.signAt = this.endsAt.slice();
    this.side = new Int8Array(lanes.count);
    this.changes = new Uint8Array(lanes.count);
    this.becomesExit = new Uint8Array(lanes.count);
    const signDistance = new Float64Array(lanes.count);
    for (const link of network.links) {
      for (const lane of links.lanesOf(link)) {
        if (network.onward[lane] === NONE) this.traceBack(lane, lanes.end[lane], lane, signDistance);
      }
    }
    for (const link of network.links) {
      for (const lane of links.lanesOf(link)) {
        if (this.endsAt[lane] < Infinity && this.findWayOut(lane))
          this.signAt[lane] = this.endsAt[lane] - signDistance[lane];
      }
    }
  }

  /** How far before its end drivers leave a lane that feeds nothing. */
  signDistanceOf(lane: number): number {
    const shape = this.network.shape(lane);
    const { offRamp, addsAndDrops } = this.network.input(this.world.lanes.link[lane]);
    if (shape.kind === 'acceleration') return shape.end;
    if (offRamp && this.network.exitLane[lane] !== NONE) return offRamp.signDistance;
    const drop = addsAndDrops.find(
      ({ kind, position }) => shape.isDropped && kind === 'drop' && position === shape.end,
    );
    return drop?.signDistance ?? DEFAULT_SIGN_DISTANCE;
  }

  private traceBack(start: number, endsAt: number, last: number, signDistance: Float64Array): void {
    const { network, world } = this;
    const distance = this.signDistanceOf(last);
    const pending: [lane: number, endsAt: number][] = [[start, endsAt]];
    for (const [lane, feet] of pending) {
      this.endsAt[lane] = feet;
      this.becomesExit[lane] = network.exitLane[last] === NONE ? 0 : 1;
      signDistance[lane] = distance;
      for (const feeder of network.feeders[lane]) {
        if (network.onward[feeder] === lane) pending.push([feeder, feet + world.lanes.end[feeder]]);
      }
    }
  }

  /** Towards the nearest lane that goes further, and of two such the one that goes furthest. */
  private findWayOut(lane: number): boolean {
    const { network, endsAt } = this;
    const position = this.world.lanes.end[lane];
    let best = NONE;
    for (const side of [LEFT, RIGHT]) {
      let other = network.neighbour(lane, side, position);
      let changes = 1;
      for (; other !== NONE && endsAt[other] <= endsAt[lane]; changes++)
        other = network.neighbour(other, side, position);
      if (other === NONE) continue;
      if (
        best !== NONE &&
        (changes > this.changes[lane] || (changes === this.changes[lane] && endsAt[other] <= endsAt[best]))
      )
        continue;
      best = other;
      this.side[lane] = side;
      this.changes[lane] = changes;
    }
    return best !== NONE;
  }
}

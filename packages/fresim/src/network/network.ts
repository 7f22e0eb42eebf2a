import { downstreamFirst, NONE, type Whole, type World } from '@corsim/core/internal';
import type { FreewayLink } from '@corsim/scenario';
import { alignOffRamp, alignThrough } from './alignment.js';
import { isPresentAt, laneNumbered, reachesNode, type FreewayLane } from './shapes.js';

/** In place of a receiving lane: traffic leaves the network, or the freeways. */
export const EXIT = -2;
export const INTERFACE = -3;

/** Sides, as steps in lane index. */
export const RIGHT = -1;
export const LEFT = 1;

/** How the freeway links and lanes join. Tables are indexed as the world's are, so their street rows are unused. */
export class FreewayNetwork {
  /** The lanes of the links that have a length, each after those that it feeds. */
  readonly order: Int32Array;
  /** By link: the next link and the off-ramp, or NONE. */
  readonly next: Int32Array;
  readonly offRamp: Int32Array;
  /** By lane: the lane that it feeds straight on and on the off-ramp, or NONE, EXIT or INTERFACE. */
  readonly onward: Int32Array;
  readonly exitLane: Int32Array;
  /** By lane: the lanes that feed it, and the first of them or NONE. */
  readonly feeders: number[][];
  readonly firstFeeder: Int32Array;
  readonly isDeceleration: Uint8Array;
  readonly isHov: Uint8Array;
  /** By lane: whether a driver might move into it for speed. */
  readonly isForOvertaking: Uint8Array;
  /** By lane: whether there is a barrier on its left. */
  private readonly hasBarrier: Uint8Array;
  private readonly firstLink: Whole;

  constructor(private readonly world: World) {
    const { links, lanes, scenario } = world;
    this.firstLink = scenario.streets.links.length;
    this.next = new Int32Array(links.count).fill(NONE);
    this.offRamp = this.next.slice();
    this.onward = new Int32Array(lanes.count).fill(NONE);
    this.exitLane = this.onward.slice();
    this.hasBarrier = new Uint8Array(lanes.count);
    const where = (holds: (shape: FreewayLane) => boolean): Uint8Array =>
      Uint8Array.from(lanes.link, (link, lane) => Number(this.isFreeway(link) && holds(this.shape(lane))));
    this.isDeceleration = where(({ kind }) => kind === 'deceleration');
    this.isHov = where(({ isHov }) => isHov);
    this.isForOvertaking = where(({ kind }) => kind === 'through' || kind === 'full');
    this.feeders = Array.from({ length: lanes.count }, () => []);
    const successors = scenario.freeways.links.map((_, i) =>
      this.connect(this.firstLink + i).map((link) => link - this.firstLink),
    );
    this.firstFeeder = Int32Array.from(this.feeders, ([first = NONE]) => first);
    const order = downstreamFirst(successors).map((i) => i + this.firstLink);
    this.order = Int32Array.from(order.filter((link) => links.length[link] > 0).flatMap((link) => links.lanesOf(link)));
  }

  /** In input order. */
  get links(): number[] {
    return this.world.scenario.freeways.links.map((_, i) => this.firstLink + i);
  }

  isFreeway(link: number): boolean {
    return link >= this.firstLink;
  }

  input(link: number): FreewayLink {
    return this.world.scenario.freeways.links[link - this.firstLink];
  }

  shapesOf(link: number): FreewayLane[] {
    return this.world.links.shapes[link].lanes as FreewayLane[];
  }

  shape(lane: number): FreewayLane {
    const link = this.world.lanes.link[lane];
    return this.shapesOf(link)[lane - this.world.links.firstLane[link]];
  }

  indexOf(link: number, shape: FreewayLane): number {
    return this.world.links.firstLane[link] + this.shapesOf(link).indexOf(shape);
  }

  /** The lane that has this number at this place, or NONE. */
  laneAt(link: number, number: number, position: number): number {
    const shapes = this.shapesOf(link);
    const present = shapes.filter((lane) => isPresentAt(lane, position));
    const shape = laneNumbered(present, number) ?? shapes.find((lane) => lane.number === number);
    return shape ? this.indexOf(link, shape) : NONE;
  }

  /** The lane beside this one at this place, or NONE if there is none or a barrier is between them. */
  neighbour(lane: number, side: number, position: number): number {
    const { lanes, links } = this.world;
    const link = lanes.link[lane];
    const first = links.firstLane[link];
    for (
      let other = (lane + side) | 0;
      other >= first && other < links.firstLane[link + 1];
      other = (other + side) | 0
    ) {
      if (this.hasBarrier[side === LEFT ? other - 1 : other] === 1) return NONE;
      if (lanes.start[other] <= position && position <= lanes.end[other]) return other;
    }
    return NONE;
  }

  private connect(link: number): number[] {
    const { links } = this.world;
    const input = this.input(link);
    const shapes = this.shapesOf(link);
    const atEnd = shapes.filter(reachesNode);
    const join = (table: Int32Array, to: number, pairs: [FreewayLane, FreewayLane][]): void => {
      for (const [from, into] of pairs) {
        table[this.indexOf(link, from)] = this.indexOf(to, into);
        this.feeders[this.indexOf(to, into)].push(this.indexOf(link, from));
      }
    };
    if (input.offRamp) {
      const ramp = (this.offRamp[link] = links.find(input.downNode, input.offRamp.node));
      const feeder = laneNumbered(atEnd, input.offRamp.feederLane) ?? atEnd[0];
      if (ramp === NONE) this.exitLane[this.indexOf(link, feeder)] = EXIT;
      else join(this.exitLane, ramp, alignOffRamp(input.offRamp.feederLane, shapes, this.shapesOf(ramp)));
    }
    const next = (this.next[link] = links.find(input.downNode, input.throughNode ?? 0));
    if (next !== NONE) join(this.onward, next, alignThrough(input, shapes, this.shapesOf(next)));
    else {
      // Lanes beyond those of the street that follows end at the node, so that their traffic merges before it.
      const isInterface = this.world.nodes.isInterface(input.downNode);
      const street = isInterface
        ? this.world.scenario.streets.links.find(({ upNode }) => upNode === input.downNode)
        : undefined;
      for (const shape of atEnd.slice(0, street?.lanes.length)) {
        const lane = this.indexOf(link, shape);
        if (shape.kind === 'through' || this.exitLane[lane] === NONE)
          this.onward[lane] = isInterface ? INTERFACE : EXIT;
      }
    }
    for (const number of input.barriers) {
      // An acceleration and a deceleration lane may share the number; the barrier is on the left of both.
      const slot = shapes.findLastIndex((shape) => shape.number === number);
      if (slot >= 0) this.hasBarrier[links.firstLane[link] + slot] = 1;
    }
    return [next, this.offRamp[link]].filter((other) => other !== NONE);
  }
}

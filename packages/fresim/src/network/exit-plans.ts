import { Lists, NONE, type World } from '@corsim/core/internal';
import { LEFT, RIGHT, type FreewayNetwork } from './network.js';
import type { Segments } from './segments.js';

export const UNREACHABLE = 100;

/** For each off-ramp, how many lane changes it takes to reach it from each lane between its sign and the ramp. */
export class ExitPlans {
  /** By destination, along the segment: where it is, where drivers start to make for it, and where those in HOV lanes do. */
  readonly feet: Float64Array;
  readonly signFeet: Float64Array;
  readonly hovSignFeet: Float64Array;
  /** By destination: the side of the road on which it leaves. */
  readonly side: Int8Array;
  /** By lane: its place when the mainline lanes are counted along their segments. */
  private readonly ordinal: Int32Array;
  /** By destination: the ordinal of the first lane in its table of changes. */
  private readonly firstOrdinal: Int32Array;
  private readonly tables: Lists;

  constructor(
    private readonly world: World,
    private readonly network: FreewayNetwork,
    segments: Segments,
  ) {
    const { links, lanes } = world;
    const { destinations } = segments;
    this.feet = Float64Array.from(destinations, ({ feet }) => feet);
    this.signFeet = new Float64Array(destinations.length).fill(Infinity);
    this.hovSignFeet = this.signFeet.slice();
    this.side = new Int8Array(destinations.length);
    this.ordinal = new Int32Array(lanes.count);
    this.firstOrdinal = new Int32Array(destinations.length);
    segments.all
      .flatMap((segment) => segment.links.flatMap((link) => links.lanesOf(link)))
      .forEach((lane, i) => (this.ordinal[lane] = i));
    const tables = destinations.map(({ segment, link, feet, isOffRamp }, row) => {
      const offRamp = isOffRamp ? network.input(link).offRamp : undefined;
      if (!offRamp) return [];
      this.signFeet[row] = feet - offRamp.signDistance;
      this.hovSignFeet[row] = feet - Math.max(offRamp.signDistance, offRamp.hovSignDistance);
      const chain = segments.all[segment].links;
      const approach = chain
        .slice(0, chain.indexOf(link) + 1)
        .filter((each) => segments.startFeet[each] + links.length[each] >= this.hovSignFeet[row]);
      return this.plan(row, approach);
    });
    this.tables = new Lists(tables);
  }

  /** For a lane of the destination's segment. It is 0 upstream of the signs. */
  changesTo(destination: number, lane: number): number {
    const { start, items } = this.tables;
    const place = this.ordinal[lane] - this.firstOrdinal[destination];
    return place >= 0 && place < start[destination + 1] - start[destination] ? items[start[destination] + place] : 0;
  }

  private plan(destination: number, approach: readonly number[]): number[] {
    const { network, ordinal } = this;
    const { links, lanes } = this.world;
    const exitLink = approach[approach.length - 1];
    const first = (this.firstOrdinal[destination] = ordinal[links.firstLane[approach[0]]]);
    const table = new Uint8Array(ordinal[links.firstLane[exitLink + 1] - 1] + 1 - first);
    for (const link of approach.toReversed()) {
      const own = links.lanesOf(link);
      for (const lane of own) {
        const onward = network.onward[lane];
        const byStaying =
          link === exitLink
            ? network.exitLane[lane] === NONE
              ? UNREACHABLE
              : 0
            : onward >= 0
              ? table[ordinal[onward] - first]
              : UNREACHABLE;
        table[ordinal[lane] - first] = byStaying;
      }
      // Each pass lets a route take one more change on this link. Lanes are neighbours where either begins or ends.
      const places = [
        ...new Set(
          own.flatMap((lane) => [lanes.start[lane], lanes.end[lane], lanes.end[lane] + 1, lanes.start[lane] - 1]),
        ),
      ];
      const pairs = own.flatMap((lane) =>
        places
          .filter((place) => place >= lanes.start[lane] && place <= lanes.end[lane])
          .flatMap((place) => [LEFT, RIGHT].map((side) => [lane, network.neighbour(lane, side, place)]))
          .filter(([, other]) => other !== NONE),
      );
      for (let pass = 1; pass < own.length; pass++) {
        for (const [lane, other] of pairs)
          table[ordinal[lane] - first] = Math.min(table[ordinal[lane] - first], table[ordinal[other] - first] + 1);
      }
    }
    const atExit = links.lanesOf(exitLink).filter((lane) => lanes.end[lane] === links.length[exitLink]);
    this.side[destination] = network.exitLane[atExit[0]] === NONE ? LEFT : RIGHT;
    return [...table];
  }
}

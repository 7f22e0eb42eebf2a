import { FEET_PER_SECOND_PER_MPH, type Whole, type World } from '@corsim/core/internal';
import type { StreetLink } from '@corsim/scenario';
import { type MedianStrip, mediansByLink } from '@corsim/scenario/internal';
import { DIAGONAL, LEFT, Movements, RIGHT, THROUGH, U_TURN } from './movements.js';

/** The speed of traffic from an entry link that leads straight out of the network. */
const DEFAULT_FREE_FLOW_MPH = 30;

const BY_IMPORTANCE = [THROUGH, DIAGONAL, RIGHT, LEFT, U_TURN];

/** The fixed facts of the street links, as flat tables. Streets are the first links and lanes of the world. */
export class StreetNetwork {
  readonly links: readonly StreetLink[];
  readonly linkCount: number;
  readonly laneCount: Whole;
  readonly movements: Movements;
  /** ft/s. An entry link has that of the link that it leads to. */
  readonly freeSpeed: Float64Array;
  /** The slot of full lane 1, and the set of all the full lanes. */
  readonly firstFullSlot: Uint8Array;
  readonly fullLanes: Int32Array;
  /** By link: the median on its left. */
  readonly medians: readonly (MedianStrip | undefined)[];
  readonly hasMedians: boolean;
  /** The links that end at each node. */
  readonly approaches = new Map<number, number[]>();

  constructor(world: World) {
    const { scenario, links } = world;
    this.links = scenario.streets.links;
    const count = (this.linkCount = this.links.length);
    this.laneCount = links.firstLane[count];
    this.movements = new Movements(world);
    const medians = mediansByLink(scenario.streets.medians);
    this.medians = this.links.map((link) => medians.get(link));
    this.hasMedians = this.medians.some(Boolean);
    this.freeSpeed = new Float64Array(count);
    this.firstFullSlot = new Uint8Array(count);
    this.fullLanes = new Int32Array(count);
    this.links.forEach((street, link) => {
      const { downNode } = street;
      const mph = street.freeFlowMph || this.links[this.receiversOf(link)[0]]?.freeFlowMph || DEFAULT_FREE_FLOW_MPH;
      this.freeSpeed[link] = mph * FEET_PER_SECOND_PER_MPH;
      this.firstFullSlot[link] = links.shapes[link].lanes.findIndex((lane) => lane.number === 1);
      this.fullLanes[link] = ((1 << street.lanes.length) - 1) << this.firstFullSlot[link];
      this.approaches.set(downNode, [...(this.approaches.get(downNode) ?? []), link]);
    });
  }

  /** The street links that a link feeds, the through receiver first. */
  receiversOf(link: number): number[] {
    const { kind, receiver } = this.movements;
    return this.movements
      .of(link)
      .sort((a, b) => BY_IMPORTANCE.indexOf(kind[a]) - BY_IMPORTANCE.indexOf(kind[b]))
      .map((movement) => receiver[movement])
      .filter((next) => next >= 0);
  }
}

import { FEET_PER_SECOND_PER_MPH, isBoundaryNode, isInterfaceNode, NONE, type Whole, type World } from '@corsim/core';
import type { StreetLink } from '@corsim/scenario';
import { DIAGONAL, EXIT, INTERFACE, LEFT, MOVEMENTS, RIGHT, THROUGH } from './movements.js';

/** The speed of traffic from an entry link that leads straight out of the network. */
const DEFAULT_FREE_FLOW_MPH = 30;

/** The fixed facts of the street links, as flat tables. Streets are the first links and lanes of the world. */
export class StreetNetwork {
  readonly links: readonly StreetLink[];
  readonly linkCount: number;
  readonly laneCount: Whole;
  /** ft/s. An entry link has that of the link that it leads to. */
  readonly freeSpeed: Float64Array;
  /** By link and movement: the receiving link, or NONE, EXIT or INTERFACE. */
  readonly receiver: Int32Array;
  /** By link and movement: the highest speed at the stop line. */
  readonly turnSpeed: Float64Array;
  /** The slot of full lane 1, and the set of all the full lanes. */
  readonly firstFullSlot: Uint8Array;
  readonly fullLanes: Int32Array;
  private readonly hasLeftDiagonal: Uint8Array;
  /** The links that end at each node. */
  readonly approaches = new Map<number, number[]>();

  constructor({ scenario, links }: World) {
    const { behaviour } = scenario.streets;
    this.links = scenario.streets.links;
    const count = (this.linkCount = this.links.length);
    this.laneCount = links.firstLane[count];
    this.freeSpeed = new Float64Array(count);
    this.receiver = new Int32Array(count * 4).fill(NONE);
    this.turnSpeed = new Float64Array(count * 4).fill(Infinity);
    this.firstFullSlot = new Uint8Array(count);
    this.fullLanes = new Int32Array(count);
    this.hasLeftDiagonal = Uint8Array.from(this.links, ({ diagonalSide }) => Number(diagonalSide === 'left'));
    this.links.forEach((street, link) => {
      const { downNode, receivers } = street;
      if (isInterfaceNode(downNode)) this.receiver[link * 4 + THROUGH] = INTERFACE;
      MOVEMENTS.forEach((name, movement) => {
        const node = receivers[name];
        if (node === undefined) return;
        this.receiver[link * 4 + movement] = isBoundaryNode(node)
          ? EXIT
          : links.indexOf({ upNode: downNode, downNode: node });
      });
      this.turnSpeed[link * 4 + LEFT] = behaviour.leftTurnSpeed;
      this.turnSpeed[link * 4 + RIGHT] = behaviour.rightTurnSpeed;
      const next = this.links[this.receiversOf(link)[0]] as StreetLink | undefined;
      const mph = street.freeFlowMph || next?.freeFlowMph || DEFAULT_FREE_FLOW_MPH;
      this.freeSpeed[link] = mph * FEET_PER_SECOND_PER_MPH;
      this.firstFullSlot[link] = links.shapes[link].lanes.findIndex((lane) => lane.number === 1);
      this.fullLanes[link] = ((1 << street.lanes.length) - 1) << this.firstFullSlot[link];
      this.approaches.set(downNode, [...(this.approaches.get(downNode) ?? []), link]);
    });
  }

  /** The street links that a link feeds, the through receiver first. */
  receiversOf(link: number): number[] {
    return [THROUGH, DIAGONAL, RIGHT, LEFT]
      .map((movement) => this.receiver[link * 4 + movement])
      .filter((next) => next >= 0);
  }

  movementsOf(link: number): number[] {
    return [LEFT, THROUGH, RIGHT, DIAGONAL].filter((movement) => this.receiver[link * 4 + movement] !== NONE);
  }

  /** Whether a movement crosses the opposing traffic: a left turn or a left diagonal. */
  bearsLeft(link: number, movement: number): boolean {
    return movement === LEFT || (movement === DIAGONAL && this.hasLeftDiagonal[link] === 1);
  }
}

import { Lists, type World } from '@corsim/core';
import type { StreetLink } from '@corsim/scenario';
import { DIAGONAL, INTERFACE, LEFT, RIGHT, THROUGH } from '../network/movements.js';
import type { StreetNetwork } from '../network/network.js';

const LANE_WIDTH = 12;
const STOP_LINE_SETBACK = 4;
const SIGHT_DISTANCE = 1000;

/** Of the feet that a turn cuts off its receiving link, CORSIM's link distances count this many as driven. */
export const CORNER_ARC = 26;

/** Where another approach's traffic comes from, as a driver at the stop line sees it: `near` is from the left. */
export const Side = { near: 0, far: 1, opposing: 2 } as const;

/** Traffic on another approach that a movement has to cross or to join. */
interface Conflict {
  link: number;
  side: number;
  crossing: number;
  joining: number;
}

/** How the approaches to each node meet. The input has no angles, so this follows from the receivers. */
export class Conflicts {
  /** By link and movement: its first conflict. They run up to the first of the next movement. */
  readonly first: Int32Array;
  /** By conflict: the other approach, its side, and the sets of its movements, one bit each, to cross and to join. */
  readonly link: Int32Array;
  readonly side: Uint8Array;
  readonly crossing: Uint8Array;
  readonly joining: Uint8Array;
  /** By link: the link whose traffic its left turn gives way to, or NONE. */
  readonly opposing: Int32Array;
  /** By link: the lanes and pockets of the cross street. */
  readonly lanesCrossed: Uint8Array;
  /** By link: how much of its upstream end lies in an intersection, where a standing vehicle blocks cross traffic. */
  readonly boxLength: Float64Array;
  readonly sightDistance: Float64Array;
  /** By link and movement: how far along the receiving link a turn comes out. */
  readonly cornerCut: Float64Array;

  constructor(
    world: World,
    private readonly network: StreetNetwork,
  ) {
    const { links, linkCount } = network;
    const lists: Conflict[][] = Array.from({ length: linkCount * 4 }, () => []);
    this.opposing = Int32Array.from(links, (link) => world.links.find(link.opposingNode ?? 0, link.downNode));
    this.lanesCrossed = new Uint8Array(linkCount);
    this.boxLength = new Float64Array(linkCount);
    this.cornerCut = new Float64Array(linkCount * 4);
    this.sightDistance = Float64Array.from(links, (link) => link.geometry?.sightDistance ?? SIGHT_DISTANCE);
    const widthOf = (link: number): number =>
      world.links.shapes[link].lanes.reduce(
        (sum, { number }) => sum + (links[link].geometry?.laneWidths[number - 1] ?? LANE_WIDTH),
        0,
      );
    links.forEach((street, link) => {
      let width = street.geometry?.stopLineSetback ?? STOP_LINE_SETBACK;
      let ownWidth = widthOf(link);
      for (const other of network.approaches.get(street.downNode) ?? []) {
        if (other === link) continue;
        const side = sideOf(street, links[other]);
        for (const movement of network.movementsOf(link))
          lists[link * 4 + movement].push(...this.conflictWith(link, movement, other, side));
        if (side === Side.opposing) ownWidth += widthOf(other);
        if (side !== Side.near && side !== Side.far) continue;
        this.lanesCrossed[link] += world.links.shapes[other].lanes.length;
        width += widthOf(other);
      }
      // In CORSIM's trajectories a right turn comes out a foot beyond the street that it left, and a left turn two
      // lanes in. Its travel times show only the arc of the corner on a link that leads to a freeway, and nothing after a one-way street of one lane.
      const right = network.receiver[link * 4 + RIGHT];
      const isRampStub = right >= 0 && network.receiver[right * 4 + THROUGH] === INTERFACE;
      if (ownWidth > 1.5 * LANE_WIDTH) {
        this.cornerCut[link * 4 + RIGHT] = Math.min(ownWidth + 1, isRampStub ? CORNER_ARC : Infinity);
        this.cornerCut[link * 4 + LEFT] = Math.min(ownWidth, 2 * LANE_WIDTH);
      }
      const through = network.receiver[link * 4 + THROUGH];
      if (through >= 0 && lists[link * 4 + THROUGH].some(({ crossing }) => crossing !== 0)) {
        // A link no longer than the intersection could never be entered by a driver who keeps the box clear.
        this.boxLength[through] = Math.min(width, links[through].length / 2);
      }
    });
    const { start, items } = new Lists(lists.map((list) => list.map(({ link }) => link)));
    const all = lists.flat();
    this.first = start;
    this.link = items;
    this.side = Uint8Array.from(all, ({ side }) => side);
    this.crossing = Uint8Array.from(all, ({ crossing }) => crossing);
    this.joining = Uint8Array.from(all, ({ joining }) => joining);
  }

  private conflictWith(link: number, movement: number, other: number, side: number | undefined): Conflict[] {
    const { network } = this;
    const target = receiverNode(network.links[link], movement);
    let [crossing, joining] = [0, 0];
    for (const theirs of network.movementsOf(other)) {
      if (receiverNode(network.links[other], theirs) === target) joining |= 1 << theirs;
      else if (side !== undefined && crosses(this.bearing(link, movement), side, this.bearing(other, theirs)))
        crossing |= 1 << theirs;
    }
    return (crossing | joining) === 0 ? [] : [{ link: other, side: side ?? Side.near, crossing, joining }];
  }

  /** A diagonal crosses what the turn on its left would, or what through traffic would. */
  private bearing(link: number, movement: number): number {
    return this.network.bearsLeft(link, movement) ? LEFT : movement === DIAGONAL ? THROUGH : movement;
  }
}

function receiverNode({ receivers }: StreetLink, movement: number): number | undefined {
  return [receivers.left, receivers.through, receivers.right, receivers.diagonal][movement];
}

/** Undefined for an approach that only merges with this one. */
function sideOf(own: StreetLink, other: StreetLink): number | undefined {
  const { left, through, right } = own.receivers;
  const same = (a: number | undefined, b: number | undefined): boolean => a !== undefined && a === b;
  const theirs = other.receivers;
  if (other.upNode === own.opposingNode || other.upNode === through || theirs.through === own.upNode)
    return Side.opposing;
  if (other.upNode === left || same(theirs.through, right) || same(theirs.left, through)) return Side.near;
  if (other.upNode === right || same(theirs.through, left) || same(theirs.right, through)) return Side.far;
  const bothGoOn = through !== undefined && theirs.through !== undefined && through !== theirs.through;
  return bothGoOn ? Side.near : undefined;
}

function crosses(own: number, side: number, theirs: number): boolean {
  if (own === RIGHT || theirs === RIGHT) return false;
  return side !== Side.opposing || own !== theirs;
}

import { Lists, NONE, type World } from '@corsim/core/internal';
import { addedLanesOf, channelOf, ConflictTable, type Stream, StreetMap } from '@corsim/scenario/internal';
import { FITTED } from '../fitted.js';
import { INTERFACE, LEFT, RIGHT } from '../network/movements.js';
import type { StreetNetwork } from '../network/network.js';
import type { Circle } from '../roundabouts/circle.js';

// CORSIM's defaults, in feet, for a link without a record 80.
const LANE_WIDTH = 12;
const STOP_LINE_SETBACK = 4;
const SIGHT_DISTANCE = 1000;

/** Radii by which a quarter circle is shorter than its two tangents. */
const CURVE_SAVING = 2 - Math.PI / 2;

/** Where another approach's traffic comes from, as a driver at the stop line sees it: `near` is from the left. */
export const Side = { near: 0, far: 1, opposing: 2 } as const;

/** Traffic on another approach that a movement has to cross or to join. */
interface Conflict {
  link: number;
  side: number;
  crossing: number;
  joining: number;
}

/** Each junction's table of conflicts, flat, and the room that the junction takes. */
export class Conflicts {
  /** By movement: its first conflict. They run up to the first of the next movement. */
  readonly first: Int32Array;
  /** By conflict: the other approach, its side, and the sets of its movements, one bit each, to cross and to join. */
  readonly link: Int32Array;
  readonly side: Uint8Array;
  readonly crossing: Int32Array;
  readonly joining: Int32Array;
  /** By link: the link whose traffic its left turn gives way to, or NONE. */
  readonly opposing: Int32Array;
  /** By link: the other approaches to its node. By item of those lists: whether it faces the link. */
  readonly fellows: Lists;
  readonly isOpposite: Uint8Array;
  /** By link: the lanes and pockets of the cross streets. */
  readonly lanesCrossed: Uint8Array;
  /** By link: how much of its upstream end lies in an intersection, where a standing vehicle blocks cross traffic. */
  readonly boxLength: Float64Array;
  readonly sightDistance: Float64Array;
  /** By movement: how far along the receiving link a turn comes out. */
  readonly cornerCut: Float64Array;

  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
    circles: readonly Circle[],
  ) {
    const { links, linkCount, movements } = network;
    const lists: Conflict[][] = Array.from({ length: movements.count }, () => []);
    this.opposing = Int32Array.from(links, (link) => world.links.find(link.opposingNode ?? 0, link.downNode));
    this.lanesCrossed = new Uint8Array(linkCount);
    this.boxLength = new Float64Array(linkCount);
    this.cornerCut = new Float64Array(movements.count);
    this.sightDistance = Float64Array.from(links, (link) => link.geometry?.sightDistance ?? SIGHT_DISTANCE);
    const fellows: { other: number; isOpposite: boolean }[][] = [];
    const map = new StreetMap(world.scenario.drawing);
    // No paths cross at a roundabout, and a queue reaches into it sooner.
    const circled = new Set(circles.map(({ layout }) => layout.control.node));
    for (const { link, join } of circles.flatMap(({ exits }) => exits)) if (link !== NONE) this.boxLength[link] = join;
    for (const [node, approaches] of network.approaches) {
      const table = new ConflictTable(
        approaches.map((link) => links[link]),
        map,
      );
      for (const link of approaches) {
        if (!circled.has(node)) this.addApproach(link, approaches, table, lists);
        fellows[link] = approaches
          .filter((other) => other !== link)
          .map((other) => ({ other, isOpposite: table.areOpposite(links[link], links[other]) }));
      }
    }
    this.fellows = new Lists(fellows.map((list) => list.map(({ other }) => other)));
    this.isOpposite = Uint8Array.from(fellows.flat(), ({ isOpposite }) => Number(isOpposite));
    const { start, items } = new Lists(lists.map((list) => list.map(({ link }) => link)));
    const all = lists.flat();
    this.first = start;
    this.link = items;
    this.side = Uint8Array.from(all, ({ side }) => side);
    this.crossing = Int32Array.from(all, ({ crossing }) => crossing);
    this.joining = Int32Array.from(all, ({ joining }) => joining);
  }

  private addApproach(link: number, approaches: readonly number[], table: ConflictTable, lists: Conflict[][]): void {
    const { links, movements } = this.network;
    let width = links[link].geometry?.stopLineSetback ?? STOP_LINE_SETBACK;
    let ownWidth = this.widthOf(link);
    let isCrossed = false;
    for (const other of approaches) {
      if (other === link) continue;
      const found = table.sideOf(links[link], links[other]);
      const side = found === 'opposing' || found === 'far' ? Side[found] : Side.near;
      for (const movement of movements.of(link)) {
        const { crossing, joining } = this.meeting(movement, other, table);
        if ((crossing | joining) !== 0) lists[movement].push({ link: other, side, crossing, joining });
        isCrossed ||= found !== undefined && crossing !== 0 && movement === movements.through[link];
      }
      if (found === 'opposing') ownWidth += this.widthOf(other);
      else if (found) {
        this.lanesCrossed[link] += this.world.links.shapes[other].lanes.length;
        width += this.widthOf(other);
      }
    }
    if (ownWidth > 1.5 * LANE_WIDTH) this.cutCorners(link, ownWidth);
    const channel = channelOf(links[link]);
    if (channel && links[link].length > 0)
      this.cornerCut[movements.find(link, 'right')] += CURVE_SAVING * channel.radius;
    const next = movements.throughReceiver(link);
    // A link no longer than the intersection could never be entered by a driver who keeps the box clear.
    if (next >= 0 && isCrossed) this.boxLength[next] = Math.min(width, links[next].length / 2);
  }

  private meeting(movement: number, other: number, table: ConflictTable): Pick<Conflict, 'crossing' | 'joining'> {
    const { links, movements } = this.network;
    const streamOf = (row: number): Stream => ({ link: links[movements.link[row]], movement: movements.names[row] });
    const own = streamOf(movement);
    let [crossing, joining] = [0, 0];
    for (const theirs of movements.of(other)) {
      const stream = streamOf(theirs);
      if (addedLanesOf(own.link, own.movement) + addedLanesOf(stream.link, stream.movement) > 0) continue;
      if (table.joins(own, stream)) joining |= movements.bitOf(theirs);
      else if (table.crosses(own, stream)) crossing |= movements.bitOf(theirs);
    }
    return { crossing, joining };
  }

  /**
   * In CORSIM's trajectories a right turn comes out a foot beyond the street that it left, and a left turn two lanes in.
   * Its travel times show only the arc of the corner on a link that leads to a freeway, and nothing after a one-way
   * street of one lane.
   */
  private cutCorners(link: number, streetWidth: number): void {
    const { movements } = this.network;
    for (const movement of movements.of(link)) {
      const next = movements.receiver[movement];
      const isRampStub = next >= 0 && movements.throughReceiver(next) === INTERFACE;
      if (movements.kind[movement] === RIGHT)
        this.cornerCut[movement] = Math.min(streetWidth + 1, isRampStub ? FITTED.cornerArc : Infinity);
      if (movements.kind[movement] === LEFT) this.cornerCut[movement] = Math.min(streetWidth, 2 * LANE_WIDTH);
    }
  }

  private widthOf(link: number): number {
    const widths = this.network.links[link].geometry?.laneWidths;
    return this.world.links.shapes[link].lanes.reduce(
      (sum, { number }) => sum + (widths?.[number - 1] ?? LANE_WIDTH),
      0,
    );
  }
}

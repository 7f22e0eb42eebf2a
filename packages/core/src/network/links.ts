import type { LinkRef, TurnName } from '@corsim/scenario';
import { CORSIM_NODES, linkKey, type LinkKey, type Nodes } from '@corsim/scenario/internal';
import { LinkTotal, type LinkDescription, type Model } from '@corsim/txd';
import { firstFurtherRow } from '@corsim/txd/internal';
import { NONE } from '../units.js';

/** One unbroken piece of lane on a link. */
export interface LaneShape {
  number: number;
  start: number;
  end: number;
  isHov: boolean;
  /** A median track, which is the link's last lane and takes only trains. */
  isTrack?: boolean;
  /** Where a lane is added or dropped on the link, the number that its totals go under from each place on. */
  renumbering?: readonly { from: number; number: number }[];
}

/** What a model tells the shared road about one of its links. */
export interface LinkShape extends LinkRef {
  model: Model;
  name?: string;
  isRamp: boolean;
  length: number;
  freeFlowMph: number;
  /** The grade that affects fuel use. */
  gradePercent: number;
  /** In physical order, from the right. */
  lanes: LaneShape[];
  /** A street's movements other than CORSIM's four. */
  furtherTurns?: TurnName[];
}

/** Every link of both models: streets first, each in input order. A link's lanes have consecutive indices. */
export class Links {
  readonly count: number;
  readonly length: Float64Array;
  readonly gradePercent: Float64Array;
  readonly isFreeway: Uint8Array;
  /** A link's lanes are `firstLane[link]` up to but not including `firstLane[link + 1]`. */
  readonly firstLane: Int32Array;
  readonly totals: Float64Array;
  readonly descriptions: LinkDescription[] = [];
  private readonly indices = new Map<LinkKey, number>();

  constructor(
    readonly shapes: readonly LinkShape[],
    nodes: Nodes = CORSIM_NODES,
  ) {
    this.count = shapes.length;
    this.length = Float64Array.from(shapes, (shape) => shape.length);
    this.gradePercent = Float64Array.from(shapes, (shape) => shape.gradePercent);
    this.isFreeway = Uint8Array.from(shapes, (shape) => Number(shape.model === 'freeway'));
    this.firstLane = new Int32Array(this.count + 1);
    this.totals = new Float64Array(this.count * LinkTotal.width);
    let rows = 0;
    let furtherRow = firstFurtherRow(this.count);
    shapes.forEach((shape, link) => {
      this.indices.set(linkKey(shape), link);
      this.firstLane[link + 1] = this.firstLane[link] + shape.lanes.length;
      this.descriptions.push(describe(shape, rows, nodes.isEntry(shape)));
      if (shape.furtherTurns?.length)
        this.descriptions[link].furtherMovements = shape.furtherTurns.map((name) => ({ name, row: furtherRow++ }));
      rows += this.descriptions[link].lanes.length;
    });
  }

  find(upNode: number, downNode: number): number {
    return this.indices.get(linkKey({ upNode, downNode })) ?? NONE;
  }

  indexOf({ upNode, downNode }: LinkRef): number {
    const link = this.find(upNode, downNode);
    if (link === NONE) throw new RangeError(`The scenario has no link (${upNode},${downNode}).`);
    return link;
  }

  name(link: number): string {
    return `(${this.shapes[link].upNode},${this.shapes[link].downNode})`;
  }

  /** The indices of a link's lanes, from the right. */
  lanesOf(link: number): number[] {
    return this.shapes[link].lanes.map((_, slot) => this.firstLane[link] + slot);
  }

  add(link: number, column: number, amount: number): void {
    this.totals[link * LinkTotal.width + column] += amount;
  }
}

/** Pieces that share a number, such as an acceleration and a deceleration lane, share a row of totals. */
function describe(shape: LinkShape, firstRow: number, isEntry: boolean): LinkDescription {
  const { model, upNode, downNode, name, isRamp, length, freeFlowMph, lanes } = shape;
  const numbers = [...new Set(lanes.map((lane) => lane.number))].sort((a, b) => a - b);
  const roadway = lanes.filter(({ isTrack }) => !isTrack);
  const laneFeet = roadway.reduce((sum, lane) => sum + lane.end - lane.start, 0);
  return {
    model,
    upNode,
    downNode,
    ...(name === undefined ? {} : { name }),
    isEntry,
    isRamp,
    length,
    freeFlowMph,
    meanLanes: length > 0 ? laneFeet / length : roadway.length,
    lanes: numbers.map((number, i) => ({
      number,
      row: firstRow + i,
      isHov: lanes.some((lane) => lane.number === number && lane.isHov),
    })),
  };
}

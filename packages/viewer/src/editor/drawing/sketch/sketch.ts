import { curveOf } from '@corsim/geometry/internal';
import type { FreewayLinkInput, LinkRef, NodeControlInput, NodeKind, Point, StreetLinkInput } from '@corsim/scenario';
import { CORSIM_RANGES, isSameLink, linkRef, nodesRunBy } from '@corsim/scenario/internal';
import { cloned, Draft, mapNodes, removeLink } from '@corsim/scenario/internal/formats';
import type { Working } from '../../state.js';
import { drop } from '../../working/drop.js';
import { Refusal } from '../../working/outcome.js';
import { Layout, waysOn } from './layout.js';

/** A case as the map shows it. */
export interface Drawn extends Working {
  places: ReadonlyMap<number, Point>;
}

/** Whole feet are all that a .trf file holds. Adding 0 turns -0 into 0. */
export const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 });

/** A copy of a case that an operation changes freely. What then differs becomes the edits. */
export class Sketch extends Layout {
  readonly remarks = new Set<string>();
  /** Those whose links have changed. */
  readonly touched = new Set<number>();
  private used: Set<number> | undefined;

  constructor(readonly before: Drawn) {
    super(cloned(before.input), before.places);
  }

  /** The lowest number of CORSIM's for its kind that nothing uses, or has used in this operation. */
  newNode(kind: NodeKind, at: Point): number {
    const used = (this.used ??= new Set());
    if (used.size === 0) mapNodes(this.input, (node) => (used.add(node), node));
    const { first, last } = CORSIM_RANGES[kind];
    let node = kind === 'internal' ? first : first + 1;
    while (used.has(node)) node = node === last && kind === 'internal' ? CORSIM_RANGES.boundary.last + 1 : node + 1;
    if (node > last && kind !== 'internal') throw new Refusal(`The case has no number left for another ${kind} node.`);
    used.add(node);
    this.place(node, at);
    return node;
  }

  place(id: number, at: Point): void {
    const nodes = ((this.input.drawing ??= {}).nodes ??= []);
    const own = nodes.find((node) => node.id === id);
    this.places.set(id, rounded(at));
    if (own) Object.assign(own, rounded(at));
    else nodes.push({ id, ...rounded(at) });
  }

  addStreet(link: StreetLinkInput): StreetLinkInput {
    ((this.input.streets ??= {}).links ??= []).push(link);
    this.touched.add(link.upNode).add(link.downNode);
    return link;
  }

  addFreeway(link: FreewayLinkInput): FreewayLinkInput {
    ((this.input.freeways ??= {}).links ??= []).push(link);
    this.touched.add(link.upNode).add(link.downNode);
    return link;
  }

  /** Removes a link or an exit as the edit of that name does. Nothing happens if there is none. */
  remove(ref: LinkRef): void {
    const feeders = this.into(ref.upNode).filter((link) => waysOn(link).includes(ref.downNode));
    const isFreewayExit = feeders.some((link) => (link as FreewayLinkInput).throughNode === ref.downNode);
    if (this.link(ref) || (feeders.length > 0 && !isFreewayExit)) removeLink(new Draft(this.input), linkRef(ref));
    for (const link of this.freeways)
      if (link.downNode === ref.upNode && link.throughNode === ref.downNode) delete link.throughNode;
    this.touched.add(ref.upNode).add(ref.downNode);
  }

  /** Gives a link the curve that lies nearest to a line. */
  shape(ref: LinkRef, line: readonly Point[]): void {
    this.curve(ref, curveOf(line).controlPoints);
  }

  /** Without control points it is straight. */
  curve(ref: LinkRef, controlPoints?: Point[]): void {
    const shapes = ((this.input.drawing ??= {}).shapes ??= []);
    const shape = this.shapeOf(ref) ?? shapes[shapes.push(linkRef(ref)) - 1];
    delete shape.curve;
    delete shape.minRadius;
    if (controlPoints) shape.controlPoints = controlPoints.map(rounded);
    else delete shape.controlPoints;
    if (!controlPoints && !shape.over?.length) drop(shapes, (each) => isSameLink(each, ref));
  }

  /** Those that run a node, in every period. */
  controlsAt(node: number): NodeControlInput[] {
    return this.input.periods.flatMap(({ controls = [] }) =>
      controls.filter((each) => nodesRunBy(each).includes(node)),
    );
  }
}

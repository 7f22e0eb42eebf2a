import { centreLine, distance, headingOf, leastBy, nearestOn, pointAlong } from '@corsim/geometry/internal';
import type { DrawingInput, FreewayLinkInput, LinkRef, Point, ScenarioInput, StreetLinkInput } from '@corsim/scenario';
import { isSameLink, Nodes } from '@corsim/scenario/internal';

export type Link = StreetLinkInput | FreewayLinkInput;
export type Model = 'street' | 'freeway';
export type Shape = NonNullable<DrawingInput['shapes']>[number];

export const laneCountOf = ({ lanes = 1 }: StreetLinkInput): number =>
  typeof lanes === 'number' ? lanes : lanes.length;

/** The far ends of the links and exits that a link names as its ways on. */
export function waysOn(link: Link): number[] {
  const { receivers = {}, throughNode, offRamp } = link as StreetLinkInput & FreewayLinkInput;
  return [...Object.values(receivers), throughNode, offRamp?.node].filter((node) => node !== undefined);
}

/** Feet from a junction at which the direction of a leg is taken. */
const LEG_FEET = 60;

/** A case's roads and where they lie. It may have errors, so a node that a link names need not have a place. */
export class Layout {
  readonly kinds: Nodes;
  readonly places: Map<number, Point>;

  /** `drawn` has the places that the map gives to nodes without coordinates. */
  constructor(
    public input: ScenarioInput,
    drawn: ReadonlyMap<number, Point>,
  ) {
    this.kinds = new Nodes(input);
    this.places = new Map(drawn);
    const given = input.drawing?.nodes ?? [];
    if (given.some((node) => distance(node, given[0]) > 0))
      for (const { id, x, y } of given) if (drawn.has(id)) this.places.set(id, { x, y });
  }

  get streets(): StreetLinkInput[] {
    return this.input.streets?.links ?? [];
  }

  get freeways(): FreewayLinkInput[] {
    return this.input.freeways?.links ?? [];
  }

  get links(): Link[] {
    return [...this.streets, ...this.freeways];
  }

  street(ref: LinkRef): StreetLinkInput | undefined {
    return this.streets.find((link) => isSameLink(link, ref));
  }

  freeway(ref: LinkRef): FreewayLinkInput | undefined {
    return this.freeways.find((link) => isSameLink(link, ref));
  }

  link(ref: LinkRef): Link | undefined {
    return this.street(ref) ?? this.freeway(ref);
  }

  into(node: number): Link[] {
    return this.links.filter(({ downNode }) => downNode === node);
  }

  outOf(node: number): Link[] {
    return this.links.filter(({ upNode }) => upNode === node);
  }

  approaches(node: number): StreetLinkInput[] {
    return this.streets.filter(({ downNode }) => downNode === node);
  }

  /** The far ends of the links and the exits that leave a node. */
  waysOut(node: number): number[] {
    const exits = this.into(node).flatMap(waysOn);
    const ends = this.outOf(node).map(({ downNode }) => downNode);
    return [...new Set([...ends, ...exits.filter((each) => this.kinds.isBoundary(each))])];
  }

  legs(node: number): number[] {
    const exiting = this.kinds.isBoundary(node) ? this.links.filter((link) => waysOn(link).includes(node)) : [];
    const before = [...this.into(node).map(({ upNode }) => upNode), ...exiting.map(({ downNode }) => downNode)];
    return [...new Set([...before, ...this.waysOut(node)])];
  }

  modelAt(node: number): Model {
    const isAt = (link: Link): boolean => link.upNode === node || link.downNode === node || waysOn(link).includes(node);
    return this.streets.some(isAt) ? 'street' : 'freeway';
  }

  /** If a road ends at this node: the boundary by which its traffic comes and goes. */
  boundaryAt(node: number): number | undefined {
    const legs = this.kinds.isInternal(node) ? this.legs(node) : [];
    const outer = legs.filter((leg) => this.kinds.isBoundary(leg));
    return legs.length === 2 && outer.length === 1 ? outer[0] : undefined;
  }

  at(node: number): Point {
    return this.places.get(node) ?? { x: 0, y: 0 };
  }

  shapeOf(ref: LinkRef): Shape | undefined {
    return this.input.drawing?.shapes?.find((shape) => isSameLink(shape, ref));
  }

  lineOf(link: LinkRef & { length?: number }, shape = this.shapeOf(link)): Point[] {
    const [from, to] = [this.at(link.upNode), this.at(link.downNode)];
    if (!shape?.controlPoints && !shape?.curve) return [from, to];
    return centreLine(from, to, link.length ?? 0, shape).poses.map(({ x, y }) => ({ x, y }));
  }

  /** Degrees counter-clockwise from east, away from the node. */
  bearing(node: number, leg: number): number {
    const [out, back] = [
      { upNode: node, downNode: leg },
      { upNode: leg, downNode: node },
    ];
    const arriving = this.link(back);
    const line = arriving ? this.lineOf(arriving).toReversed() : this.lineOf(this.link(out) ?? out);
    return headingOf(line[0], pointAlong(line, LEG_FEET));
  }

  /** The links of one model that have a length, each with its line. */
  lines(model: Model): { link: Link; line: Point[] }[] {
    const shapes = new Map(this.input.drawing?.shapes?.map((shape) => [`${shape.upNode} ${shape.downNode}`, shape]));
    return (model === 'street' ? this.streets : this.freeways)
      .filter((link) => !this.kinds.isEntry(link))
      .map((link) => ({ link, line: this.lineOf(link, shapes.get(`${link.upNode} ${link.downNode}`) ?? link) }));
  }

  /** The link whose line is nearest to a point, if it is within so many feet. */
  nearest(model: Model, point: Point, feet: number): Link | undefined {
    const gaps = this.lines(model).map(({ link, line }) => ({ link, gap: nearestOn(line, point).gap }));
    const best = leastBy(gaps, ({ gap }) => gap);
    return best && best.gap <= feet ? best.link : undefined;
  }

  /** The point of a link's line that is nearest to another. */
  onLine(link: LinkRef & { length?: number }, point: Point): Point {
    const line = this.lineOf(link);
    return pointAlong(line, nearestOn(line, point).along);
  }
}

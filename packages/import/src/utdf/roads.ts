// [Nodes] and [Links]: where the streets are. What a partial file lacks is taken from the sections that it has.
import type { LinkRef, Point } from '@corsim/scenario';
import { ByLink, groupBy } from '@corsim/scenario/internal';
import { type Account, type SourcePlace, Unreadable } from '../account.js';
import type { UtdfFile } from './file.js';

/** The heading of each label, in degrees counter-clockwise from east. */
export const HEADINGS: Readonly<Record<string, number | undefined>> = {
  EB: 0,
  NE: 45,
  NB: 90,
  NW: 135,
  WB: 180,
  SW: 225,
  SB: 270,
  SE: 315,
};

/** What follows the direction in a column's name, from the left, with its usual turn in degrees to the left. */
export const CODES = { U: 180, L2: 135, L: 90, T: 0, R: -90, R2: -135 } as const;

export type Code = keyof typeof CODES;

const labelOf = (heading: number): string =>
  Object.keys(HEADINGS).find((label) => HEADINGS[label] === (heading + 360) % 360)!;

const USUAL = { feet: 500, mph: 30 };
/** The least that a street link usually is: it holds two cars. */
const SHORTEST_FEET = 50;
const LONGEST_FEET = 1_000_000;
const FARTHEST = 3e7;
const MOST_LEGS = 8;

/** One direction of a street. */
export interface Road extends LinkRef {
  /** Its label at `downNode`, such as `NB`. */
  direction: string;
  /** 0 where this direction does not exist. Into a junction it includes the pockets. */
  lanes: number;
  name?: string;
  feet: number;
  mph: number;
  grade: number;
  /** The control point of its curve that is nearer `downNode`. */
  curve?: Point;
  place: SourcePlace;
}

export const reverseOf = ({ upNode, downNode }: LinkRef): LinkRef => ({ upNode: downNode, downNode: upNode });

/** From -180 up to 180, and positive to the left. */
const turnBetween = (from: number, to: number): number => ((((to - from) % 360) + 540) % 360) - 180;

/** Both directions of every street, whether or not they have lanes. */
export class RoadMap {
  private readonly byEnds: ByLink<Road>;
  private readonly arriving: Map<number, Road[]>;

  constructor(
    readonly roads: readonly Road[],
    readonly points: ReadonlyMap<number, Point>,
  ) {
    this.byEnds = ByLink.of(roads);
    this.arriving = groupBy(roads, ({ downNode }) => downNode);
  }

  get nodes(): number[] {
    return [...this.arriving.keys()];
  }

  get(link: LinkRef): Road | undefined {
    return this.byEnds.get(link);
  }

  into(node: number): readonly Road[] {
    return this.arriving.get(node) ?? [];
  }

  /** The change of heading from a road into the leg that leads to `toNode`, in degrees to the left. */
  turnOf(road: Road, toNode: number): number {
    if (toNode === road.upNode) return 180;
    const leg = this.get({ upNode: toNode, downNode: road.downNode })!;
    return turnBetween(this.headingOf(road), this.headingOf(leg) + 180);
  }

  /** As it arrives. */
  private headingOf(road: Road): number {
    const to = this.points.get(road.downNode);
    const from = [road.curve, this.points.get(road.upNode)].find((at) => at && (at.x !== to?.x || at.y !== to.y));
    return from && to ? (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI : HEADINGS[road.direction]!;
  }
}

function pointAt({ feet }: UtdfFile, x: number | undefined, y: number | undefined): Point | undefined {
  if (x === undefined || y === undefined) return undefined;
  return { x: Math.round(x * feet * 10) / 10, y: Math.round(y * feet * 10) / 10 };
}

function readPoints(file: UtdfFile): Map<number, Point> {
  const points = new Map<number, Point>();
  for (const node of file.nodes.nodes) {
    const [x, y] = ['X', 'Y'].map((axis) => file.nodes.within('', node, axis, -FARTHEST, FARTHEST));
    const point = pointAt(file, x, y);
    if (point) points.set(node, point);
  }
  return points;
}

/** A node that a cell names. Some writers put 0 for none. */
export function nodeIn(section: UtdfFile['links'], row: string, node: number, column: string): number | undefined {
  const value = section.within(row, node, column, 0, 999_999_999);
  return value ? Math.round(value) || undefined : undefined;
}

class RoadReader {
  readonly points: Map<number, Point>;
  readonly roads = new ByLink<Road>();
  private readonly legs = new Map<number, number>();

  constructor(
    private readonly file: UtdfFile,
    private readonly account: Account,
  ) {
    this.points = readPoints(file);
  }

  readLinks(node: number): void {
    const { links } = this.file;
    for (const direction of links.row('Up ID', node)?.filled ?? []) {
      const upNode = nodeIn(links, 'Up ID', node, direction);
      if (upNode === undefined) continue;
      const link = { upNode, downNode: node };
      const place = links.place('Up ID', node, direction);
      const fault = HEADINGS[direction] === undefined ? `${direction} is not a direction` : this.faultOf(link);
      if (fault) {
        this.account.add(
          'leftOut',
          'links that cannot be',
          `The link from node ${upNode} is left out: ${fault}.`,
          place,
        );
        continue;
      }
      const cell = (row: string, least: number, most: number): number | undefined =>
        links.within(row, node, direction, least, most);
      this.add({
        ...link,
        direction,
        lanes: Math.round(cell('Lanes', 0, 20) ?? this.assume(link, 'Lanes', direction, 1, 'one lane')),
        name: links.text('Name', node, direction),
        feet: this.lengthOf(link, direction, cell('Distance', 0, LONGEST_FEET)),
        mph: this.speedOf(cell('Speed', 1, 150)) ?? this.assume(link, 'Speed', direction, USUAL.mph, '30 mph'),
        grade: cell('Grade', -30, 30) ?? 0,
        curve: pointAt(this.file, cell('Curve Pt X', -FARTHEST, FARTHEST), cell('Curve Pt Y', -FARTHEST, FARTHEST)),
        place,
      });
    }
  }

  /** [Lanes] echoes the links into a junction, so it can stand in for those that [Links] lacks. */
  readEchoes(node: number): void {
    const { lanes } = this.file;
    const columns = (lanes.row('Up Node', node)?.filled ?? []).filter((each) => each.slice(0, 2) in HEADINGS);
    for (const [direction, own] of groupBy(columns, (column) => column.slice(0, 2))) {
      const given = (row: string, least: number, most: number): number[] =>
        own.flatMap((column) => lanes.within(row, node, column, least, most) ?? []);
      const link = { upNode: nodeIn(lanes, 'Up Node', node, own[0]) ?? node, downNode: node };
      const isListed = this.file.links.text('Up ID', node, direction) !== undefined;
      if (isListed || this.faultOf(link)) continue;
      const place = lanes.place('Up Node', node, own[0]);
      if (this.file.links.line !== undefined) {
        const message = `[Links] lacks the link from node ${link.upNode}, so it is taken from [Lanes].`;
        this.account.add('repaired', 'links that [Links] lacks', message, { ...place, node });
      }
      this.add({
        ...link,
        direction,
        lanes: Math.round(given('Lanes', 0, 20).reduce((total, each) => total + each, 0)),
        feet: this.lengthOf(link, direction, given('Distance', 0, LONGEST_FEET)[0]),
        mph: this.speedOf(given('Speed', 1, 150)[0]) ?? this.assume(link, 'Speed', direction, USUAL.mph, '30 mph'),
        grade: given('Grade', -30, 30)[0] ?? 0,
        place,
      });
    }
  }

  /** A leg that only leads away is named nowhere but in `Dest Node`, if there is no [Links]. */
  readExits(node: number): void {
    const { lanes } = this.file;
    for (const column of lanes.row('Dest Node', node)?.filled ?? []) {
      const [heading, turn] = [HEADINGS[column.slice(0, 2)], CODES[column.slice(2) as Code] as number | undefined];
      const link = { upNode: nodeIn(lanes, 'Dest Node', node, column) ?? node, downNode: node };
      if (heading === undefined || turn === undefined || this.roads.has(reverseOf(link)) || this.faultOf(link))
        continue;
      const [direction, place] = [labelOf(heading + turn + 180), lanes.place('Dest Node', node, column)];
      const feet = this.lengthOf(link, direction, undefined);
      this.add({ ...link, direction, lanes: 0, feet, mph: USUAL.mph, grade: 0, place });
    }
  }

  /** Synchro lists both directions. One that is missing gets its lanes when a movement is found to lead into it. */
  addReverses(): void {
    for (const road of this.roads.values()) {
      if (this.roads.has(reverseOf(road))) continue;
      const direction = labelOf(HEADINGS[road.direction]! + 180);
      const reverse = { ...road, ...reverseOf(road), direction, lanes: 0, grade: 0 - road.grade, curve: undefined };
      this.roads.set(reverse, reverse);
    }
  }

  private faultOf(link: LinkRef): string | undefined {
    if (link.upNode === link.downNode) return 'it starts where it ends';
    if (this.roads.has(link)) return 'it is given twice';
    const isFull = [link.upNode, link.downNode].some((node) => (this.legs.get(node) ?? 0) >= MOST_LEGS);
    return isFull && !this.roads.has(reverseOf(link)) ? `a node has at most ${MOST_LEGS} legs` : undefined;
  }

  private add(road: Road): void {
    if (!this.roads.has(reverseOf(road)))
      for (const node of [road.upNode, road.downNode]) this.legs.set(node, (this.legs.get(node) ?? 0) + 1);
    this.roads.set(road, road);
  }

  private speedOf(speed: number | undefined): number | undefined {
    return speed && Math.round(speed * this.file.mph * 10) / 10;
  }

  private lengthOf(link: LinkRef, direction: string, distance: number | undefined): number {
    const [from, to] = [this.points.get(link.upNode), this.points.get(link.downNode)];
    const drawn = from && to && Math.min(LONGEST_FEET, Math.hypot(to.x - from.x, to.y - from.y));
    const feet = Math.round(
      distance
        ? distance * this.file.feet
        : this.assume(link, 'Distance', direction, drawn || USUAL.feet, drawn ? 'the straight line' : '500 ft'),
    );
    if (feet >= SHORTEST_FEET) return feet;
    const message = `The link from node ${link.upNode} is ${feet} ft long, and is made ${SHORTEST_FEET} ft so that it holds two cars.`;
    const place = this.file.links.place('Distance', link.downNode, direction);
    this.account.add('repaired', 'very short links', message, { ...place, node: link.downNode });
    return SHORTEST_FEET;
  }

  private assume({ upNode, downNode }: LinkRef, row: string, direction: string, value: number, words: string): number {
    const message = `The link from node ${upNode} has no ${row}, which is taken to be ${words}.`;
    const place = this.file.links.place(row, downNode, direction);
    this.account.add('assumed', 'links with a value missing', message, { ...place, node: downNode });
    return value;
  }
}

const WITHOUT = {
  network: 'lengths are taken to be in feet and speeds in mph',
  nodes: 'there are no coordinates, and each node is told from its links and phases',
  links: 'the streets are taken from [Lanes], without names, bends or curves',
  lanes: 'there are no lane groups or volumes',
} as const;

export function readRoads(file: UtdfFile, account: Account): RoadMap {
  const reader = new RoadReader(file, account);
  for (const node of file.links.nodes) reader.readLinks(node);
  for (const node of file.lanes.nodes) reader.readEchoes(node);
  if (file.links.nodes.length === 0) for (const node of file.lanes.nodes) reader.readExits(node);
  reader.addReverses();
  const roads = reader.roads.values();
  if (!roads.some(({ lanes }) => lanes > 0))
    throw new Unreadable(
      'The file has no network: it lacks a link with lanes, in the Up ID rows of [Links] and the Up Node rows of [Lanes]. Export it from Synchro with all its sections.',
      { file: file.name, line: file.links.line, where: '[Links]' },
    );
  for (const [key, effect] of Object.entries(WITHOUT)) {
    const { name, nodes } = file[key as keyof typeof WITHOUT];
    if (nodes.length > 0) continue;
    const place = { file: file.name, where: `[${name}]` };
    account.add('assumed', 'missing sections', `The file lacks [${name}], so ${effect}.`, place);
  }
  return new RoadMap(roads, reader.points);
}

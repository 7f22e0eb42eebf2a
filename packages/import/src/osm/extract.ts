// What is kept of a map file as it streams past: its roads, their nodes and their turn restrictions.
import { Unreadable } from '../account.js';
import type { MapBox, RoadClass } from './options.js';
import { isKeptRoad, type Tags } from './tags.js';

export const OSM_LIMITS = {
  fileBytes: 2 ** 30,
  /** Of one block of a PBF file, packed or inflated, and of the header before it. The format sets both. */
  blockBytes: 32 * 2 ** 20,
  blockHeaderBytes: 64 * 2 ** 10,
  /** How many times its own size a PBF file may inflate to, beyond its first 32 MB. Real ones reach about three. */
  inflation: 25,
  /** In and near the box, as are the next two. */
  nodes: 5_000_000,
  roads: 100_000,
  roadNodes: 2_000_000,
  /** Of one way or relation. OpenStreetMap allows 2,000 nodes and 32,000 members. */
  members: 50_000,
  /** Across the roads that are kept. Beyond it, one plane no longer does for the earth. */
  miles: 300,
} as const;

export interface OsmNode {
  longitude: number;
  latitude: number;
  /** Only of a node that is a sign, a signal or the like. */
  tags?: Tags;
}

export interface OsmWay {
  id: number;
  nodes: number[];
  tags: Tags;
  line?: number;
}

export interface OsmRelation {
  id: number;
  members: { type: string; ref: number; role: string }[];
  tags: Tags;
  line?: number;
}

/** Degrees round a box within which nodes are kept, so that a road can be cut exactly at its side. */
const MARGIN = 0.02;

const tooMany = (limit: number, what: string): Unreadable =>
  new Unreadable(`The map has more than the limit of ${limit.toLocaleString('en-US')} ${what}. Give a smaller box.`);

export class Extract {
  readonly nodes = new Map<number, OsmNode>();
  readonly ways = new Map<number, OsmWay>();
  readonly restrictions = new Map<number, OsmRelation>();
  /** What the file says that it covers. */
  bounds: MapBox | undefined;
  /** Whether a road was passed over before the last node came, so that the file has to be read once more. */
  isUnsorted = false;
  /** By the value of `highway`: the ways that are no road for cars, or too small a one. */
  readonly passedOver = new Map<string, number>();
  private hasUnplacedRoad = false;
  private roadNodes = 0;

  constructor(
    private readonly box: MapBox | undefined,
    private readonly leastClass: RoadClass,
  ) {}

  addBounds(next: MapBox): void {
    if (!(next.west < next.east && next.south < next.north)) return;
    const { west, south, east, north } = this.bounds ?? next;
    this.bounds = {
      west: Math.min(west, next.west),
      south: Math.min(south, next.south),
      east: Math.max(east, next.east),
      north: Math.max(north, next.north),
    };
  }

  addNode(id: number, longitude: number, latitude: number, tags?: Tags, line?: number): void {
    if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90))
      throw new Unreadable('Its latitude and longitude are not a place on the earth.', { line, where: `node ${id}` });
    const { box } = this;
    if (box && (longitude < box.west - MARGIN || longitude > box.east + MARGIN)) return;
    if (box && (latitude < box.south - MARGIN || latitude > box.north + MARGIN)) return;
    this.isUnsorted ||= this.hasUnplacedRoad;
    this.nodes.set(id, tags?.has('highway') ? { longitude, latitude, tags } : { longitude, latitude });
    if (this.nodes.size > OSM_LIMITS.nodes) throw tooMany(OSM_LIMITS.nodes, 'nodes');
  }

  addWay(way: OsmWay): void {
    const highway = way.tags.get('highway');
    if (highway === undefined || this.ways.has(way.id)) return;
    const isPlaced = way.nodes.some((id) => this.nodes.has(id));
    if (!isKeptRoad(way.tags, this.leastClass)) {
      if (isPlaced) this.passedOver.set(highway, (this.passedOver.get(highway) ?? 0) + 1);
    } else if (isPlaced) {
      this.ways.set(way.id, way);
      if (this.ways.size > OSM_LIMITS.roads) throw tooMany(OSM_LIMITS.roads, 'roads');
      if ((this.roadNodes += way.nodes.length) > OSM_LIMITS.roadNodes)
        throw tooMany(OSM_LIMITS.roadNodes, 'points along its roads');
    } else this.hasUnplacedRoad = true;
  }

  addRelation(relation: OsmRelation): void {
    if (!relation.tags.get('type')?.startsWith('restriction')) return;
    // Until a road has come, there is no telling which restrictions are near.
    const isEarly = this.ways.size === 0 && this.restrictions.size < OSM_LIMITS.roads / 2;
    if (isEarly || this.isNear(relation)) this.restrictions.set(relation.id, relation);
    if (this.restrictions.size > OSM_LIMITS.roads) throw tooMany(OSM_LIMITS.roads, 'turn restrictions');
  }

  isNear({ members }: OsmRelation): boolean {
    return members.some(({ type, ref }) => type === 'way' && this.ways.has(ref));
  }
}

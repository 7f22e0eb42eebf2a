// The finished graph, with the numbers, lengths, speeds and lanes that its links will have.
import { lengthOfLine } from '@corsim/geometry/internal';
import type { LinkRef, NetworkNode, NodeKind, Point } from '@corsim/scenario';
import { CORSIM_RANGES, usualKind } from '@corsim/scenario/internal';
import { type Edge, edgesAt, firstRoad, type Graph, lastRoad, type Vertex } from './graph.js';
import { centreLineOf } from './lay-out.js';
import { type Movements, nameTurns, oppositesAt } from './movements.js';
import type { RoadClass } from './options.js';
import { type ApproachLanes, lanesOf } from './street-lanes.js';
import { type Carriageway, rankOf } from './tags.js';

/** Where a road has no limit on the map, and nor has any other of its class. */
const USUAL_MPH: Record<RoadClass, number> = {
  motorway: 65,
  trunk: 50,
  primary: 40,
  secondary: 35,
  tertiary: 30,
  unclassified: 25,
  residential: 25,
  living_street: 10,
  service: 15,
};
const [RAMP_MPH, LINK_MPH, FASTEST_STREET] = [45, 30, 65];
const SHORTEST_LINK = 50;

export interface Link extends LinkRef {
  line: Point[];
  length: number;
  mph: number;
  movements: Movements;
}

/** For each class, the limit that is on most of its length in this map. */
function commonLimits(graph: Graph): Map<RoadClass, number> {
  const feet = new Map<string, number>();
  const limits = new Map<RoadClass, number>();
  for (const { steps } of graph.edges) {
    for (const { road, length } of steps) {
      if (road.isLink || road.mph === undefined) continue;
      const total = (feet.get(`${road.roadClass} ${road.mph}`) ?? 0) + length;
      feet.set(`${road.roadClass} ${road.mph}`, total);
      if (total >= (feet.get(`${road.roadClass} ${limits.get(road.roadClass)}`) ?? 0))
        limits.set(road.roadClass, road.mph);
    }
  }
  return limits;
}

/** The two greatest streets that meet there. */
function junctionName(vertex: Vertex): string | undefined {
  const roads = [...vertex.ins.map(lastRoad), ...vertex.outs.map(firstRoad)].sort((a, b) => rankOf(a) - rankOf(b));
  const names = [...new Set(roads.flatMap(({ name }) => name ?? []))];
  const own = vertex.places.map(({ tags }) => tags?.get('name')).find(Boolean);
  return own?.replace(/\p{Cc}/gu, ' ').slice(0, 80) ?? (names.length > 1 ? names.slice(0, 2).join(' & ') : undefined);
}

export class Network {
  readonly nodes: NetworkNode[] = [];
  private readonly ids = new Map<Vertex, number>();
  private readonly boundaries = new Map<Vertex, number>();
  private readonly links = new Map<Edge, Link>();
  private readonly approaches = new Map<Edge, ApproachLanes>();
  private readonly opposites = new Map<Edge, Edge>();

  constructor(readonly graph: Graph) {
    this.numberNodes();
    const limits = commonLimits(graph);
    const mphOf = ({ mph, isLink, roadClass }: Carriageway): number => {
      const usual = limits.get(roadClass) ?? USUAL_MPH[roadClass];
      return mph ?? (isLink ? Math.min(usual, roadClass === 'motorway' ? RAMP_MPH : LINK_MPH) : usual);
    };
    for (const edge of graph.edges) {
      const line = centreLineOf(edge);
      const length = Math.max(SHORTEST_LINK, Math.round(lengthOfLine(line)));
      const hours = edge.steps.reduce((total, step) => total + step.length / mphOf(step.road), 0);
      const mean = Math.round(hours > 0 ? edge.length / hours : mphOf(firstRoad(edge)));
      const mph = edge.kind === 'street' ? Math.min(FASTEST_STREET, mean) : mean;
      const movements = nameTurns(edge);
      this.links.set(edge, {
        upNode: this.idOf(edge.from),
        downNode: this.idOf(edge.to),
        line,
        length,
        mph,
        movements,
      });
      if (edge.kind === 'street') this.approaches.set(edge, lanesOf(edge, movements, length));
    }
    for (const vertex of graph.vertices)
      for (const [edge, other] of oppositesAt(vertex, (each) => this.link(each).movements))
        this.opposites.set(edge, other);
  }

  /** A vertex keeps the id of its node. One that the import made takes the first that is free in CORSIM's range. */
  private numberNodes(): void {
    const taken = new Set<number>();
    for (const vertex of this.graph.vertices) {
      const { id = 0 } = vertex.places[0];
      if (id > 0 && !taken.has(id)) this.ids.set(vertex, id);
      taken.add(id);
    }
    const next = { internal: 1, interface: CORSIM_RANGES.interface.first, boundary: CORSIM_RANGES.boundary.first };
    const list = (kind: NodeKind, known?: number, name?: string): number => {
      while (taken.has(next[kind])) next[kind]++;
      const id = known ?? next[kind];
      taken.add(id);
      if (name || usualKind(id) !== kind)
        this.nodes.push({ id, ...(usualKind(id) !== kind && { kind }), ...(name && { name }) });
      return id;
    };
    for (const vertex of this.graph.vertices) {
      const name = edgesAt(vertex).length > 2 ? junctionName(vertex) : undefined;
      this.ids.set(vertex, list(vertex.isInterface ? 'interface' : 'internal', this.ids.get(vertex), name));
      if (vertex.isEnd) this.boundaries.set(vertex, list('boundary'));
    }
  }

  idOf(vertex: Vertex): number {
    return this.ids.get(vertex)!;
  }

  /** The entry and exit node just beyond an end. */
  boundaryOf(vertex: Vertex): number {
    return this.boundaries.get(vertex)!;
  }

  link(edge: Edge): Link {
    return this.links.get(edge)!;
  }

  ref(edge: Edge): LinkRef {
    const { upNode, downNode } = this.link(edge);
    return { upNode, downNode };
  }

  /** Of a street. */
  lanes(edge: Edge): ApproachLanes {
    return this.approaches.get(edge)!;
  }

  opposite(edge: Edge): Edge | undefined {
    return this.opposites.get(edge);
  }
}

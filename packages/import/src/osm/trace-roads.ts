// From ways to a graph: cut at the box and at missing nodes, and split wherever two of them share a node.
import { distance } from '@corsim/geometry/internal';
import type { Projection } from '@corsim/scenario';
import { counted, groupBy } from '@corsim/scenario/internal';
import { type Account, Unreadable } from '../account.js';
import { type Extract, OSM_LIMITS, type OsmNode, type OsmWay } from './extract.js';
import { Graph, type Place, type Step, type Vertex } from './graph.js';
import type { MapBox } from './options.js';
import { project } from './projection.js';
import { type Carriageway, carriagewaysOf } from './tags.js';

/** Degrees, or some 250 ft, by which a file's own bounds are widened, so that a junction on one of them stays whole. */
const BOUNDS_MARGIN = 0.0007;
const MILES_PER_DEGREE = 69;

interface Spot extends OsmNode {
  id?: number;
}

/** An unbroken part of a way. */
interface Run {
  way: OsmWay;
  spots: Spot[];
  isCut: [start: boolean, end: boolean];
}

/** The shares of a straight line at which it enters and leaves a box, by Liang and Barsky's method. */
function within(box: MapBox | undefined, a: OsmNode, b: OsmNode): [number, number] | undefined {
  let [enters, leaves] = [0, 1];
  if (!box) return [enters, leaves];
  for (const [from, to, low, high] of [
    [a.longitude, b.longitude, box.west, box.east],
    [a.latitude, b.latitude, box.south, box.north],
  ]) {
    if (from === to && (from < low || from > high)) return undefined;
    if (from === to) continue;
    const shares = [(low - from) / (to - from), (high - from) / (to - from)];
    [enters, leaves] = [Math.max(enters, Math.min(...shares)), Math.min(leaves, Math.max(...shares))];
  }
  return enters < leaves ? [enters, leaves] : undefined;
}

function runsOf(way: OsmWay, { nodes }: Extract, box: MapBox | undefined): Run[] {
  const runs: Run[] = [];
  const ids = way.nodes.filter((id, i) => id !== way.nodes[i - 1]);
  let run: Run | undefined;
  for (let i = 1; i < ids.length; i++) {
    const [a, b] = [nodes.get(ids[i - 1]), nodes.get(ids[i])];
    const shares = a && b && within(box, a, b);
    if (!shares) {
      run = undefined;
      continue;
    }
    const [enters, leaves] = shares;
    const at = (share: number): Spot => ({
      longitude: a.longitude + share * (b.longitude - a.longitude),
      latitude: a.latitude + share * (b.latitude - a.latitude),
    });
    if (!run) {
      run = { way, spots: [enters > 0 ? at(enters) : { ...a, id: ids[i - 1] }], isCut: [i > 1 || enters > 0, true] };
      runs.push(run);
    }
    run.spots.push(leaves < 1 ? at(leaves) : { ...b, id: ids[i] });
    run.isCut[1] = leaves < 1 || i < ids.length - 1;
    if (leaves < 1) run = undefined;
  }
  return runs;
}

function centreOf(runs: readonly Run[]): Projection {
  const box = { west: 180, south: 90, east: -180, north: -90 };
  for (const { longitude, latitude } of runs.flatMap(({ spots }) => spots)) {
    [box.west, box.east] = [Math.min(box.west, longitude), Math.max(box.east, longitude)];
    [box.south, box.north] = [Math.min(box.south, latitude), Math.max(box.north, latitude)];
  }
  const [longitude, latitude] = [box.west + box.east, box.south + box.north].map((sum) => Number((sum / 2).toFixed(5)));
  const degrees = Math.max(box.north - box.south, (box.east - box.west) * Math.cos((latitude * Math.PI) / 180));
  if (degrees * MILES_PER_DEGREE > OSM_LIMITS.miles)
    throw new Unreadable(`The roads span more than the limit of ${OSM_LIMITS.miles} miles. Give a smaller box.`);
  return { kind: 'tangentPlane', latitude, longitude };
}

function keptRuns(extract: Extract, box: MapBox | undefined): Run[] {
  const clipped = (to?: MapBox): Run[] => [...extract.ways.values()].flatMap((way) => runsOf(way, extract, to));
  if (box || !extract.bounds) return clipped(box);
  const { west, south, east, north } = extract.bounds;
  const by = BOUNDS_MARGIN;
  const runs = clipped({ west: west - by, south: south - by, east: east + by, north: north + by });
  partOutside(runs, extract.bounds);
  return runs.length > 0 ? runs : clipped();
}

/** Two streets that meet just outside a file's bounds lack the rest of their junction, and are no bend in one road. */
function partOutside(runs: Run[], bounds: MapBox): void {
  const uses = groupBy(
    runs.flatMap((run) => run.spots.map((spot, place) => ({ run, spot, place }))),
    ({ spot }) => spot.id,
  );
  for (const [id, meeting] of uses) {
    if (id === undefined || meeting.length !== 2 || within(bounds, meeting[0].spot, meeting[0].spot)) continue;
    const [a, b] = meeting.map(({ run }) => run.way.tags.get('name'));
    if (a === b || meeting.some(({ run, place }) => place > 0 && place < run.spots.length - 1)) continue;
    meeting[1].spot.id = undefined;
    for (const { run, place } of meeting) run.isCut[Math.sign(place)] = true;
  }
}

function stepsOf(places: Place[], road: Carriageway, isForward: boolean): Step[] {
  const line = isForward ? places : places.toReversed();
  return line.slice(1).map((to, i) => ({ from: line[i], to, length: distance(line[i], to), road, isForward }));
}

export function traceRoads(
  extract: Extract,
  box: MapBox | undefined,
  account: Account,
): { graph: Graph; projection: Projection } {
  const runs = keptRuns(extract, box);
  if (runs.length === 0) {
    const where = box ? ' within the box, whose order is west, south, east, north' : '';
    const { west, south, east, north } = extract.bounds ?? {};
    const extent = box && extract.bounds ? ` The map covers ${[west, south, east, north].join(',')}.` : '';
    throw new Unreadable(`The map has no road for cars of the classes that are kept${where}.${extent}`);
  }
  const projection = centreOf(runs);
  const places = new Map<number, Place>();
  const shared = new Set<Place>();
  const placeOf = ({ id, tags, longitude, latitude }: Spot): Place => {
    const known = id === undefined ? undefined : places.get(id);
    const place = known ?? { ...project(projection, longitude, latitude), id, tags };
    if (known) shared.add(known);
    else if (id !== undefined) places.set(id, place);
    return place;
  };
  const lines = runs.map(({ spots }) => spots.map(placeOf));

  const graph = new Graph();
  const vertices = new Map<Place, Vertex>();
  const vertexAt = (place: Place): Vertex =>
    vertices.get(place) ?? vertices.set(place, graph.addVertex(place)).get(place)!;
  runs.forEach(({ way, isCut }, index) => {
    const line = lines[index];
    const [forward, backward] = carriagewaysOf(way.id, way.tags, way.line);
    for (let start = 0, end = 1; end < line.length; end++) {
      if (end < line.length - 1 && !shared.has(line[end])) continue;
      const [part, from, to] = [line.slice(start, end + 1), vertexAt(line[start]), vertexAt(line[end])];
      if (forward) graph.addEdge(from, to, stepsOf(part, forward, true));
      if (backward) graph.addEdge(to, from, stepsOf(part, backward, false));
      start = end;
    }
    [line[0], line[line.length - 1]].forEach((place, end) => {
      if (isCut[end] && !shared.has(place)) vertexAt(place).isEnd = true;
    });
    const place = { line: way.line, where: `way ${way.id}` };
    const missing = box ? 0 : way.nodes.filter((id) => !extract.nodes.has(id)).length;
    if (missing > 0) {
      const message = `The file lacks ${counted(missing, 'node')} of this road, so it ends where they begin.`;
      if (runs[index - 1]?.way !== way) account.add('repaired', 'roads cut at missing nodes', message, place);
    }
    if (way.tags.get('oneway') === 'reversible')
      account.add(
        'assumed',
        'reversible roads',
        'This reversible road runs in the direction in which it is drawn.',
        place,
      );
  });
  return { graph, projection };
}

// The names, kinds and places of the nodes, and the curves between them.
import type { DrawingInput, NetworkNode, NodeKind, Point } from '@corsim/scenario';
import { groupBy, linkRef, sum } from '@corsim/scenario/internal';
import type { Junction } from './approaches.js';
import type { UtdfFile } from './file.js';
import { reverseOf, type RoadMap } from './roads.js';
import type { Streets } from './street.js';

/** Feet from an end of the network to the boundary node beyond it. */
const BOUNDARY_OFFSET = 50;

const kindByNumber = (id: number): NodeKind =>
  id < 7000 || id > 8999 ? 'internal' : id < 8000 ? 'interface' : 'boundary';

/** Its streets, the widest first. */
function nameOf(file: UtdfFile, map: RoadMap, node: number): string | undefined {
  const named = groupBy(
    map.into(node).filter(({ name }) => name),
    ({ name }) => name!,
  );
  const lanesOf = (name: string): number => sum(named.get(name)!.map(({ lanes }) => lanes));
  const names = [...named.keys()].sort((a, b) => lanesOf(b) - lanesOf(a));
  const description = file.nodes.text('', node, 'DESCRIPTION');
  return names.length > 1 ? names.slice(0, 3).join(' & ') : (description ?? names[0]);
}

export function listNodes(
  file: UtdfFile,
  map: RoadMap,
  junctions: ReadonlyMap<number, Junction>,
  { all, boundaries }: Streets,
): NetworkNode[] {
  const inside = [...new Set(all.flatMap(({ road }) => (road ? [road.upNode, road.downNode] : [])))];
  const nodeOf = (id: number, kind: NodeKind, name?: string): NetworkNode[] =>
    name || kind !== kindByNumber(id)
      ? [{ id, ...(kind !== kindByNumber(id) && { kind }), ...(name && { name }) }]
      : [];
  return [
    ...inside.flatMap((id) => nodeOf(id, 'internal', junctions.has(id) ? nameOf(file, map, id) : undefined)),
    ...[...boundaries.values()].flatMap((id) => nodeOf(id, 'boundary')),
  ].sort((a, b) => a.id - b.id);
}

function beyond(map: RoadMap, node: number): Point | undefined {
  const [road] = map.into(node);
  const end = map.points.get(node);
  const from = [road.curve, map.points.get(road.upNode)].find((at) => at && (at.x !== end?.x || at.y !== end.y));
  if (!end || !from) return undefined;
  const scale = BOUNDARY_OFFSET / Math.hypot(end.x - from.x, end.y - from.y);
  return { x: Math.round(end.x + (end.x - from.x) * scale), y: Math.round(end.y + (end.y - from.y) * scale) };
}

export function drawingOf(map: RoadMap, { all, boundaries }: Streets): DrawingInput | undefined {
  const roads = all.flatMap(({ road }) => road ?? []);
  const placed = (id: number, point: Point | undefined): (Point & { id: number })[] =>
    point ? [{ id, ...point }] : [];
  const nodes = [
    ...[...new Set(roads.flatMap(({ upNode, downNode }) => [upNode, downNode]))].flatMap((id) =>
      placed(id, map.points.get(id)),
    ),
    ...[...boundaries].flatMap(([node, id]) => placed(id, beyond(map, node))),
  ];
  const shapes = roads.flatMap((road) => {
    const first = map.get(reverseOf(road))!.curve;
    const isPlaced = map.points.has(road.upNode) && map.points.has(road.downNode);
    return first && road.curve && isPlaced ? [{ ...linkRef(road), controlPoints: [first, road.curve] }] : [];
  });
  return nodes.length > 0 ? { nodes, ...(shapes.length > 0 && { shapes }) } : undefined;
}

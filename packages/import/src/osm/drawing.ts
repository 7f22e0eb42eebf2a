import { curveOf, headingOf, moved, pointAlong } from '@corsim/geometry/internal';
import type { DrawingInput, Point, Projection } from '@corsim/scenario';
import { edgesAt } from './graph.js';
import { overpassesOf } from './lay-out.js';
import type { Network } from './network.js';

/** Feet from an end to its entry and exit node. */
const STUB = 100;

const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 });

export function drawingOf(network: Network, projection: Projection): DrawingInput {
  const { graph } = network;
  const nodes = [...graph.vertices].flatMap((vertex) => {
    const own = { id: network.idOf(vertex), ...rounded(vertex) };
    if (!vertex.isEnd) return [own];
    const [edge] = edgesAt(vertex);
    const { line } = network.link(edge);
    const inner = pointAlong(edge.from === vertex ? line : line.toReversed(), STUB);
    return [own, { id: network.boundaryOf(vertex), ...rounded(moved(vertex, headingOf(inner, vertex), STUB)) }];
  });
  const overpasses = overpassesOf(graph);
  const shapes = [...graph.edges].flatMap((edge) => {
    const controlPoints = curveOf(network.link(edge).line).controlPoints?.map(rounded);
    const over = [...(overpasses.get(edge) ?? [])].map((below) => network.ref(below));
    if (!controlPoints && over.length === 0) return [];
    return [{ ...network.ref(edge), ...(controlPoints && { controlPoints }), ...(over.length > 0 && { over }) }];
  });
  return { projection, nodes, shapes };
}

import type { Assignment, StreetTrips } from '@corsim/scenario';
import { AssignmentError } from './error.js';
import type { TurnGraph } from './turn-graph.js';

/** An end of a trip: its number in the input and its vertex in the graph. */
interface TripEnd {
  node: number;
  vertex: number;
}

export interface Origin extends TripEnd {
  row: StreetTrips;
  destinations: (TripEnd & { vehiclesPerHour: number })[];
}

/**
 * Places a trip table on the graph. A centroid is the vertex of its link, so the trips that start there load the
 * link's turns and those that end there do not.
 */
export function placeTrips(
  trips: readonly StreetTrips[],
  graph: TurnGraph,
  centroids: Assignment['centroids'],
): Origin[] {
  const centroidVertices = new Map(centroids.map((centroid) => [centroid.id, graph.linkVertex(centroid)]));
  return trips.map((row) => {
    const node = row.origin;
    const vertex =
      centroidVertices.get(node) ??
      graph.links.findIndex((link) => link.upNode === node && graph.nodes.isBoundary(node));
    if (vertex < 0) throw new AssignmentError(`Origin ${node} is neither a street entry node nor a centroid.`);
    const destinations = row.destinations
      .filter(({ vehiclesPerHour }) => vehiclesPerHour > 0)
      .map((destination) => {
        const end = centroidVertices.get(destination.node) ?? graph.exitVertex(destination.node);
        if (end !== undefined) return { ...destination, vertex: end };
        throw new AssignmentError(
          `Trips from ${node} go to ${destination.node}, which is neither a street exit node nor a centroid.`,
        );
      });
    return { node, vertex, row, destinations };
  });
}

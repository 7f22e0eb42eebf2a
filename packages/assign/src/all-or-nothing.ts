import type { Origin } from './demand.js';
import { AssignmentError } from './error.js';
import type { TurnGraph } from './turn-graph.js';
import { VertexHeap } from './vertex-heap.js';

/** Puts every trip on its cheapest path. */
export class AllOrNothing {
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly heap: VertexHeap;
  /** By vertex: the cost from the origin, the turn that reaches it, and the trips that end at or beyond it. */
  private readonly cost: Float64Array;
  private readonly reachedBy: Int32Array;
  private readonly trips: Float64Array;
  private readonly isSettled: Uint8Array;
  /** Vertices, nearest first. */
  private readonly order: Int32Array;

  constructor(
    private readonly graph: TurnGraph,
    private readonly origins: readonly Origin[],
  ) {
    const { turns, vertices } = graph;
    this.from = Int32Array.from(turns, (turn) => turn.from);
    this.to = Int32Array.from(turns, (turn) => turn.to);
    this.heap = new VertexHeap(turns.length + 1);
    this.cost = new Float64Array(vertices);
    this.reachedBy = new Int32Array(vertices);
    this.trips = new Float64Array(vertices);
    this.isSettled = new Uint8Array(vertices);
    this.order = new Int32Array(vertices);
  }

  /** The volume of each turn, given the cost of each. */
  load(turnCosts: Float64Array): Float64Array {
    const { from, trips, order, reachedBy } = this;
    const volumes = new Float64Array(turnCosts.length);
    for (const origin of this.origins) {
      const reached = this.growTree(origin.vertex, turnCosts);
      trips.fill(0);
      for (const { node, vertex, vehiclesPerHour } of origin.destinations) {
        if (!this.isSettled[vertex]) {
          throw new AssignmentError(
            `No street path leads from ${origin.node} to ${node}, for ${vehiclesPerHour} veh/h. Look for a missing ` +
              'link, or for a turn that is prohibited, has no open lane or is never shown green.',
          );
        }
        trips[vertex] += vehiclesPerHour;
      }
      // One sweep from the leaves to the root loads the whole tree.
      for (let place = reached - 1; place > 0; place--) {
        const vertex = order[place];
        const turn = reachedBy[vertex];
        volumes[turn] += trips[vertex];
        trips[from[turn]] += trips[vertex];
      }
    }
    return volumes;
  }

  /** Dijkstra's algorithm. Gives the number of vertices reached. */
  private growTree(root: number, turnCosts: Float64Array): number {
    const { heap, cost, to, isSettled, order, reachedBy } = this;
    const { firstTurn } = this.graph;
    let reached = 0;
    isSettled.fill(0);
    cost.fill(Infinity)[root] = 0;
    heap.push(root, 0);
    while (heap.size > 0) {
      const vertex = heap.pop();
      if (isSettled[vertex]) continue;
      isSettled[vertex] = 1;
      order[reached++] = vertex;
      for (let turn = firstTurn[vertex]; turn < firstTurn[vertex + 1]; turn++) {
        const through = cost[vertex] + turnCosts[turn];
        if (through >= cost[to[turn]]) continue;
        cost[to[turn]] = through;
        reachedBy[to[turn]] = turn;
        heap.push(to[turn], through);
      }
    }
    return reached;
  }
}

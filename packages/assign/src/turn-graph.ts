import type { Assignment, LinkRef, TurnName, NodeControl, StreetLink } from '@corsim/scenario';
import { linkName, type Nodes, TURNS } from '@corsim/scenario/internal';
import { laneUse } from './capacity.js';
import { greenShare } from './green-share.js';
import type { Turn } from './turn.js';

/** Through comes first, as the movement that a link without trips is given. */
const THROUGH_FIRST = TURNS.toSorted((a, b) => Number(b === 'through') - Number(a === 'through'));

/**
 * The streets as a graph of turn movements. Vertex i is the start of link i; after the links come the exit nodes. A
 * movement that is prohibited, has no open lane or is never shown green has no arc.
 */
export class TurnGraph {
  /** In order of `from`. */
  readonly turns: Turn[] = [];
  /** The turns from vertex v are those from `firstTurn[v]` up to `firstTurn[v + 1]`. */
  readonly firstTurn: Int32Array;
  readonly vertices: number;
  private readonly linkVertices: Map<string, number>;
  private readonly exitVertices = new Map<number, number>();

  constructor(
    readonly links: readonly StreetLink[],
    controls: ReadonlyMap<number, NodeControl>,
    prohibitions: Assignment['prohibitions'],
    readonly nodes: Nodes,
  ) {
    this.linkVertices = new Map(links.map((link, index) => [linkName(link), index]));
    const prohibited = new Set(prohibitions.flatMap((item) => item.movements.map((turn) => linkName(item) + turn)));
    links.forEach((link, from) => {
      const open = laneUse(link).flat();
      const freeFlowSeconds = link.freeFlowMph > 0 ? link.length / ((link.freeFlowMph * 5280) / 3600) : 0;
      for (const movement of THROUGH_FIRST) {
        const to = this.receiver(link, movement);
        if (to === undefined || !open.includes(movement) || prohibited.has(linkName(link) + movement)) continue;
        const share = greenShare(controls.get(link.downNode), link, movement);
        if (share > 0) this.turns.push({ link, movement, greenShare: share, freeFlowSeconds, from, to });
      }
    });
    this.vertices = links.length + this.exitVertices.size;
    this.firstTurn = new Int32Array(this.vertices + 1);
    for (const { from } of this.turns) this.firstTurn[from + 1]++;
    for (let vertex = 0; vertex < this.vertices; vertex++) this.firstTurn[vertex + 1] += this.firstTurn[vertex];
  }

  linkVertex(link: LinkRef): number | undefined {
    return this.linkVertices.get(linkName(link));
  }

  exitVertex(node: number): number | undefined {
    return this.exitVertices.get(node);
  }

  private receiver(link: StreetLink, movement: TurnName): number | undefined {
    const node = link.receivers[movement];
    if (node === undefined) return undefined;
    if (!this.nodes.isBoundary(node)) return this.linkVertex({ upNode: link.downNode, downNode: node });
    if (!this.exitVertices.has(node)) this.exitVertices.set(node, this.links.length + this.exitVertices.size);
    return this.exitVertices.get(node);
  }
}

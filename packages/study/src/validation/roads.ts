import type { FreewayLink, LinkRef, TurnName, Scenario, StreetLink } from '@corsim/scenario';
import { Nodes, nodesAfter } from '@corsim/scenario/internal';

export type Road = StreetLink | FreewayLink;

export const isStreet = (road: Road): road is StreetLink => 'receivers' in road;
export const linkName = ({ upNode, downNode }: LinkRef): string => `${upNode}-${downNode}`;

/** The movement by which a street leads to a node. */
export function movementTo(road: Road, node: number): TurnName | undefined {
  if (!isStreet(road)) return undefined;
  return (Object.keys(road.receivers) as TurnName[]).find((movement) => road.receivers[movement] === node);
}

/** A case's street and freeway links as one graph. */
export class Roads {
  readonly all: Road[];
  readonly nodes: Nodes;
  private readonly byName = new Map<string, Road>();
  private readonly leaving = new Map<number, Road[]>();
  private readonly arriving = new Map<number, Road[]>();

  constructor({ streets, freeways, nodes }: Scenario) {
    this.nodes = new Nodes({ nodes });
    this.all = [...streets.links, ...freeways.links];
    for (const road of this.all) {
      this.byName.set(linkName(road), road);
      this.leaving.set(road.upNode, [...(this.leaving.get(road.upNode) ?? []), road]);
      this.arriving.set(road.downNode, [...(this.arriving.get(road.downNode) ?? []), road]);
    }
  }

  find(link: LinkRef): Road | undefined {
    return this.byName.get(linkName(link));
  }

  hasNode(node: number): boolean {
    return this.leaving.has(node) || this.arriving.has(node);
  }

  /** The links that traffic can take next. */
  after(road: Road): Road[] {
    const leaving = this.leaving.get(road.downNode) ?? [];
    if (this.nodes.isInterface(road.downNode)) return leaving;
    const nodes = nodesAfter(road);
    return leaving.filter(({ downNode }) => nodes.includes(downNode));
  }

  before(road: Road): Road[] {
    return (this.arriving.get(road.upNode) ?? []).filter((other) => this.after(other).includes(road));
  }

  /** The shortest way through the nodes, in their order, by turns that are allowed. */
  route([first, ...stops]: readonly number[]): Road[] | undefined {
    interface Label {
      road: Road;
      passed: number;
      feet: number;
      previous?: Label;
    }
    const shortest = new Map<string, number>();
    const queue: Label[] = [];
    let best: Label | undefined;
    const reach = (road: Road, previous?: Label): void => {
      const before = previous?.passed ?? 0;
      const passed = before + Number(road.downNode === stops[before]);
      const label = { road, passed, feet: (previous?.feet ?? 0) + road.length, previous };
      const key = `${linkName(road)} ${passed}`;
      if (label.feet >= Math.min(shortest.get(key) ?? Infinity, best?.feet ?? Infinity)) return;
      shortest.set(key, label.feet);
      if (passed === stops.length) best = label;
      else queue.push(label);
    };
    for (const road of this.leaving.get(first) ?? []) reach(road);
    for (const label of queue) for (const road of this.after(label.road)) reach(road, label);

    const route: Road[] = [];
    for (let label = best; label; label = label.previous) route.unshift(label.road);
    return best && route;
  }
}

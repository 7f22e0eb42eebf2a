import type { FreewayLink, LinkRef, Scenario, StreetLink } from '@corsim/scenario';
import { ByLink, byNode, nodesAfter, Nodes, onward } from '@corsim/scenario/internal';

export type Link = StreetLink | FreewayLink;

export const isStreet = (link: Link): link is StreetLink => 'receivers' in link;

/** A scenario's links, and how they join. */
export class Roads {
  readonly nodes: Nodes;
  readonly links: Link[];
  private readonly index: ByLink<Link>;
  private readonly touching: Map<number, Link[]>;

  constructor(scenario: Scenario) {
    this.nodes = new Nodes(scenario);
    this.links = [...scenario.streets.links, ...scenario.freeways.links];
    this.index = ByLink.of(this.links);
    this.touching = byNode(this.links);
  }

  get(link: LinkRef): Link | undefined {
    return this.index.get(link);
  }

  into(node: number): Link[] {
    return this.touching.get(node)?.filter(({ downNode }) => downNode === node) ?? [];
  }

  outOf(node: number): Link[] {
    return this.touching.get(node)?.filter(({ upNode }) => upNode === node) ?? [];
  }

  /** The far ends of a link's ways on, the straight one first. */
  waysOn(link: Link): number[] {
    if (this.nodes.isInterface(link.downNode)) {
      return this.outOf(link.downNode).flatMap((next) => (isStreet(next) === isStreet(link) ? [] : next.downNode));
    }
    const straight = isStreet(link) ? link.receivers.through : link.throughNode;
    return [...new Set([...(straight === undefined ? [] : [straight]), ...nodesAfter(link)])];
  }

  /** The link straight ahead, in the same model. */
  ahead(link: Link): Link | undefined {
    const node = isStreet(link) ? link.receivers.through : link.throughNode;
    return node === undefined ? undefined : this.get(onward(link, node));
  }

  /** Those for which it is the link straight ahead. */
  behind(link: Link): Link[] {
    return this.into(link.upNode).filter((each) => this.ahead(each) === link);
  }

  /** The entry link that is this one, or that leads only to it. */
  entryOf(link: Link): Link | undefined {
    if (this.nodes.isEntry(link)) return link;
    return this.into(link.upNode).find(
      (each) => this.nodes.isEntry(each) && String(nodesAfter(each)) === String(link.downNode),
    );
  }

  exits(): number[] {
    return [...new Set(this.links.flatMap(nodesAfter))].filter((node) => this.nodes.isBoundary(node));
  }

  /** Every node that is neither an entry nor an exit. */
  innerNodes(): number[] {
    return [...this.touching.keys()].filter((node) => !this.nodes.isBoundary(node));
  }
}

const known = new WeakMap<Scenario, Roads>();

export function roadsOf(scenario: Scenario): Roads {
  if (!known.has(scenario)) known.set(scenario, new Roads(scenario));
  return known.get(scenario)!;
}

import type { LinkRef } from '../model/common.js';
import type { FreewayLink } from '../model/freeways.js';
import type { StreetLink } from '../model/streets.js';

export const isLinkRef = (value: object): value is LinkRef => 'upNode' in value && 'downNode' in value;

export type LinkKey = number | string;

/** Tells a link from every other. It is a number, which is quicker to look up, unless a node's is too large for that. */
export const linkKey = ({ upNode, downNode }: LinkRef): LinkKey =>
  upNode < 1e11 && downNode < 10_000 ? upNode * 10_000 + downNode : `${upNode} ${downNode}`;

export const isSameLink = (a: LinkRef, b: LinkRef): boolean => a.upNode === b.upNode && a.downNode === b.downNode;

export const linkRef = ({ upNode, downNode }: LinkRef): LinkRef => ({ upNode, downNode });

/** The link from the end of `link` to `node`. */
export const onward = (link: LinkRef, node: number): LinkRef => ({ upNode: link.downNode, downNode: node });

/** The far ends of the links, exits included, that a link names as its ways on. */
export function nodesAfter(link: StreetLink | FreewayLink): number[] {
  const nodes = 'receivers' in link ? Object.values(link.receivers) : [link.throughNode, link.offRamp?.node];
  return nodes.filter((node) => node !== undefined);
}

/** The links that start or end at each node, in their order. */
export function byNode<Link extends LinkRef>(links: readonly Link[]): Map<number, Link[]> {
  const touching = new Map<number, Link[]>();
  const add = (node: number, link: Link): unknown => touching.get(node)?.push(link) ?? touching.set(node, [link]);
  for (const link of links) {
    add(link.upNode, link);
    add(link.downNode, link);
  }
  return touching;
}

/** Things that belong to links, found by their two nodes. */
export class ByLink<T> {
  private readonly items = new Map<LinkKey, T>();

  /** If a link comes twice, the first is kept. */
  static of<L extends LinkRef>(links: readonly L[]): ByLink<L> {
    const index = new ByLink<L>();
    for (const link of links) if (!index.has(link)) index.set(link, link);
    return index;
  }

  get(link: LinkRef): T | undefined {
    return this.items.get(linkKey(link));
  }

  has(link: LinkRef): boolean {
    return this.items.has(linkKey(link));
  }

  set(link: LinkRef, item: T): void {
    this.items.set(linkKey(link), item);
  }

  values(): T[] {
    return [...this.items.values()];
  }
}

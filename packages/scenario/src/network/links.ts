import type { LinkRef, Movement } from '../model/common.js';

export const MOVEMENTS: readonly Movement[] = ['left', 'through', 'right', 'diagonal'];

export const isInternal = (node: number): boolean => node < 7000;
export const isInterface = (node: number): boolean => node >= 7000 && node <= 7999;
export const isBoundary = (node: number): boolean => node >= 8000;
export const isEntry = (link: LinkRef): boolean => isBoundary(link.upNode);

export const isLinkRef = (value: object): value is LinkRef => 'upNode' in value && 'downNode' in value;

export const linkKey = (link: LinkRef): number => link.upNode * 10000 + link.downNode;

export const linkRef = ({ upNode, downNode }: LinkRef): LinkRef => ({ upNode, downNode });

/** The link from the end of `link` to `node`. */
export const onward = (link: LinkRef, node: number): LinkRef => ({ upNode: link.downNode, downNode: node });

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
  private readonly items = new Map<number, T>();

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

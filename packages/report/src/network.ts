import type { LinkRef } from '@corsim/scenario';

export const MOVEMENTS = ['left', 'through', 'right', 'diagonal'] as const;

/** Interface nodes are numbered from 7000, and entries and exits from 8000. */
export function isInternalNode(node: number): boolean {
  return node < 7000;
}

export function isEntryOrExit(node: number): boolean {
  return node >= 8000;
}

/** Finds the item that is about a link. */
export function byLink<Item extends LinkRef>(items: readonly Item[]): (link: LinkRef) => Item | undefined {
  const keyOf = ({ upNode, downNode }: LinkRef): number => upNode * 10_000 + downNode;
  const index = new Map(items.map((item) => [keyOf(item), item]));
  return (link) => index.get(keyOf(link));
}

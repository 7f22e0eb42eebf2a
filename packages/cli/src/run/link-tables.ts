import type { LinkName } from '@corsim/txd';
import { number, table } from '../terminal/text.js';

export const MOST_ROWS = 5;

export const nodesText = ({ upNode, downNode }: LinkName): string => `(${upNode},${downNode})`;

export const restLines = (count: number): string[] =>
  count > MOST_ROWS ? [`  and ${number(count - MOST_ROWS)} more`] : [];

/** A table of the first few items, which says how many it leaves out. */
export function topRows<T extends LinkName>(heading: string[], items: T[], cells: (item: T) => string[]): string[] {
  if (items.length === 0) return [];
  const rows = items.slice(0, MOST_ROWS).map((item) => [`  ${nodesText(item)} ${item.name ?? ''}`, ...cells(item)]);
  return [...table([heading, ...rows]), ...restLines(items.length)];
}

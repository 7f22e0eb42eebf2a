import { number, table } from '../terminal/text.js';
export const MOST_ROWS = 5;
export const nodesText = ({ upNode, downNode }) => `(${upNode},${downNode})`;
export const restLines = (count) => (count > MOST_ROWS ? [`  and ${number(count - MOST_ROWS)} more`] : []);
/** A table of the first few items, which says how many it leaves out. */
export function topRows(heading, items, cells) {
  if (items.length === 0) return [];
  const rows = items.slice(0, MOST_ROWS).map((item) => [`  ${nodesText(item)} ${item.name ?? ''}`, ...cells(item)]);
  return [...table([heading, ...rows]), ...restLines(items.length)];
}

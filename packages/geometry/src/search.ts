import type { Network } from './network.js';
import type { Road } from './roads.js';

/** One number is a node, two are a link, and anything else is part of a link's name. */
export function findPlace(
  { nodes, roads, find }: Network,
  query: string,
): { node: number } | { road: Road } | undefined {
  const text = query.trim().toLowerCase();
  if (/^\d+$/.test(text) && nodes.has(Number(text))) return { node: Number(text) };
  const ends = /^\(?(\d+)[\s,>→-]+(\d+)\)?$/.exec(text);
  const road = ends
    ? find({ upNode: Number(ends[1]), downNode: Number(ends[2]) })
    : roads.find(({ name }) => text !== '' && name?.toLowerCase().includes(text));
  return road && { road };
}

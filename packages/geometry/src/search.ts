import type { Network } from './network.js';
import type { Road } from './roads.js';

/** Every match, the best first: the node of that number, the link between two numbers, and nodes and links by part of a name. */
export function findPlaces(
  { nodes, roads, find, nameOf }: Network,
  query: string,
): ({ node: number } | { road: Road })[] {
  const text = query.trim().toLowerCase();
  const node = /^\d+$/.test(text) && nodes.has(Number(text)) ? [{ node: Number(text) }] : [];
  const ends = /^\(?(\d+)[\s,>→-]+(\d+)\)?$/.exec(text);
  const between = ends && find({ upNode: Number(ends[1]), downNode: Number(ends[2]) });
  const matches = (name: string | undefined): boolean => text !== '' && !!name?.toLowerCase().includes(text);
  const named = roads.filter(({ name }) => matches(name));
  const namedNodes = [...nodes.keys()].filter((each) => each !== node[0]?.node && matches(nameOf(each)));
  return [
    ...node,
    ...namedNodes.map((each) => ({ node: each })),
    ...[...new Set(between ? [between, ...named] : named)].map((road) => ({ road })),
  ];
}

/** The first of `findPlaces`. */
export function findPlace(network: Network, query: string): { node: number } | { road: Road } | undefined {
  return findPlaces(network, query)[0];
}

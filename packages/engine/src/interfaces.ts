import { NONE, type World } from '@corsim/core/internal';

/** Pairs the lanes across each interface node, from the right. Lanes beyond the last of the next link feed that one. */
export function joinInterfaces({ links, lanes, nodes }: World): void {
  const leaving = new Map(links.shapes.map(({ upNode }, link) => [upNode, link]));
  links.shapes.forEach(({ downNode }, link) => {
    const next = nodes.isInterface(downNode) ? (leaving.get(downNode) ?? NONE) : NONE;
    if (next === NONE) return;
    const receiving = links.lanesOf(next).filter((lane) => lanes.start[lane] === 0 && lanes.end[lane] > 0);
    const first = Math.max(
      0,
      receiving.findIndex((lane) => lanes.number[lane] === 1),
    );
    const own = links.lanesOf(link);
    const ownFirst = Math.max(
      0,
      own.findIndex((lane) => lanes.number[lane] === 1),
    );
    own.forEach((lane, slot) => {
      lanes.handOver[lane] = receiving[Math.max(0, Math.min(receiving.length - 1, first + slot - ownFirst))];
    });
  });
}

import type { Drawing, Point } from '@corsim/scenario';
import type { Nodes } from '@corsim/scenario/internal';
import { distance } from './path.js';
import type { Road } from './roads.js';

const GAP_BETWEEN_PARTS = 400;
const RELAXATIONS = 60;

/** An interface node lies on the way between its two neighbours. */
function placeInterfaces(roads: Road[], nodes: Map<number, Point>, kinds: Nodes): void {
  for (const road of roads) {
    const next = road.outs[0]?.to;
    const [from, to] = [nodes.get(road.upNode), next && nodes.get(next.downNode)];
    if (!kinds.isInterface(road.downNode) || nodes.has(road.downNode) || !from || !to) continue;
    const t = road.length / (road.length + next.length);
    nodes.set(road.downNode, { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t });
  }
}

/** A ramp is drawn at a slant to its mainline, but the roads beyond it keep the mainline's bearing. */
function slantOf({ isRamp, ins, outs }: Road): number {
  return isRamp ? (ins[0]?.from.model === 'freeway' ? ins[0].angle : 0) - (outs[0]?.angle ?? 0) : 0;
}

/** Walks outwards from roads of known heading, turning as each movement suggests. Straight ways are trusted first. */
function walk(seeds: Road[], headings: Map<Road, number>, nodes: Map<number, Point>): void {
  const straight = [...seeds];
  const turning: [Road, number][] = [];
  function reach(road: Road, heading: number): void {
    if (headings.has(road)) return;
    const [from, to] = [nodes.get(road.upNode), nodes.get(road.downNode)];
    const slant = slantOf(road);
    const [dx, dy] = [Math.cos(heading + slant) * road.length, Math.sin(heading + slant) * road.length];
    if (from && !to) nodes.set(road.downNode, { x: from.x + dx, y: from.y + dy });
    if (to && !from) nodes.set(road.upNode, { x: to.x - dx, y: to.y - dy });
    headings.set(road, from && to ? Math.atan2(to.y - from.y, to.x - from.x) - slant : heading);
    straight.push(road);
  }
  for (let i = 0, k = 0; i < straight.length || k < turning.length;) {
    if (i === straight.length) {
      reach(...turning[k++]);
      continue;
    }
    const road = straight[i++];
    for (const { from, to, angle } of [...road.outs, ...road.ins]) {
      const turn = from.model === 'street' ? angle : 0;
      const [other, heading] = from === road ? [to, headings.get(road)! + turn] : [from, headings.get(road)! - turn];
      if (angle === 0) reach(other, heading);
      else turning.push([other, heading]);
    }
  }
}

/** Where a loop of links does not close, shares the error among the nodes that were placed by guess. */
function relax(roads: Road[], nodes: Map<number, Point>, fixed: Set<number>): void {
  const loose = roads.filter(({ upNode, downNode }) => !fixed.has(upNode) || !fixed.has(downNode));
  for (let pass = 0; pass < RELAXATIONS; pass++) {
    for (const { upNode, downNode, length } of loose) {
      const [a, b] = [nodes.get(upNode)!, nodes.get(downNode)!];
      const pull = 0.2 * (1 - length / Math.max(distance(a, b), length / 4));
      const [dx, dy] = [(b.x - a.x) * pull, (b.y - a.y) * pull];
      if (!fixed.has(upNode)) nodes.set(upNode, { x: a.x + dx, y: a.y + dy });
      if (!fixed.has(downNode)) nodes.set(downNode, { x: b.x - dx, y: b.y - dy });
    }
  }
}

/** A place for every node: the one that the file gives, or else one that follows from lengths and turns. */
export function placeNodes(roads: Road[], given: Drawing['nodes'], kinds: Nodes): Map<number, Point> {
  const used = new Set(roads.flatMap(({ upNode, downNode }) => [upNode, downNode]));
  const isSpread = given.some((node) => distance(node, given[0]) > 0);
  const nodes = new Map<number, Point>();
  for (const { id, x, y } of given) if (isSpread && used.has(id)) nodes.set(id, { x, y });
  placeInterfaces(roads, nodes, kinds);
  const fixed = new Set(nodes.keys());

  const headings = new Map<Road, number>();
  for (const road of roads) {
    const [from, to] = [nodes.get(road.upNode), nodes.get(road.downNode)];
    if (from && to) headings.set(road, Math.atan2(to.y - from.y, to.x - from.x));
  }
  if (headings.size === roads.length) return nodes;
  walk([...headings.keys()], headings, nodes);

  const touches = (road: Road): boolean => nodes.has(road.upNode) || nodes.has(road.downNode);
  for (let rest = roads; (rest = rest.filter((road) => !headings.has(road))).length > 0;) {
    const road = rest.find(touches) ?? rest[0];
    const lowest = [...nodes.values()].reduce((least, { y }) => Math.min(least, y), 0);
    const end = nodes.get(road.downNode);
    const from = nodes.get(road.upNode) ?? {
      x: end ? end.x - road.length : 0,
      y: end?.y ?? lowest - GAP_BETWEEN_PARTS,
    };
    const to = end ?? { x: from.x + road.length, y: from.y };
    nodes.set(road.upNode, from).set(road.downNode, to);
    headings.set(road, Math.atan2(to.y - from.y, to.x - from.x));
    walk([road], headings, nodes);
  }
  relax(roads, nodes, fixed);
  return nodes;
}

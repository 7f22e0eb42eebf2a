// The direction of each leg of a junction, from the node, in degrees counter-clockwise from east.
import type { Drawing, LinkShape, Point } from '../model/drawing.js';
import type { StreetLink } from '../model/streets.js';
import { ByLink } from './links.js';
import { movementsOf, turnDegrees } from './turns.js';

/** By the node at a leg's far end. */
export type Bearings = ReadonlyMap<number, number>;

/** Legs that are closer than this, such as the two halves of a divided road, are often drawn in the wrong order. */
const LEAST_ANGLE = 15;

/** Counter-clockwise, from 0 up to 360. */
export const angleFrom = (from: number, to: number): number => (((to - from) % 360) + 360) % 360;

/** The nodes at the far ends of a junction's legs. */
export const legsOf = (approaches: readonly StreetLink[]): number[] => [
  ...new Set(approaches.flatMap(({ upNode, receivers }) => [upNode, ...Object.values(receivers)])),
];

/** A scenario's drawing, as far as it shows how streets meet. */
export class StreetMap {
  private readonly points: ReadonlyMap<number, Point>;
  private readonly shapes: ByLink<LinkShape>;

  constructor({ nodes, shapes }: Drawing) {
    this.points = new Map(nodes.map((node) => [node.id, node]));
    this.shapes = ByLink.of(shapes);
  }

  /** Undefined unless the node and all its neighbours have coordinates. */
  bearingsOf(approaches: readonly StreetLink[]): Bearings | undefined {
    const node = approaches[0].downNode;
    const centre = this.points.get(node);
    if (!centre) return undefined;
    const bearings = new Map<number, number>();
    for (const leg of legsOf(approaches)) {
      const bends = [
        this.shapes.get({ upNode: leg, downNode: node })?.controlPoints?.[1],
        this.shapes.get({ upNode: node, downNode: leg })?.controlPoints?.[0],
      ];
      const point = [...bends, this.points.get(leg)].find(
        (each) => each && (each.x !== centre.x || each.y !== centre.y),
      );
      if (!point) return undefined;
      bearings.set(leg, (Math.atan2(point.y - centre.y, point.x - centre.x) * 180) / Math.PI);
    }
    return bearings;
  }
}

/**
 * Whether the legs lie clearly apart, each approach's turns lie in the order of their names, and none is more than
 * `tolerance` degrees from the usual angle of its name.
 */
export function areCredible(bearings: Bearings, approaches: readonly StreetLink[], tolerance: number): boolean {
  const sorted = [...bearings.values()].sort((a, b) => a - b);
  if (sorted.some((bearing, i) => angleFrom(bearing, sorted[(i + 1) % sorted.length]) < LEAST_ANGLE)) return false;
  return approaches.every((link) => {
    const fromRight = movementsOf(link).sort((a, b) => turnDegrees(link, a) - turnDegrees(link, b));
    const drawn = fromRight.map(
      (turn) => (angleFrom(bearings.get(link.upNode)!, bearings.get(link.receivers[turn]!)!) || 360) - 180,
    );
    return drawn.every(
      (degrees, i) =>
        degrees >= (drawn[i - 1] ?? degrees) && Math.abs(degrees - turnDegrees(link, fromRight[i])) <= tolerance,
    );
  });
}

/** The legs where the names of the turns put them. An approach that shares no leg with the rest is put across them. */
export function bearingsByName(approaches: readonly StreetLink[]): Bearings {
  const bearings = new Map<number, number>();
  const left = approaches.toSorted((a, b) => movementsOf(b).length - movementsOf(a).length);
  // A U-turn to another node leads to the far side of a divided road, just clockwise of its approach.
  const legsFrom = (link: StreetLink): [node: number, degrees: number][] => [
    [link.upNode, 0],
    ...movementsOf(link).map((turn): [number, number] => [
      link.receivers[turn]!,
      Math.min(359, 180 + turnDegrees(link, turn)),
    ]),
  ];
  while (left.length > 0) {
    const joined = left.findIndex((link) => legsFrom(link).some(([node]) => bearings.has(node)));
    const legs = legsFrom(left.splice(Math.max(0, joined), 1)[0]);
    const known = legs.find(([node]) => bearings.has(node));
    const start = known ? bearings.get(known[0])! - known[1] : 100 * left.length;
    for (const [node, degrees] of legs) if (!bearings.has(node)) bearings.set(node, start + degrees);
  }
  return bearings;
}

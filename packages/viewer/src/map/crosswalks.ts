import { beside, edgeAt, placeOn, type Network, type Road } from '@corsim/geometry';
import type { Period } from '@corsim/scenario';
import { crosswalksOf } from '@corsim/scenario/internal';
import type { Mesh } from './mesh.js';
import { Layer } from './pavement.js';

/** Feet from the end of a road, towards the node, between which the stripes lie. They clear the stop line. */
const [NEAR, FAR] = [4, 12];
/** At a roundabout they leave room for a car between them and the circle. */
const CIRCLE_SETBACK = 28;
const [STRIPE, SPACING] = [2, 4];

/** `toward` is 1 where the node is ahead, and -1 where it is behind. */
function paintStripes(mesh: Mesh, road: Road, position: number, toward: number): void {
  const [left, right] = [0, road.lanes.length].map((edge) => edgeAt(road, edge, position));
  for (let offset = left + SPACING / 2; offset < right; offset += SPACING) {
    const ends = [NEAR, FAR].map((feet) => beside(placeOn(road, position, offset), 0, toward * feet));
    mesh.line(ends, STRIPE, { paint: 'white', level: road.level, layer: Layer.marking });
  }
}

/** Those of every period. */
export function paintCrosswalks(mesh: Mesh, { find, circles }: Network, periods: readonly Period[]): void {
  for (const { node, leg } of crosswalksOf(periods)) {
    const inbound = find({ upNode: leg, downNode: node });
    const outbound = find({ upNode: node, downNode: leg });
    const setback = circles?.some((circle) => circle.node === node) ? CIRCLE_SETBACK : 0;
    if (inbound) paintStripes(mesh, inbound, inbound.length - setback, 1);
    if (outbound) paintStripes(mesh, outbound, outbound.box + setback, -1);
  }
}

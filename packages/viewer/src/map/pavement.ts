import { edgeAt, newPose, placeOn, sample, SHOULDER, type Road } from '@corsim/geometry';
import type { Mesh, Rib, Style } from './mesh.js';

export const Layer = { verge: 0, shoulder: 1, asphalt: 2, tint: 3, marking: 4, sign: 5 } as const;

export const LINE = 0.6;
export const SIDEWALK = 5;
export const STREET_PIXELS = 1.3;
const FREEWAY_PIXELS = 1.9;
const pose = newPose();

/** The part of a road between two offsets, which may vary along it. */
export function strip(
  road: Road,
  left: (position: number) => number,
  right: (position: number) => number,
  from = road.box,
  to = road.length,
): Rib[] {
  const pieces = Math.ceil(((road.path.poses.length - 1) * (to - from)) / (road.length - road.box));
  return sample(Math.max(1, pieces), (t) => {
    const position = from + (to - from) * t;
    const [a, b] = [left(position), right(position)];
    const { x, y, dx, dy } = placeOn(road, position, (a + b) / 2, pose);
    return { x, y, half: (b - a) / 2, square: { dx, dy } };
  });
}

/** The detail is markings and sidewalks, which cannot be seen from afar and are most of the work. */
export function paveRoad(mesh: Mesh, road: Road, withDetail: boolean): void {
  const { level, lanes, row, median, box, length } = road;
  const isStreet = road.model === 'street';
  const pixels = isStreet || road.isRamp ? STREET_PIXELS : FREEWAY_PIXELS;
  const left = (position: number): number => edgeAt(road, 0, position);
  const right = (position: number): number => edgeAt(road, lanes.length, position);
  // A slight overlap leaves no seam between one link and the next.
  const surface = strip(road, left, right, box - 0.3, length + 0.3);
  const widened = (by: number): Rib[] => surface.map(({ x, y, half, square }) => ({ x, y, half: half + by, square }));
  if (isStreet && withDetail)
    mesh.ribbon(widened(SIDEWALK), { paint: 'verge', level, layer: Layer.verge, pixels: 0.01 });
  // A ramp's shoulders stay under the mainline that it joins.
  const shoulder: Style = { paint: 'shoulder', level: road.isRamp && level === 2 ? 1 : level, layer: Layer.shoulder };
  mesh.ribbon(widened(isStreet ? 1 : SHOULDER), { ...shoulder, pixels: pixels + 0.7 });
  if (median > 2) {
    const island = strip(
      road,
      () => -median,
      () => 0,
    );
    mesh.ribbon(island, { paint: 'median', level, layer: Layer.verge + 0.5, pixels: 0.01 });
  }

  mesh.ribbon(surface, { paint: 'asphalt', level, layer: Layer.asphalt, pixels, link: row });

  if (!withDetail) return;

  function mark(index: number, style: Partial<Style>, from = box, to = length): void {
    const edge = (position: number): number => edgeAt(road, index, position);
    if (to <= from) return;
    mesh.line(strip(road, edge, edge, from, to), LINE, { paint: 'white', level, layer: Layer.marking, ...style });
  }
  // A two-way left-turn lane has markings of its own.
  const isTurnLane = (index: number): boolean => road.centre?.isTurnLane === true && index === road.anchor - 1;
  if (!isTurnLane(0)) mark(0, { paint: 'yellow' });
  if (!isStreet) mark(lanes.length, {});
  for (let i = 1; i < lanes.length; i++) {
    if (isTurnLane(i - 1)) continue;
    // Each line belongs to the lane on its outer side, and is there only while that lane is.
    const outer = lanes[i <= road.anchor ? i - 1 : i];
    const isPartial = outer.number > 0 || outer.start > 0 || outer.end < length;
    const dash = isStreet && outer.number > 0 ? undefined : isPartial ? 12 : isStreet ? 30 : 40;
    mark(i, { dash }, Math.max(box, outer.fullFrom), Math.min(length, outer.fullTo));
  }
}

import {
  beside,
  curbsOf,
  edgeAt,
  LANE_WIDTH,
  middleAt,
  newPose,
  placeOn,
  sample,
  SHOULDER,
  turnPath,
  widthAt,
  type Connection,
  type Junction,
  type Network,
  type Pose,
  type Road,
} from '@corsim/geometry';
import type { Movement, Point } from '@corsim/trf';
import type { Mesh, Rib, Style } from './mesh.js';

export const Layer = { verge: 0, shoulder: 1, asphalt: 2, tint: 3, marking: 4, sign: 5 } as const;

const LINE = 0.6;
const SIDEWALK = 5;
const [STREET_PIXELS, FREEWAY_PIXELS] = [1.3, 1.9];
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

function paveRoad(mesh: Mesh, road: Road, withDetail: boolean): void {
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
  mark(0, { paint: 'yellow' });
  if (!isStreet) mark(lanes.length, {});
  for (let i = 1; i < lanes.length; i++) {
    // Each line belongs to the lane on its outer side, and is there only while that lane is.
    const outer = lanes[i <= road.anchor ? i - 1 : i];
    const isPartial = outer.number > 0 || outer.start > 0 || outer.end < length;
    const dash = isStreet && outer.number > 0 ? undefined : isPartial ? 12 : isStreet ? 30 : 40;
    mark(i, { dash }, Math.max(box, outer.fullFrom), Math.min(length, outer.fullTo));
  }
}

function paintArrow(mesh: Mesh, tail: Pose, { movement, angle }: Connection, level: number): void {
  const style: Style = { paint: 'white', level, layer: Layer.marking };
  const side = -Math.sign(angle);
  const tip = movement === 'through' ? beside(tail, 0, 9) : beside(tail, 2 * side, movement === 'diagonal' ? 8 : 6);
  const turn = angle * 0.8;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const head = { ...tip, dx: tail.dx * cos - tail.dy * sin, dy: tail.dx * sin + tail.dy * cos };
  mesh.line([tail, ...(side ? turnPath(beside(tail, 0, 3), head) : [head])], 0.8, style);
  const point = beside(head, 0, side ? 2.6 : 3.6);
  mesh.ribbon(
    [
      { ...head, half: 1.4 },
      { ...point, half: 0 },
    ],
    style,
  );
}

/** The way across the intersection from a lane's stop line. */
function pathAcross(way: Connection, index: number): Point[] {
  const { from, to } = way;
  return turnPath(
    placeOn(from, from.length, middleAt(from, index, from.length)),
    placeOn(to, to.box, middleAt(to, receivingIndex(way, index), to.box)),
  );
}

/** Lane-use arrows, a faint path for each turn, and pavement under every path in case a skewed curb cuts across it. */
function markApproach(mesh: Mesh, road: Road, asphalt: Style): void {
  const { lanes, length, level, outs } = road;
  const back = length - (30 * (length - road.box)) / road.path.length;
  for (const [index, { movements }] of lanes.entries()) {
    for (const way of outs.filter(({ movement }) => movements.includes(movement))) {
      const path = pathAcross(way, index);
      mesh.line(path, LANE_WIDTH, { ...asphalt, pixels: 0.01 });
      if (outs.length === 1) continue;
      if (road.path.length > 50) paintArrow(mesh, placeOn(road, back, middleAt(road, index, back)), way, level);
      if (way.movement !== 'through') mesh.line(path, 0.7, { paint: 'guide', level, layer: Layer.tint, dash: 5 });
    }
  }
}

/** Turning lanes pair off with the receiver's from the side to which they turn. */
function receivingIndex({ from, to, movement, angle }: Connection, index: number): number {
  const serves = (lane: { movements: Movement[] }): boolean => lane.movements.includes(movement);
  const open = [...to.lanes.keys()].filter((i) => widthAt(to.lanes[i], to.box) > 11);
  const rank = (angle > 0 ? from.lanes.slice(0, index) : from.lanes.slice(index + 1)).filter(serves).length;
  return (angle > 0 ? open : open.reverse())[Math.min(rank, open.length - 1)] ?? to.anchor;
}

function paveJunction(mesh: Mesh, junction: Junction, withDetail: boolean): void {
  const curbs = curbsOf(junction);
  if (curbs.length === 0) return;
  const roads = junction.arms.flatMap(({ inbound, outbound }) => [inbound ?? [], outbound ?? []].flat());
  const level = Math.min(...roads.map((road) => road.level));
  const asphalt: Style = { paint: 'asphalt', level, layer: Layer.asphalt - 0.5 };
  mesh.fill(curbs.flat(), asphalt);
  for (const curb of withDetail ? curbs : []) {
    mesh.line(curb, 2 * SIDEWALK, { paint: 'verge', level, layer: Layer.verge, pixels: 0.01 });
    mesh.line(curb, 2, { paint: 'shoulder', level, layer: Layer.shoulder, pixels: 0.01 });
  }
  for (const { inbound } of junction.arms) {
    if (!inbound) continue;
    if (withDetail && junction.arms.length > 2) markApproach(mesh, inbound, asphalt);
    for (const { to, movement } of inbound.outs) {
      if (movement !== 'through') continue;
      // This keeps a street unbroken when it is drawn wider than it is.
      const edge = (share: number): Point[] => {
        const across = (road: Road, position: number): Pose =>
          placeOn(
            road,
            position,
            share * edgeAt(road, road.lanes.length, position) + (1 - share) * edgeAt(road, 0, position),
          );
        return turnPath(across(inbound, inbound.length), across(to, to.box));
      };
      mesh.line(edge(0.5), 1, { ...asphalt, pixels: STREET_PIXELS });
      if (withDetail && junction.arms.length === 2)
        mesh.line(edge(0), LINE, { paint: 'yellow', level, layer: Layer.marking });
    }
  }
}

/** The detail is markings and sidewalks, which cannot be seen from afar and are most of the work. */
export function pave(mesh: Mesh, { roads, junctions }: Network, withDetail: boolean): void {
  for (const road of roads) paveRoad(mesh, road, withDetail);
  for (const junction of junctions) paveJunction(mesh, junction, withDetail);
}

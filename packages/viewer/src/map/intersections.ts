import { beside, curbsOf, edgeAt, LANE_WIDTH, middleAt, placeOn, turnPath, widthAt } from '@corsim/geometry';
import type { Connection, Junction, Pose, Road } from '@corsim/geometry';
import type { Movement, Point } from '@corsim/scenario';
import type { Mesh, Style } from './mesh.js';
import { Layer, LINE, SIDEWALK, STREET_PIXELS } from './pavement.js';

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

export function paveJunction(mesh: Mesh, junction: Junction, withDetail: boolean): void {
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

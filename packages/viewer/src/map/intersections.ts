import { beside, curbsOf, edgeAt, LANE_WIDTH, middleAt, placeOn, turnPath, widthAt } from '@corsim/geometry';
import type { Connection, Junction, Pose, Road } from '@corsim/geometry';
import type { TurnName, Point } from '@corsim/scenario';
import type { Mesh, Style } from './mesh.js';
import { Layer, LINE, SIDEWALK, STREET_PIXELS } from './pavement.js';

/** Feet to the side and ahead at which an arrow's head starts, by eighths of a circle turned. */
const ARROW_TIPS = [
  [0, 9],
  [2, 8],
  [2, 6],
  [2.4, 4],
  [3.6, 2],
];

/** Feet from the stop line to the first arrow of a lane, and between its arrows. */
const [ARROW_SETBACK, ARROW_SPACING] = [30, 16];

/** The arrow of a hard turn or a U-turn would be lost in that of a gentler turn to its side, so it is painted behind it. */
const standsBefore = (other: Connection, way: Connection): boolean =>
  ['hardLeft', 'hardRight', 'uTurn'].includes(way.movement) &&
  other.movement !== 'through' &&
  other.angle * way.angle > 0 &&
  Math.abs(other.angle) < Math.abs(way.angle);

export function paintArrow(
  mesh: Mesh,
  tail: Pose,
  { movement, angle }: Pick<Connection, 'movement' | 'angle'>,
  level: number,
): void {
  const style: Style = { paint: 'white', level, layer: Layer.marking };
  const side = -Math.sign(angle);
  const [aside, ahead] = ARROW_TIPS[Math.round(Math.abs(angle) / (Math.PI / 4))];
  const tip = beside(tail, aside * side, ahead);
  const turn = movement === 'uTurn' ? angle : angle * 0.8;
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

/** What each lane of an approach is for. */
export function paintArrows(mesh: Mesh, road: Road, setback = ARROW_SETBACK): void {
  const { lanes, length, level, outs } = road;
  for (const [index, { movements, leavesAt }] of lanes.entries()) {
    const ways = outs.filter(({ movement }) => movements.includes(movement));
    for (const way of ways) {
      const feet = setback + ARROW_SPACING * ways.filter((other) => standsBefore(other, way)).length;
      const back =
        leavesAt !== undefined ? leavesAt - ARROW_SPACING : length - (feet * (length - road.box)) / road.path.length;
      if (road.path.length > feet + 20) paintArrow(mesh, placeOn(road, back, middleAt(road, index, back)), way, level);
    }
  }
}

/** Lane-use arrows, a faint path for each turn, and pavement under every path in case a skewed curb cuts across it. */
function markApproach(mesh: Mesh, road: Road, asphalt: Style): void {
  const { lanes, level, outs } = road;
  if (outs.length > 1) paintArrows(mesh, road);
  for (const [index, { movements, leavesAt }] of lanes.entries()) {
    if (leavesAt !== undefined) continue;
    for (const way of outs.filter(({ movement }) => movements.includes(movement))) {
      const path = pathAcross(way, index);
      mesh.line(path, LANE_WIDTH, { ...asphalt, pixels: 0.01 });
      if (outs.length > 1 && way.movement !== 'through')
        mesh.line(path, 0.7, { paint: 'guide', level, layer: Layer.tint, dash: 5 });
    }
  }
}

/** Turning lanes pair off with the receiver's from the side to which they turn. */
function receivingIndex({ from, to, movement, angle }: Connection, index: number): number {
  const serves = (lane: { movements: TurnName[] }): boolean => lane.movements.includes(movement);
  const open = [...to.lanes.keys()].filter((i) => widthAt(to.lanes[i], to.box) > 11 && (i >= to.anchor || !to.centre));
  const rank = (angle > 0 ? from.lanes.slice(0, index) : from.lanes.slice(index + 1)).filter(serves).length;
  // A U-turn swings out to the curb lane.
  return (angle > 0 && movement !== 'uTurn' ? open : open.reverse())[Math.min(rank, open.length - 1)] ?? to.anchor;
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
  const isOpen =
    junction.arms.length > 2 ||
    junction.arms.some(({ inbound }) => inbound?.outs.some(({ movement }) => movement === 'uTurn'));
  for (const { inbound } of junction.arms) {
    if (!inbound) continue;
    if (withDetail && isOpen) markApproach(mesh, inbound, asphalt);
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
      if (!withDetail || isOpen) continue;
      const hasCentre = inbound.centre ?? to.centre;
      const line = hasCentre ? turnPath(placeOn(inbound, inbound.length, 0), placeOn(to, to.box, 0)) : edge(0);
      mesh.line(line, LINE, { paint: 'yellow', level, layer: Layer.marking });
    }
  }
}

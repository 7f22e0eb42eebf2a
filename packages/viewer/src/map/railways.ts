import { beside, edgeAt, placeOn, sample, towards, type Network, type Pose, type Road } from '@corsim/geometry';
import type { Crossing, Point, Scenario } from '@corsim/scenario';
import { crossingKind, gatesOf } from '@corsim/scenario/internal';
import type { Mesh } from './mesh.js';
import { Layer } from './pavement.js';

/** Feet between the rails. */
const GAUGE = 4.7;
/** Feet to each side of a road for which a railway or a waterway is drawn. */
export const REACH = 450;

/** Two rails, on ties unless they are set in pavement. */
export function layTrack(mesh: Mesh, middle: Point[], level: number, hasTies: boolean): void {
  if (hasTies) {
    mesh.line(middle, 12, { paint: 'ballast', level, layer: Layer.verge + 0.7, pixels: 0.6 });
    mesh.line(middle, 8, { paint: 'tie', level, layer: Layer.verge + 0.8, dash: 3 });
  }
  for (const side of [-1, 1]) {
    const rail = middle.map((point, i) => {
      const heading = towards(middle[Math.max(0, i - 1)], middle[Math.min(middle.length - 1, i + 1)]);
      return beside({ ...point, ...heading }, (side * GAUGE) / 2);
    });
    mesh.line(rail, 0.5, { paint: 'rail', level, layer: Layer.marking - 0.2 });
  }
}

/** Where a crossing lies on the map. */
export interface CrossingSite {
  crossing: Crossing;
  gates: { road: Road; line: number }[];
  /** Its middle, heading along the railway or the waterway. */
  axis: Pose;
  /** Feet from there to the furthest curb, and between its stop lines. */
  halfRoad: number;
  width: number;
  level: number;
}

export const curbsAt = (road: Road, position: number): [left: Pose, right: Pose] => [
  placeOn(road, position, edgeAt(road, 0, position)),
  placeOn(road, position, edgeAt(road, road.lanes.length, position)),
];

export function crossingSites({ find }: Network, scenario: Scenario): CrossingSite[] {
  return (scenario.streets.crossings ?? []).map((crossing) => {
    const gates = gatesOf(scenario, crossing).map(({ link, line, clear }) => ({ road: find(link)!, line, clear }));
    const curbs = gates.flatMap(({ road, line, clear }) => curbsAt(road, (line + clear) / 2));
    const mean = (axis: 'x' | 'y'): number => curbs.reduce((sum, curb) => sum + curb[axis], 0) / curbs.length;
    const [first, last] = [curbs[1], curbs[curbs.length - 1]];
    // Roads that lie well apart may be crossed at a slant.
    const heading =
      Math.hypot(last.x - first.x, last.y - first.y) > 200 ? towards(last, first) : { dx: first.dy, dy: -first.dx };
    const axis = { x: mean('x'), y: mean('y'), ...heading };
    const halfRoad = Math.max(...curbs.map(({ x, y }) => Math.abs((x - axis.x) * axis.dx + (y - axis.y) * axis.dy)));
    const level = Math.max(...gates.map(({ road }) => road.level));
    return { crossing, gates, axis, halfRoad, width: gates[0].clear - gates[0].line, level };
  });
}

/** Feet of a drawbridge that lift, which leaves room for the gates. */
export const spanOf = ({ width }: CrossingSite): number => 0.7 * width;

/** The railway or the waterway of a crossing, and its stop lines. */
export function paintCrossing(mesh: Mesh, site: CrossingSite): void {
  const { crossing, gates, axis, halfRoad, level } = site;
  const across = (half: number, aside = 0): Pose[] => sample(1, (t) => beside(axis, aside, (2 * t - 1) * half));
  if (crossingKind(crossing) === 'railway') {
    layTrack(mesh, across(halfRoad + REACH), level, true);
    mesh.line(across(halfRoad + 1), 10, { paint: 'shoulder', level, layer: Layer.tint + 0.5, pixels: 0.01 });
  } else {
    const span = spanOf(site);
    mesh.line(across(halfRoad + REACH), span, { paint: 'water', level: 0, layer: Layer.verge - 1, pixels: 1 });
    for (const joint of [-span / 2, 0, span / 2])
      mesh.line(across(halfRoad + 2, joint), 1, { paint: 'housing', level, layer: Layer.marking });
  }
  for (const { road, line } of gates)
    mesh.line(curbsAt(road, line + 1), 1.8, { paint: 'white', level: road.level, layer: Layer.marking });
}

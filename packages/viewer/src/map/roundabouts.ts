import { type Circle, edgeAt, LANE_WIDTH, placeOn, type Road, sample } from '@corsim/geometry';
import {
  angleOn,
  MERGE_TAPER,
  mergeOffset,
  pathRound,
  poseOn,
  SPLITTER_LENGTH,
  trackRadius,
} from '@corsim/geometry/internal';
import type { Point } from '@corsim/scenario';
import { CIRCULATING_WIDTH, feetRound, Track } from '@corsim/scenario/internal';
import { paintArrows } from './intersections.js';
import type { Mesh, Style } from './mesh.js';
import { Layer, LINE, SIDEWALK, STREET_PIXELS, strip } from './pavement.js';

/** Feet of the central island that a truck may run over. */
const APRON = 9;
/** Feet before the yield line. It clears a crosswalk. */
const ARROW_SETBACK = 55;

const arcOf = (circle: Circle, radius: number, from = 0, sweep = 2 * Math.PI): Point[] =>
  sample(Math.ceil(12 * sweep), (t) => poseOn(circle, radius, from + sweep * t));

/** The island between the two directions of a leg. It lies under both. */
function paveSplitter(mesh: Mesh, road: Road, style: Style): void {
  const scale = (road.length - road.box) / road.path.length;
  const from = Math.max(road.box, road.length - SPLITTER_LENGTH * scale);
  const left = (position: number): number => edgeAt(road, 0, position);
  const outer = (position: number): number =>
    left(position) - 2 * road.median - (18 * (position - from)) / (road.length - from);
  if (road.median > 0) mesh.ribbon(strip(road, outer, left, from), style);
}

/** From a course to the inner lane, so that no sliver of island is left between them. */
function paveInwards(mesh: Mesh, circle: Circle, course: readonly Point[], asphalt: Style): void {
  const inner = course.map((point) => poseOn(circle, trackRadius(circle, Track.inner), angleOn(circle, point)));
  for (let i = 1; i < course.length; i++) mesh.fill([course[i - 1], course[i], inner[i], inner[i - 1]], asphalt);
}

/** Each way from a yield line to an exit, with the acceleration lane of a free bypass. */
function paveWays(mesh: Mesh, { road, ways }: Circle['entries'][number], asphalt: Style, withDetail: boolean): void {
  const { level } = asphalt;
  for (const way of ways) {
    const { to, track, lane, mergeFeet } = way;
    const isBypass = track === Track.bypass;
    const lanes = isBypass ? 1 : to.lanes.filter(({ number }) => number === 0).length;
    for (let toLane = 1; toLane <= lanes; toLane++) {
      const { poses } = pathRound(way, road, lane, toLane);
      mesh.line(poses, LANE_WIDTH + 2, asphalt);
      if (!isBypass) paveInwards(mesh, to.circle!, poses, asphalt);
      if (!isBypass || !withDetail) continue;
      mesh.line(poses, LANE_WIDTH + 4, { paint: 'shoulder', level, layer: Layer.shoulder, pixels: 0.01 });
    }
    if (mergeFeet === 0) continue;
    const curb = (position: number): number => edgeAt(to, to.lanes.length, position);
    const outer = (position: number): number => curb(position) + mergeOffset(way, position);
    mesh.ribbon(strip(to, curb, outer, to.box, to.box + mergeFeet + MERGE_TAPER), { ...asphalt, layer: Layer.asphalt });
    if (withDetail)
      mesh.line(strip(to, curb, curb, to.box, to.box + mergeFeet), LINE, {
        paint: 'white',
        level,
        layer: Layer.marking,
        dash: 12,
      });
  }
}

/** The outer lane, and the line beside it, where two lanes pass an entry: from the entry before to the exit after. */
function paveOuterLane(mesh: Mesh, circle: Circle, asphalt: Style, withDetail: boolean): void {
  const angles = circle.entries.map(({ road }) => angleOn(circle, placeOn(road, road.length, 0)));
  circle.entries.forEach(({ circulatingLanes }, place) => {
    if (circulatingLanes < 2) return;
    const back = Math.min(...angles.map((angle) => feetRound(angle, angles[place], 2 * Math.PI) || 2 * Math.PI));
    const on = Math.min(...angles.map((angle) => feetRound(angles[place], angle, 2 * Math.PI) || 2 * Math.PI)) / 2;
    const [from, sweep] = [angles[place] - back / 2, back / 2 + on];
    mesh.line(arcOf(circle, trackRadius(circle, Track.outer), from, sweep), CIRCULATING_WIDTH, asphalt);
    const line: Style = { paint: 'white', level: asphalt.level, layer: Layer.marking, dash: 10 };
    if (withDetail) mesh.line(arcOf(circle, circle.radius - CIRCULATING_WIDTH, from, sweep), LINE, line);
  });
}

export function paveCircle(mesh: Mesh, circle: Circle, withDetail: boolean): void {
  const { radius, tracks, entries } = circle;
  const level = Math.min(...entries.map(({ road }) => road.level));
  const asphalt: Style = { paint: 'asphalt', level, layer: Layer.asphalt - 0.5, pixels: 0.01 };
  const median: Style = { paint: 'median', level, layer: Layer.verge + 0.5, pixels: 0.01 };
  const island = radius - tracks * CIRCULATING_WIDTH;
  mesh.fill(arcOf(circle, radius + 4).slice(1), median);
  mesh.line(arcOf(circle, trackRadius(circle, Track.inner)), CIRCULATING_WIDTH, { ...asphalt, pixels: STREET_PIXELS });
  paveOuterLane(mesh, circle, asphalt, withDetail);
  for (const entry of entries) paveWays(mesh, entry, asphalt, withDetail);
  if (!withDetail) return;
  mesh.line(arcOf(circle, radius + 4), 2 * SIDEWALK, { paint: 'verge', level, layer: Layer.verge, pixels: 0.01 });
  const apron = Math.min(APRON, island);
  mesh.line(arcOf(circle, island - apron / 2), apron, {
    paint: 'shoulder',
    level,
    layer: Layer.shoulder,
    pixels: 0.01,
  });
  mesh.line(arcOf(circle, island), LINE, { paint: 'yellow', level, layer: Layer.marking });
  for (const { road } of entries) {
    paveSplitter(mesh, road, median);
    if (road.lanes.length > 1) paintArrows(mesh, road, ARROW_SETBACK);
  }
}

import { laneOffset } from './lanes.js';
import { beside, distance, pathThrough, poseAt, towards, type Pose } from './path.js';
import { pinRoad, reshape } from './reshape.js';
import type { Connection, Road } from './roads.js';

export const SHOULDER = 4;

/** Just outside a link, where lanes have the numbers by which links are aligned. */
const shiftOf = ({ from, to, lane, toLane }: Connection): number =>
  laneOffset(from, lane, from.length + 1) - laneOffset(to, toLane, -1);

function bend(road: Road, end: 'start' | 'end', target: Pose, least: number): void {
  const move = distance(poseAt(road.path, end === 'start' ? 0 : 1), target);
  pinRoad(road, end, target, Math.max(least, 14 * move));
}

/** Makes the lanes of freeways and ramps meet, among themselves and with streets at interface nodes. */
export function joinFreeways(roads: Road[]): void {
  for (const road of roads) {
    // Nodes lie along the left edge, so that two directions coded on one line do not overlap.
    if (road.model === 'freeway')
      reshape(road, ['aside'], ({ poses }) => pathThrough(poses.map((pose) => beside(pose, SHOULDER))));
  }
  const all = roads.flatMap(({ outs }) => outs).filter(({ from, to }) => [from.model, to.model].includes('freeway'));
  const mainWayInto = ({ ins }: Road): Connection => ins.find(({ from }) => !from.isRamp) ?? ins[0];
  const merges = all.filter((way) => way !== mainWayInto(way.to));
  const leads = all.filter((way) => way === mainWayInto(way.to));

  for (const { from, to, movement } of leads) {
    if (movement !== 'through') continue;
    const [end, start] = [poseAt(from.path, 1), poseAt(to.path, 0)];
    // The shorter link has less room to turn in, so its heading counts for more.
    const [a, b] = [to.path.length, from.path.length];
    const heading = towards({ x: 0, y: 0 }, { x: a * end.dx + b * start.dx, y: a * end.dy + b * start.dy });
    bend(from, 'end', { ...end, ...heading }, 250);
  }
  for (const way of leads) bend(way.to, 'start', beside(poseAt(way.from.path, 1), shiftOf(way)), 250);
  for (const way of merges) bend(way.from, 'end', beside(poseAt(way.to.path, 0), -shiftOf(way)), 250);
}

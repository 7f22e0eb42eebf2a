import { beside, type Channel, edgeAt, LANE_WIDTH, placeOn, type Pose, type Road, type Slip } from '@corsim/geometry';
import type { Mesh } from './mesh.js';
import { Layer, SIDEWALK } from './pavement.js';
import { paintSign } from './signs.js';

const courseOf = ({ approach, exit }: Slip): Pose[] => [...approach.poses, ...exit.poses.slice(1)];

/** The middle of a slip's stop or yield line. */
export const lineOf = ({ approach }: Slip): Pose => approach.poses[approach.poses.length - 1];

/** It lies under the pavement, which gives it its shape. */
function paintIsland(mesh: Mesh, road: Road, { slips, to }: Channel): void {
  const curb = (on: Road, position: number): Pose => placeOn(on, position, edgeAt(on, on.lanes.length, position));
  const [near, far] = [curb(road, road.length), curb(to, to.box)];
  const corner = beside(near, 0, (far.x - near.x) * near.dx + (far.y - near.y) * near.dy);
  const slip = courseOf(slips[0]);
  const course = [beside(slip[0], -LANE_WIDTH), ...slip];
  for (let i = 1; i < course.length; i++)
    mesh.fill([corner, course[i - 1], course[i]], { paint: 'median', level: road.level, layer: Layer.verge + 0.5 });
}

function paintLine(mesh: Mesh, { slips, control }: Channel, level: number): void {
  if (control === 'free') return;
  const [left, right] = [
    beside(lineOf(slips[0]), -LANE_WIDTH / 2, 1),
    beside(lineOf(slips[slips.length - 1]), LANE_WIDTH / 2, 1),
  ];
  mesh.line([left, right], 1.8, {
    paint: 'white',
    level,
    layer: Layer.marking,
    dash: control === 'yield' ? 3 : undefined,
  });
  if (control !== 'signal') paintSign(mesh, right, control, level);
}

/** A channelized right turn: its curve, the island beside it and its sign. */
export function paveChannel(mesh: Mesh, road: Road, withDetail: boolean): void {
  const { channel, level, row } = road;
  if (!channel) return;
  for (const course of channel.slips.map(courseOf)) {
    if (withDetail)
      mesh.line(course, LANE_WIDTH + 2 * SIDEWALK, { paint: 'verge', level, layer: Layer.verge, pixels: 0.01 });
    mesh.line(course, LANE_WIDTH + 2, { paint: 'shoulder', level, layer: Layer.shoulder, pixels: 0.01 });
    mesh.line(course, LANE_WIDTH, { paint: 'asphalt', level, layer: Layer.asphalt - 0.25, pixels: 0.01, link: row });
  }
  if (!withDetail) return;
  paintIsland(mesh, road, channel);
  paintLine(mesh, channel, level);
}

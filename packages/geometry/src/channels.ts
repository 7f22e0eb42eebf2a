// The curves of channelized right turns.
import { channelOf } from '@corsim/scenario/internal';
import { LANE_WIDTH, laneIndex, middleAt } from './lanes.js';
import { pathThrough, type Pose, poseAt, sample, turnPoint } from './path.js';
import type { StreetSketch } from './plan.js';
import type { Road, Slip } from './roads.js';

const PIECES = 32;
/** The share of its speed at which a vehicle is drawn out of a slip while it cannot yet be where its link puts it. */
const CREEPING = 0.25;

type Placer = (road: Road, position: number, offset: number) => Pose;

/** Its line is where it is about to touch the street that it joins, of which `curb` is in the curb lane. */
function slipBetween(index: number, from: Pose, to: Pose, curb: Pose): Slip {
  const points = sample(PIECES, (t) => turnPoint(from, to, t));
  const aside = points.map(({ x, y }) => (x - curb.x) * curb.dy - (y - curb.y) * curb.dx);
  const line = Math.min(
    PIECES - 1,
    Math.max(
      PIECES / 4,
      aside.findLastIndex((feet) => feet > LANE_WIDTH),
    ),
  );
  return { index, approach: pathThrough(points.slice(0, line + 1)), exit: pathThrough(points.slice(line)) };
}

/** Gives a street that has been placed its channel, if it has one. */
export function fitChannel(link: StreetSketch, road: Road, placeOn: Placer): void {
  const settings = channelOf(link);
  const to = road.outs.find(({ movement }) => movement === 'right')?.to;
  const indexes = [...road.lanes.keys()].filter((index) => road.lanes[index].leavesAt !== undefined);
  if (!settings || !to || indexes.length === 0) return;
  const joinsAt = to.box + settings.radius;
  const slips = indexes.map((index, place) => {
    const leavesAt = road.lanes[index].leavesAt!;
    const target = laneIndex(to, indexes.length - place, joinsAt);
    const from = placeOn(road, leavesAt, middleAt(road, index, leavesAt));
    const [own, curb] = [target, laneIndex(to, 1, joinsAt)].map((lane) =>
      placeOn(to, joinsAt, middleAt(to, lane, joinsAt)),
    );
    return slipBetween(index, from, own, curb);
  });
  road.channel = { control: settings.control, slips, to, joinsAt };
}

export function slipOf(road: Road, lane: number): Slip | undefined {
  const index = road.channel && laneIndex(road, lane, road.length);
  return road.channel?.slips.find((slip) => slip.index === index);
}

/** Places a position that is in a channel, and says whether it is. */
export function placeInSlip(road: Road, lane: number, position: number, out: Pose): boolean {
  const slip = slipOf(road, lane);
  const leavesAt = slip && road.lanes[slip.index].leavesAt!;
  if (!slip || position <= leavesAt!) return false;
  poseAt(slip.approach, (position - leavesAt!) / (road.length - leavesAt!), out);
  return true;
}

/** Feet beyond a slip's line of a vehicle that is at `position` on the street that it joins. */
export function feetBeyond({ exit }: Slip, joinsAt: number, position: number): number {
  return Math.max(
    position - joinsAt + exit.length,
    Math.min(exit.length, position > 0 ? CREEPING * position : position),
  );
}

import {
  beside,
  distance,
  edgeAt,
  type Network,
  placeInLane,
  placeOn,
  type Pose,
  type Road,
  towards,
  turnPath,
} from '@corsim/geometry';
import type { Point, Scenario } from '@corsim/scenario';
import { drivewaysOf, reverseOf } from '@corsim/scenario/internal';
import { type Snapshot, Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import type { Mesh, Style } from './mesh.js';
import { Layer } from './pavement.js';
import { Shape, type Sprites } from './sprites.js';

/** Feet. `LANE` is from a driveway's middle to that of its way in, and of its way out. */
const [DEPTH, WIDTH, LANE, FLARE] = [84, 30, 10, 7];
const [CAR_LENGTH, CAR_WIDTH, CAR_SPACE] = [16, 6.4, 20];
/** Feet within which driveways of a street's two links, on one curb, are drawn as one. */
const SAME_PLACE = 70;
/** The waiting cars that a driveway has room to show. */
const SHOWN = Math.floor(DEPTH / CAR_SPACE);

export interface DrivewaySite {
  road: Road;
  position: number;
  /** Its middle at the curb, facing the street. */
  mouth: Pose;
  /** Whether those who come out turn left. */
  isLeft: boolean;
}

const reversed = (pose: Pose): Pose => ({ ...pose, dx: -pose.dx, dy: -pose.dy });

function curbOffset({ find }: Network, road: Road, position: number, isLeft: boolean): number {
  if (!isLeft) return edgeAt(road, road.lanes.length, position);
  const twin = find(reverseOf(road));
  if (!twin) return edgeAt(road, 0, position);
  const share = (road.length - position) / (road.length - road.box);
  return -road.median - twin.median - edgeAt(twin, twin.lanes.length, twin.box + share * (twin.length - twin.box));
}

/** In the order of a run's own list. */
export function drivewaySites(network: Network, { periods }: Scenario): DrivewaySite[] {
  const sites: DrivewaySite[] = [];
  for (const { side, position, ...link } of drivewaysOf(periods, (each) => network.find(each)!.length)) {
    const [road, isLeft] = [network.find(link)!, side === 'left'];
    const { x, y, dx, dy } = placeOn(road, position, curbOffset(network, road, position, isLeft));
    const inward = isLeft ? 1 : -1;
    const own = { x, y, dx: inward * dy, dy: -inward * dx };
    const isSame = ({ mouth, road: other }: DrivewaySite): boolean =>
      other !== road && distance(mouth, own) < SAME_PLACE && mouth.dx * own.dx + mouth.dy * own.dy > 0.9;
    sites.push({ road, position, isLeft, mouth: sites.find(isSame)?.mouth ?? own });
  }
  return sites;
}

/** With the opening that one on the left needs in a raised median. */
export function paveDriveway(mesh: Mesh, { road, position, mouth, isLeft }: DrivewaySite): void {
  const style: Style = { paint: 'asphalt', level: road.level, layer: Layer.asphalt - 0.25, pixels: 0.01 };
  const rib = (back: number, half: number): Pose & { half: number } => ({ ...beside(mouth, 0, -back), half });
  mesh.ribbon([rib(DEPTH, WIDTH / 2), rib(FLARE, WIDTH / 2), rib(-1, WIDTH / 2 + FLARE)], style);
  const far = placeOn(road, position, 0);
  const across = (far.x - mouth.x) * mouth.dx + (far.y - mouth.y) * mouth.dy;
  if (isLeft) mesh.line([mouth, beside(mouth, 0, across)], WIDTH + 2 * FLARE, style);
}

/** The middle of a car that waits `place` cars back from the mouth. */
const waitingAt = ({ mouth }: DrivewaySite, place: number): Pose =>
  beside(mouth, LANE, -2 - CAR_LENGTH / 2 - place * CAR_SPACE);

/** The middle of the vehicle at an index of a snapshot, which is on a driveway's road. */
function poseOf({ road }: DrivewaySite, { vehicles }: Snapshot, index: number): Pose {
  const [lane, position, length] = [Vehicle.lane, Vehicle.position, Vehicle.length].map(
    (column) => vehicles[index * VEHICLE_WIDTH + column],
  );
  return beside(placeInLane(road, lane, position), 0, -length / 2);
}

function partWay(from: Pose, to: Pose, t: number): Pose {
  const points = turnPath(from, to);
  const i = Math.min(points.length - 2, Math.floor(t * (points.length - 1)));
  const [a, b, share] = [points[i], points[i + 1], t * (points.length - 1) - i];
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share, ...towards(a, b) };
}

/**
 * Draws the cars that wait in driveways, in `colour`, and the turns in and out that lead from `now` to `next`. The vehicles
 * of `now` have been drawn from sprite `first` on.
 */
export function drawDriveways(
  sprites: Sprites,
  origin: Point,
  sites: readonly DrivewaySite[],
  first: number,
  [now, next]: [Snapshot, Snapshot | undefined],
  t: number,
  colour: number,
): void {
  sites.forEach((site, place) => {
    const add = ({ x, y, dx, dy }: Pose, length = CAR_LENGTH, paint = colour): void =>
      sprites.add(x - origin.x, y - origin.y, dx, dy, length, CAR_WIDTH, site.road.level, Shape.car, paint);
    const { cameOut = 0, wentIn = 0 } = (t > 0 && next?.driveways?.[place]) || {};
    const [out, into] = [next?.ids.indexOf(cameOut) ?? -1, now.ids.indexOf(wentIn)];
    const waiting = Math.min(now.driveways?.[place].waiting ?? 0, SHOWN + Number(out >= 0));
    if (out >= 0) add(partWay(waitingAt(site, 0), poseOf(site, next!, out), t));
    for (let car = Number(out >= 0); car < waiting; car++) add(waitingAt(site, out >= 0 ? car - t : car));
    if (into < 0 || now.vehicles[into * VEHICLE_WIDTH + Vehicle.link] !== site.road.row) return;
    const inside = reversed(beside(site.mouth, -LANE, -CAR_LENGTH / 2));
    const length = now.vehicles[into * VEHICLE_WIDTH + Vehicle.length];
    add(partWay(poseOf(site, now, into), inside, t), length, sprites.lookOf(first + into).colour);
    sprites.moveLastTo(first + into);
  });
}

import { distance, towards } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import { shortNode, type Snapshot, Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { placeOnLine, type RailLine } from './rail-lines.js';
import { Shape, type Sprites } from './sprites.js';

/** Feet from one joint of a train to the next, and across it. */
const [SECTION, WIDTH] = [45, 8.8];

/** Feet along a line to the front of the vehicle at an index of a snapshot, or NaN if it is no train of that line. */
function feetAlong({ type, legs }: RailLine, { vehicles }: Snapshot, index: number): number {
  const read = (column: number): number => vehicles[index * VEHICLE_WIDTH + column];
  if (read(Vehicle.type) !== type) return NaN;
  const leg = legs.find(
    ({ road }, place) =>
      road.row === read(Vehicle.link) && shortNode(legs[place - 1]?.road.upNode ?? 0) === read(Vehicle.previousNode),
  );
  return (leg?.start ?? NaN) + read(Vehicle.position);
}

/** Where on a line the next joint lies. A turn is drawn longer than it is driven, and must not stretch a section. */
function jointBehind(line: RailLine, joint: number, section: number): number {
  const head = placeOnLine(line, joint);
  let [near, far] = [joint, joint - 2 * section];
  while (near - far > 0.02) {
    const middle = (near + far) / 2;
    if (distance(head, placeOnLine(line, middle)) < section) near = middle;
    else far = middle;
  }
  return near;
}

/**
 * Draws each train as sections that follow its track. The vehicles of `now` have been drawn from sprite `first` on, and a
 * train's leading section takes the place of its sprite.
 */
export function articulate(
  sprites: Sprites,
  origin: Point,
  lines: readonly RailLine[],
  first: number,
  [now, next]: [Snapshot, Snapshot | undefined],
  t: number,
): void {
  const types = new Set(lines.map(({ type }) => type));
  for (let index = 0; index < now.ids.length; index++) {
    if (!types.has(now.vehicles[index * VEHICLE_WIDTH + Vehicle.type])) continue;
    const later = next?.ids.indexOf(now.ids[index]) ?? -1;
    const own = lines.filter((each) => feetAlong(each, now, index) >= 0);
    // Where lines part, the next second tells which is its own.
    const line = own.find((each) => later >= 0 && feetAlong(each, next!, later) >= 0) ?? own.at(0);
    if (!line) continue;
    const from = feetAlong(line, now, index);
    const moved =
      later < 0 ? now.vehicles[index * VEHICLE_WIDTH + Vehicle.speed] : feetAlong(line, next!, later) - from;
    const front = from + t * (moved || 0);
    const { level, colour } = sprites.lookOf(first + index);
    const count = Math.max(2, Math.round(line.length / SECTION));
    for (let section = 0, joint = front; section < count; section++) {
      const head = placeOnLine(line, joint);
      joint = jointBehind(line, joint, line.length / count);
      const tail = placeOnLine(line, joint);
      // It has a cab at each end.
      const { dx, dy } = section === count - 1 ? towards(head, tail) : towards(tail, head);
      const shape = section === 0 || section === count - 1 ? Shape.bus : Shape.block;
      const [x, y] = [(head.x + tail.x) / 2 - origin.x, (head.y + tail.y) / 2 - origin.y];
      sprites.add(x, y, dx, dy, distance(head, tail) - 0.6, WIDTH, level, shape, colour);
      if (section === 0) sprites.moveLastTo(first + index);
    }
  }
}

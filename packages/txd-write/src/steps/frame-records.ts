import type { VehicleColumns } from '@corsim/txd';
import { TURN_CODES } from '@corsim/txd/internal';

/** The place of a vehicle that is in no file. */
export const LEFT_OUT = -1;

/** By a frame's code for a turn: the file's, which has no U-turn and no hard turns. */
const FILE_TURNS = Uint8Array.from({ length: 256 }, (_, code) => code);
FILE_TURNS[TURN_CODES.uTurn] = FILE_TURNS[TURN_CODES.hardLeft] = TURN_CODES.left;
FILE_TURNS[TURN_CODES.hardRight] = TURN_CODES.right;

/** Unlike Math.round, this never branches on the fraction or gives -0, which V8 would have to store as a real. */
const nearest = (value: number): number => Math.floor(value + 0.5) | 0;

const inByte = (value: number): number => Math.min(255, nearest(value)) & 0xff;

/** Writes each vehicle of a frame at its place, as `writeVehicle` would, but four bytes at a time and with no object. */
export function writeFrameVehicles(view: DataView, vehicles: VehicleColumns, places: Int32Array): void {
  const { count, id, link, fleet, type, length, driver, lane, position, acceleration, speed } = vehicles;
  const { turn, changedLane, destinationNode, previousNode, previousLane } = vehicles;
  let leader = 0;
  for (let i = 0; i < count; i++) {
    const at = places[i];
    if (at === LEFT_OUT) continue;
    // All ones if the next vehicle is in the same lane. The processor could not guess a branch.
    const ifFollowed = i + 1 < count ? (((link[i + 1] ^ link[i]) | (lane[i + 1] ^ lane[i])) - 1) >> 31 : 0;
    const follower = i + 1 < count ? id[i + 1] & ifFollowed : 0;
    const feet = nearest(position[i]);
    const change = Math.max(-128, Math.min(127, nearest(acceleration[i]))) & 0xff;
    view.setInt32(at, id[i], true);
    view.setInt32(at + 4, fleet[i] | (type[i] << 8) | (inByte(length[i]) << 16) | (driver[i] << 24), true);
    view.setInt32(at + 8, lane[i] | (feet << 8), true);
    view.setInt32(at + 12, (feet >>> 24) | (previousNode[i] << 8) | (FILE_TURNS[turn[i]] << 24), true);
    view.setInt32(at + 16, (change << 8) | (inByte(speed[i]) << 16) | (changedLane[i] << 24), true);
    view.setInt32(at + 20, (destinationNode[i] << 8) | (leader << 24), true);
    view.setInt32(at + 24, (leader >>> 8) | (follower << 24), true);
    view.setInt32(at + 28, (follower >>> 8) | (previousLane[i] << 24), true);
    leader = id[i] & ifFollowed;
  }
}

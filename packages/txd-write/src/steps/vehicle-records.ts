import type { VehicleColumns } from '@corsim/txd';
import { TURN_CODES } from '@corsim/txd/internal';
import type { ByteBuffer } from '../byte-buffer.js';
import { VEHICLE_BYTES } from '../format.js';
import type { Input } from '../input.js';
import type { VehicleRecord } from './time-step.js';

/** Where each field starts. */
const AT = {
  id: 0,
  fleet: 4,
  type: 5,
  length: 6,
  driver: 7,
  lane: 8,
  position: 9,
  previousNode: 13,
  turn: 15,
  queued: 16,
  acceleration: 17,
  speed: 18,
  changedLane: 19,
  targetLane: 20,
  destinationNode: 21,
  leader: 23,
  follower: 27,
  previousLane: 31,
} as const;

/** By a frame's code for a turn: the file's, which has no U-turn and no hard turns. */
const FILE_TURNS = Uint8Array.from({ length: 256 }, (_, code) => code);
FILE_TURNS[TURN_CODES.uTurn] = FILE_TURNS[TURN_CODES.hardLeft] = TURN_CODES.left;
FILE_TURNS[TURN_CODES.hardRight] = TURN_CODES.right;

/** Unlike Math.round, this never branches on the fraction or gives -0, which V8 would have to store as a real. */
const nearest = (value: number): number => Math.floor(value + 0.5) | 0;

export function writeVehicle(out: ByteBuffer, vehicle: VehicleRecord): void {
  const at = out.reserve(VEHICLE_BYTES);
  const { view } = out;
  view.setUint32(at + AT.id, vehicle.id, true);
  view.setUint8(at + AT.fleet, vehicle.fleet);
  view.setUint8(at + AT.type, vehicle.type);
  view.setUint8(at + AT.length, vehicle.length);
  view.setUint8(at + AT.driver, vehicle.driver);
  view.setUint8(at + AT.lane, vehicle.lane);
  view.setInt32(at + AT.position, vehicle.position, true);
  view.setUint16(at + AT.previousNode, vehicle.previousNode, true);
  view.setUint8(at + AT.turn, vehicle.turn);
  view.setUint8(at + AT.queued, vehicle.queued);
  view.setInt8(at + AT.acceleration, vehicle.acceleration);
  view.setUint8(at + AT.speed, vehicle.speed);
  view.setUint8(at + AT.changedLane, vehicle.changedLane);
  view.setUint8(at + AT.targetLane, vehicle.targetLane);
  view.setUint16(at + AT.destinationNode, vehicle.destinationNode, true);
  view.setUint32(at + AT.leader, vehicle.leader, true);
  view.setUint32(at + AT.follower, vehicle.follower, true);
  view.setUint8(at + AT.previousLane, vehicle.previousLane);
}

/** The vehicles of a frame from `first` up to `end`, which are all those of one link, with no object for each. */
export function writeColumns(out: ByteBuffer, columns: VehicleColumns, first: number, end: number): void {
  const { id, fleet, type, length, driver, lane, position, acceleration, speed } = columns;
  const { turn, changedLane, destinationNode, previousNode, previousLane } = columns;
  const start = out.reserve((end - first) * VEHICLE_BYTES);
  const { view } = out;
  for (let i = first, at = start; i < end; i++, at += VEHICLE_BYTES) {
    // V8 does not inline a call to a DataView that has a choice among its arguments.
    const leader = i > first && lane[i - 1] === lane[i] ? id[i - 1] : 0;
    const follower = i + 1 < end && lane[i + 1] === lane[i] ? id[i + 1] : 0;
    view.setUint32(at + AT.id, id[i], true);
    view.setUint8(at + AT.fleet, fleet[i]);
    view.setUint8(at + AT.type, type[i]);
    view.setUint8(at + AT.length, Math.min(255, nearest(length[i])));
    view.setUint8(at + AT.driver, driver[i]);
    view.setUint8(at + AT.lane, lane[i]);
    view.setInt32(at + AT.position, nearest(position[i]), true);
    view.setUint16(at + AT.previousNode, previousNode[i], true);
    view.setUint8(at + AT.turn, FILE_TURNS[turn[i]]);
    view.setUint8(at + AT.queued, 0);
    view.setInt8(at + AT.acceleration, Math.max(-128, Math.min(127, nearest(acceleration[i]))));
    view.setUint8(at + AT.speed, Math.min(255, nearest(speed[i])));
    view.setUint8(at + AT.changedLane, changedLane[i]);
    view.setUint8(at + AT.targetLane, 0);
    view.setUint16(at + AT.destinationNode, destinationNode[i], true);
    view.setUint32(at + AT.leader, leader, true);
    view.setUint32(at + AT.follower, follower, true);
    view.setUint8(at + AT.previousLane, previousLane[i]);
  }
}

export function readVehicle(input: Input): VehicleRecord {
  const at = input.take(VEHICLE_BYTES);
  const { view } = input;
  return {
    id: view.getUint32(at + AT.id, true),
    fleet: view.getUint8(at + AT.fleet),
    type: view.getUint8(at + AT.type),
    length: view.getUint8(at + AT.length),
    driver: view.getUint8(at + AT.driver),
    lane: view.getUint8(at + AT.lane),
    position: view.getInt32(at + AT.position, true),
    previousNode: view.getUint16(at + AT.previousNode, true),
    turn: view.getUint8(at + AT.turn),
    queued: view.getUint8(at + AT.queued),
    acceleration: view.getInt8(at + AT.acceleration),
    speed: view.getUint8(at + AT.speed),
    changedLane: view.getUint8(at + AT.changedLane),
    targetLane: view.getUint8(at + AT.targetLane),
    destinationNode: view.getUint16(at + AT.destinationNode, true),
    leader: view.getUint32(at + AT.leader, true),
    follower: view.getUint32(at + AT.follower, true),
    previousLane: view.getUint8(at + AT.previousLane),
  };
}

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

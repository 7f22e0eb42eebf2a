/** The records of a time step, each written and read side by side. */
import type { ByteBuffer } from '../byte-buffer.js';
import { linkId, nodesOf, VEHICLE_BYTES } from '../format.js';
import type { Input } from '../input.js';
import type { IncidentRecord, SignalRecord, VehicleRecord } from './time-step.js';

/** One store of a word is much quicker than four of a byte. */
const fourBytes = (a: number, b: number, c: number, d: number): number =>
  (a & 255) | ((b & 255) << 8) | ((c & 255) << 16) | (d << 24);

export function writeVehicle(out: ByteBuffer, vehicle: VehicleRecord): void {
  const at = out.reserve(VEHICLE_BYTES);
  const { view } = out;
  view.setUint32(at, vehicle.id, true);
  view.setInt32(at + 4, fourBytes(vehicle.fleet, vehicle.type, vehicle.length, vehicle.driver), true);
  view.setUint8(at + 8, vehicle.lane);
  view.setInt32(at + 9, vehicle.position, true);
  view.setInt32(
    at + 13,
    fourBytes(vehicle.previousNode, vehicle.previousNode >> 8, vehicle.turn, vehicle.queued),
    true,
  );
  view.setInt32(at + 17, fourBytes(vehicle.acceleration, vehicle.speed, vehicle.changedLane, vehicle.targetLane), true);
  view.setUint16(at + 21, vehicle.destinationNode, true);
  view.setUint32(at + 23, vehicle.leader, true);
  view.setUint32(at + 27, vehicle.follower, true);
  view.setUint8(at + 31, vehicle.previousLane);
}

export function readVehicle(input: Input): VehicleRecord {
  const at = input.take(VEHICLE_BYTES);
  const { view } = input;
  return {
    id: view.getUint32(at, true),
    fleet: view.getUint8(at + 4),
    type: view.getUint8(at + 5),
    length: view.getUint8(at + 6),
    driver: view.getUint8(at + 7),
    lane: view.getUint8(at + 8),
    position: view.getInt32(at + 9, true),
    previousNode: view.getUint16(at + 13, true),
    turn: view.getUint8(at + 15),
    queued: view.getUint8(at + 16),
    acceleration: view.getInt8(at + 17),
    speed: view.getUint8(at + 18),
    changedLane: view.getUint8(at + 19),
    targetLane: view.getUint8(at + 20),
    destinationNode: view.getUint16(at + 21, true),
    leader: view.getUint32(at + 23, true),
    follower: view.getUint32(at + 27, true),
    previousLane: view.getUint8(at + 31),
  };
}

export function writeSignal(out: ByteBuffer, signal: SignalRecord): void {
  if (signal.codes.length !== 5) throw new RangeError(`A signal has 5 codes, not ${signal.codes.length}.`);
  out.u32(linkId(signal));
  out.words(signal.codes);
}

export function readSignal(input: Input): SignalRecord {
  const { upNode, downNode } = nodesOf(input.u32());
  return { upNode, downNode, codes: [input.u16(), input.u16(), input.u16(), input.u16(), input.u16()] };
}

export function writeIncident(out: ByteBuffer, incident: IncidentRecord): void {
  out.u32(incident.id);
  out.u32(incident.id);
  out.u32(linkId(incident));
  out.u16(incident.kind);
  out.f32(incident.position);
  out.f32(incident.length);
  out.u32(incident.startSeconds);
  out.u32(incident.durationSeconds);
  out.f32(incident.signDistance);
  out.f32(incident.rubberneckPercent);
  out.words([incident.model, incident.active, incident.lanes.length]);
  for (const { lane, state } of incident.lanes) {
    out.u32(lane);
    out.u16(state);
  }
}

export function readIncident(input: Input): IncidentRecord {
  // The id comes twice.
  input.u32();
  const incident: IncidentRecord = {
    id: input.u32(),
    ...nodesOf(input.u32()),
    kind: input.u16(),
    position: input.f32(),
    length: input.f32(),
    startSeconds: input.u32(),
    durationSeconds: input.u32(),
    signDistance: input.f32(),
    rubberneckPercent: input.f32(),
    model: input.u16(),
    active: input.u16(),
    lanes: [],
  };
  for (let left = input.u16(); left > 0; left--) incident.lanes.push({ lane: input.u32(), state: input.u16() });
  return incident;
}

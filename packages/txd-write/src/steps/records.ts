/** The records of signals and incidents, each written and read side by side. */
import type { ByteBuffer } from '../byte-buffer.js';
import { linkId, nodesOf } from '../format.js';
import type { Input } from '../input.js';
import type { IncidentRecord, SignalRecord } from './time-step.js';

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

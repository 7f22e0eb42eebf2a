import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import { BinaryFileError, type TimeStep, type VehicleRecord } from '../index.js';

/** Files in memory, by extension. */
export function memoryFiles() {
  const pieces = new Map<string, Uint8Array[]>();
  return {
    open(extension: string) {
      const written: Uint8Array[] = [];
      pieces.set(extension, written);
      return { write: (bytes: Uint8Array) => void written.push(bytes.slice()) };
    },
    get: (extension: string) => Buffer.concat(pieces.get(extension)!),
    extensions: () => [...pieces.keys()].sort(),
  };
}

export const scenarioAt = (path: string | URL) => readScenario(readFileSync(path)).scenario!;
export const example = (name: string) => scenarioAt(new URL(`../../../../examples/${name}`, import.meta.url));

/** What a reader gives, and the fault that stopped it. Any other kind of error fails the test. */
export function readAll<Part>(reader: Iterable<Part>) {
  const parts: Part[] = [];
  try {
    for (const part of reader) parts.push(part);
    return { parts, error: undefined };
  } catch (error) {
    if (!(error instanceof BinaryFileError)) throw error;
    return { parts, error };
  }
}

export const vehicle: VehicleRecord = {
  id: 70001,
  fleet: 1,
  type: 2,
  length: 35,
  driver: 9,
  lane: 3,
  position: 66000,
  previousNode: 8004,
  turn: 4,
  queued: 5,
  acceleration: -7,
  speed: 200,
  changedLane: 6,
  targetLane: 8,
  destinationNode: 7010,
  leader: 70000,
  follower: 70002,
  previousLane: 11,
};

/** Has one of each message: 82 + 106 + 20 + 48 + 48 + 20 = 324 bytes. */
export function fullStep(time: number): TimeStep {
  const timing = { startSeconds: 30, durationSeconds: 600, active: 1 };
  const place = { upNode: 7001, downNode: 25, position: 120.5, length: 40, signDistance: 1500, model: 8 };
  return {
    time,
    links: [{ upNode: 7001, downNode: 25, vehicles: [vehicle] }],
    incidents: [{ id: 3, kind: 1, ...place, ...timing, rubberneckPercent: 10, lanes: [{ lane: 9, state: 2 }] }],
    signals: [{ upNode: 5, downNode: 1, codes: [3, 0, 2, 1, 4] }],
    meters: [{ upNode: 30, downNode: 31, codes: [4, 4, 2, 4, 4] }],
  };
}

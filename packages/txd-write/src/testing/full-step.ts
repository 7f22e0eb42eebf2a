import type { TimeStep, VehicleRecord } from '../index.js';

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

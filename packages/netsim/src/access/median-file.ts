import { JAM_GAP, NONE, RESTING_SPEED, speedEntry } from '@corsim/core/internal';
import { MovementTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import { HAS_STOPPED } from '../following/flags.js';
import { plannedSpeed } from '../following/following.js';
import { chargeLostTime } from '../junctions/control-delay.js';
import type { Streets } from '../streets.js';

function roll(streets: Streets, vehicle: number, room: number): void {
  const { vehicles, movements, clock, totals, drivers } = streets;
  const before = vehicles.speed[vehicle];
  const gain = streets.world.types.maxAcceleration[speedEntry(vehicles.type[vehicle], before)];
  const wanted = Math.min(before + gain, Math.max(before, drivers.behaviour.leftTurnSpeed));
  const planned = Math.min(wanted, plannedSpeed(room, before, 0));
  // One that has been taken over a stop line at least reaches it.
  const feet = Math.max(-vehicles.position[vehicle], Math.min(room, (before + planned) / 2));
  const speed = feet >= room || planned < RESTING_SPEED ? 0 : planned;
  if (speed === 0 && before >= RESTING_SPEED) vehicles.stoppedAt[vehicle] = clock.time + 1;
  vehicles.position[vehicle] += feet;
  vehicles.advance[vehicle] = feet;
  vehicles.speed[vehicle] = speed;
  vehicles.acceleration[vehicle] = speed - before;
  vehicles.movedAt[vehicle] = clock.step;
  if (speed >= FITTED.stopSpeed) return;
  const row = movements.totalsAt[vehicles.movement[vehicle]];
  vehicles.flags[vehicle] |= HAS_STOPPED;
  totals[row + MovementTotal.queueSeconds]++;
  totals[row + MovementTotal.stopSeconds]++;
}

/**
 * Moves a file of vehicles that are in a median, and so in no lane, up to `front`. Says how many of them are as slow as
 * a queue.
 */
export function moveUp(streets: Streets, file: readonly number[], front: number): number {
  const { vehicles } = streets;
  let [stopAt, queued] = [front, 0];
  for (const vehicle of file) {
    roll(streets, vehicle, Math.max(0, stopAt - vehicles.position[vehicle]));
    if (vehicles.delayRow[vehicle] !== NONE) chargeLostTime(streets, vehicle);
    if (vehicles.speed[vehicle] < FITTED.queueSpeed) queued++;
    stopAt = vehicles.rear(vehicle) - JAM_GAP;
  }
  return queued;
}

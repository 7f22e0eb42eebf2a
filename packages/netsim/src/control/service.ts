import { NONE } from '@corsim/core/internal';
import { STANDSTILL_SECONDS } from '@corsim/txd';
import { avoidUnserved } from '../routing/missed-turns.js';
import type { Streets } from '../streets.js';
import { RED } from './indications.js';

/** Works out which of a link's movements its control ever lets go, and sends the drivers of the rest another way. */
export function reviewService(streets: Streets, link: number): void {
  const { movements, controls, isPlanned, isServed } = streets;
  for (const movement of movements.of(link))
    isServed[movement] = isPlanned[movement] = Number(streets.turnsOnRed(movement) || controls.serves(movement));
  divertUnserved(streets, link);
}

function atRedSince({ vehicles, redSince, preemptedAt }: Streets, vehicle: number, link: number): number {
  return Math.max(redSince[vehicles.movement[vehicle]], vehicles.stoppedAt[vehicle], preemptedAt[link]);
}

/** Whether a standing driver has cause to `noticeNeglect`. */
export function isLongAtRed(streets: Streets, vehicle: number, link: number): boolean {
  return (
    streets.shownTo(vehicle) === RED && streets.clock.time - atRedSince(streets, vehicle, link) > STANDSTILL_SECONDS
  );
}

/**
 * A phase may be in the plan and still never come, as when nothing calls it. Drivers give it up once one has stood at
 * its red for longer than a standstill, while the link's other traffic has had a green or, at an actuated signal, may
 * turn right on red. A preemption explains a red, and does not count.
 */
export function noticeNeglect(streets: Streets, vehicle: number, link: number): void {
  const movement = streets.vehicles.movement[vehicle];
  const since = atRedSince(streets, vehicle, link);
  const goes = (other: number): boolean => streets.controls.indication[other] !== RED;
  const hasRightOnRed = streets.laneUse.hasRightOnRed[link] === 1 && streets.controls.isActuated(link);
  if (hasRightOnRed && streets.turnsOnRed(movement)) return;
  if (!hasRightOnRed && streets.greenStart[link] < since && !streets.movements.of(link).some(goes)) return;
  streets.isServed[movement] = 0;
  divertUnserved(streets, link);
}

function divertUnserved(streets: Streets, link: number): void {
  const { links, lanes, vehicles } = streets;
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
      avoidUnserved(streets, vehicle, link);
  }
}

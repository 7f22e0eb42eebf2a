import { NONE } from '@corsim/core/internal';
import { MovementTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import type { Streets } from '../streets.js';

/** Books the time that a vehicle lost in its last move, to the movement that is being charged. */
export function chargeLostTime({ vehicles, movements, controls, totals }: Streets, vehicle: number): void {
  const { advance, delayRow, cruiseSpeed } = vehicles;
  const row = delayRow[vehicle];
  if (advance[vehicle] < cruiseSpeed[vehicle])
    totals[movements.totalsAt[row] + MovementTotal.controlDelay] +=
      controls.delayShare[row] * (1 - advance[vehicle] / cruiseSpeed[vehicle]);
}

/**
 * Control delay is the time lost against the speed before braking began, until that speed is regained. All of it is
 * charged to the approach, though the vehicle regains its speed on the next link. This books the move just made.
 */
export function chargeControlDelay(streets: Streets, vehicle: number): void {
  const { vehicles, move } = streets;
  const { speed, acceleration, desiredSpeed, delayRow, cruiseSpeed } = vehicles;
  const ownRow = vehicles.movement[vehicle];
  if (move.isControlled) {
    if (delayRow[vehicle] === NONE) {
      const before = Math.min(speed[vehicle] - acceleration[vehicle], desiredSpeed[vehicle]);
      cruiseSpeed[vehicle] = Math.max(FITTED.leastCruiseSpeed, before);
    }
    delayRow[vehicle] = ownRow;
  }
  const row = delayRow[vehicle];
  const cruise = cruiseSpeed[vehicle];
  chargeLostTime(streets, vehicle);
  if (move.isControlled) return;
  const hasRecovered = speed[vehicle] >= cruise || speed[vehicle] >= desiredSpeed[vehicle];
  if (hasRecovered || (row !== ownRow && acceleration[vehicle] <= 0)) delayRow[vehicle] = NONE;
}

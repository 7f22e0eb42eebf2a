import { NONE } from '@corsim/core/internal';
import { LaneTotal, LinkTotal, MovementTotal } from '@corsim/txd';
import { FITTED } from './fitted.js';
import { HAS_STOPPED } from './following/flags.js';
import type { OffLane } from './off-lane.js';
import type { Streets } from './streets.js';

/** Notes the travel so far of the vehicles now on the streets, when the totals begin afresh. */
export function carryOver(streets: Streets, inPlazas: readonly number[], offLane: readonly OffLane[]): void {
  const { totals } = streets;
  takeStock(streets, inPlazas, offLane);
  for (let row = 0; row < totals.length; row += MovementTotal.width) {
    totals[row + MovementTotal.carriedSeconds] = totals[row + MovementTotal.nowSeconds];
    totals[row + MovementTotal.carriedFeet] = totals[row + MovementTotal.nowFeet];
  }
}

/** Fills in the columns that describe the vehicles now on the streets. Those `inPlazas` are in no lane. */
export function takeStock(streets: Streets, inPlazas: readonly number[], offLane: readonly OffLane[]): void {
  const { vehicles, lanes, totals, network, clock } = streets;
  for (let row = 0; row < totals.length; row += MovementTotal.width) {
    totals[row + MovementTotal.nowVehicles] =
      totals[row + MovementTotal.nowSeconds] =
      totals[row + MovementTotal.nowFeet] =
        0;
  }
  const count = (vehicle: number): void => {
    const row = streets.movements.totalsAt[vehicles.movement[vehicle]];
    totals[row + MovementTotal.nowVehicles]++;
    totals[row + MovementTotal.nowSeconds] += clock.time - vehicles.linkEntryTime[vehicle];
    totals[row + MovementTotal.nowFeet] += vehicles.position[vehicle] - vehicles.linkEntryPosition[vehicle];
  };
  for (let lane = 0; lane < network.laneCount; lane++) {
    let queue = 0;
    for (
      let vehicle = lanes.first[lane];
      vehicle !== NONE && vehicles.id[vehicle] !== 0;
      vehicle = vehicles.behind[vehicle]
    ) {
      count(vehicle);
      if ((vehicles.flags[vehicle] & HAS_STOPPED) !== 0 && vehicles.speed[vehicle] < FITTED.queueSpeed) queue++;
    }
    lanes.totals[lanes.row[lane] + LaneTotal.nowQueue] = queue;
  }
  inPlazas.forEach(count);
  for (const { vehicle, lane } of offLane) {
    count(vehicle);
    streets.links.add(lanes.link[lane], LinkTotal.nowVehicles, 1);
  }
}

import { MOVEMENTS } from '@corsim/scenario/internal';
import { LaneTotal, LinkTotal, MovementTotal, type RunDescription, type Totals } from '@corsim/txd';
import { rowsCountedAs } from '@corsim/txd/internal';
import { LinkReading } from './plan.js';

const FEET_A_SECOND_PER_MPH = 5280 / 3600;

/**
 * Writes a row for each link. Its time and distance are those behind the catalogue's SpeedAllVehicles: a street's
 * include the vehicles that are still on it, which in a jam are most of them.
 */
export function readLinks({ links }: RunDescription, totals: Totals, into: Float64Array): void {
  for (const [row, { model, lanes, freeFlowMph, isEntry }] of links.entries()) {
    const reading = into.subarray(row * LinkReading.width);
    const ofLink = (column: number): number => totals.links[row * LinkTotal.width + column];
    const rows = MOVEMENTS.map((movement) => rowsCountedAs(links, row, [movement]));
    const ofTurn = (turn: number, column: number): number =>
      rows[turn].reduce((sum, own) => sum + totals.movements[own * MovementTotal.width + column], 0);
    const overLanes = (column: number): number =>
      lanes.reduce((sum, lane) => sum + totals.lanes[lane.row * LaneTotal.width + column], 0);

    reading[LinkReading.entered] = ofLink(LinkTotal.entered);
    reading[LinkReading.exited] = ofLink(LinkTotal.exited);
    reading[LinkReading.generated] = ofLink(LinkTotal.generated) + ofLink(LinkTotal.sourced);
    reading[LinkReading.waitingSeconds] = ofLink(LinkTotal.waitingSeconds);
    reading[LinkReading.waiting] = ofLink(LinkTotal.nowWaiting);
    for (let turn = 0; turn < rows.length; turn++)
      reading[LinkReading.tripsByTurn + turn] = ofTurn(turn, MovementTotal.trips);
    if (isEntry) continue;

    reading[LinkReading.present] = ofLink(LinkTotal.nowVehicles);
    if (model === 'freeway') {
      reading[LinkReading.seconds] = overLanes(LaneTotal.seconds);
      reading[LinkReading.feet] = overLanes(LaneTotal.feet);
      reading[LinkReading.moveSeconds] = overLanes(LaneTotal.desiredSeconds);
      continue;
    }
    for (let turn = 0; turn < rows.length; turn++) {
      reading[LinkReading.feet] += ofTurn(turn, MovementTotal.feet) + ofTurn(turn, MovementTotal.nowFeet);
      reading[LinkReading.seconds] += ofTurn(turn, MovementTotal.seconds) + ofTurn(turn, MovementTotal.nowSeconds);
      reading[LinkReading.presentByTurn + turn] = ofTurn(turn, MovementTotal.nowVehicles);
      reading[LinkReading.controlDelayByTurn + turn] = ofTurn(turn, MovementTotal.controlDelay);
    }
    reading[LinkReading.moveSeconds] = reading[LinkReading.feet] / (freeFlowMph * FEET_A_SECOND_PER_MPH);
  }
}

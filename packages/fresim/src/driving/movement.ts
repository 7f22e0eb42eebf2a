import { NONE } from '@corsim/core/internal';
import { LaneTotal } from '@corsim/txd';
import type { Freeways } from '../freeways.js';
import { bookTravel, crossNodes } from './crossing.js';
import { drive } from './drive.js';
import { IS_RESTLESS, USES_HOV_LANES } from './flags.js';
import { feelsRestless } from './restlessness.js';

/** The movement phase. */
export function moveLanes(freeways: Freeways): void {
  const { order } = freeways.network;
  for (let i = 0; i < order.length; i++) if (freeways.lanes.first[order[i]] !== NONE) moveLane(freeways, order[i]);
}

/** Moves the vehicles of a lane, from the first to the last, and adds up the lane's totals. */
function moveLane(freeways: Freeways, lane: number): void {
  const { vehicles, lanes, links, clock, changers, restless } = freeways;
  const { behind, movedAt, position, advance, usualPace, destination, flags } = vehicles;
  const { first, isRenumbered, totals } = lanes;
  const { firstLane, gradePercent } = links;
  const { hovSignFeet } = freeways.exits;
  const { startFeet } = freeways.segments;
  const { step } = clock;
  const link = lanes.link[lane];
  const hasZones = freeways.zones.areInSightOf(lane);
  const isPlain = !hasZones && gradePercent[link] === 0;
  const canChange = firstLane[link + 1] - firstLane[link] > 1;
  const leaveFrom = hasZones ? -Infinity : freeways.laneEnds.signAt[lane];
  let count = 0;
  let feet = 0;
  let desiredSeconds = 0;
  for (let vehicle = first[lane], follower; vehicle !== NONE; vehicle = follower) {
    follower = behind[vehicle];
    if (movedAt[vehicle] !== step) {
      movedAt[vehicle] = step;
      drive(freeways, vehicle, lane, isPlain);
      if (position[vehicle] > lanes.end[lane]) {
        crossNodes(freeways, vehicle);
        if (vehicles.lane[vehicle] !== NONE) changers.add(vehicle);
        continue;
      }
      if (isRenumbered[lane] === 1) bookTravel(freeways, vehicle, lane, advance[vehicle]);
      else {
        count++;
        feet += advance[vehicle];
        desiredSeconds += advance[vehicle] * usualPace[vehicle];
      }
    }
    const at = position[vehicle];
    const along = startFeet[link] + at;
    const exitSign = hovSignFeet[destination[vehicle]];
    const isSigned = at >= leaveFrom || along >= exitSign;
    if (!canChange) continue;
    const isRestless = feelsRestless(freeways, vehicle);
    flags[vehicle] |= isRestless ? IS_RESTLESS : 0;
    changers.addIf(isSigned, vehicle);
    restless.addIf(isRestless && !isSigned, vehicle);
  }
  const row = lanes.row[lane];
  totals[row + LaneTotal.seconds] += count * clock.stepSeconds;
  totals[row + LaneTotal.feet] += feet;
  totals[row + LaneTotal.desiredSeconds] += desiredSeconds;
  if (freeways.network.isHov[lane] === 1 && hasZones) noteHovUse(freeways, lane);
}

function noteHovUse({ vehicles, lanes }: Freeways, lane: number): void {
  for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
    vehicles.flags[vehicle] |= USES_HOV_LANES;
    if (vehicles.isViolator[vehicle] === 0) continue;
    lanes.totals[lanes.rowAt(lane, vehicles.position[vehicle]) + LaneTotal.violatorFeet] += Math.min(
      vehicles.advance[vehicle],
      vehicles.position[vehicle],
    );
  }
}

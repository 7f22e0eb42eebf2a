import { NONE } from '@corsim/core';
import { LaneTotal } from '@corsim/txd';
import type { Freeways } from '../freeways.js';
import { bookTravel, crossNodes } from './crossing.js';
import { createDrive } from './drive.js';
import { IS_RESTLESS, USES_HOV_LANES } from './flags.js';
import { createRestlessness } from './restlessness.js';

/** A constant, since a negation that V8 first meets in a rare branch makes it compile the loop again. */
const EVERYWHERE = -Infinity;

/** The movement phase. It takes the lanes that have a length, each after those that it feeds. */
export function createMovement(freeways: Freeways): () => void {
  const { vehicles, lanes, links, clock, network, changers, restless } = freeways;
  const { behind, movedAt, position, advance, usualPace, destination, flags } = vehicles;
  const { first, end: laneEnd, link: laneLink, row: laneRow, isRenumbered, totals } = lanes;
  const { firstLane, gradePercent } = links;
  const { hovSignFeet } = freeways.exits;
  const { signAt } = freeways.laneEnds;
  const { startFeet } = freeways.segments;
  const zoneCount = freeways.zones.count;
  const order = Int32Array.from(
    network.order.filter((link) => links.length[link] > 0).flatMap((link) => links.lanesOf(link)),
  );
  const isHov = Uint8Array.from(laneLink, (link, lane) => Number(network.isFreeway(link) && network.shape(lane).isHov));
  const drive = createDrive(freeways);
  const feelsRestless = createRestlessness(freeways);

  /** Moves the vehicles of a lane, from the first to the last, and adds up the lane's totals. */
  function moveLane(lane: number): void {
    const { step } = clock;
    const link = laneLink[lane];
    const hasZones = zoneCount[lane] > 0;
    const isPlain = !hasZones && gradePercent[link] === 0;
    const canChange = firstLane[link + 1] - firstLane[link] > 1;
    const leaveFrom = hasZones ? EVERYWHERE : signAt[lane];
    let count = 0;
    let feet = 0;
    let desiredSeconds = 0;
    for (let vehicle = first[lane], follower; vehicle !== NONE; vehicle = follower) {
      follower = behind[vehicle];
      if (movedAt[vehicle] !== step) {
        movedAt[vehicle] = step;
        drive(vehicle, lane, isPlain);
        if (position[vehicle] > laneEnd[lane]) {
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
      const isSigned =
        position[vehicle] >= leaveFrom || startFeet[link] + position[vehicle] >= hovSignFeet[destination[vehicle]];
      if (!canChange) continue;
      if (feelsRestless(vehicle)) {
        flags[vehicle] |= IS_RESTLESS;
        (isSigned ? changers : restless).add(vehicle);
      } else if (isSigned) changers.add(vehicle);
    }
    const row = laneRow[lane];
    totals[row + LaneTotal.seconds] += count * clock.stepSeconds;
    totals[row + LaneTotal.feet] += feet;
    totals[row + LaneTotal.desiredSeconds] += desiredSeconds;
    if (isHov[lane] === 1 && hasZones) noteHovUse(freeways, lane);
  }

  return (): void => {
    for (let i = 0; i < order.length; i++) if (first[order[i]] !== NONE) moveLane(order[i]);
  };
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

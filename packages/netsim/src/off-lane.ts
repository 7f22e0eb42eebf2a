import { NONE } from '@corsim/core/internal';
import type { Streets } from './streets.js';

/** A vehicle that is on a link and in none of its lanes. A frame gives it this lane and position. */
export interface OffLane {
  vehicle: number;
  lane: number;
  position: number;
  /** Then a frame gives it the median's own number, and `lane` only says what link it is on. */
  isInMedian?: boolean;
}

function inBays({ stations, vehicles, links, network }: Streets): OffLane[] {
  return stations.all.flatMap(({ settings, berthed, link }) => {
    const lane = links.firstLane[link] + network.firstFullSlot[link];
    return settings.bay ? berthed.map((vehicle) => ({ vehicle, lane, position: vehicles.position[vehicle] })) : [];
  });
}

/** The way round is spread over the start of the next link or, where the network ends, beyond the end of the approach. */
function inCircles({ roundabouts, vehicles, lanes }: Streets): OffLane[] {
  return roundabouts.circles.flatMap(({ traffic }) =>
    traffic.flatMap(({ vehicle, way, exitLane, hasLeft }) => {
      if (hasLeft) return [];
      const beyond = vehicles.position[vehicle] - way.feet;
      const along = way.exit.join + (beyond > 0 ? beyond : (way.exit.join * beyond) / way.feet);
      const { lane } = way.gate;
      return exitLane === NONE
        ? { vehicle, lane, position: lanes.end[lane] + along }
        : { vehicle, lane: exitLane, position: along };
    }),
  );
}

export const offLaneVehicles = (streets: Streets): OffLane[] => [...inBays(streets), ...inCircles(streets)];

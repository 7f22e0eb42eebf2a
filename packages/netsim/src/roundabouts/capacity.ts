import { type CircleEntry, lanesLeavingAtBypass, type RoundaboutLayout } from '@corsim/scenario/internal';

/** An entry lane takes c = `intercept` · exp(−`slope` · v) cars an hour, against v cars an hour. */
export interface CapacityCurve {
  intercept: number;
  slope: number;
}

// The Highway Capacity Manual's, by entry lanes and circulating lanes.
const ONE_BY_ONE = { intercept: 1380, slope: 0.00102 };
const TWO_BY_ONE = { intercept: 1420, slope: 0.00091 };
const OUTER_BY_TWO = { intercept: 1420, slope: 0.00085 };
const LEFT_BY_TWO = { intercept: 1350, slope: 0.00092 };

/** Cars that a truck or a bus counts as, in the entry and in the circle. */
export const HEAVY_CARS = 2;

function usualCurve(layout: RoundaboutLayout, entry: CircleEntry, number: number): CapacityCurve {
  const { lanes, circulatingLanes } = entry;
  const place = lanes.findIndex((lane) => lane.number === number);
  if (place < 0) return lanesLeavingAtBypass(layout, entry) > 1 ? OUTER_BY_TWO : ONE_BY_ONE;
  if (circulatingLanes === 1) return lanes.length === 1 ? ONE_BY_ONE : TWO_BY_ONE;
  return place === 0 ? OUTER_BY_TWO : LEFT_BY_TWO;
}

/**
 * The curve of an entry lane or a yielding bypass. Headways that the link gives for the lane's movements take the place
 * of the manual's: intercept = 3600 / t_f, and slope = (t_c − t_f / 2) / 3600.
 */
export function capacityCurve(layout: RoundaboutLayout, entry: CircleEntry, number: number): CapacityCurve {
  const { intercept, slope } = usualCurve(layout, entry, number);
  const own = (headways: CircleEntry['link']['criticalHeadways'] = {}): number | undefined => {
    const given = entry.ways.flatMap(({ lane, movement }) => (lane === number && headways[movement]) || []);
    return given.length > 0 ? given.reduce((sum, seconds) => sum + seconds) / given.length : undefined;
  };
  const followUp = own(entry.link.followUpHeadways) ?? 3600 / intercept;
  const critical = own(entry.link.criticalHeadways) ?? 3600 * slope + 1800 / intercept;
  return { intercept: 3600 / followUp, slope: Math.max(0, critical - followUp / 2) / 3600 };
}

/**
 * The manual's factor on an entry's capacity for the pedestrians an hour who cross its leg. The more cars circulate, the
 * more of them cross between vehicles that are waiting anyway.
 */
export function pedestrianFactor(entryLanes: number, pedestrians: number, flow: number): number {
  if (entryLanes > 1) {
    const factor = (1260.6 - 0.329 * flow - 0.381 * Math.max(100, pedestrians)) / Math.max(1, 1380 - 0.5 * flow);
    return Math.max(0, Math.min(1, 1 - Math.min(1, pedestrians / 100) * (1 - factor)));
  }
  if (flow > 881) return 1;
  if (pedestrians <= 101) return 1 - 0.000137 * pedestrians;
  const factor = (1119.5 - 0.715 * flow - 0.644 * pedestrians + 0.00073 * flow * pedestrians) / (1068.6 - 0.654 * flow);
  return Math.max(0, Math.min(1, factor));
}

import type { Road } from '@corsim/geometry';
import type { BusStation } from '@corsim/scenario';

export const BAY_DEPTH = 12;
const BERTH_LENGTH = 45;

export interface Berths {
  road: Road;
  from: number;
  to: number;
}

/** `platform` is the length that its trams need, if it has any. */
export function berthsOf({ setback, capacity }: BusStation, road: Road, platform = 0): Berths {
  const to = road.length - setback;
  return { road, from: to - Math.max(platform, capacity * BERTH_LENGTH), to };
}

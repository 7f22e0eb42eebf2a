import type { Road } from '@corsim/geometry';
import type { BusStation } from '@corsim/scenario';

export const BAY_DEPTH = 12;
const BERTH_LENGTH = 45;

export interface Berths {
  road: Road;
  from: number;
  to: number;
}

export function berthsOf({ setback, capacity }: BusStation, road: Road): Berths {
  const to = road.length - setback;
  return { road, from: to - capacity * BERTH_LENGTH, to };
}

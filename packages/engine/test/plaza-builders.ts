import type { ScenarioInput, TollPlaza, WeighStation } from '@corsim/scenario';
import { freeway, type FreewayOptions } from './freeway-builders.js';
import { link } from './running.js';

export type Unplaced<Site> = Omit<Site, 'upNode' | 'downNode'>;

/** The link that has the plaza, on a freeway and on a street. */
export const ON_FREEWAY = [102, 103] as const;
export const ON_STREET = [1, 2] as const;

const SECTIONS = [{ length: 2000 }, { length: 3500 }, { length: 1000 }];

export const tollRoad = (flow: number, plaza: Unplaced<TollPlaza>, options: FreewayOptions = {}): ScenarioInput =>
  freeway(flow, SECTIONS, { tollPlazas: [{ ...link(...ON_FREEWAY), ...plaza }], ...options });

export const weighedRoad = (
  flow: number,
  station: Unplaced<WeighStation>,
  options: FreewayOptions = {},
): ScenarioInput => freeway(flow, SECTIONS, { weighStations: [{ ...link(...ON_FREEWAY), ...station }], ...options });

/** A street 8001, 1, 2, 3, 8002 at 30 mph, run for 15 minutes. */
export function street(flow: number, lanes: number, rest: Partial<ScenarioInput>, truckPercent = 0): ScenarioInput {
  return {
    streets: {
      links: [
        { ...link(8001, 1), lanes, receivers: { through: 2 } },
        { ...link(1, 2), lanes, length: 2000, freeFlowMph: 30, receivers: { through: 3 } },
        { ...link(2, 3), lanes, length: 400, freeFlowMph: 30, receivers: { through: 8002 } },
      ],
    },
    periods: [{ seconds: 900, entries: [{ ...link(8001, 1), vehiclesPerHour: flow, truckPercent }] }],
    ...rest,
  };
}

export const tollStreet = (flow: number, lanes: number, plaza: Unplaced<TollPlaza>, truckPercent = 0): ScenarioInput =>
  street(flow, lanes, { tollPlazas: [{ ...link(...ON_STREET), ...plaza }] }, truckPercent);

import { MIN_HEADWAY, clamp, feasibleRate, requireAmounts } from './limits.js';
import type { DetectorReading, MeteringStrategy, MeterReadings } from './strategy.js';

export interface ClockTimeSettings {
  /** Seconds from green to green. */
  headway: number;
  /** For the meter's signal. It does not change the headway. */
  vehiclesPerGreen?: number;
}

export interface DemandCapacitySettings {
  /** Vehicles an hour in one mainline lane. */
  laneCapacity: number;
}

export interface SpeedSettings {
  thresholds: readonly { belowMph: number; headway: number }[];
}

/** Rates are vehicles a minute for each metered lane. */
export interface OccupancySettings {
  thresholds: readonly { belowPercent: number; rate: number }[];
  minRate: number;
}

/** Rates are vehicles a minute for each metered lane. */
export interface AlineaSettings {
  initialRate: number;
  minRate: number;
  /** Change of rate for each percentage point of occupancy. */
  gain: number;
  targetOccupancyPercent: number;
}

export type StrategySettings =
  | ({ kind: 'clockTime' } & ClockTimeSettings)
  | ({ kind: 'demandCapacity' } & DemandCapacitySettings)
  | ({ kind: 'speed' } & SpeedSettings)
  | ({ kind: 'occupancy' } & OccupancySettings)
  | ({ kind: 'alinea' } & AlineaSettings);

export function createStrategy(settings: StrategySettings): MeteringStrategy {
  switch (settings.kind) {
    case 'clockTime':
      return clockTimeStrategy(settings);
    case 'demandCapacity':
      return demandCapacityStrategy(settings);
    case 'speed':
      return speedStrategy(settings);
    case 'occupancy':
      return occupancyStrategy(settings);
    case 'alinea':
      return alineaStrategy(settings);
    default:
      throw new RangeError(
        `There is no metering strategy "${(settings as { kind: unknown }).kind}". ` +
          'Use clockTime, demandCapacity, speed, occupancy or alinea.',
      );
  }
}

/** A fixed headway. */
export function clockTimeStrategy({ headway }: ClockTimeSettings): MeteringStrategy {
  requireAmounts('clockTime', { headway });
  const initialHeadway = Math.max(MIN_HEADWAY, headway);
  return { initialHeadway, headway: () => initialHeadway };
}

/** Three greens a minute, however full the mainline is. */
const MAX_DEMAND_CAPACITY_HEADWAY = 20;

/** Releases the capacity that the watched lanes have to spare. */
export function demandCapacityStrategy({ laneCapacity }: DemandCapacitySettings): MeteringStrategy {
  requireAmounts('demandCapacity', { laneCapacity });
  return responsive(MIN_HEADWAY, ({ detectors, meteredLanes }) => {
    const spare = detectors.length * (laneCapacity - mean(detectors, 'vehiclesPerHour'));
    return clamp((3600 * meteredLanes) / Math.max(0, spare), MIN_HEADWAY, MAX_DEMAND_CAPACITY_HEADWAY);
  });
}

/** Takes the headway of the lowest threshold that the first detector's speed is below. */
export function speedStrategy({ thresholds }: SpeedSettings): MeteringStrategy {
  for (const { belowMph, headway } of thresholds) requireAmounts('speed', { belowMph, headway });
  const rising = thresholds.toSorted((a, b) => a.belowMph - b.belowMph);
  return responsive(MIN_HEADWAY, ({ detectors: [{ count, speedMph, occupancyPercent }] }) => {
    // With nothing counted, the road is either empty or at a standstill on the detector.
    const speed = count > 0 ? speedMph : occupancyPercent >= 50 ? 0 : Infinity;
    return Math.max(MIN_HEADWAY, rising.find(({ belowMph }) => speed < belowMph)?.headway ?? MIN_HEADWAY);
  });
}

/** Takes the rate of the lowest threshold that the mean occupancy is below, or else the minimum rate. */
export function occupancyStrategy({ thresholds, minRate }: OccupancySettings): MeteringStrategy {
  requireAmounts('occupancy', { minRate });
  for (const { belowPercent, rate } of thresholds) requireAmounts('occupancy', { belowPercent, rate });
  const rising = thresholds.toSorted((a, b) => a.belowPercent - b.belowPercent);
  const headwayAt = (occupancy: number): number =>
    60 / feasibleRate(rising.find(({ belowPercent }) => occupancy < belowPercent)?.rate ?? minRate);
  return responsive(headwayAt(0), ({ detectors }) => headwayAt(mean(detectors, 'occupancyPercent')));
}

/**
 * Steers the occupancy o downstream of the merge to a target ô: r(k) = r(k - 1) + K·(ô - o(k)) (Papageorgiou,
 * Hadj-Salem and Blosseville, 1991). The limited rate is the one carried forward, so the regulator cannot wind up.
 */
export function alineaStrategy(settings: AlineaSettings): MeteringStrategy {
  const { initialRate, minRate, gain, targetOccupancyPercent } = settings;
  requireAmounts('alinea', { initialRate, minRate, gain, targetOccupancyPercent });
  let rate = feasibleRate(Math.max(minRate, initialRate));
  return responsive(60 / rate, ({ detectors }) => {
    rate = feasibleRate(
      Math.max(minRate, rate + gain * (targetOccupancyPercent - mean(detectors, 'occupancyPercent'))),
    );
    return 60 / rate;
  });
}

/** A strategy that reads detectors, and keeps its last headway when there is none to read. */
function responsive(initialHeadway: number, respond: (readings: MeterReadings) => number): MeteringStrategy {
  let headway = initialHeadway;
  return {
    initialHeadway,
    headway(readings): number {
      if (readings.detectors.length > 0) headway = respond(readings);
      return headway;
    },
  };
}

function mean(detectors: readonly DetectorReading[], measure: keyof DetectorReading): number {
  return detectors.reduce((sum, detector) => sum + detector[measure], 0) / detectors.length;
}

import { jsonValueOf } from '@corsim/scenario/internal';

/** FHWA's targets, as secondary sources give them. Agencies set their own. Flows are in veh/h. */
export const DEFAULT_THRESHOLDS = {
  /** 2004: more than this share of the links, and of the movements, must pass. */
  linksPercent: 85,
  linkGeh: 5,
  lowFlow: 700,
  lowFlowWithin: 100,
  midFlowWithinPercent: 15,
  highFlow: 2700,
  highFlowWithin: 400,
  /** 2004: more than this share of the travel times must pass. */
  routesPercent: 85,
  travelTimeWithinPercent: 15,
  travelTimeWithinSeconds: 60,
  totalFlowWithinPercent: 5,
  totalGeh: 4,
  /** The 2004 guide has no figure for speeds, so these three are ours. */
  speedsPercent: 85,
  speedWithinPercent: 20,
  speedWithinMph: 5,
  /** Nor has it any for queues, saturation flows or delays. */
  queuesPercent: 85,
  queueWithinPercent: 20,
  queueWithinFeet: 50,
  queueWithinVehicles: 2,
  saturationFlowsPercent: 85,
  saturationFlowWithinPercent: 5,
  delaysPercent: 85,
  delayWithinPercent: 20,
  delayWithinSeconds: 5,
  /** 2019: at least this share of a series must lie within so many standard deviations of the representative day. */
  outerBandPercent: 95,
  outerBandDeviations: 1.96,
  /**
   * 2019: so many points of a series may lie outside that band, whatever their share. The guide allows one in a
   * series of under 20, and in a longer one 95% allows that already.
   */
  outliersAllowed: 1,
  innerBandPercent: 200 / 3,
  innerBandDeviations: 1,
  /** 2019: as multiples of the other days' mean absolute difference from the representative day. */
  errorRatio: 1,
  biasRatio: 1 / 3,
  /** 2019: at least this share of the series must meet each criterion. */
  seriesPercent: 100,
};

export type Thresholds = typeof DEFAULT_THRESHOLDS;

/** Options that cannot be used, or a case that cannot be validated or calibrated with them. */
export class CalibrationError extends Error {
  override readonly name = 'CalibrationError';
}

/** @throws CalibrationError */
export function completeThresholds(given: Partial<Thresholds> = {}): Thresholds {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULT_THRESHOLDS, name)) {
      throw new CalibrationError(
        `There is no threshold "${name}". They are ${Object.keys(DEFAULT_THRESHOLDS).join(', ')}.`,
      );
    }
    const isPercent = name.endsWith('Percent');
    if (!Number.isFinite(value) || value < 0 || (isPercent && (value > 100 || (value > 0 && value < 1)))) {
      const wanted = isPercent ? 'a percentage up to 100, such as 85' : 'a number from 0';
      throw new CalibrationError(`The threshold ${name} is ${JSON.stringify(value)}, but must be ${wanted}.`);
    }
  }
  const thresholds = { ...DEFAULT_THRESHOLDS, ...given };
  if (thresholds.lowFlow <= thresholds.highFlow) return thresholds;
  throw new CalibrationError(
    `The threshold lowFlow, ${thresholds.lowFlow}, is above highFlow, ${thresholds.highFlow}.`,
  );
}

/**
 * Reads JSON that has `"version": 1` and any of the thresholds.
 *
 * @throws CalibrationError
 */
export function readThresholds(text: string): Thresholds {
  const file = jsonValueOf(text, (faults) => new CalibrationError(faults));
  const { version, ...given } = Object(file) as Record<string, number>;
  if (version === 1) return completeThresholds(given);
  const found = version === undefined ? 'It has no version' : `Its version is ${JSON.stringify(version)}`;
  throw new CalibrationError(`${found}, and only version 1 can be read: { "version": 1, "linkGeh": 3 }.`);
}

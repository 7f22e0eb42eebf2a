import { isInVehicles, isOfApproach, type FieldMeasure } from '../field/field-data.js';
import { sum } from '../lists.js';
import { freeFlowSeconds, secondsAlong, seriesOf, type Observation } from '../validation/survey.js';

/** The chance error of a travel time, as a share of it: this much in free flow, and this much more when all is delay. */
const FREE_FLOW_ERROR = 0.025;
const DELAY_ERROR = 0.25;

/** That rule of thumb counts for this many observed changes from one span to the next. */
const RULE_WEIGHT = 0.5;

/** For what was observed where the model had no vehicle to measure. */
const NO_VEHICLE = 10;

/**
 * The chance error at an approach, as a share of the value plus `padding`. That keeps a queue of a car or two, or a delay of
 * a few seconds, from counting for much. An extreme varies more than a mean.
 */
function approachError(measure: FieldMeasure): { share: number; padding: number } {
  if (measure === 'saturationFlow') return { share: 0.03, padding: 0 };
  if (measure === 'delay') return { share: 0.15, padding: 5 };
  return { share: measure.startsWith('queueMean') ? 0.15 : 0.2, padding: isInVehicles(measure) ? 2 : 50 };
}

/** Of a series of times. One that hardly changes from span to span has less error than its delay suggests. */
function chanceErrors(seconds: readonly number[], atFreeFlow: number): number[] {
  const variances = seconds.slice(1).map((next, at) => Math.log(next / seconds[at]) ** 2 / 2);
  return seconds.map((time) => {
    const byRule = FREE_FLOW_ERROR + DELAY_ERROR * Math.max(0, 1 - atFreeFlow / time);
    const variance = (sum(variances) + RULE_WEIGHT * byRule ** 2) / (variances.length + RULE_WEIGHT);
    return Math.min(byRule, Math.sqrt(FREE_FLOW_ERROR ** 2 + variance));
  });
}

/**
 * Gives the model's error at each observation, in units of the error that chance alone makes there. A count varies as
 * its root, as in the GEH, and the rest are compared by their ratio.
 *
 * @param day The day to fit, where it was observed. By default, the mean of the days.
 */
export function residualsOf(
  observations: readonly Observation[],
  day?: string,
): (model: readonly number[]) => number[] {
  const residuals = seriesOf(observations).flatMap((series) => {
    const [{ site, measure }] = series;
    const values = series.map(({ byDay, mean }) => (day === undefined ? undefined : byDay.get(day)) ?? mean);
    if (measure === 'volume') {
      return values.map((count) => (model: number) => (model - count) / Math.sqrt(Math.max(1, (model + count) / 2)));
    }
    if (isOfApproach(measure)) {
      const { share, padding } = approachError(measure);
      return values.map(
        (value) => (model: number) =>
          Number.isNaN(model) ? NO_VEHICLE : Math.log((model + padding) / (value + padding)) / share,
      );
    }
    const seconds = values.map((value) => secondsAlong(site, measure, value));
    return chanceErrors(seconds, freeFlowSeconds(site)).map(
      (error, at) => (model: number) =>
        Number.isNaN(model) ? NO_VEHICLE : Math.log(secondsAlong(site, measure, model) / seconds[at]) / error,
    );
  });
  return (model) => residuals.map((residualOf, at) => residualOf(model[at]));
}

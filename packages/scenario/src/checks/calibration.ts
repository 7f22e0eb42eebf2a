import type { VehicleType } from '../model/common.js';
import { FLEETS } from '../network/fleets.js';
import type { Checker } from './checker.js';

function checkVehicleTypes(
  checker: Checker,
  types: readonly VehicleType[],
  others: readonly VehicleType[],
  model: string,
): void {
  checker.unique(types, ({ id }) => `${model} vehicle type ${id}`);
  for (const type of types) {
    if (others.some(({ id }) => id === type.counterpart)) continue;
    const message = `The other model has no vehicle type ${type.counterpart} for ${model} type ${type.id} to become.`;
    checker.report('unknownReference', type, 'counterpart', message, 'Define that type, or leave the counterpart out.');
  }
  for (const fleet of FLEETS) {
    const percents = types.map(({ fleetPercents }) => fleetPercents[fleet]);
    checker.total(
      types.find((type) => checker.hasPlace(type)) ?? types,
      fleet,
      percents,
      100,
      `The shares of the ${model} ${fleet} fleet`,
    );
  }
}

export function checkCalibration(checker: Checker): void {
  const { streets, freeways, performance } = checker.scenario;
  checkVehicleTypes(checker, streets.vehicleTypes, freeways.vehicleTypes, 'street');
  checkVehicleTypes(checker, freeways.vehicleTypes, streets.vehicleTypes, 'freeway');

  const { behaviour } = streets;
  const averagesOne = (row: number[], what: string): void =>
    checker.total(row, undefined, row, 1000, `The ten percentages of ${what}`);
  for (const { freeFlowPercents } of [behaviour, freeways.behaviour]) {
    averagesOne(freeFlowPercents, 'free-flow speed');
    if (freeFlowPercents.includes(0))
      checker.report(
        'outOfRange',
        freeFlowPercents,
        undefined,
        'Drivers with 0% of the free-flow speed would never move.',
        'Give all ten driver types a share.',
      );
  }
  averagesOne(behaviour.shortEventPercents, 'event duration');
  averagesOne(behaviour.laneChanging.lookAheadPercents, 'look-ahead distance');
  behaviour.dwellPercents.forEach((row, index) => averagesOne(row, `dwell at station type ${index + 1}`));
  checker.unique(behaviour.dischargeDistributions, ({ id }) => `discharge distribution ${id}`);
  for (const { id, lostTimePercents, headwayPercents } of behaviour.dischargeDistributions) {
    averagesOne(lostTimePercents, `lost time in distribution ${id}`);
    averagesOne(headwayPercents, `headway in distribution ${id}`);
  }
  const { minHeadway, maxHeadway } = behaviour.laneChanging;
  if (minHeadway >= maxHeadway) {
    const message = `The headway at which all drivers want to change lane, ${minHeadway} s, is not below the one at which none do, ${maxHeadway} s.`;
    checker.report('inconsistent', behaviour.laneChanging, 'minHeadway', message, 'Make the first the smaller.');
  }
  performance.maxAcceleration.forEach((row, index) => {
    if (row[0] <= 0)
      checker.report(
        'outOfRange',
        row,
        undefined,
        `Vehicles of performance index ${index + 1} could not start from rest.`,
        'Give a positive acceleration at 0 ft/s.',
      );
  });
}

export function checkRates(checker: Checker): void {
  const { environment } = checker.scenario;
  checker.unique(
    environment.rates,
    (row) => `the ${row.quantity} row of performance index ${row.performanceIndex} at ${row.acceleration} ft/s²`,
  );
  for (const row of environment.rates) {
    if (row.rates.some((rate) => rate < 0))
      checker.report('outOfRange', row, 'rates', 'A fuel or emission rate is negative.');
  }
}

import { FuelTotal, LinkTotal, MovementTotal, VEHICLE_TYPE_SLOTS } from '@corsim/txd';
import { expect, test } from 'vitest';
import { summarise } from './summary.js';
import { FREEWAY, STREET, smallRun, smallScenario } from './testing/small-network.js';
import { play } from './testing/stand-in-run.js';

function finishedRun() {
  const [run, eachSecond] = smallRun(smallScenario());
  play(run, () => ({}), eachSecond);
  return run;
}

test('both subnetworks are given in hours, and add up to the network', () => {
  const { seconds, streets, freeways, network } = summarise(finishedRun());
  expect(seconds).toBe(240);
  expect(streets).toMatchObject({ trips: 24, vehicleMiles: 6, vehicleHours: 0.45, delayHours: expect.closeTo(0.25) });
  expect(freeways).toMatchObject({
    vehicleMiles: 3,
    vehicleHours: expect.closeTo(1 / 15, 5),
    speedMph: expect.closeTo(45),
  });
  expect(network.delayHours).toBeCloseTo(0.25 + 1 / 60, 5);
});

test('links are ranked by their total delay', () => {
  expect(summarise(finishedRun()).worstLinks).toMatchObject([
    { ...STREET, name: 'Elm St', delaySecondsPerVehicle: expect.closeTo(37.5), vehiclesPerHour: 360 },
    { ...FREEWAY, delaySecondsPerVehicle: expect.closeTo(20) },
  ]);
});

test('a street that nobody can leave is still among the worst', () => {
  const [run] = smallRun(smallScenario());
  run.totals().movements[5 * MovementTotal.width + MovementTotal.nowVehicles] = 30;
  run.totals().movements[5 * MovementTotal.width + MovementTotal.nowSeconds] = 7200;
  run.totals().links[LinkTotal.width + LinkTotal.nowVehicles] = 30;
  expect(summarise(run).worstLinks).toMatchObject([{ ...STREET, delayHours: 2 }]);
});

test('it names backed-up entries, missed exits and the rate set, in plain JSON', () => {
  const run = finishedRun();
  const { links, fuel } = run.totals();
  links[LinkTotal.nowWaiting] = 2;
  links[2 * LinkTotal.width + LinkTotal.nowWaiting] = 80;
  links[2 * LinkTotal.width + LinkTotal.waitingSeconds] = 5400;
  links[3 * LinkTotal.width + LinkTotal.missedExits] = 3;
  fuel[3 * VEHICLE_TYPE_SLOTS * FuelTotal.width + FuelTotal.gallons] = 2;
  const summary = summarise(run);
  expect(summary.backedUpEntries).toEqual([
    { model: 'freeway', upNode: 8010, downNode: 10, vehiclesWaiting: 80, waitingHours: 1.5 },
  ]);
  expect(summary.missedExits).toEqual({ total: 3, links: [{ model: 'freeway', ...FREEWAY, vehicles: 3 }] });
  expect(summary.fuel).toMatchObject({ rateSet: 'stand-in', gallons: 2, co2Kilograms: 18 });
  expect(JSON.parse(JSON.stringify(summary))).toStrictEqual(summary);
});

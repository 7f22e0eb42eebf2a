import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { readScenario } from '@corsim/trf';
import { LinkTotal, resultsOf } from '@corsim/txd';
import { expect, test } from 'vitest';
import { createOutReport, summarise } from './index.js';
import { rowsOf } from './testing/lines.js';
import { FIRST_PAGE, FREEWAY, STREET, smallRun, smallScenario } from './testing/small-network.js';
import { play } from './testing/stand-in-run.js';

/** Elm St gets 600 veh/h for 15 minutes from 23:58, and is blocked half way along. */
function blockedRun(startSeconds: number, durationSeconds: number, warmUpSeconds = 60) {
  const scenario = smallScenario(({ run, streets, periods }) => {
    Object.assign(run.warmUp, { mode: 'full', maxSeconds: warmUpSeconds });
    streets.longEvents.push({ ...STREET, lane: 1, startSeconds, durationSeconds });
    periods[1].seconds = 780;
  });
  let text = '';
  const run = simulate(scenario, { sinks: [createOutReport({ ...FIRST_PAGE, scenario }, (chunk) => (text += chunk))] });
  const out = text.split('\r\n');
  return {
    summary: summarise(run),
    out,
    lastReport: out.slice(out.findLastIndex((line) => line.includes('CUMULATIVE NETSIM'))),
  };
}

test("a jam shows in the network's delay, which is that of its links and entries", () => {
  const { network, worstLinks } = blockedRun(0, 9999).summary;
  // A queue that grows by 600 veh/h for a quarter of an hour has held 75 vehicles on average: about 19 veh-h, and up
  // to 2.5 more for the ten that came in the warm-up.
  expect(network.allVehicles.delayHours).toBeGreaterThan(18);
  expect(network.allVehicles.delayHours).toBeLessThan(23);
  expect(network.delayHours).toBeLessThan(1);
  const ofLinks = worstLinks.reduce((sum, { delayHours }) => sum + delayHours, 0);
  expect(ofLinks + network.waitingHours).toBeCloseTo(network.allVehicles.delayHours, 9);
});

test('the time of all vehicles is that of the run alone, and none of its warm-up', () => {
  // 600 veh/h on a quarter of a mile drive 10 vehicle-miles in four minutes.
  const scenario = smallScenario(({ run }) => Object.assign(run.warmUp, { mode: 'full', maxSeconds: 120 }));
  const results = resultsOf(simulate(scenario)).streetLink([1, 2]);
  expect(results.TravelDistanceAllVehicles / 10).toBeCloseTo(1, 1.3);
  expect(results.TravelTimeAllVehicles / (4 * results.ContentAverage)).toBeCloseTo(1, 1);
});

test('a standstill says where, since when, for how long and why, in the summary and the .out', () => {
  const { summary, out, lastReport } = blockedRun(150, 420);
  const [first] = summary.standstills;
  const place = { model: 'street', ...STREET, name: 'Elm St' };
  expect(first).toMatchObject({ ...place, causeLink: place, waitingFor: 'a blockage to clear', isOver: true });
  // The first vehicle to be stopped comes within half a minute, and leaves as the blockage ends.
  expect(first.sinceClock).toMatch(/^00:00:[345]\d$/);
  expect(Math.abs(first.since + first.seconds - 570)).toBeLessThan(4);
  expect(out.filter((line) => line.includes('STANDSTILL ON LINK (    1,    2)'))).toEqual([
    expect.stringMatching(`SINCE +${first.since} SECONDS INTO SIMULATION, WAITING FOR A BLOCKAGE TO CLEAR$`),
  ]);
  const { position, sinceClock, since, seconds, vehicles } = first;
  expect(rowsOf(lastReport, 'STANDSTILLS OF 300 SECONDS OR MORE')[0]).toEqual(
    ['(   1,   2)', 1, position, sinceClock, since, seconds, 'NO', vehicles, 'A BLOCKAGE TO CLEAR', '(   1,   2)'].map(
      String,
    ),
  );
});

test('a wait of under five minutes is not one', () => {
  const { summary, out } = blockedRun(150, 280);
  expect([summary.standstills, out.filter((line) => line.includes('STANDSTILL'))]).toEqual([[], []]);
});

test('one that began in the warm-up is dated in it', () => {
  const scenario = smallScenario(({ run, freeways }) => {
    Object.assign(run.warmUp, { mode: 'full', maxSeconds: 480 });
    const zone = { position: 1000, length: 40, rubberneckLanes: [], rubberneckPercent: 0, signDistance: 500 };
    freeways.incidents.push({ ...FREEWAY, ...zone, blockedLanes: [1, 2], startSeconds: 0, durationSeconds: 9999 });
  });
  let text = '';
  const run = simulate(scenario, { sinks: [createOutReport({ ...FIRST_PAGE, scenario }, (chunk) => (text += chunk))] });
  const [{ since, sinceClock, isOver }] = summarise(run).standstills;
  expect([sinceClock.slice(0, 5), isOver]).toEqual(['23:50', false]);
  expect(text).toMatch(new RegExp(`\\(   10,   11\\).* SINCE +${480 + since} SECONDS INTO INITIALIZATION`));
});

test('missed turns are listed apart from missed exits', () => {
  const scenario = smallScenario();
  const [run, eachSecond] = smallRun(scenario);
  run.totals().links[LinkTotal.width + LinkTotal.missedExits] = 7;
  run.totals().links[3 * LinkTotal.width + LinkTotal.missedExits] = 3;
  const out = play(run, (write) => createOutReport({ ...FIRST_PAGE, scenario }, write), eachSecond);
  expect(summarise(run)).toMatchObject({
    missedTurns: { total: 7, links: [{ ...STREET, vehicles: 7 }] },
    missedExits: { total: 3, links: [{ ...FREEWAY, vehicles: 3 }] },
  });
  expect(['TURNS', 'EXITS'].map((what) => rowsOf(out, `CUMULATIVE MISSED ${what}`))).toEqual([
    [['(   1,   2)', '7']],
    [['(  10,  11)', '3']],
  ]);
});

test('demand is throughput and those left, though vehicles cross between streets and freeways', () => {
  const scenario = readScenario(readFileSync(new URL('../../../examples/interchange.trf', import.meta.url))).scenario!;
  scenario.run.warmUp.mode = 'none';
  scenario.periods = [{ ...scenario.periods[0], seconds: 360 }];
  const results = resultsOf(simulate(scenario));
  const { Demand, Throughput, VehiclesWaiting } = results.network();
  const onRoad = results.streetSubnetwork().ContentCurrent + results.freewaySubnetwork().ContentCurrent;
  expect(Throughput).toBeGreaterThan(0);
  expect((Demand - Throughput) / 10).toBeCloseTo(onRoad + VehiclesWaiting, 6);
});

import { renderPage } from '@corsim/pages';
import { checkScenario } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { reportPage } from './report-page.js';

test('the report has each plaza by payment and by booth, and each weigh station', async () => {
  const [entry, weighed, tolled] = [8001, 1, 2].map((upNode, place) => ({ upNode, downNode: place + 1 }));
  const links = [
    { ...entry, receivers: { through: 2 } },
    { ...weighed, length: 1500, receivers: { through: 3 } },
    { ...tolled, length: 1500, receivers: { through: 8002 } },
  ];
  const steady = (seconds: number) => ({ seconds, truckSeconds: seconds, distribution: 'constant' });
  const { scenario } = checkScenario({
    run: { warmUp: { mode: 'full', maxSeconds: 300 } },
    streets: { links },
    weighStations: [{ ...weighed, service: { seconds: 60, distribution: 'constant' }, storageLength: 100 }],
    tollPlazas: [
      {
        ...tolled,
        name: '<b>Quay</b>',
        booths: [{ takes: ['card'] }, { takes: ['cash'] }],
        shares: { cash: 1 },
        service: { cash: steady(20) },
      },
    ],
    periods: [{ seconds: 600, entries: [{ ...entry, vehiclesPerHour: 300, truckPercent: 80 }] }],
  });
  const findings = await assess(scenario, runsOf(2));
  const [{ whole, payments, booths }] = findings.tollPlazas;
  expect([whole, payments[0].whole, booths[0].whole, booths[1].whole].map(({ volume }) => volume.mean)).toEqual([
    180, 180, 0, 180,
  ]);
  expect(booths[0].whole.wait.mean).toBeNaN();
  expect(findings.weighStations[0].whole.volume.mean).toBe(60);
  const markup = renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] }));
  expect(markup).toMatch(/the wait at the booths is at least \d+ s in the peak.*the wait at the scales/s);
  expect(markup).toMatch(/<h2>Toll plazas<.*&#60;b&#62;Quay.*Booth 2: cash.*<h2>Weigh stations</s);
});

test('a freeway segment with a toll plaza has no level of service, and trucks on the scales are not in its density', async () => {
  const links = [8001, 1, 2].map((upNode, place) => ({
    upNode,
    downNode: place + 1,
    throughNode: [2, 3, 8002][place],
    throughLanes: 2,
    length: place && 3000,
    freeFlowMph: 65 - 5 * place,
  }));
  const { scenario } = checkScenario({
    run: { warmUp: { mode: 'full', maxSeconds: 600 } },
    freeways: { links },
    weighStations: [{ upNode: 1, downNode: 2, storageLength: 1000, service: { seconds: 120 } }],
    tollPlazas: [{ upNode: 2, downNode: 3, booths: 3 }],
    periods: [{ seconds: 300, entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour: 600, truckPercent: 50 }] }],
  });
  const findings = await assess(scenario, runsOf(1));
  const [weighed, tolled] = findings.freeways[0].segments;
  // 600 veh/h at 60 mph on two lanes, of which half count double, are 7.5 pc/mi/ln. The trucks in the queue would add 30.
  expect(weighed.whole.density.mean).toBeLessThan(10);
  expect(tolled.whole.level).toBeUndefined();
  expect(renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] }))).toContain('none of 1');
});

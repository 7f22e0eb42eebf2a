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
  expect(markup).toMatch(/<h2>Toll plazas<.*&#60;b&#62;Quay.*Booth 2: cash.*<h2>Weigh stations</s);
});

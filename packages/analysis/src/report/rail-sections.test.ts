import { renderPage } from '@corsim/pages';
import { checkScenario } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { reportPage } from './report-page.js';

test("the report has each crossing's closures and each route's travel time", async () => {
  const [entry, road] = [
    { upNode: 8001, downNode: 1 },
    { upNode: 1, downNode: 2 },
  ];
  const links = [
    { ...entry, receivers: { through: 2 } },
    { ...road, length: 2200, freeFlowMph: 30, receivers: { through: 8002 } },
  ];
  const crossings = [
    { id: 4, name: '<b>Quay</b>', ...road, closures: [{ headway: 600, offset: 200, closedSeconds: 90 }] },
  ];
  const routes = [
    { id: 6, nodes: [8001, 1, 2, 8002] },
    { id: 7, nodes: [8001, 1, 2, 8002], rail: { track: 'median', occupancy: 100 } },
  ];
  const busHeadways = [6, 7].map((route) => ({ route, seconds: 600, offset: route }));
  const { scenario } = checkScenario({
    run: { warmUp: { mode: 'none' } },
    streets: { links, crossings },
    transit: { routes },
    periods: [{ seconds: 1800, entries: [{ ...entry, vehiclesPerHour: 400 }], busHeadways }],
  });
  const findings = await assess(scenario, runsOf(2));
  expect(findings.crossings).toMatchObject([{ id: 4, closures: { mean: 3 }, closedMinutes: { mean: 4.5 } }]);
  expect(findings.railRoutes).toMatchObject([{ id: 7, trips: { mean: 3 }, persons: { mean: 300 } }]);
  expect(Math.abs(findings.railRoutes[0].travelTime.mean - 2200 / 44)).toBeLessThan(2);
  const markup = renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] }));
  expect(markup).toMatch(
    /<h2>Crossings and drawbridges<.*4 \(&#60;b&#62;Quay.*<h2>Transit routes<.*Buses.*Trains in a median/s,
  );
  expect(findings.busRoutes).toMatchObject([{ id: 6, trips: { mean: 3 } }]);
  // A bus takes at least the time at free flow, and one closure at the most.
  expect(findings.busRoutes[0].travelTime.mean).toBeGreaterThan(45);
  expect(findings.busRoutes[0].travelTime.mean).toBeLessThan(50 + 90);
});

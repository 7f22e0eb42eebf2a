import { renderPage } from '@corsim/pages';
import { checkScenario } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { reportPage } from './report-page.js';

async function reportOf(crosswalks) {
  const links = [
    { upNode: 8001, downNode: 1, receivers: { through: 2 } },
    { upNode: 1, downNode: 2, name: 'Main St', length: 900, receivers: { through: 8002 } },
  ];
  const intervals = [
    { seconds: 33, displays: ['green'] },
    { seconds: 27, displays: ['red'] },
  ];
  const controls = [{ kind: 'pretimed', node: 1, approaches: [8001], intervals }];
  const entries = [{ upNode: 8001, downNode: 1, vehiclesPerHour: 300 }];
  const { scenario } = checkScenario({
    streets: { links },
    periods: [{ seconds: 1800, entries, controls, crosswalks }],
  });
  const findings = await assess(scenario, runsOf(2));
  return { findings, markup: renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] })) };
}

test('the report has the flow and the delay of each crosswalk', async () => {
  const { findings, markup } = await reportOf([
    { node: 1, leg: 2, pedestriansPerHour: 2000 },
    { node: 1, leg: 8001, pedestriansPerHour: 0 },
  ]);
  const [busy, unused] = findings.crosswalks;
  expect(Math.abs(busy.whole.volume.mean / 2000 - 1)).toBeLessThan(0.07);
  expect(Math.abs(busy.whole.delay.mean / ((60 - 27) ** 2 / 120) - 1)).toBeLessThan(0.08);
  expect(unused.whole.delay.mean).toBeNaN();
  expect(markup).toMatch(/<h2>Pedestrians<.*2 \(Main St\)/s);
});

test('a case without crosswalks has no word of them', async () => {
  const { findings, markup } = await reportOf([]);
  expect(findings).not.toHaveProperty('crosswalks');
  expect(markup).not.toMatch(/pedestrian/i);
});

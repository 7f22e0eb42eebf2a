import { renderPage } from '@corsim/pages';
import { expect, test } from 'vitest';
import { checked, expectWithin } from '../../../engine/test/running.js';
import { crossroads, SOUTH, twoPhase, WEST } from '../../../engine/test/street-builders.js';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { reportPage } from './report-page.js';

async function reportOf(crosswalks) {
  const legs = { [WEST]: { flow: 300, name: 'Main St' } };
  const scenario = checked(crossroads(legs, twoPhase, { period: { crosswalks } }));
  const findings = await assess(scenario, runsOf(2));
  return { findings, markup: renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] })) };
}

test('the report has the flow and the delay of each crosswalk', async () => {
  const { findings, markup } = await reportOf([
    { node: 1, leg: WEST, pedestriansPerHour: 2000 },
    { node: 1, leg: SOUTH, pedestriansPerHour: 0 },
  ]);
  const [busy, unused] = findings.crosswalks;
  expectWithin(busy.whole.volume.mean, 2000, 7);
  expectWithin(busy.whole.delay.mean, (60 - 27) ** 2 / 120, 8);
  expect(unused.whole.delay.mean).toBeNaN();
  expect(markup).toMatch(/<h2>Pedestrians<.*2 \(Main St\)/s);
});

test('a case without crosswalks has no word of them', async () => {
  const { findings, markup } = await reportOf([]);
  expect(findings).not.toHaveProperty('crosswalks');
  expect(markup).not.toMatch(/pedestrian/i);
});

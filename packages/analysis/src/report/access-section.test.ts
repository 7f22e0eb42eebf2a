import { readFileSync } from 'node:fs';
import { renderPage } from '@corsim/pages';
import { readScenarioJson } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { reportPage } from './report-page.js';

async function reportOf(name) {
  const text = readFileSync(new URL(`../../../../examples/${name}.json`, import.meta.url), 'utf8');
  const { scenario } = readScenarioJson(text);
  const findings = await assess(scenario, runsOf(2));
  return { findings, markup: renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] })) };
}

test("the report has each driveway's flow, and gives a turn lane's queue the whole block", async () => {
  const { findings, markup } = await reportOf('turn-lane');
  [90, 80, 70, 70, 60, 90].forEach((flow, place) =>
    expect(Math.abs(findings.driveways[place].volume.mean - flow)).toBeLessThan(7),
  );
  const storage = findings.queues.filter(({ lanes }) => lanes === 'two-way left-turn lane').map((each) => each.storage);
  // The blocks are of 1,000, 1,000 and 700 ft, with their nodes.
  expect(storage.map((feet) => Math.ceil(feet / 100))).toEqual([10, 10, 7]);
  expect(markup).toMatch(/<h2>Driveways and medians<.*Two-way left-turn lane/s);
});

test('a median opening is among the intersections, with a level of service for its U-turn alone', async () => {
  const { findings } = await reportOf('restricted-crossing');
  const opening = findings.intersections.find(({ name }) => name === 'East U-turn');
  expect(opening.control).toBe('medianOpening');
  expect(opening.whole.level).toBeUndefined();
  const graded = opening.approaches.flatMap(({ movements }) => movements.filter(({ whole }) => whole.level));
  expect(graded.map(({ movement }) => movement)).toEqual(['uTurn']);
});

import { readFileSync } from 'node:fs';
import { renderPage } from '@corsim/pages';
import { readScenarioJson } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { sumOf } from '../estimate.js';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { reportPage } from './report-page.js';

test("a roundabout has a level of service as a whole, and its lanes' flows add up to its approach's", async () => {
  const { scenario } = readScenarioJson(readFileSync('examples/roundabouts.json', 'utf8'));
  const findings = await assess(scenario, runsOf(1));
  expect(findings.intersections.map(({ control, peak }) => [control, Boolean(peak.level)])).toEqual(
    Array(3).fill(['roundabout', true]),
  );
  const approach = findings.intersections[1].approaches.find(({ upNode }) => upNode === 1);
  const lanes = findings.roundaboutLanes.filter(({ upNode, downNode }) => upNode === 1 && downNode === 2);
  expect(lanes.map(({ isBypass }) => isBypass)).toEqual([true, false]);
  expect(sumOf(lanes, ({ volume }) => volume.mean)).toBeCloseTo(approach.peak.volume.mean);
  expect(lanes[0].volume.mean).toBe(approach.movements.find(({ movement }) => movement === 'right').peak.volume.mean);
  const markup = renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] }));
  expect(markup).toMatch(/<h2>Roundabouts<.*Bypass/s);
});

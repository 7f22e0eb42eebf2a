import { renderPage } from '@corsim/pages';
import { checkScenario } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { reportPage } from './report-page.js';

async function reportOf(isShared, coordination, { queueJump, rail } = {}) {
  const links = [
    { upNode: 8001, downNode: 1, receivers: { through: 2 } },
    { upNode: 1, downNode: 2, length: 900, receivers: { through: 3 } },
    { upNode: 2, downNode: 3, length: 300, receivers: { through: 8002 } },
  ];
  const movements = ['through'];
  const serves = [{ upNode: 1, movements }, ...(isShared ? [{ upNode: 2, downNode: 3, movements }] : [])];
  const times = { minGreen: 5, maxGreen: 20, recall: 'max' };
  const phases = [
    { id: 2, serves, ...times },
    { id: 4, serves: [], queueJump, ...times },
  ];
  const controls = [{ kind: 'actuated', node: 2, phases, coordination }];
  const entries = [{ upNode: 8001, downNode: 1, vehiclesPerHour: 300 }];
  const transit = { routes: [{ id: 1, nodes: [8001, 1, 2, 3, 8002], rail }] };
  const periods = [{ seconds: 900, entries, controls, busHeadways: [{ route: 1, seconds: 600 }] }];
  const { scenario } = checkScenario({ streets: { links }, transit, periods });
  const findings = await assess(scenario, runsOf(1));
  return { findings, markup: renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] })) };
}

test('the report has both nodes of a shared controller, and its phases against their splits', async () => {
  const splits = [2, 4].map((phase) => ({ phase, seconds: phase === 2 ? 40 : 20 }));
  const { findings, markup } = await reportOf(true, { cycle: 60, offset: 7, splits });
  expect(findings.intersections.map(({ node, control }) => `${node} ${control}`)).toEqual(['2 signal', '3 signal']);
  const rows = findings.phases.map(({ phase, greens, meanGreen }) => [phase, greens.mean, Math.round(meanGreen.mean)]);
  expect(rows).toEqual([
    [2, 15, 36],
    [4, 15, 16],
  ]);
  expect(markup).toMatch(/<h2>Signal timing<.*offset 7 s .* also runs node 3.*Ø2 40 s.*Ø4 20 s/s);
});

test('a case with only the dual ring has no such section', async () => {
  const { findings, markup } = await reportOf(false);
  expect(findings).not.toHaveProperty('phases');
  expect(markup).not.toContain('Signal timing');
});

test.each([
  ['(1,2) queue jump', undefined],
  ['(1,2) trains', { track: 'median' }],
])('a phase for transit alone serves %s, and is not all red', async (words, rail) => {
  const { markup } = await reportOf(true, undefined, { queueJump: { upNode: 1 }, rail });
  expect(markup).toContain(words);
  expect(markup).not.toContain('All red');
});

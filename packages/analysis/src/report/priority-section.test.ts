import { readFileSync } from 'node:fs';
import { renderPage } from '@corsim/pages';
import { checkScenario } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { reportPage } from './report-page.js';

test("the report has each signal's priority and preemptions", async () => {
  const input = JSON.parse(readFileSync(new URL('../../../../examples/bus-priority.json', import.meta.url), 'utf8'));
  const busHeadways = [1, 2, 9].map((route) => ({ route, seconds: route === 9 ? 9000 : 400, offset: 10 * route }));
  input.run.warmUp = { mode: 'none' };
  Object.assign(input.periods[0], { seconds: 780, busHeadways });
  delete input.periods[0].controls[0].preemptions;
  const { scenario } = checkScenario(input);
  const findings = await assess(scenario, runsOf(2));
  // Two buses each way and one fire engine.
  expect(findings.priorities).toMatchObject([1, 2].map((node) => ({ node, checkIns: { mean: 4 } })));
  expect(findings.preemptions).toMatchObject([{ node: 2, preemptions: { mean: 1 } }]);
  const markup = renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] }));
  expect(markup).toMatch(/<h2>Priority and preemption<.*1 \(Market St &#38; Canal St\).*Preemption, by signal/s);
});

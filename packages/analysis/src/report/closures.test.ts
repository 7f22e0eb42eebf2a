import { simulate } from '@corsim/engine';
import { renderPage } from '@corsim/pages';
import { createOutReport } from '@corsim/report';
import { resultsOf } from '@corsim/txd';
import { beforeAll, describe, expect, test } from 'vitest';
import { checked, entry, runsOf, street } from '../testing/cases.js';
import { assess } from './findings.js';
import { headlines } from './headlines.js';
import { reportPage } from './report-page.js';

const [TOLLED, BRIDGED] = [1, 2].map((upNode) => ({ upNode, downNode: upNode + 1 }));
const [REPLICATION] = runsOf(1);

/** Two booths serve 720 veh/h of 450. One is closed from 600 to 1,200 s, and a bridge opens at 300 s. The peak is at the end. */
function caseOf(signDistance: number) {
  const links = [
    street(8001, 1, 0, { through: 2 }),
    street(1, 2, 4000, { through: 3 }),
    street(2, 3, 2000, { through: 8002 }),
  ];
  const service = { cash: { seconds: 10, distribution: 'constant' } };
  return checked({
    run: { warmUp: { mode: 'full', maxSeconds: 180 }, seeds: REPLICATION.seeds },
    streets: { links, crossings: [{ id: 1, kind: 'drawbridge', ...BRIDGED, closures: [{ atSeconds: [300] }] }] },
    tollPlazas: [{ ...TOLLED, booths: 2, position: 3400, storageLength: 80, signDistance, service }],
    periods: [
      { seconds: 600, entries: [entry(8001, 1, 450)] },
      { seconds: 600, tollPlazas: [{ ...TOLLED, closedBooths: [1] }] },
      { seconds: 600, tollPlazas: [{ ...TOLLED, closedBooths: [] }] },
      { seconds: 900 },
    ],
  });
}

async function studyOf(signDistance: number) {
  const scenario = caseOf(signDistance);
  const [queues, ends, text] = [[], [], []];
  const watch = {
    step: (view) => queues.push({ time: view.time, queue: resultsOf(view).tollPlaza(0).QueueCurrent }),
    period: (view) => ends.push(resultsOf(view)),
  };
  simulate(scenario, {
    sinks: [
      watch,
      createOutReport({ scenario, diagnostics: [], fileName: '', runDate: new Date(0), version: '0' }, (part) =>
        text.push(part),
      ),
    ],
  });
  const findings = await assess(scenario, [REPLICATION]);
  const markup = renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] }));
  const longest = ({ from, to }) =>
    Math.max(...queues.filter(({ time }) => time > from && time <= to).map(({ queue }) => queue));
  return { findings, markup, longest, ends, out: text.join(''), summary: headlines(findings).join('\n') };
}

describe('with closures that are over before the peak', () => {
  let study: Awaited<ReturnType<typeof studyOf>>;
  beforeAll(async () => {
    study = await studyOf(2500);
  }, 30_000);

  test('the longest queue of the whole run is that of the last cumulative table of the .out', () => {
    const table = study.out.slice(study.out.lastIndexOf('CUMULATIVE TOLL PLAZA STATISTICS'));
    const printed = Number(/^ *\( *1, *2\).*/m.exec(table)[0].trim().split(/ +/).at(-3));
    // 90 veh/h too many, for ten minutes.
    expect(printed).toBeGreaterThanOrEqual(15);
    expect(study.findings.tollPlazas[0].whole.longestQueue.mean).toBe(printed);
    expect(study.findings.crossings[0].longestQueue.mean).toBe(study.ends.at(-1).crossing(0).QueueLengthMaximum);
  });

  test('that of a part of the run is the longest in any of its seconds', () => {
    const [{ peak, worst }] = study.findings.tollPlazas;
    expect(peak.longestQueue.mean).toBe(study.longest(study.findings.peak));
    expect(worst.longestQueue.mean).toBe(study.longest(worst));
    expect(worst.longestQueue.mean).toBeGreaterThan(peak.longestQueue.mean);
  });

  test('a crossing has no longest queue in a period without a queue', () => {
    const { ends } = study;
    const feet = ends.map((end, place) => end.since(ends[place - 1], 'period').crossing(0).QueueLengthMaximum);
    // 30 vehicles come in the 240 s, and each takes some 19 ft.
    expect(feet[0]).toBeGreaterThan(500);
    expect(feet.slice(2)).toEqual([0, 0]);
  });

  test('the summary names the worst wait at the booths, and the queue at the bridge', () => {
    expect(study.summary).toMatch(/booths is \d s in the peak. At its worst it is \d\d s from 00:10 to 00:25/);
    expect(study.summary).toMatch(/Drawbridge 1 on link 2-3 holds [34]\d vehicles for \d+ s each/);
  });

  test('a queue that stays within the signs is not marked', () => {
    expect(study.findings.tollPlazas[0].whole.isCutOff).toBe(false);
    expect(study.out).not.toContain('REACHED THE SIGNS');
  });
});

test('waits and queues that are cut off at the signs are given as at least so long', async () => {
  const { findings, markup, summary, out } = await studyOf(200);
  const [{ peak, whole, booths }] = findings.tollPlazas;
  expect([peak, whole, booths[1].whole].map(({ isCutOff }) => isCutOff)).toEqual([false, true, true]);
  expect(summary).toMatch(/At its worst it is at least \d+ s/);
  // The wait and the queue of the plaza and of its one payment, and the wait of each booth.
  expect(/<h2>Toll plazas<.*?<\/table>/s.exec(markup)[0].match(/≥\s?\d/g)).toHaveLength(6);
  expect(out).toContain('REACHED THE SIGNS');
}, 30_000);

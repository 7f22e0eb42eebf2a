import { renderPage } from '@corsim/pages';
import { describe, expect, test } from 'vitest';
import { approach, checked, entry, rampPair, runsOf, signal, street } from '../testing/cases.js';
import { assess } from './findings.js';
import { headlines } from './headlines.js';
import { reportPage } from './report-page.js';

async function reportOf(input: object) {
  const scenario = checked(input);
  const findings = await assess(scenario, runsOf(1));
  const markup = renderPage(reportPage(findings, scenario, { title: '', version: '0', inputs: [] }));
  return { findings, summary: headlines(findings), text: markup.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ') };
}

/** An off-ramp of 500 and 600 ft of freeway, and then 250 ft of street to a signal at node 2. */
function offRamp(volume: number, green: number) {
  const link = (upNode, downNode, more) => ({ upNode, downNode, ...more });
  return {
    run: approach({ cycle: 180 }).run,
    freeways: {
      links: [
        link(8001, 11, { throughLanes: 2, throughNode: 12 }),
        link(11, 12, { length: 2000, throughLanes: 2, throughNode: 13, offRamp: { node: 14 } }),
        link(12, 13, { length: 500, throughLanes: 2, throughNode: 8003 }),
        link(12, 14, { kind: 'ramp', length: 500, freeFlowMph: 35, throughNode: 7001 }),
        link(14, 7001, { kind: 'ramp', length: 600, freeFlowMph: 35 }),
      ],
    },
    streets: { links: [street(7001, 2, 250, { through: 3 }), street(2, 3, 500, { through: 8002 })] },
    periods: [
      {
        seconds: 900,
        entries: [entry(8001, 11, volume / 0.8)],
        exits: [link(11, 12, { percent: 80 })],
        controls: [{ ...signal(green, 180), approaches: [7001] }],
      },
    ],
  };
}

describe('an off-ramp', () => {
  test('stores a queue back to its gore, as one street of that length does', async () => {
    const [ramp] = (await reportOf(offRamp(750, 90))).findings.queues;
    const one = approach({ green: 90, cycle: 180, volume: 750, length: 1350, seconds: 900 });
    const [whole] = (await reportOf(one)).findings.queues;
    expect(ramp).toMatchObject({ storage: 1350, isFull: false, isMeanCutOff: false });
    expect(ramp.mean.mean).toBeGreaterThan(400);
    expect(Math.abs(ramp.mean.mean / whole.mean.mean - 1)).toBeLessThan(0.1);
  });

  test('is over its storage when its queue reaches the mainline', async () => {
    const [ramp] = (await reportOf(offRamp(900, 20))).findings.queues;
    expect(ramp).toMatchObject({ percentile95: 1350, isFull: true, isPercentileCutOff: true });
  });
});

test('the summary has the incidents, the meters, and a breakdown that is over before the peak', async () => {
  const input = rampPair();
  const incident = { upNode: 3, downNode: 4, blockedLanes: [1, 2], position: 2800, length: 100, durationSeconds: 600 };
  Object.assign(input.freeways, { incidents: [300, 9000].map((startSeconds) => ({ ...incident, startSeconds })) });
  Object.assign(input.freeways.links[4], { throughNode: 7 });
  input.freeways.links.push({ ...input.freeways.links[5], upNode: 7 });
  Object.assign(input.freeways.links[5], { downNode: 7, throughNode: 2, receivingLane: 1 });
  Object.assign(input.periods[0], {
    seconds: 2400,
    meters: [{ node: 7, strategy: { kind: 'clockTime', headway: 5 } }],
  });
  const { findings, summary, text } = await reportOf(input);
  expect(summary.slice(0, 4)).toEqual([
    'The peak is 00:25 to 00:40, the last 15 minutes of a demand that does not vary. Levels of service are those of HCM 6.',
    'The case has 1 incident. Link 3-4, 2 lanes blocked from 00:05 to 00:15.',
    'The case has 1 ramp meter. Link 5-7, at a fixed rate.',
    'Freeway segments at E or F in the peak: none of 5.',
  ]);
  expect(summary[4]).toMatch(/worst 15 minutes: \d of 5\. Link 3-4 basic is at F from 00:05 to 00:20, at \d+ mph/);
  expect(text).toMatch(/Basic Link 3-4 00:05 to 00:20 [^A-Z]* F /);
  for (const { worst, peak } of findings.freeways[0].segments)
    expect(worst!.density.mean).toBeGreaterThanOrEqual(peak.density.mean);
});

test('a junction has its name in the tables of intersections, movements and queues', async () => {
  const { text } = await reportOf({ ...approach({ seconds: 120 }), nodes: [{ id: 2, name: 'Mill Cross' }] });
  for (const next of ['Signal', 'Link 1-2 All', 'Link 1-2 Through']) expect(text).toContain(`2 (Mill Cross) ${next}`);
});

test('demand that varies is not called flat', async () => {
  const input = approach({ volume: 100 });
  input.periods.push({ ...input.periods[0], seconds: 300, entries: [entry(8001, 1, 200)] });
  expect((await reportOf(input)).summary[0]).toMatch(/^The peak is 00:05 to 00:20\. /);
});

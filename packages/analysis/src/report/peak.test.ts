import { simulate } from '@corsim/engine';
import { resultsOf } from '@corsim/txd';
import { expect, test } from 'vitest';
import { siteOf } from '../site/site.js';
import { approach, checked, entry, runsOf } from '../testing/cases.js';
import { assess } from './findings.js';
import { codedDemand, peakFrom, peakOfDemand } from './peak.js';

const points = (...pairs: number[][]) => pairs.map(([atSeconds, value]) => ({ atSeconds, value }));

/** Each period is its seconds, and a flow, a profile or nothing. */
function caseOf(periods: [number, (number | object)?][], startClock = '07:00') {
  const input = approach();
  const entriesOf = (flow) => [typeof flow === 'number' ? entry(8001, 1, flow) : entry(8001, 1, 0, { profile: flow })];
  return checked({
    ...input,
    run: { ...input.run, startClock },
    periods: periods.map(([seconds, flow]) => ({ seconds, entries: flow === undefined ? [] : entriesOf(flow) })),
  });
}

test.each<[string, Parameters<typeof caseOf>[0], number]>([
  ['steady demand', [[3600, 500]], 2700],
  [
    'a busy period off the five minutes',
    [
      [420, 300],
      [900, 600],
      [1200, 300],
    ],
    420,
  ],
  ['counts', [[2700, { kind: 'counts', points: points([900, 50], [1800, 150], [2700, 100]) }]], 900],
  ['rates', [[3600, { kind: 'rates', points: points([0, 100], [1350, 700], [2700, 100]) }]], 900],
])('with %s, the peak starts where it should', (_, periods, from) => {
  expect(peakOfDemand(siteOf(caseOf(periods)))).toEqual({ from, to: from + 900 });
});

test('coded demand is what the engine generates, through profiles and periods that state none', () => {
  const scenario = caseOf([
    [600, { kind: 'counts', points: points([300, 20], [600, 60]) }],
    [600],
    [600, 200],
    [600, { kind: 'rates', points: points([2100, 900], [2400, 300]) }],
  ]);
  const demandAt = codedDemand(scenario.periods);
  let coded = 0;
  const errors: number[] = [];
  const sink = {
    step: ({ time }) => void (coded += demandAt(time - 0.5) / 3600),
    interval: (run) => void errors.push(Math.abs(resultsOf(run).network().VehiclesGenerated - coded)),
  };
  simulate(scenario, { sinks: [sink] });
  expect(coded).toBeGreaterThan(250);
  expect(Math.max(...errors)).toBeLessThan(1.5);
});

test('a peak that is asked for may start at any minute, and after midnight', async () => {
  const scenario = caseOf(
    [
      [1020, 200],
      [900, 600],
      [480, 200],
    ],
    '23:50',
  );
  const { peak, network, timeline } = await assess(scenario, runsOf(1), { peakClock: 7 * 60 });
  expect(peak).toEqual({ from: 1020, to: 1920 });
  expect(network.peak.demand.mean / 600).toBeCloseTo(1, 1);
  expect(timeline.map(({ from }) => from)).toEqual([0, 300, 600, 900, 1200, 1500, 1800, 2100]);
});

test.each(['06:59', '07:46'])('a peak from %s is not in a run from 07:00 to 08:00', (time) => {
  const [hours, minutes] = time.split(':').map(Number);
  expect(() => peakFrom(3600 * hours + 60 * minutes, siteOf(caseOf([[3600, 500]])))).toThrow('between 07:00 and 07:45');
});

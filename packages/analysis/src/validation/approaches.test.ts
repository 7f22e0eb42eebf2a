import { renderPage } from '@corsim/pages';
import { calibrate, readFieldData, validate } from '@corsim/study/calibration';
import { expect, test } from 'vitest';
import { assess } from '../report/findings.js';
import { approach, checked, entry, runsOf, signal, street } from '../testing/cases.js';
import { validationPage } from './validation-page.js';
import { verdictOf } from './verdict.js';

const field = (headings: string, ...rows: string[]) =>
  readFieldData([`up,down,start,end,${headings}`, ...rows].join('\n'));

test('validation has the queues and delays of the study report, where they back into the link before', async () => {
  const scenario = checked({
    run: approach({ random: true }).run,
    streets: {
      links: [
        street(8001, 5, 0, { through: 1 }),
        street(5, 1, 400, { through: 2 }),
        street(1, 2, 200, { through: 3, left: 8004 }, { leftPocket: { lanes: 1, length: 80 } }),
        street(2, 3, 500, { through: 8002 }),
      ],
    },
    periods: [
      {
        seconds: 900,
        entries: [entry(8001, 5, 800)],
        turns: [{ upNode: 1, downNode: 2, shares: { left: 25, through: 75 } }],
        controls: [signal(25, 60)],
      },
    ],
  });
  const rows = ['left,1,1,1,1', 'through,1,1,1,1', ',,,,1'].map((row) => `1,2,0,900,${row}`);
  const data = await field('movement,queueMean,queue95,queueMax,delay', ...rows);
  const validation = await validate(scenario, data, { runs: 3 });
  const model = (site: string, measure: string) =>
    validation.series.find((each) => each.site === site && each.measure === measure)!.points[0].model;

  const { queues, intersections } = await assess(scenario, validation.runs);
  const [{ whole, movements }] = intersections[0].approaches;
  expect(queues[1].percentile95).toBeGreaterThan(200);
  expect(model('Link 1-2', 'delay')).toBeCloseTo(whole.delay.mean, 6);
  for (const [at, turn] of ['left', 'through'].entries()) {
    const site = `Link 1-2 ${turn}`;
    expect(model(site, 'queueMean')).toBeCloseTo(queues[at].mean.mean, 6);
    expect(model(site, 'queue95')).toBe(queues[at].percentile95);
    expect(model(site, 'queueMax')).toBeGreaterThan(queues[at].mean.mean);
    expect(model(site, 'delay')).toBeCloseTo(movements.find(({ movement }) => movement === turn)!.whole.delay.mean, 6);
  }

  expect(verdictOf(validation)).toBe('The model fails the tests of queue length and control delay.');
  const page = renderPage(validationPage(validation, scenario, { title: 'Queues', version: '1', inputs: [] }));
  expect(page).toContain('Link 1-2 left, 95th-percentile queue');
});

test.each(['mean queue', 'delay'])('calibration recovers a discharge headway from the report’s %s', async (heading) => {
  // Well below capacity, a queue is set by the red and hardly by the headway. This demand is above the true capacity.
  const coded = approach({ volume: 800, seconds: 600 });
  const truth = structuredClone(coded);
  truth.streets.links[1].dischargeHeadway = 2.5;
  const { queues, intersections } = await assess(checked(truth), runsOf(10));
  const value = heading === 'delay' ? intersections[0].whole.delay.mean : queues[0].mean.mean;
  const data = await field(heading, `1,2,0,600,${value.toFixed(1)}`);
  const { fitted } = await calibrate(JSON.stringify(coded), data, { fit: ['headway'], runs: 4, budget: 120 });
  expect(Math.abs(fitted.scenario.streets.links[1].dischargeHeadway - 2.5)).toBeLessThan(0.11);
});

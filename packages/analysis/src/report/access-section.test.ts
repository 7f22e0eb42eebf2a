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

test("a signal's delay and its queue's storage reach back through a median opening", async () => {
  const arterial = (hasOpening) => {
    const link = (upNode, downNode, length, receivers) => ({ upNode, downNode, length, receivers });
    const links = [
      link(8001, 1, 0, { through: 2 }),
      link(1, 2, 1500, { through: 3, ...(hasOpening && { uTurn: 1 }) }),
      link(2, 3, 100, { through: 8003 }),
      link(2, 1, 1500, { through: 8001 }),
    ].filter(({ upNode, downNode }) => hasOpening || upNode !== 2 || downNode !== 1);
    const intervals = [
      { seconds: 36, displays: ['green'] },
      { seconds: 4, displays: ['amber'] },
      { seconds: 50, displays: ['red'] },
    ];
    const period = {
      seconds: 1800,
      entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour: 650 }],
      turns: [{ upNode: 1, downNode: 2, shares: { through: 100 } }],
      controls: [{ kind: 'pretimed', node: 3, approaches: [2], intervals }],
    };
    return readScenarioJson(JSON.stringify({ streets: { links }, periods: [period] })).scenario;
  };
  const [plain, opened] = await Promise.all([false, true].map((each) => assess(arterial(each), runsOf(2))));
  const delayOf = ({ intersections }) => intersections.find(({ node }) => node === 3).whole.delay.mean;
  expect(delayOf(plain)).toBeGreaterThan(20);
  expect(Math.abs(delayOf(opened) - delayOf(plain))).toBeLessThan(1);
  expect(opened.queues.find(({ downNode }) => downNode === 3).storage).toBe(1600);
});

import { describe, expect, test } from 'vitest';
import { compare } from '../comparison/comparison.js';
import { checked } from '../testing/cases.js';
import { crossroads } from '../testing/crossroads.js';
import { assessRuns } from './assess-runs.js';
import { readyToRun } from './cases.js';
import { glanceAt } from './glance.js';

describe('a glance at a report', () => {
  test('gives each movement the delay, level and queue of the impact study', async () => {
    const flows = { EB: [150, 500, 50], NB: [20, 200, 60] };
    const links = { EB: { leftPocket: { lanes: 1, length: 150 } } };
    const scenario = checked(crossroads({ control: 'signal', flows, links, seconds: 420 }));
    const [junction] = glanceAt(await assessRuns(scenario, { runs: 2 }), scenario).junctions;
    const named = { name: 'a', scenario };
    const { impact } = await compare(named, [named], { runs: 2, impact: {} });

    const brief = ({ delay, level }, queue) => [delay.mean, level, queue.percentile95, queue.storage];
    const studied = impact.intersections[0].approaches.find(({ bound }) => bound === 'EB').movements;
    const { movements } = junction.approaches.find(({ upNode }) => upNode === 1);
    expect(movements.map(({ whole, queue }) => brief(whole, queue))).toEqual(
      studied.map(({ cases: [{ whole }] }) => brief(whole, whole.queue)),
    );
    expect(movements.map(({ queue }) => queue.storage)).toEqual([150, 1000, 1000]);
    expect(junction.whole).toMatchObject({ level: impact.intersections[0].cases[0].whole.level });
    expect(junction.whole.approach).toBeUndefined();
  });

  test('grades a minor-road stop by its worst approach, and names an entry that is overloaded', async () => {
    const flows = { EB: [0, 800, 0], WB: [0, 800, 0], NB: [900, 0, 0], SB: [0, 0, 30] };
    const scenario = checked(crossroads({ control: 'twoWayStop', flows, seconds: 420 }));
    const { junctions, shortEntries, leftWaiting } = glanceAt(await assessRuns(scenario, { runs: 1 }), scenario);
    expect(junctions[0].peak).toMatchObject({ level: 'F', approach: { upNode: 3, downNode: 5 } });
    expect(shortEntries).toEqual([{ upNode: 8003, downNode: 3 }]);
    expect(leftWaiting.mean).toBeGreaterThan(10);
  });
});

test('a case that asks only for a check is not run', () => {
  const input = crossroads({ control: 'signal', flows: {} });
  const scenario = checked({ ...input, run: { ...input.run, checkOnly: true } });
  expect(() => readyToRun({ name: 'a.json', scenario })).toThrow('The run type of a.json asks for no simulation.');
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readFieldData } from '../field/read-field-data.js';
import type { Pool } from '../runs/pool.js';
import type { Job } from '../runs/runner.js';
import { arterial } from '../testing/known-truth.js';
import { calibrate, type CalibrateOptions } from './calibrate.js';
import { resumable } from './checkpoint.js';

/** In place of the engine: each counted link serves its demand, or what its headway allows in half an hour of green. */
function formulaPool(bias: (job: Job, run: number) => number = () => 0) {
  const asked: { job: Job; run: number; seed: number }[] = [];
  const pool: Pool = {
    capacity: 3,
    close: async () => {},
    async run(job, { run, seeds }) {
      asked.push({ job, run, seed: seeds.headway });
      const links = job.scenario.streets.links.filter(({ upNode }) => upNode < 8000);
      const demand = job.scenario.periods[0].entries[0].vehiclesPerHour;
      const served = job.plans[0].groups[0].objects.map((at) =>
        Math.min(demand / 2, 1800 / links[at].dischargeHeadway),
      );
      return { values: [Float64Array.from(served.flatMap((count) => [count + bias(job, run), 0, 0]))] };
    },
  };
  return { pool, asked };
}

const BUSY = JSON.stringify(arterial({ vehiclesPerHour: 2400 }));
const LINKS = ['1,2', '2,3', '12,2', '13,3'];
const counts = (...volumes: number[]) =>
  readFieldData(
    ['up,down,start,end,volume', ...volumes.map((volume, at) => `${LINKS[at]},0,1800,${volume}`)].join('\n'),
  );

async function headwaysFor(volumes: number[], options: CalibrateOptions = {}) {
  const result = await calibrate(BUSY, await counts(...volumes), { ...formulaPool(), ...options });
  const { links } = result.fitted.scenario.streets;
  return {
    ...result,
    headways: LINKS.map((name) => links.find((link) => `${link.upNode},${link.downNode}` === name)!.dischargeHeadway),
  };
}

test('what holds everywhere is changed everywhere, and what has no effect is left', async () => {
  const { changes } = await headwaysFor([750, 750, 750, 750]);
  expect(changes).toEqual(
    Array(8).fill(expect.objectContaining({ kind: 'headway', from: 1.8, to: 2.4, atBound: false })),
  );
});

test('a link that differs from the rest gets a value of its own', async () => {
  expect((await headwaysFor([1000, 750, 1000, 1000])).changes).toMatchObject([
    { upNode: 2, downNode: 3, to: expect.closeTo(2.35, 0.9) },
  ]);
});

test('a case that fits is left as it is', async () => {
  const { changes, fitted } = await headwaysFor([1010, 990, 1000, 1005]);
  expect(changes).toEqual([]);
  expect(new TextDecoder().decode(fitted.bytes)).toBe(BUSY);
});

test('bounds hold, even against the coded value', async () => {
  const bounds = { headway: [2, 2.2] } as const;
  expect(await headwaysFor([750, 750, 750, 750], { bounds })).toMatchObject({ headways: [2.2, 2.2, 2.2, 2.2] });
  expect((await headwaysFor([900, 900, 900, 900], { bounds })).changes[0]).toMatchObject({ to: 2, atBound: true });
});

test('demand is fitted only if asked', async () => {
  const light = JSON.stringify(arterial({ vehiclesPerHour: 1000 }));
  const field = await counts(580, 580);
  expect((await calibrate(light, field, formulaPool())).changes).toEqual([]);
  const { changes } = await calibrate(light, field, { ...formulaPool(), fit: ['demand'] });
  expect(changes).toMatchObject([{ upNode: 8001, which: 'period 1', from: 1000, to: expect.closeTo(1150, -1.7) }]);
});

test.each([40, 77, 300])(
  'a budget of %i runs holds; trials share their seeds, and the check has others',
  async (budget) => {
    const { pool, asked } = formulaPool();
    const { runsMade, after } = await headwaysFor([750, 600, 750, 700], { pool, budget, runs: 3 });
    expect(asked).toHaveLength(runsMade);
    expect(runsMade).toBeLessThanOrEqual(budget);
    const jobs = [...new Set(asked.map(({ job }) => job))];
    const seeds = jobs.map((each) => asked.filter(({ job }) => job === each).map(({ seed }) => seed));
    const fresh = after.runs.map((run) => run.seeds.headway);
    expect([seeds.shift(), seeds.pop()]).toEqual([fresh, fresh]);
    // One set for the search and one for the polish.
    expect(new Set(seeds.map(String)).size).toBeLessThanOrEqual(2);
    expect(seeds.flat().filter((seed) => fresh.includes(seed))).toEqual([]);
  },
);

test('a fit that fresh seeds do not bear out is not kept', async () => {
  const { pool } = formulaPool((_, run) => (run > 10 ? 200 : 0));
  expect(await headwaysFor([1000, 1000, 1000, 1000], { pool })).toMatchObject({
    rejected: true,
    changes: [],
    headways: Array(4).fill(1.8),
  });
});

test.each<[string, string[]]>([
  ['1,2,0,900,200,', ['Discharge headway, all streets', 'Start-up lost time, all streets']],
  [
    '101,102,0,900,,20\n102,103,0,900,,25\n103,104,0,900,,60',
    [
      'Freeway free-flow speed, mainline links coded 65 mph',
      'Car-following sensitivity, all freeways',
      'Off-ramp sign distance, all freeways',
      'On-ramp anticipation distance, all freeways',
      'Car-following sensitivity, links 102-103, 103-104',
    ],
  ],
])('the parameters are those that bear on the data', async (rows, parameters) => {
  const source = readFileSync(new URL('../../../../examples/interchange.trf', import.meta.url));
  const field = await readFieldData(`up,down,start,end,volume,speed\n${rows}`);
  const onPlanned = (plan: object) => {
    throw plan;
  };
  await expect(calibrate(source, field, { onPlanned })).rejects.toMatchObject({ parameters });
});

test.each<[CalibrateOptions, string]>([
  [{ budget: 25 }, 'too small'],
  [{ fit: ['sensitivity'] }, 'Nothing that may be fitted (sensitivity) bears on these data'],
  [{ bounds: { headway: [1, 2] } }, 'within 1.4 to 9.9'],
  [{ bounds: { demand: [90, 110] } }, 'not to be fitted'],
])('%j is refused before any run', async (options, message) => {
  const { pool, asked } = formulaPool();
  await expect(headwaysFor([750], { ...options, pool })).rejects.toThrow(message);
  expect(asked).toEqual([]);
});

describe('a checkpoint', () => {
  async function from(saved: string, volumes = [750, 600, 750, 700], program = '1.0') {
    const { pool: plain, asked } = formulaPool((_, run) => Math.sin(run));
    let text = saved;
    const pool = resumable(plain, { lines: saved ? saved.split('\n') : [], append: (more) => (text += more), program });
    return {
      result: await headwaysFor(volumes, { pool, budget: 150 }),
      text,
      made: asked.length,
      resumed: pool.resumed,
    };
  }

  test('that is cut off anywhere leads to the same result, with only the missing runs', async () => {
    const whole = await from('');
    const again = await from(whole.text.split('\n').slice(0, 52).join('\n').slice(0, -9));
    expect(again).toMatchObject({ result: whole.result, resumed: 50, made: whole.made - 50 });
    expect(await from(again.text)).toMatchObject({ result: whole.result, made: 0 });
  });

  test('of other data cannot change the result', async () => {
    const other = [900, 900, 900, 900];
    expect((await from((await from('')).text, other)).result).toEqual((await from('', other)).result);
  });

  test('of another version, or a file that is none, is refused', async () => {
    await expect(from((await from('')).text, undefined, '2.0')).rejects.toThrow('another version of corsim (1.0)');
    await expect(from('Notes')).rejects.toThrow('not a checkpoint');
  });
});

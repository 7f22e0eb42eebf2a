import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readFieldData } from '../field/read-field-data.js';
import { localPool, type Pool } from '../runs/pool.js';
import { arterial, bottleneck, observe, scenarioOf } from '../testing/known-truth.js';
import { surveyOf } from './survey.js';
import { validate } from './validate.js';

const interchange = scenarioOf(readFileSync(new URL('../../../../examples/interchange.trf', import.meta.url)));
const field = (...rows: string[]) =>
  readFieldData(['up,down,start,end,volume,speed,travelTime,movement,via', ...rows].join('\n'));
const survey = async (...rows: string[]) => surveyOf(interchange, await field(...rows));

describe('placing field data in a case', () => {
  test('clock times count from the start of the case, and those outside it are skipped', async () => {
    expect(await survey('1,2,16:15,16:30,9', '1,2,4:45 pm,5:00 pm,200', '1,2,17:15,17:45,9')).toMatchObject({
      observations: [{ startSeconds: 900, endSeconds: 1800, mean: 200 }],
      warnings: ['Row 2 and 1 more: skipped, being outside the simulated time (16:30 to 17:30, or 0 to 3600 s).'],
    });
  });

  test('a route is the shortest way that may be driven, over streets and freeways', async () => {
    const { observations } = await survey('101,12,0,900,,,200', '11,12,0,900,,,200,,2 3');
    expect(observations.map(({ site }) => site.label)).toEqual(['Route 11-1-2-3-4-12', 'Route 101-102-7001-2-3-4-12']);
    expect(observations[1].site.legs.map(({ movement }) => movement)).toEqual([
      ...Array(2),
      'left',
      'through',
      'through',
      undefined,
    ]);
  });

  test('an hour that is the sum of its halves is a total', async () => {
    expect(await survey('1,2,0,1800,400', '1,2,1800,3600,450', '1,2,0,3600,850')).toMatchObject({
      observations: [{ mean: 400 }, { mean: 450 }],
      warnings: ['Row 4: skipped as the total of shorter spans.'],
    });
  });

  test.each([
    [['1,2,0,300,900'], 'volume (veh/h)'],
    [['101,102,0,900,,105'], 'speed (km/h)'],
    [['11,12,0,900,,,2.5'], 'travelTime (min)'],
    [['11,12,0,900,,,02:30:00'], 'Excel takes 1:30 for hours'],
    [['1,2,16:30,16:44,200', '1,2,16:45,16:59,200'], 'ends a minute before the next'],
    [['1,2,0,90,20'], 'interpolated'],
    [['1,2,0,900,0,,,left', '1,2,0,900,9'], 'a movement that the link does not have'],
  ])('%j draws a warning', async (rows, warning) => {
    expect((await survey(...rows)).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    [['1,99,0,900,5'], 'Row 2: the case has no link 1-99. It has no node 99.'],
    [['102,101,0,900,5'], 'It has 101-102, the other way.'],
    [['11,8001,0,900,5'], 'Exit links are not simulated'],
    [['11,12,0,900,5'], 'A route of several links takes a travelTime'],
    [['104,101,0,900,,,99'], 'no way to drive, from node 104 to 101'],
    [['1,2,0,900,5,,,left'], 'link 1-2 has no left movement. It has: through, right.'],
    [['101,102,0,900,5,,,right'], 'freeway link, which has no movements'],
    [['8001,11,0,900,5,30'], 'is an entry'],
    [['1,2,0,900,5', '1,2,0,900,6'], 'Row 3: Link 1-2 already has a volume for this time (Row 2)'],
    [['1,2,0,900,5', '1,2,600,1500,6'], 'already has a volume'],
    [['1,2,1645,1700,200'], 'Row 2: 1645 to 1700 looks like a time of day'],
    [['1,2,7:30,7:45,5'], 'That leaves nothing to compare.'],
  ])('%j is refused', (rows, message) => expect(survey(...rows)).rejects.toThrow(message));
});

describe("the model's values", () => {
  test.each([arterial(), bottleneck()])('are those of the run that made the data', async (input) => {
    const local = localPool();
    const seeds = { headway: 11, vehicle: 13, traffic: 15 };
    const pool: Pool = { ...local, run: (job, { run }) => local.run(job, { run, seeds }) };
    const { series } = await validate(scenarioOf(input), await readFieldData(observe(input, [11])), { runs: 1, pool });
    const errors = series.flatMap(({ points }) => points.map(({ field, model }) => Math.abs(field - model)));
    expect(errors.length).toBeGreaterThan(40);
    expect(Math.max(...errors)).toBeLessThanOrEqual(0.05);
  });

  test('are averaged over runs as the data are over days, though only some of them jam', async () => {
    const [input, days, local] = [bottleneck({ sensitivityPercent: 140 }), [11, 21, 31], localPool()];
    const seedsOf = (day: number) => ({ headway: day, vehicle: day + 2, traffic: day + 4 });
    const pool: Pool = { ...local, run: (job, { run }) => local.run(job, { run, seeds: seedsOf(days[run - 1]) }) };
    const { series } = await validate(scenarioOf(input), await readFieldData(observe(input, days)), { runs: 3, pool });
    const points = series.flatMap(({ points }) => points);
    expect(points.some(({ field }) => field < 40)).toBe(true);
    expect(Math.max(...points.map(({ field, model }) => Math.abs(field - model)))).toBeLessThanOrEqual(0.05);
  });

  test('are the same when the runs end early, with the data', async () => {
    const progress: number[] = [];
    const local = localPool();
    const pool: Pool = {
      ...local,
      run: (job, each) => local.run(job, each, (event) => 'progress' in event && progress.push(event.progress)),
    };
    const first = async (...rows: string[]) =>
      (await validate(scenarioOf(arterial()), await field(...rows), { runs: 1, pool })).series[0].points[0];
    const alone = await first('1,2,0,300,1');
    expect(progress).toHaveLength(5);
    expect(alone).toEqual(await first('1,2,0,300,1', '1,2,300,1800,1'));
  });

  test('follow from demand, turn shares and length in light traffic', async () => {
    const input = arterial({ vehiclesPerHour: 400 });
    input.run = { ...input.run, entryHeadways: { distribution: 'constant' } };
    input.periods[0].controls = [];
    input.periods[0].entries = input.periods[0].entries!.slice(0, 1);
    const data = await field('8001,1,30,930,1', '1,2,0,1800,1,,,right', '1,4,0,1800,,,60', '12,2,0,1800,,30');
    const { series } = await validate(scenarioOf(input), data, { runs: 4 });
    const model = Object.fromEntries(series.map(({ site, points }) => [site, points[0].model]));
    expect(Math.abs(model['Link 8001-1'] - 100)).toBeLessThan(1.5);
    expect(Math.abs(model['Link 1-2 right'] - 20)).toBeLessThan(7);
    // 3,600 ft at 40 mph is 61 s, and some are held up by slower drivers.
    expect(model['Route 1-2-3-4']).toBeGreaterThan(60);
    expect(model['Route 1-2-3-4']).toBeLessThan(75);
    expect(model['Link 12-2']).toBeNaN();
  });

  test('leave out a run that fails, unless all do', async () => {
    const failing = (upTo: number): Pool => ({
      ...localPool(),
      run: async (_, { run }) => (run <= upTo ? { error: 'Out of memory' } : { values: [Float64Array.of(100 * run)] }),
    });
    const data = await field('8001,11,0,900,250');
    expect(await validate(interchange, data, { runs: 3, pool: failing(1) })).toMatchObject({
      series: [{ points: [{ model: 250 }] }],
      failures: [{ run: 1, error: 'Out of memory' }],
    });
    await expect(validate(interchange, data, { runs: 3, pool: failing(3) })).rejects.toThrow('Out of memory');
  });
});

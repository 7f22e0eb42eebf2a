import { existsSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { describe, expect, test } from 'vitest';
import { flowAgrees, protectedGroups, saturatedFlow } from './discharge.js';
import { greenAgrees, meanGreens } from './greens.js';
import { loadModel, MODELS } from './model.js';
import { endAgrees, greenEnds } from './yields.js';

const SAMPLE = ['chattanooga/utdf.csv', 'cortaro-diamond/am-coordinated.csv', 'dearborn/am.csv'];

describe.skipIf(!existsSync(MODELS))(`against Synchro's results, if its models are in ${MODELS}`, () => {
  test('80% of mean greens are within 3 s or 15% of ActGreen', async () => {
    const models = await Promise.all(SAMPLE.map(loadModel));
    const greens = models.flatMap((model) => meanGreens(model!, simulate(model!.scenario)));
    expect(greens.length).toBeGreaterThan(70);
    expect(greens.filter(greenAgrees).length / greens.length).toBeGreaterThanOrEqual(0.8);
  });

  test('protected groups discharge within 7% of SatFlow', async () => {
    const model = (await loadModel('sr347-single/am.csv'))!;
    const groups = protectedGroups(model);
    expect(groups).toHaveLength(8);
    expect(groups.filter((group) => !flowAgrees(group, saturatedFlow(model, group)))).toEqual([]);
  });

  test.each(SAMPLE)('with every phase called, each green of %s ends within a second of Yield', async (name) => {
    const ends = greenEnds((await loadModel(name))!);
    expect(ends.length).toBeGreaterThan(4);
    expect(ends.filter((end) => !endAgrees(end))).toEqual([]);
  });
});

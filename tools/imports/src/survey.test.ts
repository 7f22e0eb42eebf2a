import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Account, type SourceFile } from '../../../packages/import/src/account.js';
import { importUtdf } from '../../../packages/import/src/utdf/index.js';
import { parseUtdf } from '../../../packages/import/src/utdf/parse.js';
import { corridor, fileOf } from '../../../packages/import/src/utdf/testing/model.js';
import { hasReference, referencePath } from '../../reference/src/reference.js';
import { countedMovements } from './counted.js';
import { type Survey, survey } from './survey.js';

const real = (name: string): SourceFile => ({ name, content: readFileSync(referencePath(`imports/utdf/${name}`)) });

async function surveyOf(source: SourceFile): Promise<Survey> {
  const { scenario } = await importUtdf([source]);
  return survey(scenario!, countedMovements(parseUtdf(source, new Account())), true);
}

test('each movement carries its count, though the counts do not balance', async () => {
  const { movements, remaining } = await surveyOf(fileOf(corridor({}, { EBT: { Volume: 600 }, WBT: { Volume: 550 } })));
  expect([movements.length, movements.filter(({ geh }) => geh >= 5), remaining]).toEqual([24, [], 0]);
});

describe.skipIf(!hasReference)('real Synchro models', () => {
  test.each([
    ['sr347-single/am.csv', '2,232', '2,232'],
    ['chattanooga/utdf.csv', '19,437', '6,023'],
    ['dearborn/am.csv', '9,735', '2,625'],
    ['i17-dunlap/am.csv', '43,940', '11,445'],
    ['pinal-stop-signs/pm-2028.csv', '23,990', '5,577'],
  ])('%s has %s veh/h of movements, and %s entering', async (name, total, entering) => {
    const { scenario, notes } = await importUtdf([real(name)]);
    const flow = scenario!.periods[0].entries.reduce((sum, { vehiclesPerHour }) => sum + vehiclesPerHour, 0);
    expect(flow.toLocaleString('en-US')).toBe(entering);
    expect(notes.find(({ topic }) => topic === 'volumes')?.message).toContain(total);
  });

  test('a diamond carries its counts', async () => {
    const { movements, remaining } = await surveyOf(real('cortaro-diamond/am.csv'));
    expect([movements.length, movements.filter(({ geh }) => geh >= 5), remaining]).toEqual([14, [], 0]);
  });
});

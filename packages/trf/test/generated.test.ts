import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { generatedFiles } from '../scripts/generated-files.js';
import { checkScenario, readScenario } from '../src/index.js';
import { EVERY_FEATURE } from '../src/testing/every-feature.js';

const read = (relative) => readFileSync(new URL(relative, import.meta.url), 'utf8');

test('the generated pages are current', async () => {
  const stale = Object.entries(await generatedFiles()).filter(([path, text]) => readFileSync(path, 'utf8') !== text);
  expect(
    stale.map(([path]) => path),
    'npm run regenerate',
  ).toEqual([]);
});

test('a stock validator with the published schema takes short and complete scenarios, and refuses a wrong one', () => {
  const validate = new Ajv({ strict: false }).compile(JSON.parse(read('../generated/scenario.schema.json')));
  expect(validate(EVERY_FEATURE)).toBe(true);
  expect(validate(checkScenario(EVERY_FEATURE).scenario)).toBe(true);
  expect(validate({ periods: [{ seconds: 60, controls: [{ kind: 'pretimed', node: 1 }] }] })).toBe(false);
});

test("the manual's scenarios are valid and draw no warning", () => {
  const examples = [...read('../../../docs/model/scenario.md').matchAll(/```json\n(.*?)```/gs)];
  expect(examples.map(([, json]) => readScenario(json).diagnostics)).toEqual([[], [], []]);
});

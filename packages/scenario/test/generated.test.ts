import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../scripts/generated-files.js';

test('the schema and the validator are current', () => {
  const stale = Object.entries(generatedFiles()).filter(([path, text]) => readFileSync(path, 'utf8') !== text);
  expect(
    stale.map(([path]) => path),
    'npm run regenerate',
  ).toEqual([]);
});

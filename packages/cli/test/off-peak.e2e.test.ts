import { expect, test } from 'vitest';
import { desk, exampleText } from './command.js';

test("a report's summary names a breakdown that has cleared before the peak", () => {
  const { corsim } = desk({ 'a.trf': exampleText('corridor.trf') });
  const { stdout } = corsim('report', 'a.trf', '--driving', 'hcm', '--runs', '2');
  expect(stdout).toMatch(/Freeway segments at E or F over the whole run, though not in the peak: [1-9]/);
});

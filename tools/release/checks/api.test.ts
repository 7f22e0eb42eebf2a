import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiReports, REPORT_FOLDER } from '../src/api-reports.js';
import { findPackages } from '../src/packages.js';

const REMEDY = 'If the change is meant, run `npm run regenerate` and `npm run changeset`';

test('the committed reports describe the public APIs', () => {
  const packages = findPackages();
  const reports = apiReports(packages);
  const committed = packages
    .map(({ folder }) => join(folder, REPORT_FOLDER))
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map((file) => join(folder, file)) : []));
  expect(committed.sort(), REMEDY).toEqual(reports.map(({ path }) => path).sort());
  for (const { path, text } of reports) expect.soft(text, `${path}. ${REMEDY}`).toBe(readFileSync(path, 'utf8'));
});

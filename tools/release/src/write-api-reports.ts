// The last step of `npm run regenerate`.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildAll } from '../../workspace/src/prepare.js';
import { apiReports, REPORT_FOLDER } from './api-reports.js';
import { findPackages } from './packages.js';

buildAll();
const packages = findPackages();
const reports = apiReports(packages);
for (const { folder } of packages) rmSync(join(folder, REPORT_FOLDER), { recursive: true, force: true });
for (const { path, text } of reports) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

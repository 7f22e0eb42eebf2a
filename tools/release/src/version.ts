// `npm run release:version`: turns the changesets of the workspace in the current folder into versions and changelogs.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import getReleasePlan from '@changesets/get-release-plan';
import { bundleChangesets } from './bundles.js';
import { findPackages } from './packages.js';

const root = process.cwd();
const { releases } = await getReleasePlan(root);
const raised = releases.filter(({ type }) => type !== 'none');
for (const [file, text] of bundleChangesets(findPackages(root), raised)) {
  writeFileSync(join(root, '.changeset', file), text);
}

const changeset = createRequire(import.meta.url).resolve('@changesets/cli/bin.js');
execFileSync(process.execPath, [changeset, 'version'], { stdio: 'inherit' });

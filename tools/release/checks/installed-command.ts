import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { startViewerWith } from '../../workspace/src/start-viewer.js';
import { readPackage } from '../src/packages.js';
import { run } from './outside.js';

/** The `corsim` that a package has brought into a project simulates its `main.trf`, and serves the viewer for it. */
export async function expectWorkingCommand(project: string, packageName: string): Promise<void> {
  expect(await run(project, 'npx --no -- corsim main.trf out')).toMatch(/main\.trf: 60 min[^]*^Streets[^]*^Freeways/m);
  expect(readFileSync(join(project, 'main.out'), 'latin1')).toContain('CUMULATIVE NETSIM STATISTICS');

  const { folder, bin } = readPackage(join(project, 'node_modules', packageName));
  const { url, stop } = await startViewerWith(join(folder, bin!['corsim']), [join(project, 'main.trf')]);
  onTestFinished(stop);
  const get = async (path: string) => {
    const response = await fetch(new URL(path, url));
    expect(response.status, path).toBe(200);
    return response.text();
  };
  const [, script] = /<script type="module".* src="(.*?)"/.exec(await get('.'))!;
  expect(await get(script)).toContain('Multiple runs');
  expect(await get('case.json')).toContain('main.trf');
}

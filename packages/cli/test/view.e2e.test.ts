import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startViewer } from '../../../tools/workspace/src/start-viewer.js';
import { example } from './command.js';

let folder, viewer;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'view-'));
  for (const name of ['main.trf', 'other.trf']) copyFileSync(example('arterial.trf'), join(folder, name));
  for (const name of ['main.ts0', 'main.out', 'lost.ts0']) writeFileSync(join(folder, name), '');
  viewer = await startViewer(join(folder, 'main.trf'));
});
afterAll(async () => {
  await viewer?.stop();
  rmSync(folder, { recursive: true });
});

const statusOf = (path, headers) =>
  new Promise((resolve, reject) =>
    get(viewer.url, { path, headers }, (response) => resolve(response.resume().statusCode)).on('error', reject),
  );

it("serves the viewer and the case's own files on loopback, and nothing else", async () => {
  expect(new URL(viewer.url).hostname).toBe('127.0.0.1');
  expect(await (await fetch(`${viewer.url}case.json`)).json()).toEqual({
    files: ['main.trf', 'main.ts0'],
    isReplay: false,
  });
  for (const path of ['/', '/case/main.trf']) expect(await statusOf(path)).toBe(200);
  for (const path of ['/case/other.trf', '/case/main.out', '/../package.json', '/case/..%2Fmain.trf']) {
    expect(await statusOf(path)).toBe(404);
  }
  expect(await statusOf('/%')).toBe(400);
});

it('finds the companions of a case whatever their letter case', async () => {
  const own = mkdtempSync(join(folder, 'windows-'));
  for (const name of ['Ramp.trf', 'other.trf']) copyFileSync(example('arterial.trf'), join(own, name));
  for (const name of ['RAMP.TID', 'ramp.cfg']) writeFileSync(join(own, name), '');
  const { url, stop } = await startViewer(join(own, 'RAMP.TID'));
  const { files } = await (await fetch(`${url}case.json`)).json().finally(stop);
  expect(files).toEqual(['Ramp.trf', 'RAMP.TID', 'ramp.cfg']);
});

it('refuses a request that names another host', async () => {
  expect(await statusOf('/', { host: `elsewhere.invalid:${new URL(viewer.url).port}` })).toBe(403);
});

it('says why it cannot start', async () => {
  await expect(startViewer('--port', new URL(viewer.url).port)).rejects.toThrow(
    /Cannot listen on port \d+: address already in use/,
  );
  await expect(startViewer(join(folder, 'none.trf'))).rejects.toThrow(/none.trf: there is no such file/);
  await expect(startViewer(join(folder, 'lost.ts0'))).rejects.toThrow(/put its input beside it, as lost.trf/);
});

import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startEditor, startViewer } from '../../../tools/workspace/src/start-viewer.js';
import { example } from './command.js';

let folder;
beforeAll(() => (folder = mkdtempSync(join(tmpdir(), 'edit-'))));
afterAll(() => rmSync(folder, { recursive: true }));

const tagOf = (path) => `"${createHash('sha256').update(readFileSync(path)).digest('hex')}"`;

async function serve(start, name, from) {
  const path = join(mkdtempSync(join(folder, 'case-')), name);
  if (from) copyFileSync(example(from), path);
  const { url, token, stop } = await start(path);
  onTestFinished(stop);
  /** Saves as the page does, but for any headers that are given. */
  const put = (changes = {}, at = '/case') =>
    new Promise((resolve, reject) => {
      const own = { origin: new URL(url).origin, authorization: `Bearer ${token}`, 'if-match': '*', ...changes };
      const headers = Object.fromEntries(Object.entries(own).filter(([, value]) => value));
      request(url, { method: 'PUT', path: at, headers, agent: false }, (response) =>
        resolve(response.resume().statusCode),
      )
        .on('error', reject)
        .end('saved');
    });
  return { path, url, token, stop, put, described: async () => (await fetch(`${url}case.json`)).json() };
}

it('saves in place, for its own page alone, and not over a change on disk', async () => {
  const { path, url, token, put, described } = await serve(startEditor, 'main.trf', 'arterial.trf');
  chmodSync(path, 0o664);
  const [before, { mode }, { port }] = [tagOf(path), statSync(path), new URL(url)];
  expect(JSON.stringify(await described())).not.toContain(token);
  for (const [status, headers] of [
    [403, { authorization: undefined }],
    [403, { authorization: `Bearer ${'0'.repeat(32)}` }],
    [403, { origin: undefined }],
    [403, { origin: 'http://elsewhere.invalid' }],
    [403, { host: `elsewhere.invalid:${port}`, origin: `http://elsewhere.invalid:${port}` }],
    [413, { 'content-length': String(2 ** 31) }],
    [411, { 'transfer-encoding': 'chunked' }],
    [412, { 'if-match': '"another version"' }],
    [412, { 'if-match': undefined }],
  ])
    expect(await put(headers), JSON.stringify(headers)).toBe(status);
  for (const other of ['/case/main.trf', '/case/other.trf', '/index.html']) expect(await put({}, other)).toBe(405);
  expect(tagOf(path)).toBe(before);

  expect(await put({ 'if-match': before })).toBe(200);
  expect([readFileSync(path, 'utf8'), statSync(path).mode]).toEqual(['saved', mode]);
  expect(readdirSync(join(path, '..'))).toEqual(['main.trf']);
});

it('saves an imported model as JSON beside it, at an address that stays the same', async () => {
  const { path, url, stop, put, described } = await serve(startEditor, 'model.csv', 'mill-road-utdf.csv');
  const before = tagOf(path);
  expect(await described()).toMatchObject({ files: ['model.csv'], target: 'model.json' });
  expect(await put({ 'if-match': before })).toBe(200);
  expect([tagOf(path), readFileSync(path.replace(/csv$/, 'json'), 'utf8')]).toEqual([before, 'saved']);
  expect(await described()).toMatchObject({ files: ['model.json'] });
  await stop();
  const again = await startEditor(path);
  await again.stop();
  expect(again.url).toBe(url);
});

it('starts no case that it could not save, and `corsim view` saves none', async () => {
  await expect(startEditor(join(folder, 'new.csv'))).rejects.toThrow(/end its name with .json/);
  await expect(startEditor(join(folder, 'none', 'new.json'))).rejects.toThrow(/there is no folder/);
  const { put } = await serve(startViewer, 'main.trf', 'arterial.trf');
  expect(await put()).toBe(405);
});

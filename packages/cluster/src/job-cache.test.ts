import { expect, test, vi } from 'vitest';
import { cacheJobs } from './job-cache.js';

const order = (job: string, study = 's') => ({ study, job });

test("a study's job is downloaded again only after others have pushed it out", async () => {
  const download = vi.fn(async ({ study, job }) => ({ name: study + job }));
  const find = cacheJobs(2, download);
  const found = await Promise.all([...'abacab'].map((job) => find(order(job))).concat(find(order('b', 't'))));
  expect(found.map(({ name }) => name)).toEqual(['sa', 'sb', 'sa', 'sc', 'sa', 'sb', 'tb']);
  expect(download.mock.calls.map(([{ job }]) => job).join('')).toBe('abcbb');
});

test('a download that fails, or finds nothing, is not remembered', async () => {
  const download = vi
    .fn()
    .mockRejectedValueOnce(new Error('lost'))
    .mockResolvedValueOnce(undefined)
    .mockResolvedValue({});
  const find = cacheJobs(2, download);
  await expect(find(order('a'))).rejects.toThrow('lost');
  expect([await find(order('a')), await find(order('a'))]).toEqual([undefined, {}]);
});

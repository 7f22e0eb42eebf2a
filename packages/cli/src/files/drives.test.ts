// Drives and locks as Windows has them, played by the calls of `node:fs` that would report them.
import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../../tools/workspace/src/scratch-folder.js';
import { removeAbandonedDrafts, removeDrafts } from './drafts.js';
import { isSameFile } from './same-file.js';
import { writeFiles } from './write-files.js';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const { statSync, renameSync, openSync, unlinkSync } = real;
  const spies = Object.entries({ statSync, renameSync, openSync, unlinkSync }).map(([name, call]) => [
    name,
    vi.fn(call),
  ]);
  return { ...real, ...Object.fromEntries(spies) };
});
const real = await vi.importActual<typeof fs>('node:fs');

afterEach(() => {
  vi.resetAllMocks();
  vi.restoreAllMocks();
});

function folderWith(files: Record<string, string>) {
  const folder = scratchFolder();
  const path = (name: string) => join(folder, name);
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path(name), text);
  const contents = () =>
    Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path(name), 'utf8')]));
  const write = (...names: string[]) =>
    writeFiles([path('a.trf')], (open) => names.forEach((name) => open(path(name)).write(`new ${name}`)));
  return { folder, path, contents, write };
}

describe('on a drive that gives everything one inode, and one time', () => {
  test.each([0n, 7n])('of %i, an output is not taken for the input, which is still safe', async (ino) => {
    vi.mocked(fs.statSync).mockImplementation((path, options) => {
      const stats = real.statSync(path, options);
      return stats && Object.assign(stats, { ino, mtimeNs: 0n, ctimeNs: 0n });
    });
    const { path, contents, write } = folderWith({ 'a.trf': 'input', 'a.out': 'early' });
    await write('a.out');
    await expect(write('a.trf')).rejects.toThrow('is an input');
    expect(contents()).toEqual({ 'a.trf': 'input', 'a.out': 'new a.out' });
    expect(isSameFile(path('a.trf'), `${path('.')}/./a.trf`)).toBe(true);
  });
});

test('files are told apart where only folders have inodes, and one is known where its inode changes', () => {
  const { path } = folderWith({ 'a.trf': 'input', 'a.out': 'results' });
  const withInodes = (inode: () => bigint) =>
    vi.mocked(fs.statSync).mockImplementation((name, options) => {
      const stats = real.statSync(name, options)!;
      return stats.isFile() ? Object.assign(stats, { ino: inode() }) : stats;
    });
  withInodes(() => 7n);
  expect(isSameFile(path('a.trf'), path('a.out'))).toBe(false);
  let next = 1n;
  withInodes(() => next++);
  expect(isSameFile(path('a.trf'), path('a.trf'))).toBe(true);
});

describe('a lock', () => {
  /** Makes a call fail while the lock holds. Waiting moves a clock of the test's own, whose seconds the lock is given. */
  function lock(
    call: 'renameSync' | 'openSync' | 'unlinkSync',
    code: string,
    holds: (names: string[], seconds: number) => boolean,
  ) {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    vi.spyOn(Atomics, 'wait').mockImplementation((...args) => ((now += args[3]!), 'timed-out'));
    vi.mocked(fs[call]).mockImplementation((...args) => {
      const names = args.map((each) => basename(String(each)));
      if (holds(names, now / 1000)) throw Object.assign(new Error(code), { code, syscall: call.replace('Sync', '') });
      return real[call](...args);
    });
  }

  test.each(['EPERM', 'EACCES', 'EBUSY'])('that fails a rename with %s for 8 s is waited out', async (code) => {
    const { contents, write } = folderWith({ 'a.out': 'earlier' });
    lock('renameSync', code, (_, seconds) => seconds < 8);
    await write('a.out', 'a.csv');
    expect(contents()).toEqual({ 'a.out': 'new a.out', 'a.csv': 'new a.csv' });
  });

  test('that stays on an earlier file leaves the new one beside it, and the others in their places', async () => {
    const { path, contents, write } = folderWith({ 'a.out': 'earlier', 'a.new.out': 'mine' });
    lock('renameSync', 'EBUSY', ([, to]) => to === 'a.out');
    await expect(write('a.out', 'a.csv')).rejects.toThrow(
      `Cannot write ${path('a.out')}: another program has it open. The finished file is kept as ${path('a.new2.out')}.`,
    );
    expect(contents()).toEqual({
      'a.out': 'earlier',
      'a.new.out': 'mine',
      'a.new2.out': 'new a.out',
      'a.csv': 'new a.csv',
    });
  });

  test('that stays on a finished draft leaves it, through the tidying of this command and the next', async () => {
    const { folder, path, contents, write } = folderWith({});
    lock('renameSync', 'EPERM', () => true);
    const message = await write('a.out').catch(String);
    const draft = /kept as (.*)\.$/.exec(String(message))![1];

    removeDrafts(path('a.out'));
    vi.spyOn(process, 'kill').mockImplementation(() => {
      throw Object.assign(new Error(), { code: 'ESRCH' });
    });
    fs.writeFileSync(draft.replace(/\w+\.tmp$/, 'unfinished.tmp'), '');
    // A folder is swept once under each of its names.
    removeAbandonedDrafts(`${folder}/.`);
    expect(contents()).toEqual({
      [basename(draft)]: 'new a.out',
      [`${basename(draft)}.keep`]: `${basename(draft)} is a finished a.out.\n`,
    });

    // The note goes once the user has taken the draft.
    real.renameSync(draft, path('a.out'));
    removeAbandonedDrafts(`${folder}/./.`);
    expect(contents()).toEqual({ 'a.out': 'new a.out' });
  });

  test("of Excel's refuses a study before its runs, but one that comes during them does not waste them", async () => {
    const { path, contents, write } = folderWith({ 'a.xlsx': 'earlier' });
    const check = () => writeFiles([], (open) => open(path('a.xlsx')).discard());
    let isOpen = true;
    lock('openSync', 'EBUSY', ([name]) => isOpen && name === 'a.xlsx');
    lock('renameSync', 'EPERM', ([, to]) => isOpen && to === 'a.xlsx');
    await expect(check()).rejects.toThrow('another program has it open');
    isOpen = false;
    await check();
    isOpen = true;
    await expect(write('a.xlsx')).rejects.toThrow('is kept as');
    expect(contents()).toEqual({ 'a.xlsx': 'earlier', 'a.new.xlsx': 'new a.xlsx' });
  });

  test('on an unwanted draft is waited out', async () => {
    const { path, contents } = folderWith({});
    lock('unlinkSync', 'EBUSY', (_, seconds) => seconds < 1);
    await writeFiles([], (open) => open(path('a.out')).discard());
    expect(contents()).toEqual({});
  });
});

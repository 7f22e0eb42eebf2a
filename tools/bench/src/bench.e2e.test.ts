import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../../workspace/src/prepare.js';
import { isInstalled } from './measure.js';

function bench(args: string, env = process.env) {
  const main = ['--import=tsx', '--conditions=@corsim/source', 'tools/bench/src/main.ts'];
  return spawnSync(process.execPath, [...main, ...args.split(' ')], { cwd: ROOT, env, encoding: 'utf8' });
}

const hasTools = ['sumo', 'netconvert'].every(isInstalled) && ['time', 'gtime'].some(isInstalled);

test.skipIf(!hasTools).each(['grid', 'freeway', 'actuated'])(
  'the %s gives both simulators much the same work',
  (network) => {
    const { status, stdout, stderr } = bench(`--only ${network} --grid 3 --miles 2 --minutes 5 --runs 1`);
    expect(status, stderr).toBe(0);
    const row = (name: string) =>
      new RegExp(`^  ${name} +(.*)`, 'm').exec(stdout)![1].replaceAll(',', '').split(/ +/).map(Number);
    const [ours, theirs] = [row('corsim'), row('SUMO')];
    expect(Math.abs(ours[0] / theirs[0] - 1)).toBeLessThan(0.25);
    expect(Math.abs(ours[4] - ours[0] / ours[1] / (theirs[0] / theirs[1]))).toBeLessThan(0.06);
  },
);

test.skipIf(!['time', 'gtime'].some(isInstalled))('--corridor prints what a run costs beside its steps', () => {
  const { status, stdout, stderr } = bench('--corridor 2 --minutes 1 --runs 1');
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/steps alone, one of 2 runs +[\d.]+ +[\d.]+ +[\d.]+$/m);
});

test('without SUMO it says how to install it or to go without', () => {
  const { status, stderr } = bench('--runs 1', { ...process.env, PATH: '' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/not on the PATH[^]*--no-sumo/);
});

test.skipIf(!['time', 'gtime'].some(isInstalled))('--study prints three ratios, each of its own two figures', () => {
  const { status, stdout, stderr } = bench('--study --only grid --grid 2 --minutes 1 --runs 1 --replications 2');
  expect(status, stderr).toBe(0);
  const rows = [...stdout.matchAll(/([\d.]+) +([\d.]+) +([\d.]+)$/gm)].map((row) => row.slice(1).map(Number));
  expect(rows).toHaveLength(3);
  for (const [first, second, ratio] of rows) expect(ratio).toBeCloseTo(second / first, 1);
});

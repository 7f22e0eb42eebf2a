import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { street } from './cases.js';
import { desk, example } from './command.js';

const short = street({ seconds: 300 });
const THROWS = 'export function main(host) { if (host.time === 130) throw new Error("Out of range."); }';

describe('extensions', () => {
  test('several run at once, under their own function names, and their messages are shown', () => {
    const { corsim } = desk({
      'a.json': short,
      'one.mjs': `export const Begin = (host) => host.setEntryVolume([8001, 1], 0);
        export const End = async (host) => host.send('warning', 'Nothing came.');`,
      'two.cjs': `module.exports = { name: 'counter', steps: 0, main(host) { if (!host.warmingUp) this.steps++; },
        shutdown(host) { host.send('information', this.steps + ' steps'); } };`,
    });
    const { stdout, stderr } = corsim('a.json', 'RTE=one.mjs', 'shutdown=End', 'INIT=Begin', 'rte=two.cjs', '--json');
    expect(stderr).toBe('one.mjs, at 300 s: warning: Nothing came.\ncounter, at 300 s: 300 steps\n');
    expect(JSON.parse(stdout).network.vehicleMiles).toBe(0);
  });

  test.each([[[]], [['runs=2']]])('what one prints stays out of the JSON, with %j', (words) => {
    const { corsim } = desk({ 'a.json': short, 'x.mjs': `export function init() { console.log('Hello'); }` });
    const { stdout, stderr } = corsim('a.json', 'rte=x.mjs', '--json', ...words);
    expect([JSON.parse(stdout).status, stderr]).toEqual(['simulated', expect.stringContaining('Hello')]);
  });

  test("each of several runs starts with the module's state afresh, and its output is not lost", () => {
    const { corsim } = desk({
      'a.json': short,
      'x.mjs': `let runs = 0; export function shutdown(host) { host.send('error', 'run ' + ++runs); console.log('a'); console.log('b'); }`,
    });
    const { stdout, stderr } = corsim('a.json', 'runs=2', 'rte=x.mjs', '--workers', '1');
    expect(stderr).toBe([1, 2].map((run) => `Run ${run}: x.mjs, at 300 s: error: run 1\n`).join(''));
    expect(stdout).toMatch(/^a\nb\na\nb\n/);
  });

  test.each([[[]], [['--sync']]])('one that throws ends the run, and what was written can be read (%j)', (sync) => {
    const { corsim, read } = desk({ 'a.json': short, 'x.mjs': THROWS });
    const { status, stderr } = corsim('a.json', 'rte=x.mjs', 'out', 'csv', 'tid', 'tsd', ...sync);
    expect([status, stderr]).toEqual([1, 'a.json: The extension x.mjs failed in main at step 130: Out of range.\n']);
    expect(read('a.out')).toMatch(/FATAL ERROR - The extension x\.mjs.*\r\n$/);
    expect(read('a.out')).not.toContain('LAST CASE PROCESSED');
    expect(['a.ts0', 'a.tid'].map((file) => corsim('export', file).status)).toEqual([0, 0]);
  });

  test.each([
    ['throws', 'throw new Error("Second.")', 'Second.'],
    ['ends its thread', 'process.exit(3)', 'process.exit'],
    ['waits for ever', 'await new Promise(() => {})', 'can never happen'],
  ])('a run whose extension %s is reported with its seeds, and the others are kept', (_, fault, reason) => {
    const { corsim, list } = desk({
      'a.json': short,
      's.rns': '3\n1 2 3\n4 5 6\n7 8 9\n',
      'x.mjs': `import { existsSync } from 'node:fs';
        export async function init() { if (existsSync('a_2.json') && !existsSync('a_3.json')) ${fault}; }`,
    });
    const { status, stdout, stderr } = corsim(
      'a.json',
      'runs=3',
      'rnsfile=s.rns',
      'rte=x.mjs',
      'trf',
      'csv',
      '--workers',
      '1',
    );
    expect([status, stdout]).toEqual([1, expect.stringMatching(/2 runs.*1 failed/)]);
    expect(stderr).toMatch(new RegExp(`^Run 2 failed, with seeds 4,5,6: .*${reason}`));
    expect(list().filter((name) => /csv|xlsx|tmp/.test(name))).toEqual(['a.stats.xlsx', 'a_1.csv', 'a_3.csv']);
  });

  test.each([
    [['rte=C:\\rte\\My.DLL'], 2, 'Write the extension as a JavaScript module'],
    [['corsim=research.dll'], 2, 'Leave corsim= out'],
    [['main=step', 'rte=x.mjs'], 2, 'after the rte='],
    [['rte=none.js'], 1, 'Cannot find the extension none.js'],
    [['rte=x.mjs', 'init=begin'], 1, 'no function begin for init=. It has main.'],
    [['rte=x.mjs', 'init=begin', 'runs=3'], 1, 'no function begin'],
    [['rte=broken.mjs'], 1, 'Cannot load the extension broken.mjs'],
    [['rte=hangs.mjs'], 1, 'can never happen'],
    [['rte=late.mjs', 'step=5'], 1, 'nothing caught: Late.'],
    [['corsim=x.mjs'], 1, 'x.mjs is not an engine'],
    [['runs=2', '--processor', 'x.mjs'], 1, 'not an output processor'],
  ])('%j gets a message, and leaves no file', (args, status, hint) => {
    const files = {
      'a.json': short,
      'broken.mjs': 'export {',
      'hangs.mjs': 'export const main = () => new Promise(() => {});',
      'late.mjs': 'export function init() { setTimeout(() => { throw new Error("Late."); }); }',
      'x.mjs': THROWS,
    };
    const { corsim, list } = desk(files);
    expect(corsim('a.json', 'out', ...args)).toMatchObject({ status, stderr: expect.stringContaining(hint) });
    expect(list()).toEqual(Object.keys(files));
  });
});

test('corsim= names the engine that is run, and step= is the delay that it is given', () => {
  const { corsim } = desk({
    'a.json': short,
    'engine.mjs': `import * as engine from '${new URL('../../engine/dist/index.js', import.meta.url)}';
      export class Simulation extends engine.Simulation {
        runAsync({ stepDelayMs }) { console.error('Delay ' + stepDelayMs); return super.runAsync(); }
      }`,
  });
  for (const runs of [[], ['runs=1']]) {
    expect(corsim('a.json', 'corsim=engine.mjs', 'step=250', ...runs)).toMatchObject({
      status: 0,
      stderr: 'Delay 250\n',
    });
  }
});

describe('custom output processors', () => {
  test("the example is found as a package in the user's folder, and gets its options", () => {
    const processor = { module: 'corsim-markdown-processor', options: { decimals: 0 } };
    const { json, read, path } = desk({ 'a.json': short, 'a.cfg': { version: 1, processor } });
    for (const name of ['package.json', 'index.js']) {
      cpSync(example(`markdown-processor/${name}`), path(`node_modules/corsim-markdown-processor/${name}`));
    }
    expect(json('a.json', 'runs=2').files).toEqual(['a.summary.md']);
    expect(read('a.summary.md')).toContain('| Link 8001-1 |  | VehiclesWaiting | vehicles | 0 | 0 | 0 |');
  });

  test("one that fails is named, leaves no file of its own, and does not cost the runs' files", () => {
    const { corsim, list } = desk({
      'a.json': short,
      'p.mjs': 'export default { process(_, { write }) { write(".txt", "half"); throw new Error("No ink."); } };',
    });
    const { status, stderr } = corsim('a.json', 'runs=1', 'csv', '--processor', 'p.mjs');
    expect([status, stderr]).toEqual([1, 'The output processor p.mjs failed: No ink.\n']);
    expect(list()).toEqual(['a.json', 'a_1.csv', 'p.mjs']);
  });
});

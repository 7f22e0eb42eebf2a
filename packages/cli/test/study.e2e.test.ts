import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { recode, street } from './cases.js';
import { desk, exampleText } from './command.js';

const SEEDS = '3\r\n101\t102\t103\r\n201\t202\t203\r\n301\t302\t303\r\n';
const short = street({ seconds: 300, run: { entryHeadways: { distribution: 'erlang', erlangShape: 1 } } });
const seedsOf = (result: { runs: { seeds: object }[] }) => result.runs.map(({ seeds }) => Object.values(seeds));

describe('several runs', () => {
  test('a RunCORSIM batch line works unchanged, and each kept input repeats its run', () => {
    expect(manifest.bin.RunCORSIM).toBe(manifest.bin.corsim);
    const trf = recode(exampleText('arterial.trf'), 3, 1, ' 300');
    const { corsim, list, read, path } = desk({ 'My Case.trf': trf, 'my seeds.rns': SEEDS });
    const line = [
      'RUNS=2',
      'Tsd',
      'tid',
      'OUT',
      'csv',
      'TRF',
      'Step=0',
      'LogRNS',
      'RnsFile="my seeds.rns"',
      'headway=0',
    ];
    const { status, stderr } = corsim('My Case.trf', ...line, 'corsim=C:\\TSIS6\\CORSIM.dll', 'vehicle=1');
    expect([status, stderr]).toEqual([0, expect.stringContaining('the built-in engine is used')]);

    const endings = ['csv', 'out', 'tid', 'tii', 'trf', 'ts0', 'tsi'];
    const ofRuns = [1, 2].flatMap((run) => endings.map((ending) => `My Case_${run}.${ending}`));
    expect(list()).toEqual(['My Case.rns', 'My Case.stats.xlsx', 'My Case.trf', ...ofRuns, 'my seeds.rns']);
    expect(read('My Case.rns')).toBe('2\r\n    7981\t     102\t     103\r\n    7981\t     202\t     203\r\n');
    expect(read('My Case_2.trf')).toBe(recode(trf, 2, 61, '     202     203'));
    expect(read('My Case_2.out')).toContain('     202     203');

    corsim('My Case_2.trf', 'csv', 'tsd', 'tid', '--out-dir', 'again');
    for (const name of list('again'))
      expect(readFileSync(path(`again/${name}`)).equals(readFileSync(path(name)))).toBe(true);
    expect(read('My Case_1.csv')).not.toBe(read('My Case_2.csv'));
  });

  test('every file is the same bytes for any number of workers', () => {
    const format = { files: ['xlsx', 'csv', 'text', 'xml'], granularity: ['cumulative', 'interval', 'period'] };
    const { corsim, list, read } = desk({ 'a.json': short, 'a.cfg': { version: 1, format } });
    for (const workers of ['1', '3'])
      corsim('a.json', 'runs=5', 'csv', 'trf', '--workers', workers, '--out-dir', workers);
    expect(list('1')).toHaveLength(22);
    for (const name of list('1')) expect(read(`3/${name}`) === read(`1/${name}`), name).toBe(true);
  });

  test('logged random seeds repeat a study, and the file that they are read from is not overwritten', () => {
    const { json, read } = desk({ 'a.json': short });
    const first = json('a.json', 'runs=2', 'headway=2', 'vehicle=2', 'traffic=2', 'logrns');
    const log = read('a.rns');
    expect(json('a.json', 'runs=2', 'rnsfile=a.rns').keyMeasures).toEqual(first.keyMeasures);
    expect(json('a.json', 'runs=1', 'rnsfile=a.rns', 'logrns').files).toContain('a.used.rns');
    expect(read('a.rns')).toBe(log);
  });

  test('--until-error stops at the error or says that the cap came first', () => {
    const { json, corsim } = desk({ 'a.json': short });
    const key = ['--key-measure', 'streetLink.SpeedAverage@Long*'];
    const { reached, runs, keyMeasures } = json('a.json', 'runs=3', '--until-error', '1%', ...key);
    expect([reached, runs.length > 3, keyMeasures[0].statistics.percentError <= 1]).toEqual([true, true, true]);
    const { stdout } = corsim('a.json', '--until-error', '0.01%', '--max-runs', '4', ...key);
    expect(stdout).toMatch(/a\.json: 4 runs[^]*NOT reached at the cap of 4 runs/);
  });

  test('a workbook that cannot be written is found out before the runs', () => {
    const { corsim, list, path } = desk({ 'a.json': short });
    mkdirSync(path('a.stats.xlsx'));
    expect(corsim('a.json', 'runs=2', 'csv').stderr).toBe('Cannot write a.stats.xlsx: it is a folder.\n');
    expect(list()).toEqual(['a.json', 'a.stats.xlsx']);
  });

  test.skipIf(process.platform === 'win32')('Ctrl-C leaves no draft of the runs in hand', async () => {
    const { start, list } = desk({ 'a.json': short });
    const { child, ended } = start('a.json', 'runs=4', 'out', 'tsd', 'step=1000');
    while (list().length === 1) await setTimeout(20);
    await setTimeout(500);
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ signal: 'SIGINT', stderr: expect.stringMatching(/^Interrupted/) });
    expect(list()).toEqual(['a.json']);
  });

  test.each([
    [['runs=0'], 2, 'from 1 to'],
    [['runs=2', 'runs=3'], 2, 'given twice'],
    [['runs=', '3'], 2, 'with no space'],
    [['runs=2', 'headway=3'], 2, '0 to keep'],
    [['run=2'], 2, 'Unexpected "run=2"'],
    [['--workers', '2'], 2, 'Add runs=N'],
    [['--until-error', '0.05'], 2, 'as in 5%'],
    [['runs=9', '--until-error', '5', '--max-runs', '4'], 2, 'more than --max-runs'],
    [['runs=2', 'rnsfile=none.rns'], 1, 'no seed file none.rns'],
    [['runs=2', 'rnsfile=a.json'], 1, 'a.json: Line 1'],
    [['runs=2', '--key-measure', 'network.Sped'], 1, 'No measure of network matches "Sped"'],
  ])('%j is refused before any run', (args, status, hint) => {
    const { corsim, list } = desk({ 'a.json': short });
    expect(corsim('a.json', 'csv', ...args)).toMatchObject({ status, stderr: expect.stringContaining(hint) });
    expect(list()).toEqual(['a.json']);
  });
});

describe('configurations', () => {
  const csv = { version: 1, measures: { network: ['SpeedAverage'] }, format: { files: ['csv'], granularity: [] } };
  const csvFiles = (name: string) => [`${name}.stats.csv`, `${name}.stats.runs.csv`];

  test('one from TSIS is left untouched, with a message, and the defaults are used', () => {
    const { corsim, read } = desk({ 'a.json': short, 'a.cfg': '\x01\0\0\0MOE' });
    const message = expect.stringMatching(/a\.cfg is not JSON.*TSIS/);
    expect(corsim('a.json', 'runs=2')).toMatchObject({
      status: 0,
      stderr: message,
      stdout: expect.stringContaining('a.stats.xlsx'),
    });
    expect(corsim('config', 'a.json', '--load-defaults', 'all')).toMatchObject({ status: 1, stderr: message });
    expect(read('a.cfg')).toBe('\x01\0\0\0MOE');
  });

  test('a faulty one stops the study, and is named', () => {
    const { corsim } = desk({ 'a.json': short, 'a.cfg': { version: 1, format: { axes: 'up' } } });
    expect(corsim('a.json', 'runs=2')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a.cfg: format.axes'),
    });
  });

  test('one can be shared, or copied to another folder with its paths', () => {
    const seeds = { file: 's.rns', traffic: 'constant' };
    const { corsim, json, path } = desk({
      'a.json': short,
      'b.json': street({ seconds: 60, run: { seeds: { headway: 7, vehicle: 8, traffic: 9 } } }),
      's.rns': SEEDS,
      'all.cfg': { ...csv, seeds },
    });
    corsim('config', 'a.json', '--use', 'all.cfg');
    expect(json('a.json', 'runs=1')).toMatchObject({ configuration: 'all.cfg', files: csvFiles('a') });
    corsim('config', 'other/c.cfg', '--copy', 'a.json');
    expect(seedsOf(json('b.json', 'runs=1', '--config', 'other/c.cfg', 'headway=0'))).toEqual([[7, 102, 9]]);

    expect(corsim('config', 'a.json', '--copy', 'other/c.cfg').stderr).toContain('--force');
    expect(corsim('config', 'all.cfg', '--use', 'a.cfg', '--force').stderr).toContain('is an input');
    expect(existsSync(path('b.cfg'))).toBe(false);
  });

  test('saved defaults serve a case with no configuration, and start a new one', () => {
    const { corsim, json, read } = desk({ 'a.json': short, 'b.json': short, 'a.cfg': csv });
    corsim('config', 'a.json', '--save-defaults', 'format');
    expect(json('b.json', 'runs=1').files).toEqual(csvFiles('b'));
    corsim('config', 'b.json');
    expect(JSON.parse(read('b.cfg'))).toMatchObject({ format: csv.format, measures: { entry: ['VehiclesWaiting'] } });
    corsim('config', 'a.json', '--save-defaults', 'measures');
    corsim('config', 'b.json', '--load-defaults', 'measures');
    expect(JSON.parse(read('b.cfg')).measures).toEqual(csv.measures);
  });

  test('output processing can be switched off', () => {
    const { json } = desk({ 'a.json': short, 'a.cfg': { version: 1, outputProcessing: false } });
    expect(json('a.json', 'runs=2', 'csv').files).toEqual(['a_1.csv', 'a_2.csv']);
  });

  test("corsim measures lists measures with their units, and a case's objects", () => {
    const { corsim } = desk({ 'a.json': short });
    expect(corsim('measures', 'freewayLink.density').stdout).toMatch(/^ {2}DensityPerLane +veh\/\S+ +\w+/m);
    expect(corsim('measures', 'streetLane', '--objects', 'a.json').stdout).toBe(
      'streetLane:\n  Link 1-2 lane 1  Long Lane\n',
    );
    expect(corsim('measures', 'nothing').status).toBe(2);
  });
});

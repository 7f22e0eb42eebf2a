import { describe, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { recode, street } from './cases.js';
import { desk, exampleText } from './command.js';

const interchange = exampleText('interchange.trf');

describe('a run', () => {
  test('prints a summary, and writes no file unless one is named', () => {
    const { corsim, list } = desk({ 'a.json': street() });
    const { status, stdout, stderr } = corsim('a.json');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^a\.json: 30 min/m);
    expect(stdout).toMatch(/^Streets +(29\d|30\d) /m);
    expect(stdout).toContain('(1,2) Long Lane');
    expect(list()).toEqual(['a.json']);
  });

  test('gives programs the same summary as JSON', () => {
    const result = desk({ 'a.json': street() }).json('a.json', 'csv');
    expect(result).toMatchObject({ status: 'simulated', seconds: 1800, files: ['a.csv'], diagnostics: [] });
    expect(Math.abs(result.network.vehicleMiles - 300)).toBeLessThan(10);
  });

  test('takes its words in any order and letter case, and writes beside the case', () => {
    const { corsim, list, read, path } = desk({ 'my case.v2.json': street() });
    expect(desk().corsim('CSV', path('my case.v2.json'), 'Out', 'csv').status).toBe(0);
    expect(list()).toEqual(['my case.v2.csv', 'my case.v2.json', 'my case.v2.out']);
    expect(read('my case.v2.out')).toMatch(/LAST CASE PROCESSED\r\n$/);
    expect(corsim('my case.v2.json', 'out').stdout).toContain('Wrote my case.v2.out.');
  });

  test('makes the output folder, and logs each vehicle over a detector', () => {
    const { corsim, list, read } = desk({ 'a.json': street() });
    corsim('a.json', 'actuations', '--out-dir', 'runs/1');
    expect(list('runs/1')).toEqual(['a.actuations.csv']);
    const arrivals = read('runs/1/a.actuations.csv').match(/^[\d.]+,1,/gm)!;
    expect(Math.abs(arrivals.length - 300)).toBeLessThan(15);
  });

  test('names an entry that cannot admit its demand', () => {
    const { stdout } = desk({ 'a.json': street({ vehiclesPerHour: 3000 }) }).corsim('a.json');
    expect(stdout).toMatch(/^Backed-up entries.*\n {2}\(8001,1\)/m);
  });

  test('repeats exactly on the same seeds, checked or not, and differs on others', () => {
    const { corsim, read } = desk({ 'a.trf': interchange });
    const csv = (...options: string[]) => (corsim('a.trf', 'csv', ...options), read('a.csv'));
    const coded = csv();
    expect(csv('--seeds', '7981,7781,7581', '--check-invariants')).toBe(coded);
    expect(csv('--seeds', '7981,7781,11')).not.toBe(coded);
  });

  test('keeps the bytes of a title in another code page', () => {
    const title = '\xcc\xab\xd4\xad';
    const { corsim, read } = desk({ 'a.trf': Buffer.from(recode(interchange, 0, 1, title), 'latin1') });
    corsim('a.trf', 'out');
    expect(read('a.out')).toContain(`${title}e 9 at Harbor Road`);
  });

  test('of a negative run type only checks the input', () => {
    const { json, list, read } = desk({ 'a.trf': recode(interchange, 2, 7, '-1') });
    expect(json('a.trf', 'out', 'csv').status).toBe('checked');
    expect(list()).toEqual(['a.out', 'a.trf']);
    expect(read('a.out')).not.toContain('CUMULATIVE');
  });

  test('that misses a required equilibrium fails, and its .out says why', () => {
    // Three minutes cannot fill a street that takes ten to drive.
    const slow = street({ run: { warmUp: { maxSeconds: 180, requireEquilibrium: true } } });
    slow.streets.links[1].length = 26_400;
    const { corsim, list, read } = desk({ 'a.json': slow });
    expect(corsim('a.json', 'out', 'csv')).toMatchObject({ status: 1, stderr: expect.stringMatching(/equilibrium/i) });
    expect(list()).toEqual(['a.json', 'a.out']);
    expect(read('a.out')).toMatch(/FATAL ERROR.*equilibrium.*\r\n$/i);
  });
});

describe('--rates', () => {
  const steady = (gallonsPerSecond: number) =>
    [1, 2].flatMap((performanceIndex) =>
      Array.from({ length: 21 }, (_, index) => ({
        quantity: 'fuel',
        performanceIndex,
        acceleration: index - 10,
        rates: Array(12).fill(gallonsPerSecond),
      })),
    );

  test('chooses a built-in set', () => {
    expect(desk({ 'a.json': street() }).json('a.json', '--rates', 'moves').fuel.rateSet).toMatch(/moves/i);
  });

  test("burns a file's rate for every second on the road", () => {
    const { fuel, network } = desk({ 'a.json': street(), 'r.json': { rates: steady(0.001) } }).json(
      'a.json',
      '--rates',
      'r.json',
    );
    expect(fuel.gallons / (3.6 * network.vehicleHours)).toBeCloseTo(1, 1);
  });

  test.each([
    [{ rates: [{ ...steady(1)[0], quantity: 'soot' }] }, /^r\.json:1:12 rates\[0\]\.quantity {2}error/],
    [{ rateset: 'moves' }, /^r\.json.*rateset/],
    ['{ rates', /^r\.json:1:3 .*not valid JSON/],
  ])('refuses a faulty file, naming the place', (content, message) => {
    const { status, stderr } = desk({ 'a.json': street(), 'r.json': content }).corsim('a.json', '--rates', 'r.json');
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
  });
});

describe('the call', () => {
  test('--version is that of the package, and --help has examples', () => {
    const { corsim } = desk();
    expect(corsim('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(corsim('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('corsim main.trf out csv') });
  });

  test.each([
    [[], 'Usage'],
    [['out', 'csv'], 'Name a case'],
    [['a.json', 'cvs'], '"cvs"'],
    [['chek', 'a.json'], '"chek"'],
    [['a.json', '--jsno'], '--json'],
    [['a.json', '--seeds', '1,2'], 'three whole numbers'],
    [['a.json', '--seeds', '1,2,0'], 'three whole numbers'],
    [['check'], 'CASE'],
    [['check', 'a.json', '--seeds', '1,2,3'], "not for 'check'"],
    [['convert', 'a.json', 'a.txt'], '.trf or .json'],
  ])('%j is wrong, and exits 2', (args, hint) => {
    const { corsim } = desk({ 'a.json': street() });
    expect(corsim(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(hint) });
  });
});

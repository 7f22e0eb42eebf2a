import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { recode, street, twoRoutes } from './cases.js';
import { desk, exampleText } from './command.js';

const interchange = exampleText('interchange.trf');
const streetLinks = interchange.match(/^.{77} 11$/gm)!.length;

describe('bad input', () => {
  const misspelt = interchange.replace('8001  11 900', '8001  11 9O0');
  const line = misspelt.split('\n').findIndex((text) => text.includes('9O0')) + 1;

  test('is listed by check, with its place', () => {
    const { status, stdout } = desk({ 'a.trf': misspelt }).corsim('check', 'a.trf');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      new RegExp(`^a\\.trf:${line}:\\d+ {2}error [^]*a\\.trf is refused: 1 error, 0 warnings\\.\\n$`),
    );
  });

  test('gets its .out with the errors, and no other file', () => {
    const { corsim, list, read } = desk({ 'a.trf': misspelt });
    expect(corsim('a.trf', 'out', 'csv')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`a.trf:${line}:`),
    });
    expect(list()).toEqual(['a.out', 'a.trf']);
    expect(read('a.out').match(/FATAL ERROR|LAST CASE PROCESSED/g)).toEqual(['FATAL ERROR']);
  });

  test.each(['', '{ "periods": ', '[]', '\x00\x1b[2J\x07'.repeat(40)])(
    'that is no case at all is refused (%#)',
    (content) => {
      const { status, stdout, stderr } = desk({ 'a.trf': content }).corsim('a.trf', 'out');
      expect(status).toBe(1);
      expect(stdout + stderr).not.toContain('\x1b');
    },
  );

  test('with many like warnings shows a run a few, and check all', () => {
    // A discharge headway of 1.0 s on every street link.
    const { corsim, json } = desk({ 'a.trf': recode(interchange, 11, 61, '  10') });
    const count = (text: string) => text.match(/^a\.trf:\d+.* warning /gm)?.length;
    const { status, stderr } = corsim('a.trf');
    expect([status, count(stderr)]).toEqual([0, 2]);
    expect(stderr).toContain(`and ${streetLinks - 2} more`);
    expect(count(corsim('check', 'a.trf').stdout)).toBe(streetLinks);
    expect(json('check', 'a.trf').diagnostics).toHaveLength(streetLinks);
  });

  test.skipIf(!hasReference)('reference: a case that CORSIM refused gets the same two errors', () => {
    const { corsim, read } = desk();
    const { status } = corsim(referencePath('cases/invalid-channelization/riverside.trf'), 'out', '--out-dir', '.');
    expect(status).toBe(1);
    expect(read('riverside.out').match(/FATAL ERROR - \d+/g)).toEqual(Array(2).fill('FATAL ERROR - 2083'));
  });
});

describe('convert', () => {
  test('a case gives the same results as .trf, as JSON and as .trf again', () => {
    const { corsim, read } = desk({ 'a.trf': interchange });
    expect(corsim('convert', 'a.trf').stdout).toBe('Wrote a.json.\n');
    corsim('convert', 'a.json', '--output', 'b.TRF');
    const results = ['a.trf', 'a.json', 'b.TRF'].map((name) => {
      corsim(name, 'csv', '--out-dir', `of-${name}`);
      return read(`of-${name}/${name[0]}.csv`);
    });
    expect(new Set(results).size).toBe(1);
  });

  test('replaces a file only when it is named', () => {
    const { corsim, read } = desk({ 'a.json': street(), 'a.trf': 'the original' });
    expect(corsim('convert', 'a.json').status).toBe(2);
    expect(read('a.trf')).toBe('the original');
    expect(corsim('convert', 'a.json', 'a.trf').status).toBe(0);
    expect(read('a.trf')).toMatch(/^ {3}1 {3}25280/m);
  });

  test('writes nothing if a value does not fit its columns', () => {
    const { corsim, list } = desk({ 'a.json': street({ seconds: 86_400 }) });
    expect(corsim('convert', 'a.json')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a.trf was not written'),
    });
    expect(list()).toEqual(['a.json']);
  });
});

describe('assignment', () => {
  test.each(['b.json', 'b.trf'])('prints each gap, and writes an even split of two equal routes to %s', (output) => {
    const { corsim, json, read } = desk({ 'a.json': twoRoutes() });
    const { stdout } = corsim('assign', 'a.json', '--output', output);
    const gaps = [...stdout.matchAll(/^\d+ .* (\S+e[-+]\d+)$/gm)].map(([, gap]) => Number(gap));
    expect(gaps[0]).toBeGreaterThan(0.01);
    expect(gaps.at(-1)).toBeLessThan(0.001);

    corsim('convert', output, 'c.json');
    const { turns } = JSON.parse(read('c.json')).periods[0];
    const { left, right } = turns.find((turn) => turn.downNode === 2).shares;
    expect(left / (left + right)).toBeCloseTo(0.5, 2);
    expect(json(output).status).toBe('simulated');
  });

  test.each([
    [{ task: 'assign' }, 'assigned', ['a.out'], true],
    [{ task: 'assignAndSimulate' }, 'simulated', ['a.out', 'a.csv'], true],
    [{ task: 'assignAndSimulate', checkOnly: true }, 'checked', ['a.out'], false],
  ])('a run of %j ends %s', (run, status, files, isAssigned) => {
    const result = desk({ 'a.json': twoRoutes(run) }).json('a.json', 'out', 'csv');
    expect(result).toMatchObject({ status, files });
    expect('assignment' in result).toBe(isAssigned);
  });

  test('without a trip table says what is missing', () => {
    const result = desk({ 'a.trf': interchange }).corsim('assign', 'a.trf');
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/no trips[^]*run type 2 or 3/) });
  });
});

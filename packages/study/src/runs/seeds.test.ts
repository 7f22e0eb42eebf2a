import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../../tools/reference/src/reference.js';
import { readSeedFile, writeSeedFile } from './seed-file.js';
import { seedSequence } from './seeds.js';

const set = (headway: number, vehicle: number, traffic: number) => ({ headway, vehicle, traffic });
const own = set(7, 8, 9);
const sets = [set(11, 22, 33), set(44, 55, 99999999)];

test('the default seeds are the 30 sets of random.rns, which are all different', () => {
  const published = readSeedFile(readFileSync(new URL('../../random.rns', import.meta.url), 'utf8'));
  expect(published.map((_, place) => seedSequence(own)(place + 1))).toEqual(published);
  expect(new Set(published.flatMap(Object.values)).size).toBe(90);
});

test('each seed is kept, read or drawn as asked', () => {
  const seedsOf = seedSequence(own, { sets, headway: 'constant', traffic: 'random' });
  const draws = [2, 2, 2].map(seedsOf);
  for (const seeds of draws) expect(seeds).toMatchObject({ headway: 7, vehicle: 55 });
  expect(new Set(draws.map(({ traffic }) => traffic)).size).toBeGreaterThan(1);
});

test('past the end of a file the seeds are new, repeatable and fit record 02', () => {
  const later = () => Array.from({ length: 200 }, (_, place) => seedSequence(own, { sets })(place + 3));
  expect(readSeedFile(writeSeedFile(later()))).toEqual(later());
  expect(new Set(later().flatMap(Object.values)).size).toBe(600);
});

test('a file is written as CORSIM writes it', () => {
  expect(writeSeedFile(sets)).toBe('2\r\n      11\t      22\t      33\r\n      44\t      55\t99999999\r\n');
});

test.each(['\uFEFF2\r11 22 33\r\r44 55 99999999\r\x1a', '2,,\n11,22,33\n"44";"55";"99999999"\n,,\n'])(
  '%j is read',
  (text) => {
    expect(readSeedFile(text)).toEqual(sets);
  },
);

test.each([
  ['\n', 'It is empty'],
  ['11 22 33\n', 'Line 1 is "11 22 33", but must be the number of seed sets'],
  ['2\n11 22 33\n', 'as 2, but 1 follow'],
  ['1\n\n11 22\n', 'Line 3 is "11 22"'],
  ['1\n11 0 33\n', 'Line 2'],
  ['1\n11 2.2E+07 33\n', 'Line 2'],
  ['1\n11 22 100000000\n', 'from 1 to 99999999'],
  ['1\n11 2O 33\n', 'Line 2 is "11 2O 33"'],
  ['PK\x03\x04\0\x08', 'It is a binary file'],
])('%j is refused with its cause', (text, cause) => {
  expect(() => readSeedFile(text)).toThrow(cause);
});

test.skipIf(!hasReference)("CORSIM's own seed file is written back as the same bytes", () => {
  const text = readFileSync(referencePath('cases/monza/monza-week-exte.rns'), 'latin1');
  expect(writeSeedFile(readSeedFile(text))).toBe(text);
});

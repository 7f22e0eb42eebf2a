import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { channelCodes, inputListing, parseTrf, readScenario, scenarioToTrf, writeTrfBytes } from '../src/index.js';
import { columnsOf } from '../src/records/field.js';
import { RECORD_TABLE } from '../src/records/record.js';
import { errorsOf, scenarioOf } from '../src/testing/cards.js';

const REPORTED = ['cases/river-west/RiverWest789', 'cases/river-east/RiverEast_all', 'cases/bridge/Bridge 2'];
const SAMPLE = 'cases/freeway-incident-sample/incd1';
const MONZA = 'cases/monza/monza-week-exte';
const VALID = [
  ...REPORTED,
  SAMPLE,
  MONZA,
  'cases/four-leg/four-leg',
  'cases/zhonghuan/tyZhonghuanp1',
  'bench/grid',
  'bench/freeway',
];
const INVALID = 'cases/invalid-channelization/riverside';

const input = (name) => readFileSync(referencePath(`${name}.trf`));
const report = (name) => readFileSync(referencePath(`${name}.out`), 'latin1');

/** Every number in a message. */
const figures = (text) => text.match(/\d+/g).map(Number);

describe.skipIf(!hasReference)('real files (skipped without the reference cases)', () => {
  test.each([...VALID, INVALID])('%s is written back byte for byte', (name) => {
    expect(Buffer.from(writeTrfBytes(parseTrf(input(name)))).equals(input(name))).toBe(true);
  });

  test.each(VALID)('%s is the same scenario after going to JSON and to a new .trf file', (name) => {
    const scenario = scenarioOf(input(name));
    const { text, diagnostics } = scenarioToTrf(scenarioOf(JSON.stringify(scenario)));
    expect(diagnostics).toEqual([]);
    expect(scenarioOf(text)).toEqual(scenario);
  });

  test.each(REPORTED)("%s draws CORSIM's warnings with CORSIM's figures, and no others", (name) => {
    const real = [...report(name).matchAll(/WARNING +- +(\d+) - (.*)/g)].map(([, code, text]) => [
      Number(code),
      ...figures(text.replace(/Type 50/, '')),
    ]);
    const ours = readScenario(input(name)).diagnostics.map(({ code, message }) => [code, ...figures(message)]);
    expect(real.length).toBeGreaterThan(4);
    expect(ours.sort()).toEqual(real.sort());
  });

  test.each([SAMPLE, 'cases/four-leg/four-leg', 'bench/grid'])('%s draws no warning about its junctions', (name) => {
    expect(readScenario(input(name)).diagnostics.filter(({ code }) => code >= 9300)).toEqual([]);
  });

  test.each(VALID)('%s has no unusual value as JSON', (name) => {
    const { diagnostics } = readScenario(JSON.stringify(scenarioOf(input(name))));
    expect(diagnostics.filter(({ code }) => code === 9104)).toEqual([]);
  });

  test.each(REPORTED)('%s is listed as CORSIM lists it', (name) => {
    const real = [...report(name).matchAll(/^ +\d+ :(.{80})/gm)].map(([, text]) => text);
    expect(inputListing(parseTrf(input(name)))).toEqual(real);
  });

  test("bad channelization is refused with CORSIM's two errors", () => {
    const link = { upNode: 206, downNode: 211 };
    expect(errorsOf(input(INVALID))).toMatchObject([
      { code: 2083, link, line: 142, columns: [31, 31] },
      { code: 2083, link, line: 142, columns: [32, 32] },
    ]);
  });

  test('marked and unmarked lanes keep their codes', () => {
    const link = scenarioOf(input(REPORTED[0])).streets.links.find(
      ({ upNode, downNode }) => upNode === 5 && downNode === 2,
    );
    expect(channelCodes(link).join('')).toBe('44TTT');
  });

  test("FHWA's sample has its published signal timing", () => {
    const { periods } = scenarioOf(input(SAMPLE));
    const control = (period, id) => periods[period].controls.find(({ node }) => node === id);
    expect(control(0, 3).intervals.map(({ seconds }) => seconds)).toEqual([30, 3, 1, 10, 3, 1, 28, 4, 1]);
    expect(control(0, 3).intervals[5].displays).toEqual(['red', 'throughAndRight', 'red']);
    expect(control(2, 3)).toMatchObject({ offset: 62, minMainGreen: 40, approaches: [2, 8, 13] });
    expect(control(0, 8).phases.map(({ maxGreen }) => maxGreen)).toEqual([21, 23, 10, 25, 10, 34, 14, 22]);
    expect(control(0, 8).phases[0]).toMatchObject({
      serves: [{ upNode: 9, movements: ['left'] }],
      detectors: [{ upNode: 9, lanes: [7], setback: 2, length: 10, mode: 'presence' }],
      passage: 2,
      yellow: 3,
      redClearance: 1,
      lock: 'yellow',
      lag: true,
      redRest: true,
    });
  });

  test('every field of the column tables lies within the record table, and ends where one of its fields does', () => {
    const rows = ['streets', 'control', 'freeways']
      .flatMap((name) =>
        readFileSync(referencePath(`spec/trf-columns-${name}.tsv`), 'utf8')
          .trim()
          .split('\n')
          .slice(1),
      )
      .map((row) => row.split('\t'))
      .filter(([, , , , name]) => !['recordType', 'rawData', 'overlaps'].includes(name));
    const misplaced = rows.filter(([record, , first, last]) => {
      const { fields } = RECORD_TABLE[record === '37A' ? 37 : /[BC]/.test(record) ? record : Number(record)];
      const spans = Object.values(fields).flatMap((field) =>
        field.starts.map((_, index) => ({ field, columns: columnsOf(field, index) })),
      );
      return !spans.some(({ field, columns: [from, to] }) =>
        field.kind === 'text'
          ? from <= Number(first) && Number(first) <= to
          : from <= Number(first) && to === Number(last) && Number(first) - from <= 1,
      );
    });
    expect(rows.length).toBeGreaterThan(1200);
    expect(misplaced.map((row) => row.slice(0, 5).join(' '))).toEqual([]);
  });
});

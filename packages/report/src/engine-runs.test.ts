import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { readScenario } from '@corsim/trf';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasReference } from '../../../tools/reference/src/reference.js';
import { createCsvReport, createOutReport, summarise } from './index.js';
import { between, shapeOf } from './testing/lines.js';
import { RIVER_WEST, linesOfCase, readCase } from './testing/river-west.js';
import { FIRST_PAGE } from './testing/small-network.js';

/** `seconds` shortens the first period, where only the echo is wanted. */
function run(bytes: Uint8Array, seconds?: number) {
  const input = readScenario(bytes);
  const options = { ...FIRST_PAGE, ...input, scenario: input.scenario! };
  if (seconds) options.scenario.periods[0].seconds = seconds;
  const text = { out: '', csv: '' };
  const sinks = [
    createOutReport(options, (chunk) => (text.out += chunk)),
    createCsvReport(options, (chunk) => (text.csv += chunk)),
  ];
  const summary = summarise(simulate(options.scenario, { sinks }));
  return { out: text.out.split('\r\n'), csv: text.csv.split('\r\n'), summary };
}

test.each(['interchange', 'arterial', 'corridor'])('the reports and the summary of the %s example agree', (name) => {
  const { out, csv, summary } = run(readFileSync(new URL(`../../../examples/${name}.trf`, import.meta.url)));
  const inOut = out[out.lastIndexOf(' NETWORK-WIDE STATISTICS FOR SCRIPT PROCESSING') + 1].split(',');
  const inCsv = csv[csv.lastIndexOf('NETWORK-WIDE  STATISTICS,') + 3].trim().split(/ +/);
  expect(summary.network.vehicleMiles).toBeGreaterThan(100);
  for (const cells of [inOut, inCsv]) {
    expect(Number(cells[0])).toBeCloseTo(summary.network.vehicleMiles, 1);
    expect(Number(cells[2])).toBeCloseTo(summary.network.delayHours, 1);
  }
  expect([...out, ...csv].filter((line) => /NaN|Infinity|undefined|\[object/.test(line))).toEqual([]);
});

test('only a case with crosswalks has their tables', () => {
  const bytes = readFileSync(new URL('../../../examples/arterial.trf', import.meta.url));
  const { scenario } = readScenario(bytes);
  const tablesOf = () => {
    const options = { ...FIRST_PAGE, scenario };
    let text = '';
    const write = (chunk: string) => (text += chunk);
    simulate(scenario, { sinks: [createOutReport(options, write), createCsvReport(options, write)] });
    return text;
  };
  expect(tablesOf()).not.toMatch(/crosswalk/i);
  const { upNode, downNode } = scenario.streets.links.find(({ receivers }) => receivers.right);
  scenario.periods[0].crosswalks = [{ node: downNode, leg: upNode, pedestriansPerHour: 200 }];
  const text = tablesOf();
  expect(text).toContain('CUMULATIVE CROSSWALK STATISTICS');
  expect(text).toMatch(new RegExp(`^Crosswalk, *\\d+, *${downNode}, *${upNode}, *[1-9]`, 'm'));
});

/** The table's headings and rows, without the messages that CORSIM prints among them and the prose that is ours. */
function tableLines(lines: string[], from: string, to: string) {
  return between(lines, from, to)
    .filter((line) => line !== '' && !line.startsWith('*****'))
    .filter(
      (line) =>
        !/^ {20,}(LINK TYPE|CODES|[RF] :|[1-4] :|[A-Z]{2,} [A-Z ]+\.?$)|^ {60,}[A-Z]| [0-4] {2}(UNRESTRICTED|LEFT TURNS ONLY|BUSES ONLY|CLOSED|RIGHT TURNS ONLY)/.test(
          line,
        ),
    );
}

describe.skipIf(!hasReference).each([RIVER_WEST, 'river-east/RiverEast_all', 'bridge/Bridge 2'])(
  "the echo of %s is CORSIM's",
  (path) => {
    let ours: string[], theirs: string[];
    beforeAll(() => {
      // A lane coded 9 that can only go through is echoed as T, so the two codes are not told apart.
      const channels = (line: string) => line.replace(/(?<=^ \(.{9}\).{5}\/.{22}\w{0,6})9(?=\w{0,6} )/g, 'T');
      ours = run(readCase(`${path}.trf`), 60).out.map(channels);
      theirs = linesOfCase(`${path}.out`).map(channels);
    });

    test.each([
      ['RUN CONTROL DATA', 'DURATION (SEC) OF TIME PERIOD'],
      ['LENGTH OF A TIME INTERVAL', 'NETSIM MOVEMENT-SPECIFIC'],
      ['TIME PERIOD   1 - NETSIM DATA', 'TIME PERIOD   1 - FRESIM DATA'],
      ['TIME PERIOD   1 - FRESIM DATA', 'FRESIM LINK VOLUME'],
      ['UPSTREAM FEEDING LANE NUMBER', 'GRAVITY MODEL RESULTS'],
      ['DRIVER TYPE:', 'THERE WERE'],
    ])('from %s', (from, to) => {
      expect(tableLines(ours, from, to)).toEqual(tableLines(theirs, from, to));
    });

    test('in its listing', () => {
      const listing = (lines: string[]) =>
        lines.slice(57, lines.findLastIndex((line) => line.startsWith('0SEQ.#')) + 1);
      expect(listing(ours)).toEqual(listing(theirs));
    });

    test('with the same warnings', () => {
      const numbers = (lines: string[]) =>
        lines.flatMap((line) => /^\*{5} +WARNING +- +\d+|.*THERE WERE.*/.exec(line)?.[0] ?? []).sort();
      expect(numbers(ours)).toEqual(numbers(theirs));
    });

    test('with the same short links, each once', () => {
      const short = (lines: string[]) => lines.filter((line) => line.includes('APPROACH SPEED FOR'));
      expect(short(ours)).toEqual([...new Set(short(theirs))]);
    });
  },
);

test.skipIf(!hasReference)("a whole run's results have the rows of CORSIM's, in its order and columns", () => {
  const { out, csv } = run(readCase(`${RIVER_WEST}.trf`));
  const skeleton = (line: string) => (/^ ?\(.{9,10}\)|^ +\d+, +\d+,/.exec(line)?.[0] ?? '') + shapeOf(line);
  const realCsv = linesOfCase(`${RIVER_WEST}.CSV`).slice(0, -1);
  expect(csv.slice(0, realCsv.length).map(skeleton)).toEqual(realCsv.map(skeleton));

  const results = (lines: string[]) =>
    ['NETSIM', 'FRESIM']
      .flatMap((model) => between(lines, `CUMULATIVE ${model} STATISTICS`, `${model} CUMULATIVE VALUES OF FUEL`))
      .filter((line) => !/^ {10,30}(\*|TOTAL NUMBER|LEFT IT)/.test(line))
      .map(skeleton);
  expect(results(out)).toEqual(results(linesOfCase(`${RIVER_WEST}.out`)));
});

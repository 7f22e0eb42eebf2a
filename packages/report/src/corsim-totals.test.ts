import { readScenario } from '@corsim/trf';
import type { Notice } from '@corsim/txd';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasReference } from '../../../tools/reference/src/reference.js';
import { createCsvReport, createOutReport } from './index.js';
import { between, disagreements, shapeOf } from './testing/lines.js';
import { RIVER_WEST, corsimRun, linesOfCase, readCase } from './testing/river-west.js';
import { play } from './testing/stand-in-run.js';

function reports(
  freewayTotalsOf: 'links' | 'lanes',
  notices: (row: (upNode: number) => number) => Notice[] = () => [],
) {
  const input = readScenario(readCase(`${RIVER_WEST}.trf`));
  const options = { ...input, scenario: input.scenario!, fileName: 'west.trf', runDate: new Date(0), version: '0' };
  const run = corsimRun(options.scenario, freewayTotalsOf);
  const pending = notices((upNode) => run.description.links.findIndex((link) => link.upNode === upNode));
  return {
    csv: play(run, (write) => createCsvReport(options, write)),
    out: play(
      run,
      (write) => createOutReport(options, write),
      (sink) => pending.splice(0).forEach((notice) => sink.notice!(notice)),
    ),
  };
}

describe.skipIf(!hasReference)("given the totals of CORSIM's own run of the reference case", () => {
  type Reports = ReturnType<typeof reports>;
  let real: Reports, byLink: Reports, byLane: Reports;
  beforeAll(() => {
    real = { csv: linesOfCase(`${RIVER_WEST}.CSV`), out: linesOfCase(`${RIVER_WEST}.out`) };
    byLink = reports('links');
    byLane = reports('lanes');
  });

  const differing = (ours: Reports, file: 'csv' | 'out', from: string, to: string, share = 0) =>
    disagreements(between(ours[file], from, to), between(real[file], from, to), share);

  test('every line of the .csv has the text and layout of its own', () => {
    const theirs = real.csv.slice(0, -1);
    expect(byLink.csv.slice(0, theirs.length).map(shapeOf)).toEqual(theirs.map(shapeOf));
  });

  test('the street tables of the .csv have its numbers', () => {
    // On these interface links, CORSIM's .CSV counts one vehicle fewer than its binary file.
    const found = differing(byLink, 'csv', 'NETSIM STATISTICS', 'FRESIM STATISTICS');
    expect(found.map(([line]) => line.slice(0, 13))).toEqual(['  7009,    43', '  7017,    85']);
  });

  test('the freeway and network tables of the .csv have its numbers', () => {
    expect(differing(byLink, 'csv', 'LINK STATISTICS,', 'BY LANE,', 1e-5)).toEqual([]);
    // In 7 of its 165 lanes, CORSIM's times per person imply an occupancy other than the 1.3 of every vehicle.
    expect(differing(byLane, 'csv', 'BY LANE,', 'VALUES OF FUEL', 0.002).length).toBeLessThanOrEqual(7);
    expect(differing(byLink, 'csv', 'VALUES OF FUEL', 'BUS STATISTICS', 1e-4)).toEqual([]);
    expect(disagreements([byLink.csv[real.csv.length - 2]], [real.csv.at(-2)!])).toEqual([]);
  });

  test.each([
    ['travel', 'CUMULATIVE NETSIM', ' (7017,  85)'],
    ['travel, second page and totals', ' (  85, 100)    6.79', 'VEH-MINS'],
    ['discharge and persons', 'DISCHARGE BY LANE', 'VALUES OF FUEL'],
    ['peak content', 'HIGHEST NUMBER', 'VEHICLES  LANE'],
    ['freeway totals', '  NETWORK STATISTICS', 'TYPE    IN'],
    ['network totals', 'NETWORK-WIDE AVERAGE', 'CPU TIME'],
  ])('the .out has its numbers: %s', (_, from, to) => {
    expect(differing(byLink, 'out', from, to)).toEqual([]);
  });

  test('the .out has its freeway fuel and emissions, within the 0.2% by which they differ from its .CSV', () => {
    const last = ' SUBNETWORK-            1.1';
    expect(differing(byLink, 'out', 'FRESIM CUMULATIVE VALUES OF FUEL', last, 0.003)).toEqual([]);
  });

  test('the other tables of the .out have its layout', () => {
    for (const [from, to] of [
      ['VEH-MINS', '   *  '],
      ['NETSIM CUMULATIVE VALUES OF FUEL', '                          NO'],
      ['VEHICLES  LANE', 'VALUES OF FUEL'],
    ]) {
      expect(between(byLane.out, from, to).map(shapeOf)).toEqual(between(real.out, from, to).map(shapeOf));
    }
  });

  test('notices are its own lines', () => {
    const at = (time: number) => ({ time, warmingUp: false });
    const { out } = reports('links', (row) => [
      { ...at(30), kind: 'missedExit', vehicle: 297, origin: 8010, destination: 40, lane: 2 },
      {
        ...at(60),
        kind: 'warmUpInterval',
        interval: 1,
        model: 'street',
        prior: 0,
        current: 248,
        percent: 10000,
        settled: false,
      },
      {
        ...at(180),
        kind: 'warmUpInterval',
        interval: 3,
        model: 'freeway',
        prior: 215,
        current: 204,
        percent: 5,
        settled: true,
      },
      { ...at(180), kind: 'warmUpEnded', equilibrium: true },
      { ...at(66), kind: 'forcedExit', vehicle: 744, origin: 7029, destination: 156, node: 166, lane: 10 },
      { ...at(100), kind: 'entryBackedUp', link: row(8012), vehicles: 200 },
      { ...at(102), kind: 'spillbackStarted', link: row(54) },
      { ...at(1907), kind: 'spillbackEnded', link: row(54), seconds: 1 },
    ]);
    const printed = new Set(
      [...real.out, ...linesOfCase('river-east/RiverEast_all.out')].map((line) => line.trimEnd()),
    );
    const ours = between(out, 'INITIALIZATION STATISTICS', 'CUMULATIVE NETSIM');
    expect(ours).toHaveLength(14);
    expect(ours.filter((line) => !printed.has(line))).toEqual([]);
  });
});

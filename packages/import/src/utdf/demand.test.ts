import type { Period } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { importUtdf } from './index.js';
import { street } from './signals/testing/street.js';
import { type Cells, corridor, crossing, fileOf } from './testing/model.js';
import { read } from './testing/reading.js';

const entryAt = ({ entries }: Period, node: number): Period['entries'][number] =>
  entries.find(({ downNode }) => downNode === node)!;
const sourcesOf = ({ sources }: Period): string[] =>
  sources.map(({ upNode, downNode, flow }) => `${upNode}-${downNode}: ${flow[0].value}`).sort();
const everywhere = (cells: Cells): Record<string, Cells> =>
  Object.fromEntries(Object.keys(crossing().lanes[1]).map((column) => [column, cells]));

test('an entry has the volumes of its approach, with their growth and trucks', async () => {
  const { scenario } = await read(crossing({ EBT: { Growth: 150, HeavyVehicles: 10 } }));
  const [period] = scenario.periods;
  expect(entryAt(period, 2)).toMatchObject({ vehiclesPerHour: 500, truckPercent: 9 });
  expect(period.turns.find(({ upNode, downNode }) => upNode === 2 && downNode === 1)?.shares).toMatchObject({
    left: 20,
    through: 450,
    right: 30,
  });
});

test('volumes that do not balance get a source or a sink on the longest link between them', async () => {
  const { scenario, about } = await read(corridor({}, { EBT: { Volume: 420 }, WBT: { Volume: 380 } }));
  expect(sourcesOf(scenario.periods[0])).toEqual(['1-4: 120', '4-1: -80']);
  expect(about('volumes that do not balance')).toHaveLength(2);
});

test('traffic goes straight through a junction without volumes', async () => {
  const { scenario, about } = await read(corridor({}, everywhere({ Volume: 0 })));
  const [period] = scenario.periods;
  expect([entryAt(period, 8).vehiclesPerHour, entryAt(period, 7).vehiclesPerHour]).toEqual([350, 0]);
  expect(period.turns.find(({ upNode, downNode }) => upNode === 4 && downNode === 6)?.shares.through).toBe(350);
  expect([period.sources, about('junctions without volumes')]).toMatchObject([[], [{ node: 6 }]]);
});

test.each([
  [500, 590, []],
  [1800, 0, ['10-20: -1890']],
])('of %i veh/h, a signal without volumes is sent only what its green could serve', async (volume, sent, sinks) => {
  // Two lanes with 35 s in 90 s serve about 1,400 veh/h.
  const junctions = [{ lanes: { Volume: { EBT: volume } } }, { lanes: { Volume: null } }];
  const [period] = (await read([street(junctions)])).scenario.periods;
  const { shares } = period.turns.find(({ upNode, downNode }) => upNode === 10 && downNode === 20)!;
  expect([Math.floor(shares.through! / 10) * 10, sourcesOf(period)]).toEqual([sent, sinks]);
});

test('drivers keep intersections clear, unless most movements may enter a blocked one', async () => {
  const few = await read(crossing({ EBT: { 'Enter Blocked': 1 } }));
  const most = await read(crossing(everywhere({ 'Enter Blocked': 1 })));
  expect([few, most].map(({ scenario }) => scenario.streets.behaviour.spillbackPercents[0])).toEqual([0, 80]);
  expect([few, most].map(({ about }) => about('rules for blocked intersections').length)).toEqual([1, 0]);
});

test('a file without volumes gets light demand, and a notice that says so', async () => {
  const { scenario } = await read(crossing(everywhere({ Volume: 0 })));
  expect(scenario.periods[0].entries.map(({ vehiclesPerHour }) => vehiclesPerHour)).toEqual([120, 120, 120, 120]);
  expect(scenario.about.notices).toEqual([expect.stringContaining('Demand is assumed')]);
});

test('the peak-hour factor makes a peak quarter, and keeps the volume of the hour', async () => {
  const { scenario } = await read(crossing(everywhere({ PHF: 0.7 })), { peakHourFactor: true });
  expect(scenario.periods.map((period) => [period.seconds, entryAt(period, 2).vehiclesPerHour])).toEqual(
    [300, 500, 300, 300].map((flow) => [900, flow]),
  );
});

test('pedestrians cross the leg that their turn leads into', async () => {
  const { scenario } = await read(crossing({ EBR: { Peds: 40 }, WBL: { Peds: 25 } }));
  expect(scenario.periods[0].crosswalks).toEqual([{ node: 1, leg: 3, pedestriansPerHour: 40 }]);
});

describe('several files', () => {
  test('are an hour each, and what the first had does not carry on', async () => {
    const first = corridor({ EBR: { Peds: 40 } }, { EBT: { Volume: 400 } });
    const second = corridor({ EBT: { Volume: 500 } }, { EBT: { Volume: 500 } });
    const { periods } = (await read([fileOf(first), fileOf(second)])).scenario;
    expect(periods.map((period) => [period.seconds, entryAt(period, 2).vehiclesPerHour, ...sourcesOf(period)])).toEqual(
      [
        [3600, 350, '1-4: 100'],
        [3600, 550, '1-4: 0'],
      ],
    );
    expect(periods[1].crosswalks).toMatchObject([{ pedestriansPerHour: 0 }]);
  });

  test('have the lanes of the first, and say where a later one differs', async () => {
    const { about } = await read([fileOf(crossing()), fileOf(crossing({ EBL: { Lanes: 1 } }), 'pm.csv')]);
    expect(about('differences between the files')).toMatchObject([
      { file: 'pm.csv', where: '[Lanes] Lanes, node 1, EBL' },
    ]);
  });

  test('of different networks are refused', async () => {
    const other = fileOf({ nodes: { 11: [1, 0, 0], 12: [1, 500, 0] }, streets: [[11, 12]], lanes: {} }, 'other.csv');
    const { scenario, notes } = await importUtdf([fileOf(crossing()), other]);
    expect([scenario, notes.at(-1)]).toMatchObject([undefined, { kind: 'error', file: 'other.csv' }]);
  });
});

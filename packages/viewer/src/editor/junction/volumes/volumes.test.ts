import { simulate } from '@corsim/engine';
import { resultsOf } from '@corsim/txd';
import { describe, expect, it } from 'vitest';
import { chooseKind } from '../control/kinds.js';
import { arterial, at, example, made, messagesOf, typed, volumesAt } from '../testing/cases.js';
import { balance, imbalancesAt } from './balance.js';
import { columnsOf } from './columns.js';
import { demandOf, volumeOf } from './demand.js';
import { followNeighbours, typeEntryFlow, typeVolumes } from './type-volumes.js';

const counts = (...volumes) =>
  Object.fromEntries(
    ['NB', 'SB', 'EB', 'WB'].flatMap((bound) => ['L', 'T', 'R'].map((turn) => [bound + turn, volumes.shift()])),
  );
const FIRST = counts(60, 150, 80, 70, 140, 50, 90, 800, 70, 60, 520, 80);
const SECOND = counts(40, 60, 50, 45, 80, 35, 110, 560, 90, 75, 700, 65);

const differencesAt = (working, node, period = 0) =>
  imbalancesAt(at(working, node), period).map(({ difference }) => difference);
const sourcesIn = ({ scenario }) => scenario.periods.flatMap(({ sources }) => sources);

describe('typed volumes', () => {
  it('are what the simulation carries, at junctions that do not agree', () => {
    let working = typed(typed(arterial({ seconds: 7200 }), 1, FIRST), 2, SECOND);
    for (const node of [1, 2, 3]) working = made(working, chooseKind(at(working, node), 'actuated', { period: 0 }));
    expect(messagesOf(working)).toEqual([]);
    const results = resultsOf(simulate(working.scenario));
    for (const [node, volumes] of [
      [1, FIRST],
      [2, SECOND],
    ]) {
      for (const { link, turn, label } of columnsOf(at(working, node))) {
        const carried = results.link([link.upNode, node])[`Trips${turn[0].toUpperCase()}${turn.slice(1)}`] / 2;
        // Drivers draw their turns at random. This is three standard deviations of a count over two hours.
        expect(Math.abs(carried - volumes[label]), `${label} at ${node}`).toBeLessThan(
          3 * Math.sqrt(volumes[label] / 2),
        );
      }
    }
  });

  it('stay as they are when a neighbour’s are typed, in either order', () => {
    for (const working of [
      typed(typed(arterial(), 1, FIRST), 2, SECOND),
      typed(typed(arterial(), 2, SECOND), 1, FIRST),
    ]) {
      expect([volumesAt(working, 1), volumesAt(working, 2)]).toEqual([FIRST, SECOND]);
      // Eastbound 800 + 80 + 70 leave and 760 arrive. Westbound 700 + 40 + 35 leave and 660 arrive.
      const between = imbalancesAt(at(working, 1), 0).map(({ leaves, arrives, difference }) => [
        leaves,
        arrives,
        difference,
      ]);
      expect(between).toEqual([
        [775, 660, -115],
        [950, 760, -190],
      ]);
    }
  });

  it('are followed, upstream and downstream, by junctions that have none', () => {
    const working = typed(arterial(), 2, { ...SECOND, EBT: 1400 });
    expect(volumesAt(working, 2).EBT).toBe(1400);
    expect(sourcesIn(working)).toEqual([]);
    expect(volumesAt(working, 3).EBT).toBe(Math.round(0.8 * (1400 + 50 + 45)));
    // The traffic that was added goes straight through the junction before, whose turns keep about their 50 veh/h.
    expect(Math.abs(volumesAt(working, 1).EBL - 50)).toBeLessThan(10);
  });

  it.each([[[0, 0, 0]], [[10, 80, 10]], [[1, 2, 0]]])('are kept even if they are %j', ([EBL, EBT, EBR]) => {
    const working = typed(typed(typed(arterial(), 1, FIRST), 2, { EBL, EBT, EBR }), 1, { EBT: 300 });
    expect(volumesAt(working, 2)).toMatchObject({ EBL, EBT, EBR });
    expect(working.canRun).toBe(true);
  });

  it('leave the rest of what a kept neighbour sends to the movements that are not typed', () => {
    const working = typed(typed(arterial(), 1, FIRST), 2, { EBL: 230 });
    expect(volumesAt(working, 2)).toMatchObject({ EBL: 230, EBT: 640, EBR: 80 });
    expect(sourcesIn(working)).toEqual([]);
  });

  it('change only their own period', () => {
    const before = typed(arterial({ periods: 4, seconds: 900 }), 1, FIRST, 1);
    const after = typed(before, 2, SECOND, 1);
    expect(messagesOf(after)).toEqual([]);
    expect([volumesAt(after, 1, 1), volumesAt(after, 2, 1)]).toEqual([FIRST, SECOND]);
    for (const period of [0, 2, 3]) expect(volumesAt(after, 2, period)).toEqual(volumesAt(arterial(), 2));
  });

  it('come off a freeway by its exit share', () => {
    const working = example('interchange.trf');
    const { roads } = demandOf(working.scenario);
    const ramp = roads
      .values()
      .find(({ isStreet, feeders, ways }) => isStreet && ways.length > 1 && feeders.some(({ from }) => !from.isStreet));
    const { turn } = ramp.ways[0];
    const after = made(working, typeVolumes(working.scenario, [{ period: 0, link: ramp, turn, volume: 480 }]));
    expect(Math.round(volumeOf(after.scenario, 0, ramp, turn))).toBe(480);
    expect(sourcesIn(after)).toEqual(sourcesIn(working));
    expect(after.scenario.periods[0].entries).toEqual(working.scenario.periods[0].entries);
  });

  it('are kept where turns depend on the one before, and traffic comes round again', () => {
    const working = example('restricted-crossing.json');
    for (const { link, turn, label } of columnsOf(at(working, 3)).filter(({ exists }) => exists)) {
      const after = made(working, typeVolumes(working.scenario, [{ period: 0, link, turn, volume: 235 }]));
      expect(volumesAt(after, 3)[label], label).toBe(235);
    }
  });

  it('include an entry’s flow, which what is typed downstream then leaves alone', () => {
    const start = arterial();
    const working = typed(made(start, typeEntryFlow(start.scenario, 0, [{ upNode: 8100, downNode: 100 }], 700)), 2, {
      EBT: 1000,
    });
    expect(volumesAt(working, 1)).toMatchObject({ EBL: 70, EBT: 560, EBR: 70 });
    expect(sourcesIn(working).map(({ upNode, downNode }) => [upNode, downNode])).toEqual([[1, 2]]);
  });
});

describe('an imbalance', () => {
  const uneven = typed(typed(arterial(), 1, FIRST), 2, SECOND);

  it('is balanced between the two counts, and needs no source then', () => {
    const working = made(uneven, balance(uneven.scenario));
    const [, eastbound] = imbalancesAt(at(working, 1), 0);
    expect(sourcesIn(working)).toEqual([]);
    // With variances that go with the counts, 950 and 760 meet at their harmonic mean.
    expect(Math.abs(eastbound.arrives - 844)).toBeLessThanOrEqual(2);
    expect(volumesAt(working, 1).NBT).toBe(FIRST.NBT);
  });

  it('goes when one junction is left to follow', () => {
    const working = made(uneven, followNeighbours(at(uneven, 1)));
    expect(differencesAt(working, 1)).toEqual([0, 0]);
    expect(volumesAt(working, 2)).toEqual(SECOND);
  });
});

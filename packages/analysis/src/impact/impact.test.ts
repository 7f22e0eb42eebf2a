import { renderPage, type Table } from '@corsim/pages';
import { expect, test } from 'vitest';
import { comparisonDocument, comparisonPage } from '../comparison/comparison-page.js';
import { compare } from '../comparison/comparison.js';
import { assess } from '../report/findings.js';
import { checked, street } from '../testing/cases.js';
import { crossroads } from '../testing/crossroads.js';
import type { ImpactOptions } from './impact.js';
import { boundsOf } from './labels.js';
import { panelsOf } from './rows.js';
import { impactRemarks } from './sections.js';
import { completeThresholds, crossedBy } from './thresholds.js';

const flows = { EB: [80, 450, 60], WB: [60, 380, 40], NB: [50, 90, 40], SB: [40, 70, 60] };
const links = { EB: { leftPocket: { lanes: 1, length: 60 } } };
const seconds = 1200;
const INPUTS = {
  existing: crossroads({ control: 'twoWayStop', flows: { ...flows, NB: [10, 10, 10], SB: [10, 10, 10] }, seconds }),
  noBuild: crossroads({ control: 'signal', flows, links, seconds }),
  build: crossroads({ control: 'signal', flows: { ...flows, NB: [150, 400, 100] }, links, seconds }),
  roundabout: crossroads({ control: 'roundabout', flows, seconds }),
};

function studyOf(inputs: Record<string, object>, impact: ImpactOptions = {}, runs = 2) {
  const [base, ...others] = Object.entries(inputs).map(([name, input]) => ({ name, scenario: checked(input) }));
  return compare(base, others, { runs, impact });
}

const comparison = await studyOf(INPUTS, {}, 4);
const [crossing] = comparison.impact!.intersections;
const OPTIONS = { title: 'Study', version: '1', inputs: [] };
const scenarios = Object.values(INPUTS).map(checked);
const brief = (more = {}) => crossroads({ control: 'signal', flows, seconds: 120, ...more });

test('one intersection is followed from signs to a signal and a roundabout, by bound and turn', () => {
  expect(comparison.impact!.intersections).toHaveLength(1);
  expect(crossing.name).toBe('Main St & Oak Ave');
  expect(crossing.layouts.map((own) => own!.control)).toEqual(['minorStop', 'signal', 'signal', 'roundabout']);
  expect(crossing.approaches.map(({ bound }) => bound)).toEqual(['EB', 'WB', 'NB', 'SB']);
  for (const { bound, movements } of crossing.approaches) {
    expect(movements.map(({ movement }) => movement)).toEqual(['left', 'through', 'right']);
    // Four standard errors of a count over four runs.
    for (const [turn, { cases }] of movements.entries())
      expect(Math.abs(cases[3]!.whole.volume.mean - flows[bound][turn])).toBeLessThan(
        4 * Math.sqrt(0.75 * flows[bound][turn]),
      );
  }
  expect(crossing.approaches[0].movements[0].cases.map((own) => own!.whole.queue!.storage)).toEqual([
    1000, 60, 60, 1000,
  ]);
});

test.each([1, 3])(
  'case %i has the volumes, delays, levels, queues and capacities of its study report',
  async (place) => {
    const report = await assess(scenarios[place], comparison.base.runs);
    const [reported] = report.intersections;
    expect(comparison.impact!.peak).toEqual(report.peak);
    expect(crossing.cases[place]).toMatchObject({ peak: reported.peak, whole: reported.whole });
    for (const { bound, cases, movements } of crossing.approaches) {
      const own = reported.approaches.find((each) => each.bound === bound)!;
      expect(cases[place]).toMatchObject({ peak: own.peak, whole: own.whole });
      expect(movements.map((each) => each.cases[place])).toMatchObject(
        own.movements.map(({ peak, whole }) => ({ peak, whole })),
      );
      const queues = report.queues.filter((each) => each.bound === bound);
      expect([0, 2].map((turn) => movements[turn].cases[place]!.whole.queue)).toMatchObject(
        [queues[0], queues.at(-1)!].map(({ percentile95, storage, isFull }) => ({ percentile95, storage, isFull })),
      );
      const lane = report.roundaboutLanes?.find((each) => each.bound === bound);
      if (place === 3) expect(movements[1].cases[place]!.peak.capacity).toBe(lane!.capacity.mean);
      const link = report.links.find((each) => each.upNode === own.upNode && each.downNode === 5)!;
      expect(cases[place]!.peak.demand.mean).toBeCloseTo(link.peak.demand.mean, 6);
    }
  },
);

test('a development that overloads an approach crosses every threshold there, against the second case', () => {
  const { cases } = crossing.approaches[2].movements[1];
  expect(cases.map((own) => own!.peak.crosses.length)).toEqual([0, 0, 4, 0]);
  expect(cases.map((own) => own!.peak.delayIncrease?.base)).toEqual([
    undefined,
    undefined,
    ...Array(2).fill(cases[1]!.peak.delay.mean),
  ]);
  expect(impactRemarks(comparison)[3]).toMatch(/^build crosses .* that noBuild does not at 5: Main St & Oak Ave\.$/);
});

test('each threshold is judged as printed, and can be moved or turned off', () => {
  const operation = {
    level: 'D' as const,
    volumeOverCapacity: 1.004,
    delayIncrease: { change: 10.04, isSignificant: true },
    queue: { percentile95: 95, storage: 100, isFull: false },
  };
  const strict = { level: 'C' as const, delayIncrease: 5, volumeOverCapacity: 0.9, storagePercent: 90 };
  expect(crossedBy(operation, completeThresholds())).toEqual([]);
  expect(crossedBy(operation, strict)).toEqual(Object.keys(strict));
  const byChance = { ...operation, delayIncrease: { change: 50, isSignificant: false } };
  expect(crossedBy(byChance, { ...strict, level: false, storagePercent: false })).toEqual(['volumeOverCapacity']);
  expect(() => completeThresholds({ level: 'G' as never })).toThrow('A to F');
  expect(() => completeThresholds({ vc: 1 } as never)).toThrow('no threshold vc');
});

test('the page and the document have every row, the same figures and the diagrams', () => {
  const [page, document] = [comparisonPage, comparisonDocument].map((make) =>
    make(comparison, scenarios.slice(1), OPTIONS),
  );
  const tableOf = ({ sections }: typeof page) =>
    sections.flatMap(({ blocks }) => blocks as Table[]).find((block) => block?.title === '5: Main St & Oak Ave, peak')!;
  expect(tableOf(document)).toEqual(tableOf(page));
  expect([tableOf(page).rows.length, tableOf(page).columns.length]).toEqual([1 + 4 * 4, 1 + 4 * 6]);
  const markup = renderPage(page);
  expect(markup).not.toMatch(/NaN|undefined|Infinity/);
  // Three sets of lanes, and the volumes of four cases in two spans.
  expect(markup.match(/viewBox="0 0 200 200"/g)).toHaveLength(3 + 4 * 2);
});

test('a renumbered intersection, and an approach that a new node splits, are still the same', async () => {
  const renumbered = JSON.parse(JSON.stringify(brief()).replace(/("(?:\w*[nN]ode|id|through)":)5\b/g, '$150'));
  const split = brief();
  const [entry, west, out] = split.streets.links;
  split.streets.links.push(street(1, 6, 500, { through: 5 }));
  Object.assign(entry, { receivers: { through: 6 } });
  Object.assign(west, { upNode: 6, length: 500 });
  Object.assign(split.streets.links[4], { opposingNode: 6 });
  Object.assign(split.periods[0].turns[0], { upNode: 6 });
  split.periods[0].controls = [{ ...split.periods[0].controls[0], approaches: [6, 2, 3, 4] } as never];
  split.drawing.nodes.push({ id: 6, x: -500, y: 0 });
  expect(out.downNode).toBe(1);
  const { intersections } = (await studyOf({ a: brief(), renumbered, split })).impact!;
  expect(intersections.map(({ layouts }) => layouts.map((own) => own!.node))).toEqual([[5, 50, 5]]);
  expect(intersections[0].approaches.map(({ layouts }) => layouts.map((own) => own!.upNode).join())).toEqual([
    '1,1,6',
    '2,2,2',
    '3,3,3',
    '4,4,4',
  ]);
});

test('a node that only an alternative controls has its volumes in the base too', async () => {
  const [found] = (await studyOf({ a: brief({ control: 'none', flows: { EB: [0, 600, 0] } }), b: brief() })).impact!
    .intersections;
  expect(found.layouts.map((own) => own!.control)).toEqual(['none', 'signal']);
  expect(found.cases[0]!.whole).toMatchObject({ volume: { mean: expect.closeTo(600, -2.7) }, level: undefined });
});

test('a node that is no intersection is refused', async () => {
  await expect(studyOf({ a: brief(), b: brief() }, { nodes: [5, 1] })).rejects.toThrow('Node 1 has no signal or sign');
});

test('no two approaches have one label', () => {
  const from = (upNode: number, heading: number, more = {}) => ({ upNode, downNode: 9, heading, ...more });
  const skewed = [from(1, 0.1, { bound: 'EB' }), from(2, -0.7, { bound: 'EB' }), from(3, 1.6, { bound: 'NB' })];
  expect(boundsOf(skewed)).toEqual(['EB', 'SB', 'NB']);
  expect(boundsOf([...skewed, from(4, -1.5, { bound: 'SB' })])).toEqual(['EB', 'SEB', 'NB', 'SB']);
  const turned = [from(1, 0.75, { bound: 'EB' }), from(2, -0.75, { bound: 'EB' }), from(3, 2.3, { bound: 'NB' })];
  expect(boundsOf(turned)).toEqual(['EB', 'SB', 'NB']);
  const sharp = [0.5, -0.5, 2.64, -2.64].map((heading, at) => from(at, heading, { bound: at < 2 ? 'EB' : 'WB' }));
  expect(boundsOf(sharp)).toEqual(['NEB', 'SEB', 'NWB', 'SWB']);
  expect(boundsOf([from(1, 0, { name: 'Main St Westbound' }), from(2, 0)])).toEqual(['WB', 'From 2']);
});

test('more cases than a sheet holds go in several tables, each with the no-build case', () => {
  expect(panelsOf(5, 1)).toEqual([[0, 1, 2, 3, 4]]);
  expect(panelsOf(7, 1)).toEqual([
    [0, 1, 2, 3],
    [1, 4, 5, 6],
  ]);
});

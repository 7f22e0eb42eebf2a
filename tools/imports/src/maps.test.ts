import { readFileSync } from 'node:fs';
import { importFiles } from '@corsim/import';
import type { Scenario } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { dividedCrossing, halfDiamond, xmlOf } from '../../../packages/import/src/osm/testing/maps.js';
import { hasReference, referencePath } from '../../reference/src/reference.js';
import { survey } from './survey.js';

async function imported(content: string | Uint8Array): Promise<Scenario> {
  const { scenario } = await importFiles([{ name: 'map', content }]);
  return scenario!;
}

const real = (name: string): Promise<Scenario> => imported(readFileSync(referencePath(`imports/osm/${name}`)));

test.each([
  ['a crossing of divided roads', dividedCrossing],
  ['an interchange', halfDiamond],
])('%s from a map clears after five times its assumed demand', async (_, map) => {
  const scenario = await imported(xmlOf(map()));
  scenario.periods[0].seconds = 300;
  scenario.run.warmUp.mode = 'none';
  for (const entry of scenario.periods[0].entries) entry.vehiclesPerHour *= 5;
  expect(survey(scenario, [], true).remaining).toBe(0);
});

describe.skipIf(!hasReference)('real maps', () => {
  test.each(['seattle-dual-carriageway/map.osm', 'i10-queen-creek-interchange/map.osm.pbf'])(
    '%s runs an hour with no lock-up',
    async (name) => {
      const { standstills, remaining } = survey(await real(name), [], true);
      expect([standstills, remaining]).toEqual([[], 0]);
    },
  );

  test('a single-point interchange is one signal with four approaches, each with two left-turn lanes', async () => {
    const { periods, streets } = await real('scottsdale-loop101-spui/map.osm');
    const signals = periods[0].controls.filter(({ kind }) => kind === 'actuated');
    const approaches = streets.links.filter(({ downNode }) => signals.some(({ node }) => node === downNode));
    expect([signals.length, approaches.map(({ leftPocket }) => leftPocket?.lanes)]).toEqual([1, [2, 2, 2, 2]]);
  });

  test('the XML and the PBF of one map give the same streets', async () => {
    const [xml, pbf] = await Promise.all(['osm', 'osm.pbf'].map((ending) => real(`dc-downtown-grid/map.${ending}`)));
    expect(pbf.streets).toEqual(xml.streets);
  });
});

import { LinkTotal } from '@corsim/txd';
import { expect, test } from 'vitest';
import { runOf } from '../../../txd/src/testing/small-run.js';
import { createCollector } from './collector.js';
import { collateTroubles, TROUBLES_PLAN } from './troubles.js';

/** A run with some missed turns on link 1-2, and a standstill of each length on link 2-3. */
function collected(number: number, missedTurns: number, standing: number[]) {
  const run = runOf(3600);
  run.totals().links[LinkTotal.width + LinkTotal.missedExits] = missedTurns;
  const links = run.description.links.map((link) => ({ ...link, name: 'Côte 路' }));
  const standstills = () => standing.map((seconds) => ({ link: 2, causeLink: 2, cause: 'green', since: 61, seconds }));
  const collector = createCollector(TROUBLES_PLAN);
  collector.end!({ ...run, description: { ...run.description, links }, standstills });
  return { run: number, values: structuredClone(collector.values) };
}

test("a study keeps each link's longest standstill and the runs that had one, and means of those who missed a turn", () => {
  expect(collateTroubles([collected(1, 5, [320, 400]), collected(2, 0, []), collected(4, 1, [350])])).toMatchObject({
    standstills: [
      { upNode: 2, name: 'Côte 路', seconds: 400, sinceClock: '00:01:01', waitingFor: 'a green', run: 1, runs: [1, 4] },
    ],
    missedTurns: { total: 2, links: [{ upNode: 1, vehicles: 2 }] },
    missedExits: { total: 0, links: [] },
  });
});

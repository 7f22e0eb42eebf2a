import { emptyTotals, LinkTotal } from '@corsim/txd';
import { expect, test } from 'vitest';
import { createCollector } from './collector.js';
import { collateTroubles, TROUBLES_PLAN } from './troubles.js';

/** A run with some missed turns on link 1-2, and a standstill of each length on link 2-3. */
function collected(number: number, missedTurns: number, standing: number[]) {
  const links = [1, 2].map((upNode) => ({ model: 'street', upNode, downNode: upNode + 1, name: 'Côte 路', lanes: [] }));
  const none = { detectors: [], phases: [], meters: [], busRoutes: [], busStations: [] };
  const description = { ...none, links, fleets: {}, startClockSeconds: 0 };
  const totals = emptyTotals(description);
  totals.links[LinkTotal.missedExits] = missedTurns;
  const standstills = () => standing.map((seconds) => ({ link: 1, causeLink: 1, cause: 'green', since: 61, seconds }));
  const collector = createCollector(TROUBLES_PLAN);
  collector.end!({ description, totals: () => totals, standstills });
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

import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import { resultsOf } from '@corsim/txd';
import { describe, expect, it } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { expectWithin, runChecked } from './running.js';

const load = (path) => readScenario(readFileSync(referencePath(`cases/${path}`))).scenario;

describe.skipIf(!hasReference)('real cases', () => {
  it("tells the story of FHWA's incident sample", () => {
    // The blockage lasts from 600 to 2,400 s, and half the traffic is sent off the freeway from 1,500 to 3,300 s.
    const queued = [];
    const headways = [];
    const { periods, results } = runChecked(load('freeway-incident-sample/incd1.trf'), (view) => {
      if (view.time % 60 !== 0) return;
      const { count, link, speed } = view.frame().vehicles;
      const isUpstream = (row) =>
        [81, 82].includes(view.description.links[row].upNode) && !view.description.links[row].isRamp;
      queued[view.time / 60] = speed.slice(0, count).filter((each, at) => each < 30 && isUpstream(link[at])).length;
      headways[view.time / 60] = resultsOf(view).meter(0).HeadwayCurrent;
    });
    expect(results.seconds).toBe(3600);
    expect(queued[9]).toBe(0);
    expect(queued[25]).toBeGreaterThan(queued[13] + 10);
    expect(queued[55]).toBe(0);
    expect(Math.max(...headways.slice(10))).toBeGreaterThan(Math.max(...headways.slice(2, 10)));
    const leaving = (period) => (period.freewayLink([82, 182]).VehiclesDischarged * 3600) / period.seconds;
    expectWithin(leaving(periods[0]), 400, 25);
    expectWithin(leaving(periods[2]), 1000, 20);
    const streetMiles = (period) => period.streetSubnetwork().TravelDistanceTotal / period.seconds;
    expect(streetMiles(periods[2])).toBeGreaterThan(1.1 * streetMiles(periods[0]));
  });
});

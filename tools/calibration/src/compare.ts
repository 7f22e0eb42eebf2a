// Prints how the measures beyond link volumes and speeds differ from CORSIM's, on the mean of five runs.
import { simulate } from '@corsim/engine';
import { resultsOf } from '@corsim/txd';
import { loadCase, RIVER_EAST, RIVER_WEST } from './cases.js';
import { readLinkResults, readStreetTotals } from './corsim-csv.js';
import { fourLegErrors } from './four-leg.js';
import { FEWEST_VEHICLES, laneShareError, sum } from './misfit.js';

const STREET_MEASURES = ['DelayTravelTotal', 'DelayStopTotal', 'DelayQueueTotal', 'DelayControlPerVehicle'] as const;
/** The first links behind the two entries that back up. */
const JAMMED = ['54,53', '94,89'];

const percent = (error: number): string => `${error > 0 ? '+' : ''}${(100 * error).toFixed(0)}%`;

for (const base of [RIVER_WEST, RIVER_EAST]) {
  const runs = [1, 2, 3, 4, 5].map((run) => simulate(loadCase(base, run)));
  const results = runs.map(resultsOf);
  const totals = runs.map((run) => run.totals());
  const mean = (value: (each: (typeof results)[number]) => number): number => sum(results.map(value)) / results.length;
  const [streets, reference] = [readStreetTotals(base), readLinkResults(base)];
  const links = runs[0].description.links.flatMap((link) => {
    const expected = reference.get(`${link.upNode},${link.downNode}`);
    return expected && !link.isEntry ? [{ link, expected, key: [link.upNode, link.downNode] as [number, number] }] : [];
  });
  console.log(base);
  for (const name of STREET_MEASURES) {
    console.log(`  street ${name}`, percent(mean((each) => each.streetSubnetwork()[name]) / streets[name] - 1));
  }
  for (const model of ['street', 'freeway']) {
    const own = links.filter(({ link }) => link.model === model);
    const changes = mean((each) => sum(own.map(({ key }) => each.link(key).LaneChangesTotal)));
    const wide = own.filter(({ link, expected }) => link.lanes.length > 1 && expected.vehicles >= FEWEST_VEHICLES);
    const agreeing = wide.filter(({ link, expected }) => laneShareError(link, totals, expected) <= 0.1);
    console.log(`  ${model} lane changes`, percent(changes / sum(own.map(({ expected }) => expected.laneChanges)) - 1));
    console.log(`  ${model} flows by lane within 10 points on ${agreeing.length} of ${wide.length} links`);
  }
  for (const { key, expected } of links.filter(({ key }) => JAMMED.includes(key.join()))) {
    console.log(
      `  vehicles through (${key.join()})`,
      percent(mean((each) => each.link(key).VehiclesDischarged) / expected.vehicles - 1),
    );
  }
}
console.log('four-leg travel times');
for (const { upNode, downNode, error } of fourLegErrors()) console.log(`  (${upNode},${downNode})`, percent(error));

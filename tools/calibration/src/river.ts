// The two river cases, on the mean of five runs, beside CORSIM's one.
import { simulate } from '@corsim/engine';
import { resultsOf, type LinkDescription, type Model, type Results, type Totals } from '@corsim/txd';
import { loadCase } from './cases.js';
import { readFreewayDelay, readLinkResults, readStreetTotals, type LinkResult } from './corsim-csv.js';
import { FEWEST_VEHICLES, laneShareError } from './misfit.js';
import { mean, sum } from './numbers.js';

const STREET_MEASURES = ['DelayTravelTotal', 'DelayStopTotal', 'DelayQueueTotal', 'DelayControlPerVehicle'] as const;
const MODELS: readonly Model[] = ['street', 'freeway'];
/** The first links behind the two entries that back up. */
const JAMMED = ['54,53', '94,89'];

export interface River {
  base: string;
  results: Results[];
  totals: Totals[];
  links: { link: LinkDescription; key: [number, number]; expected: LinkResult }[];
}

export function runRiver(base: string): River {
  const runs = [1, 2, 3, 4, 5].map((run) => simulate(loadCase(base, run)));
  const reference = readLinkResults(base);
  const links = runs[0].description.links.flatMap((link) => {
    const key: [number, number] = [link.upNode, link.downNode];
    const expected = reference.get(key.join());
    return expected && !link.isEntry ? [{ link, key, expected }] : [];
  });
  return { base, results: runs.map(resultsOf), totals: runs.map((run) => run.totals()), links };
}

/** Ours over CORSIM's, less 1, with the most that is allowed either way. */
export function secondRankErrors({ base, results, links }: River): { name: string; error: number; limit: number }[] {
  const error = (ours: (each: Results) => number, theirs: number): number => mean(results.map(ours)) / theirs - 1;
  const streets = readStreetTotals(base);
  return [
    ...STREET_MEASURES.map((name) => ({
      name: `street ${name}`,
      error: error((each) => each.streetSubnetwork()[name], streets[name]),
      limit: 0.2,
    })),
    ...MODELS.map((model) => {
      const own = links.filter(({ link }) => link.model === model);
      const theirs = sum(own.map(({ expected }) => expected.laneChanges));
      const ours = (each: Results): number => sum(own.map(({ key }) => each.link(key).LaneChangesTotal));
      return { name: `${model} lane changes`, error: error(ours, theirs), limit: 0.3 };
    }),
    {
      name: 'freeway DelayTravelTotal',
      error: error((each) => each.freewaySubnetwork().DelayTravelTotal, readFreewayDelay(base)),
      limit: 0.2,
    },
    ...links
      .filter(({ key }) => JAMMED.includes(key.join()))
      .map(({ key, expected }) => ({
        name: `vehicles through (${key.join()})`,
        error: error((each) => each.link(key).VehiclesDischarged, expected.vehicles),
        limit: 0.1,
      })),
  ];
}

/** For each model, its links of several lanes, and those on which every lane's share of the flow is within 10 points. */
export function laneShares({ links, totals }: River): { model: Model; agreeing: number; of: number }[] {
  return MODELS.map((model) => {
    const wide = links.filter(
      ({ link, expected }) => link.model === model && link.lanes.length > 1 && expected.vehicles >= FEWEST_VEHICLES,
    );
    const agreeing = wide.filter(({ link, expected }) => laneShareError(link, totals, expected) <= 0.1);
    return { model, agreeing: agreeing.length, of: wide.length };
  });
}

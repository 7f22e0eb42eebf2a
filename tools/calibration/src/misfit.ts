import type { Simulation } from '@corsim/engine';
import { LaneTotal, resultsOf, type LinkDescription, type Totals } from '@corsim/txd';
import type { LinkResult } from './corsim-csv.js';
import { sum } from './numbers.js';

export const FEWEST_VEHICLES = 30;

/** An error in units of its tolerance. It grows slowly past 1, so that no one link can steer the fit. */
export const penalty = (error: number): number => Math.log(1 + error * error);

/** The most by which any lane's share of a link's flow, over some runs, differs from CORSIM's, among the lanes that it lists. */
export function laneShareError(
  { model, lanes: all }: LinkDescription,
  runs: readonly Totals[],
  expected: LinkResult,
): number {
  const lanes = all.filter(({ number }) => number in expected.laneFlows);
  const column = model === 'street' ? LaneTotal.discharged : LaneTotal.feet;
  const ours = lanes.map(({ row }) => sum(runs.map((totals) => totals.lanes[row * LaneTotal.width + column])));
  const theirs = lanes.map(({ number }) => expected.laneFlows[number]);
  return Math.max(...ours.map((flow, i) => Math.abs(flow / (sum(ours) || 1) - theirs[i] / sum(theirs))));
}

/** How far a run is from CORSIM's, over link volumes, speeds, flows and freeway speeds by lane, and each model's lane changes. */
export function misfit(run: Simulation, reference: ReadonlyMap<string, LinkResult>): number {
  const results = resultsOf(run);
  const totals = run.totals();
  const laneChanges = { street: [0, 0], freeway: [0, 0] };
  let total = 0;
  for (const link of run.description.links) {
    const { model, upNode, downNode, isEntry } = link;
    const expected = reference.get(`${upNode},${downNode}`);
    if (isEntry || !expected) continue;
    const { SpeedAverage, LaneChangesTotal, VehiclesDischarged } = results.link([upNode, downNode]);
    laneChanges[model][0] += LaneChangesTotal;
    laneChanges[model][1] += expected.laneChanges;
    const geh =
      Math.abs(VehiclesDischarged - expected.vehicles) / Math.sqrt((VehiclesDischarged + expected.vehicles + 1) / 2);
    total += penalty(Math.max(0, geh - 1.5) / 2);
    if (expected.vehicles < FEWEST_VEHICLES) continue;
    // CORSIM's speeds on the first street link after a freeway are far above any that its vehicles drive.
    if (model === 'freeway' || upNode < 7000)
      total += penalty((SpeedAverage - expected.mph) / Math.max(2, 0.1 * expected.mph));
    total += penalty(laneShareError(link, [totals], expected) / 0.07);
    expected.laneMph.forEach((mph, lane) => {
      if (expected.laneFlows[lane] < 50 || link.lanes.length === 1) return;
      total += 0.3 * penalty(Math.log(results.freewayLane([upNode, downNode], lane).SpeedAverage / mph) / 0.15);
    });
  }
  return total + sum(Object.values(laneChanges).map(([ours, theirs]) => 15 * Math.abs(Math.log(ours / theirs))));
}

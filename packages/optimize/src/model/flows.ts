// The demand on each link: what the entries produce, passed on by the turns that the runs made.
import type { Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { movementsOf, onward, sum } from '@corsim/scenario/internal';
import { isStreet, mean } from '@corsim/study/internal';
import { type Measures, ratio } from '../runs/measures.js';
import type { Reading } from '../runs/readings.js';

export interface Turn {
  movement: TurnName;
  share: number;
  /** Absent if it leaves the streets. */
  to?: StreetLink;
}

export interface LinkFlow {
  /** Vehicles a second that want to reach its end, which in a jam is more than do. */
  demand: number;
  turns: Turn[];
}

const MOST_SWEEPS = 200;

/** An entry link's turns are not counted, so they are taken as coded. */
function codedShares({ periods }: Scenario, period: number, link: StreetLink): number[] {
  const coded = periods
    .slice(0, period + 1)
    .flatMap(({ turns }) => turns)
    .findLast(({ upNode, downNode }) => upNode === link.upNode && downNode === link.downNode);
  return movementsOf(link).map((movement) => (coded ? (coded.shares[movement] ?? 0) : 1));
}

export function flowsOf(
  scenario: Scenario,
  period: number,
  { roads }: Measures,
  runs: readonly Reading[],
): Map<StreetLink, LinkFlow> {
  const rate = (read: (run: Reading) => number): number => mean(runs.map(read)) / runs[0].seconds;
  const flows = new Map<StreetLink, LinkFlow>();
  /** What joins a link other than from a street: by an entry, a ramp or a source. */
  const joining = new Map<StreetLink, number>();
  const feeding = new Map<StreetLink, { from: LinkFlow; share: number }[]>();
  for (const link of scenario.streets.links) {
    const counted = movementsOf(link).map((movement) => rate((run) => run.movement(link, movement, 'Trips')));
    const weights = sum(counted) > 0 ? counted : codedShares(scenario, period, link);
    const turns = movementsOf(link).map((movement, place): Turn => {
      const to = roads.find(onward(link, link.receivers[movement] ?? -1));
      return { movement, share: ratio(weights[place], sum(weights)), ...(to && isStreet(to) && { to }) };
    });
    const flow = { demand: 0, turns };
    flows.set(link, flow);
    for (const { to, share } of turns) if (to) feeding.set(to, [...(feeding.get(to) ?? []), { from: flow, share }]);
    const isRamp = roads.nodes.isInterface(link.upNode);
    const read = (run: Reading): number =>
      run.entry(link, 'VehiclesGenerated') +
      (isRamp ? run.link(link, 'VehiclesEnteringLink') : 0) +
      run.link(link, 'VehiclesFromSource') -
      run.link(link, 'VehiclesToSink');
    joining.set(link, rate(read));
  }
  for (let sweep = 0, change = 1; sweep < MOST_SWEEPS && change > 1e-6; sweep++) {
    change = 0;
    for (const [link, flow] of flows) {
      const fed = sum((feeding.get(link) ?? []).map(({ from, share }) => from.demand * share));
      const demand = Math.max(0, fed + joining.get(link)!);
      [change, flow.demand] = [Math.max(change, Math.abs(demand - flow.demand)), demand];
    }
  }
  return flows;
}

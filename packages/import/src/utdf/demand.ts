// A period's entries, turn shares, sources and crosswalks, and the account of them.
import type { Crosswalk, PeriodInput, TurnSharesInput } from '@corsim/scenario';
import { linkRef, sum } from '@corsim/scenario/internal';
import type { Account } from '../account.js';
import type { Counts } from './counts.js';
import { type Flows, mainTurnOf } from './flows.js';
import type { Street, Streets } from './street.js';

export const VOLUME_TOPICS = {
  totals: 'volumes',
  uncounted: 'junctions without volumes',
  unbalanced: 'volumes that do not balance',
};

const tenths = (value: number): number => Math.round(value * 10) / 10;

function sharesOf(street: Street, flows: Flows): TurnSharesInput {
  const shares = street.turns.map((turn) => [turn.name, tenths(flows.turns.get(turn)!)] as const);
  const used = shares.filter(([, share]) => share > 0);
  return { ...linkRef(street), shares: used.length > 0 ? Object.fromEntries(used) : { [mainTurnOf(street).name]: 1 } };
}

/** Writes one period after another. What a period no longer has is restated as 0, since it would otherwise hold. */
export class DemandWriter {
  private atSeconds = 0;
  private sourced: Street[] = [];
  private crosswalks: Crosswalk[] = [];

  constructor(private readonly streets: Streets) {}

  period(seconds: number, flows: Flows, counts: Counts): PeriodInput {
    const { all } = this.streets;
    const { atSeconds } = this;
    const entries = all
      .filter(({ road }) => !road)
      .map((street) => {
        const { flow = 0, heavyPercent = 0 } = flows.entries.get(street) ?? {};
        const truckPercent = tenths(flow) > 0 && tenths(heavyPercent);
        return { ...linkRef(street), vehiclesPerHour: tenths(flow), ...(truckPercent && { truckPercent }) };
      });
    const turns = all.filter((street) => street.turns.length > 1).map((street) => sharesOf(street, flows));
    const sources = [...new Set([...this.sourced, ...flows.sources.keys()])].map((street) => ({
      ...linkRef(street),
      flow: [{ atSeconds, value: tenths(flows.sources.get(street) ?? 0) }],
    }));
    const own = counts.crosswalksOf(all);
    const keys = new Set(own.map(({ node, leg }) => `${node} ${leg}`));
    const ended = this.crosswalks.filter(({ node, leg }) => !keys.has(`${node} ${leg}`));
    const crosswalks = [...own, ...ended.map((each) => ({ ...each, pedestriansPerHour: 0 }))];
    [this.atSeconds, this.sourced, this.crosswalks] = [atSeconds + seconds, [...flows.sources.keys()], own];
    return {
      seconds,
      entries,
      turns,
      ...(sources.length > 0 && { sources }),
      ...(crosswalks.length > 0 && { crosswalks }),
    };
  }
}

const whole = (flow: number): string => Math.round(Math.abs(flow)).toLocaleString('en-US');

export function noteFlows({ all }: Streets, flows: Flows, counts: Counts, account: Account): void {
  const { lanes, name: file } = counts.file;
  const total = sum(all.flatMap((street) => street.turns.map((turn) => counts.flowOf(street, turn))));
  const entering = sum([...flows.entries.values()].map(({ flow }) => flow));
  const carried =
    flows.uncounted.length > 0 ? ', with what passes junctions without volumes on its way to a count' : '';
  const message = `The movements carry ${whole(total)} veh/h after growth, and ${whole(entering)} veh/h enter at the edges${carried}.`;
  account.add('read', VOLUME_TOPICS.totals, message, { file, line: lanes.line, where: '[Lanes] Volume' });
  for (const node of flows.uncounted) {
    const message = `Node ${node} has no volumes. Traffic that reaches it goes straight on, and none turns.`;
    account.add('assumed', VOLUME_TOPICS.uncounted, message, { ...lanes.place('Volume', node), node });
  }
  for (const { upNode, downNode: node } of flows.spared) {
    const message = `Node ${node} has no volumes, and too little green for the traffic that the counts around it would send from node ${upNode}, so that approach gets none.`;
    account.add('assumed', VOLUME_TOPICS.uncounted, message, { ...lanes.place('Volume', node), node });
  }
  for (const [{ upNode, downNode: node, road }, flow] of flows.sources) {
    if (Math.abs(flow) < 0.5) continue;
    const remedy = flow > 0 ? 'a source adds' : 'a sink takes';
    const message = `The volumes before and after the link from node ${upNode} to ${node} differ, so ${remedy} ${whole(flow)} veh/h on it.`;
    const place = lanes.has(node) ? lanes.place('Volume', node, road!.direction) : road!.place;
    account.add('repaired', VOLUME_TOPICS.unbalanced, message, { ...place, node });
  }
}

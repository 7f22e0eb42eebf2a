// A deletion takes traffic away, but an approach with volumes of its own keeps them.
import { listed, sum } from '@corsim/scenario/internal';
import type { Road } from '@corsim/scenario/internal/formats';
import { nodeName } from '../../fields/names.js';
import type { Working } from '../../state.js';
import { edited } from '../../working/edited.js';
import { joined, type Outcome, outcomeOf } from '../../working/outcome.js';
import { type Demand, demandOf, isHeld, whyRouted } from './demand.js';
import { Ledger } from './ledger.js';
import { writeLedgers } from './write-ledgers.js';

const MOST_NAMED = 3;

/** Each held approach that still has a choice is held at what its remaining movements carried. */
function ledgerOf(old: Demand, now: Demand, period: number): Ledger {
  const [ledger, traffic] = [new Ledger(now, period), old.traffic[period]];
  for (const road of now.roads.values()) {
    const was = old.roads.get(road);
    if (!was || road.ways.length < 2 || !isHeld(traffic, was) || whyRouted(now.scenario, road)) continue;
    const ways = was.ways.filter(({ toNode }) => road.ways.some((way) => way.toNode === toNode));
    ledger.keep(road, sum(ways.map((way) => traffic.flows.get(way) ?? 0)));
  }
  ledger.drawFromUpstream();
  return ledger;
}

function sourceRemarks({ scenario }: Demand, ledgers: readonly Ledger[]): string[] {
  const fed = ledgers.flatMap(({ added }) => [...added].filter(([road, flow]) => !road.isEntry && Math.abs(flow) > 1));
  const names = [...new Set(fed.map(([{ downNode }]) => nodeName(scenario, downNode)))];
  if (names.length === 0) return [];
  const where = names.length > MOST_NAMED ? `${names.length} junctions` : listed(names);
  return [
    `The volumes at ${where} are kept, so traffic in mid-block makes up the difference. Balance, under Volumes, takes it off.`,
  ];
}

function entryRemarks(old: Demand, now: Demand, [first]: readonly Ledger[]): string[] {
  const entries = ({ roads }: Demand): Road[] => roads.values().filter(({ isEntry }) => isEntry);
  const had = sum(entries(old).map((road) => old.traffic[0].volumes.get(road)!));
  const lost = Math.round(had - sum(entries(now).map((road) => first.volumeOf(road))));
  const when = now.traffic.length > 1 ? ' in period 1' : '';
  const flow = `${Math.abs(lost).toLocaleString('en-US')} veh/h ${lost > 0 ? 'fewer' : 'more'}`;
  return Math.abs(lost) > 1 && entries(now).length > 0 ? [`${flow} enter the network${when}.`] : [];
}

/** A deletion, with what keeps the volumes round it, and a word on what has become of the traffic. */
export function keepingVolumes(before: Working, deletion: Outcome): Outcome {
  const after = before.canRun ? edited(before, deletion.edits) : undefined;
  if (!after || 'faults' in after || !after.canRun) return deletion;
  const [old, now] = [demandOf(before.scenario), demandOf(after.scenario)];
  const ledgers = now.traffic.map((_, period) => ledgerOf(old, now, period));
  const remarks = [...entryRemarks(old, now, ledgers), ...sourceRemarks(now, ledgers)];
  return joined(deletion, writeLedgers(now, ledgers), outcomeOf([], ...remarks));
}

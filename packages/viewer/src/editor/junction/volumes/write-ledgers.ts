// Changed traffic as edits. An item holds until a later period states another, so a period that is not to change restates its own.
import type { Edit, EditStep, EntryDemand, LinkRef, TurnShares } from '@corsim/scenario';
import { isDriveway, linkKey, linkRef } from '@corsim/scenario/internal';
import {
  differencesAt,
  ENTRY,
  entryRates,
  flowAfter,
  interpolated,
  meanOf,
  type Road,
  sharesOf,
} from '@corsim/scenario/internal/formats';
import { withTrips } from '@corsim/scenario/internal/formats';
import { approachName } from '../../fields/names.js';
import { joined, type Outcome, outcomeOf } from '../../working/outcome.js';
import { withoutDefaults } from '../case/without-defaults.js';
import type { Demand } from './demand.js';
import type { Ledger } from './ledger.js';

type List = 'entries' | 'turns' | 'exits' | 'sources' | 'conditionalTurns';

function statedIn<Item extends LinkRef>(
  { scenario }: Demand,
  period: number,
  list: List,
  link: LinkRef,
): Item | undefined {
  const items = scenario.periods[period][list] as LinkRef[];
  return items.findLast(
    (item) => linkKey(item) === linkKey(link) && !(list === 'sources' && isDriveway(item as never)),
  ) as Item | undefined;
}

// A member that an item leaves out counts as 0, so this picks the source that is no driveway.
const pathOf = (period: number, list: List, link: LinkRef): EditStep[] => [
  ...['periods', period, list],
  { ...linkRef(link), ...(list === 'sources' && { side: 0, position: 0 }) },
];

function put(demand: Demand, period: number, list: List, value: LinkRef): Edit {
  return statedIn(demand, period, list, value)
    ? { kind: 'set', path: pathOf(period, list, value), value }
    : { kind: 'add', path: ['periods', period, list], value };
}

/** `changed` has the new items by period. `asItWas` gives one for a period that followed a changed one, and is not to. */
function putAll(
  demand: Demand,
  list: List,
  link: LinkRef,
  changed: Map<number, object>,
  asItWas: (period: number) => object | undefined,
): Edit[] {
  return demand.traffic.flatMap((_, period) => {
    const isExposed = changed.has(period - 1) && !statedIn(demand, period, list, link);
    const item = changed.get(period) ?? (isExposed ? asItWas(period) : undefined);
    return item ? put(demand, period, list, { ...item, ...linkRef(link) }) : [];
  });
}

function entryEdits(demand: Demand, road: Road, ledgers: readonly Ledger[]): Edit[] {
  const { scenario, traffic } = demand;
  const rates = entryRates(scenario.periods, road);
  const stated = traffic.map((_, period) => statedIn<EntryDemand>(demand, period, 'entries', road));
  const isChanged = (period: number): boolean => ledgers.some((each) => each.period === period);
  return traffic.flatMap((times, period): Edit[] => {
    const own = stated[period];
    const ledger = ledgers.find((each) => each.period === period);
    // A flow ramps across the periods that do not state it, so those on either side are given the ramp that they had.
    if (!ledger && (own ?? !(isChanged(period - 1) || isChanged(period + 1)))) return [];
    const flow: Partial<EntryDemand> = ledger
      ? {
          vehiclesPerHour: Math.max(0, Math.round(meanOf(rates[period], times) + ledger.added.get(road)!)),
          profile: undefined,
        }
      : withTrips(undefined, rates[period], times, 0);
    const mix = own ?? stated.slice(0, period).findLast(Boolean);
    const empty = mix && flow.vehiclesPerHour === 0 && !flow.profile && { truckPercent: 0, carpoolPercent: 0 };
    const value = { ...mix, ...linkRef(road), ...flow, ...empty };
    if (own) return differencesAt(pathOf(period, 'entries', road), own, value);
    return [put(demand, period, 'entries', withoutDefaults(value, { ...ENTRY, vehiclesPerHour: undefined }))];
  });
}

function sourceEdits(demand: Demand, road: Road, ledgers: readonly Ledger[]): Edit[] {
  const { traffic } = demand;
  const steady = (period: number, value: number): object => {
    const { centroid } = traffic[period].sources.get(String(linkKey(road))) ?? {};
    return { centroid, flow: [{ atSeconds: traffic[period].start, value }] };
  };
  const flows = new Map(ledgers.map((ledger) => [ledger.period, Math.round(ledger.sourceOn(road)) + 0]));
  const oldIn = (period: number): number =>
    interpolated(traffic[period].sources.get(String(linkKey(road)))?.flow ?? [])(traffic[period].start);
  const isNeeded = traffic.some(({ sources }, period) => {
    const old = sources.get(String(linkKey(road)));
    return (
      old?.centroid !== undefined ||
      (flows.has(period) ? flows.get(period) !== 0 : old?.flow.some(({ value }) => value !== 0))
    );
  });
  if (!isNeeded)
    return traffic.flatMap((_, period): Edit[] =>
      statedIn(demand, period, 'sources', road) ? [{ kind: 'remove', path: pathOf(period, 'sources', road) }] : [],
    );
  const changed = new Map([...flows].map(([period, value]) => [period, steady(period, value)]));
  return putAll(demand, 'sources', road, changed, (period) => steady(period, oldIn(period)));
}

function turnEdits(demand: Demand, road: Road, ledgers: readonly Ledger[]): Edit[] {
  const itemOf = (weights: number[]): object =>
    road.isStreet
      ? {
          shares: Object.fromEntries(
            road.ways.flatMap(({ turn }, place) => (weights[place] > 0 ? [[turn, weights[place]]] : [])),
          ),
        }
      : { percent: weights[1] };
  const changed = new Map(ledgers.map(({ period, weights }) => [period, itemOf(weights.get(road)!)]));
  return putAll(demand, road.isStreet ? 'turns' : 'exits', road, changed, (period) => {
    const old = demand.traffic[period].turns.get(road);
    if (!old) return road.isStreet ? undefined : { percent: 0 };
    const last = old.profile?.at(-1) ?? old;
    return 'percent' in last ? { percent: last.percent } : { shares: (last as TurnShares).shares };
  });
}

/** Whether the turns that depend on a driver's last one would send more along a movement than its new weight allows. */
function isOverruled(ledger: Ledger, road: Road): boolean {
  const bound = road.ways.map(() => 0);
  for (const [turn, weights] of Object.entries(ledger.traffic.conditions.get(road) ?? {})) {
    const arriving = Math.max(
      flowAfter(ledger.traffic, road, turn),
      ...road.feeders.map((way) => (way.turn === turn ? ledger.flowOf(way) : 0)),
    );
    sharesOf(road, weights).forEach((share, place) => (bound[place] += share * arriving));
  }
  return road.ways.some((way, place) => bound[place] > ledger.flowOf(way) + 0.5);
}

function conditionOutcome(demand: Demand, road: Road, ledgers: readonly Ledger[]): Outcome {
  const changed = new Map(
    ledgers.filter((each) => isOverruled(each, road)).map(({ period }) => [period, { after: {} }]),
  );
  if (changed.size === 0) return outcomeOf([]);
  const edits = putAll(demand, 'conditionalTurns', road, changed, (period) => ({
    after: demand.traffic[period].conditions.get(road) ?? {},
  }));
  return outcomeOf(
    edits,
    `The conditional turns of ${approachName(demand.scenario, road)} would have overruled its volumes, and were taken out.`,
  );
}

export function writeLedgers(demand: Demand, ledgers: readonly Ledger[]): Outcome {
  const roads = new Set(ledgers.flatMap(({ weights, added }) => [...weights.keys(), ...added.keys()]));
  return joined(
    ...[...roads].flatMap((road) => {
      const reweighed = ledgers.filter(({ weights }) => weights.has(road));
      const supplied = ledgers.filter(({ added }) => Math.abs(added.get(road) ?? 0) >= 0.5);
      const supply = supplied.length === 0 ? [] : (road.isEntry ? entryEdits : sourceEdits)(demand, road, supplied);
      const hadProfile = (ledger: Ledger): boolean =>
        (reweighed.includes(ledger) && ledger.traffic.turns.get(road)?.profile !== undefined) ||
        (supplied.includes(ledger) &&
          statedIn<EntryDemand>(demand, ledger.period, 'entries', road)?.profile !== undefined);
      const levelled = ledgers.some(hadProfile)
        ? [`The traffic of ${approachName(demand.scenario, road)} varied within the period, and is now steady.`]
        : [];
      return [
        outcomeOf([...supply, ...turnEdits(demand, road, reweighed)], ...levelled),
        conditionOutcome(demand, road, reweighed),
      ];
    }),
  );
}

// The case's periods, made again as quarters of an hour with the fitted demand.
import type { LinkRef, PeriodInput, ScenarioInput } from '@corsim/scenario';
import { copyOf, linkRef, sum } from '@corsim/scenario/internal';
import type { Account } from '../../account.js';
import { isStreet, stretchTo, type Road, type Roads } from '../place/roads.js';
import { QUARTER_MINUTES, type Volume } from '../site.js';
import type { FittedQuarter } from './fit-flows.js';

export const PERIOD_SECONDS = 60 * QUARTER_MINUTES;

type Demand = Required<Pick<PeriodInput, 'entries' | 'turns' | 'sources' | 'exits'>>;

/** The lists that the counts replace, or that would take their place. */
const REPLACED = [
  'seconds',
  'entries',
  'turns',
  'sources',
  'exits',
  'conditionalTurns',
  'interchangeTrips',
  'streetTrips',
];

/** The members by which an item of a period takes the place of an earlier one. */
const IDENTITY = ['upNode', 'downNode', 'node', 'leg', 'route', 'station', 'vehicleType', 'origin', 'destination'];

type Item = Record<string, unknown>;

const identityOf = (item: Item): string => JSON.stringify(IDENTITY.map((name) => item[name]));

/** What the old periods changed apart from demand, each in the new period that starts nearest it. */
function otherChanges(
  { periods }: ScenarioInput,
  offset: number,
  count: number,
  account: Account,
): Record<string, Item[]>[] {
  const changes = Array.from({ length: count }, () => new Map<string, Map<string, Item>>());
  let start = -offset;
  for (const [index, period] of periods.entries()) {
    const lists = Object.entries(period).filter(([name, items]) => !REPLACED.includes(name) && items?.length > 0);
    const at = Math.max(0, Math.round(start / PERIOD_SECONDS));
    if (lists.length > 0 && at >= count)
      account.add('leftOut', 'periods', `The changes of the case's period ${index + 1} come after the counts' span.`);
    else if (lists.length > 0 && start > 0 && start % PERIOD_SECONDS !== 0)
      account.add(
        'repaired',
        'periods',
        `The changes of the case's period ${index + 1} move to the nearest quarter of an hour.`,
      );
    for (const [name, items] of at < count ? (lists as [string, Item[]][]) : []) {
      const list = changes[at].get(name) ?? new Map<string, Item>();
      changes[at].set(name, list);
      // An operation states only what it changes.
      const merged = (item: Item): Item =>
        name === 'streetOperations' ? { ...list.get(identityOf(item)), ...item } : item;
      for (const item of items) list.set(identityOf(item), merged(item));
    }
    start += period.seconds;
  }
  return changes.map((lists) => Object.fromEntries([...lists].map(([name, list]) => [name, [...list.values()]])));
}

function heavyPercent(volumes: readonly (Volume | undefined)[]): number | undefined {
  const classed = volumes.filter((volume): volume is Required<Volume> => volume?.heavy !== undefined);
  const all = sum(classed.map(({ vehicles }) => vehicles));
  return all > 0 ? Math.min(100, Math.round((100 * sum(classed.map(({ heavy }) => heavy))) / all)) : undefined;
}

/** Over the whole span: that of the approach that each entry feeds, or else of all the counts that have classes. */
function truckPercents(roads: Roads, quarters: readonly FittedQuarter[]): (entry: Road) => number | undefined {
  const overall = heavyPercent(quarters.flatMap(({ counted }) => [...counted.values()]));
  const own = new Map<Road, number>();
  for (const road of overall === undefined ? [] : roads.all) {
    const percent = heavyPercent(quarters.flatMap(({ counted }) => road.ways.map((way) => counted.get(way))));
    if (percent !== undefined) own.set(stretchTo(road).at(-1)!, percent);
  }
  return (entry) => own.get(entry) ?? (isStreet(entry) ? overall : undefined);
}

function entryOf(
  road: Road,
  flow: number,
  { before }: FittedQuarter,
  trucks: number | undefined,
): Demand['entries'][number] {
  const entry: Demand['entries'][number] = { ...linkRef(road.link), vehiclesPerHour: Math.round(flow) };
  if (entry.vehiclesPerHour === 0) return entry;
  const {
    truckPercent = 0,
    carpoolPercent = 0,
    hovViolatorPercent = 0,
    fleets,
    lanePercents,
  } = before.entries.get(road.link) ?? {};
  const room = 100 - carpoolPercent - sum((fleets ?? []).map(({ percent }) => percent));
  const mix = {
    truckPercent: Math.min(room, trucks ?? truckPercent),
    carpoolPercent,
    hovViolatorPercent,
    fleets,
    lanePercents,
  };
  return { ...entry, ...Object.fromEntries(Object.entries(mix).filter(([, value]) => value)) };
}

/** Turn weights are the flows themselves, so that the case shows its volumes. */
function sharesOf({ ways }: Road, { flows, before }: FittedQuarter): Demand['turns'][number]['shares'] {
  const isIdle = ways.every(({ index }) => flows[index] < 0.5);
  const weights = ways.map(
    ({ turn, index }) => [turn, Math.round(isIdle ? 100 * before.shares[index] : flows[index])] as const,
  );
  return Object.fromEntries(weights.filter(([, weight]) => weight > 0));
}

/** `offset` is the seconds into the case at which the counts' span starts. */
export function writePeriods(
  input: ScenarioInput,
  roads: Roads,
  quarters: readonly FittedQuarter[],
  offset: number,
  account: Account,
): PeriodInput[] {
  const changes = otherChanges(input, offset, quarters.length, account);
  const trucksOf = truckPercents(roads, quarters);
  const hasSource = roads.all.map(({ index }) => quarters.some(({ sources }) => Math.abs(sources[index]) >= 0.5));
  return quarters.map((quarter, at) => {
    const { flows, sources, before } = quarter;
    const steady = <Source extends LinkRef>(source: Source, value: number): Demand['sources'][number] => ({
      ...source,
      flow: [{ atSeconds: at * PERIOD_SECONDS, value: Math.round(value) + 0 }],
    });
    const demand: Demand = {
      entries: [],
      turns: [],
      sources: before.driveways.map((each) => steady(each, each.flow[0].value)),
      exits: [],
    };
    for (const road of roads.all) {
      const { link, ways, index } = road;
      const flow = sum(ways.map((way) => flows[way.index]));
      if (road.isEntry) demand.entries.push(entryOf(road, flow, quarter, trucksOf(road)));
      if (hasSource[index]) demand.sources.push(steady(linkRef(link), sources[index]));
      if (isStreet(road) && Object.keys(road.link.receivers).some((turn) => turn !== 'through'))
        demand.turns.push({ ...linkRef(link), shares: sharesOf(road, quarter) });
      else if (ways.length > 1) {
        const share = flow > 0 ? flows[ways[1].index] / flow : before.shares[ways[1].index];
        demand.exits.push({ ...linkRef(link), percent: Math.round(1000 * share) / 10 });
      }
    }
    const stated = Object.entries(demand).filter(([, items]) => items.length > 0);
    return copyOf({ seconds: PERIOD_SECONDS, ...changes[at], ...Object.fromEntries(stated) });
  });
}

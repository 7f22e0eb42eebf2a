// What the account says of the counts: their totals, their peak, their imbalance, and what was estimated.
import { counted, linkName, listed, sum, turnWords } from '@corsim/scenario/internal';
import type { Account } from '../../account.js';
import { clockOf, peakHourFactor, sitesIn, volumesIn, type ChosenTime } from '../choose-time.js';
import { daysWords } from '../days.js';
import type { PlacedSite } from '../place/place-movements.js';
import type { Road, Roads, Way } from '../place/roads.js';
import { DAY_QUARTERS, daysOf, figure, type Site } from '../site.js';
import { countedStretches, type FittedQuarter } from './fit-flows.js';

const meanOf = <Item>(items: readonly Item[], valueOf: (item: Item) => number): number =>
  sum(items.map(valueOf)) / items.length;

/** `17:00 to 18:00 on 11 July 2023`. */
export function timeWords({ start, quarters, days }: ChosenTime): string {
  const all = [...days.values()];
  const isMean = all.some(({ length }) => length > 1);
  return `${clockOf(start)} to ${clockOf(start + quarters)}${isMean ? ', the mean of' : ' on'} ${daysWords(all.flat())}`;
}

/** `2,199 vehicles, PHF 0.935`. */
function volumeWords(sites: readonly Site[], time: ChosenTime): string {
  const volumes = volumesIn(sites, time).map((volume) => volume ?? 0);
  const hasFactor = time.quarters === 4 && sites.every(({ minutes }) => minutes <= 15);
  return `${figure(sum(volumes))} vehicles${hasFactor ? `, PHF ${peakHourFactor(volumes).toFixed(3)}` : ''}`;
}

export function describeCounts(
  sites: readonly PlacedSite[],
  time: ChosenTime,
  isPeak: boolean,
  account: Account,
): void {
  const all = sitesIn(
    sites.map(({ site }) => site),
    time,
  );
  const subject = isPeak ? "The network's peak hour" : 'The span';
  account.add(
    'read',
    'span',
    `${subject} is ${timeWords(time)}. At ${counted(all.length, 'site')} it has ${volumeWords(all, time)}.`,
  );
  if (time.isOfSeveralDays)
    account.add(
      'assumed',
      'days',
      'No day has counts at every site, so each has the mean of its own weekdays, or of its days if it has none.',
    );
  for (const { site, node, by } of sites) {
    const total = `${figure(sum([...site.totals.values()]))} vehicles on ${daysWords(daysOf(site))}`;
    const message = `${site.label} is node ${node}, by ${by}. It has ${total}; in the span, ${all.includes(site) ? volumeWords([site], time) : 'no count'}.`;
    account.add('read', 'sites', message, { ...site.place, node });
  }
}

/** A count that is so many times those on both sides of it, and at least so many vehicles more, may be mistyped. */
const SPIKE = { times: 4, vehicles: 100 };

export function noteSpikes(sites: readonly PlacedSite[], time: ChosenTime, account: Account): void {
  for (const { site, node } of sites) {
    for (const { direction, turn, quarters } of site.movements) {
      for (const day of time.days.get(site)!) {
        for (let at = time.start; at < time.start + time.quarters; at++) {
          const [own = 0, ...beside] = [0, -1, 1].flatMap(
            (by) => quarters.get(day * DAY_QUARTERS + at + by)?.vehicles ?? (by === 0 ? 0 : []),
          );
          const usual = Math.max(...beside);
          if (beside.length === 0 || own < SPIKE.times * usual || own < usual + SPIKE.vehicles) continue;
          const message = `${site.label}, ${direction} ${turnWords(turn)}, has ${figure(own)} vehicles at ${clockOf(at)}, and at most ${figure(usual)} just before and after. It is used as it is.`;
          account.add('assumed', 'counts that stand out', message, { ...site.place, node });
        }
      }
    }
  }
}

/** For each street between two sites: what left one and what reached the other, in the quarters that have both. */
export function describeImbalance(
  roads: Roads,
  quarters: readonly FittedQuarter[],
  isBalanced: boolean,
  account: Account,
): void {
  const pairs = new Map<Road, { first: Road; seen: FittedQuarter[] }>();
  for (const quarter of quarters) {
    for (const stretch of countedStretches(roads, quarter.counted)) {
      const pair = pairs.get(stretch[0]) ?? { first: stretch.at(-1)!, seen: [] };
      pairs.set(stretch[0], pair);
      pair.seen.push(quarter);
    }
  }
  const gaps: { vehicles: number; words: string }[] = [];
  for (const [last, { first, seen }] of pairs) {
    const countOf = (ways: readonly Way[]): number =>
      meanOf(seen, (each) => sum(ways.map((way) => each.counted.get(way)?.vehicles ?? 0)));
    const [left, arrived] = [countOf(first.feeders), countOf(last.ways)].map(Math.round);
    const [from, node] = [first.link.upNode, last.link.downNode];
    const percent = left > 0 ? ` (${((100 * Math.abs(arrived - left)) / left).toFixed(1)}%)` : '';
    const difference =
      arrived === left
        ? 'the same'
        : `${figure(Math.abs(arrived - left))} ${arrived > left ? 'more' : 'fewer'}${percent}`;
    const balanced = meanOf(seen, ({ flows }) => sum(last.ways.map(({ index }) => flows[index])));
    const kept = arrived === left ? '' : ` A ${arrived > left ? 'source' : 'sink'} makes up the difference.`;
    const outcome = isBalanced ? ` Balanced, ${figure(balanced)} arrive.` : kept;
    const message = `${figure(left)} veh/h leave node ${from} for node ${node}, where ${figure(arrived)} arrive: ${difference}.${outcome}`;
    account.add(isBalanced && arrived !== left ? 'repaired' : 'read', 'imbalance', message, { node });
    gaps.push({ vehicles: Math.abs(arrived - left), words: `${percent}, from node ${from} to node ${node}` });
  }
  const worst = gaps.sort((a, b) => b.vehicles - a.vehicles).at(0);
  if (worst && gaps.length > 1 && worst.vehicles > 0) {
    const outcome = isBalanced ? 'They are balanced by least squares.' : 'Sources and sinks keep every count.';
    const message = `On ${gaps.length} streets between sites, the counts differ by up to ${figure(worst.vehicles)} veh/h${worst.words}. ${outcome}`;
    account.add('read', 'largest imbalance', message);
  }
  if (isBalanced) describeLargestChange(quarters, account);
}

function describeLargestChange(quarters: readonly FittedQuarter[], account: Account): void {
  const changes = [...new Set(quarters.flatMap((each) => [...each.counted.keys()]))].map((way) => {
    const seen = quarters.filter((each) => each.counted.has(way));
    return {
      way,
      count: meanOf(seen, (each) => each.counted.get(way)!.vehicles),
      flow: meanOf(seen, ({ flows }) => flows[way.index]),
    };
  });
  const [{ way, count, flow }] = changes.sort((a, b) => Math.abs(b.flow - b.count) - Math.abs(a.flow - a.count));
  if (Math.abs(flow - count) < 0.5) return;
  const message = `Balancing changes the ${turnWords(way.turn)} movement of link ${linkName(way.from.link)} most: from ${figure(count)} to ${figure(flow)} veh/h.`;
  account.add('repaired', 'balancing', message, { node: way.from.link.downNode });
}

/** Notes each estimate, and gives the junctions that have no count at all, and those that lack a part of one. */
export function describeEstimates(
  roads: Roads,
  quarters: readonly FittedQuarter[],
  account: Account,
): { whole: number[]; part: number[] } {
  const [whole, part]: number[][] = [[], []];
  for (const [node, approaches] of roads.approaches) {
    const ways = approaches.flatMap((road) => road.ways);
    const lacking = ways.filter((way) => quarters.some((each) => !each.counted.has(way)));
    const flowOf = (some: readonly Way[]): string =>
      figure(meanOf(quarters, ({ flows }) => sum(some.map(({ index }) => flows[index]))));
    if (lacking.length === 0 || !roads.isJunction(node)) continue;
    const name = roads.nodes.nameOf(node);
    const subject = `Node ${node}${name ? ` (${name})` : ''}`;
    if (quarters.some((each) => ways.some((way) => each.counted.has(way)))) {
      part.push(node);
      const names = lacking.map((way) => `${linkName(way.from.link)} ${turnWords(way.turn)}`);
      const what =
        lacking.length === ways.length ? 'a part of the span' : `${listed(names)}, in all or part of the span`;
      account.add('assumed', 'estimated movements', `${subject} has no count for ${what}. That traffic is estimated.`, {
        node,
      });
    } else {
      whole.push(node);
      account.add(
        'assumed',
        'estimated junctions',
        `${subject} has no count. Its ${flowOf(ways)} veh/h are estimated from its neighbours.`,
        { node },
      );
    }
  }
  if (whole.length > 0) {
    const percent = figure(100 * meanOf(quarters, ({ scale }) => scale));
    const message = `Away from the counts, streets have the pattern of traffic that the case had, or a usual one if it had none, at ${percent}% of its volume.`;
    account.add('assumed', 'estimates', message);
  }
  return { whole, part };
}

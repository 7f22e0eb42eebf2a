// The traffic that the case had, which is the pattern for whatever was not counted.
import type { EntryDemand, LinkRef, Period, SourceSink, TimedValue } from '@corsim/scenario';
import { ByLink, isDriveway, kindOf, linkKey, sum } from '@corsim/scenario/internal';
import { isStreet, type Road, type Roads, type Way } from '../place/roads.js';

export interface CaseDemand {
  /** By movement: its share of its link's traffic, and its flow in veh/h. */
  shares: Float64Array;
  flows: Float64Array;
  entries: ByLink<EntryDemand>;
  /** The net flow of each link's own source or sink. */
  sources: ByLink<number>;
  /** Those that have a side or a position, each with one steady flow. */
  driveways: SourceSink[];
}

/** On each lane of an entry, in a case with no traffic at all. */
const USUAL_LANE_FLOW = 150;
const USUAL_EXIT_SHARE = 0.1;

/** Against 1 for going through, where the case gives no shares. */
const USUAL_TURN_WEIGHT = 0.15;

const MOST_SWEEPS = 300;

const lanesOf = ({ link }: Road): number => ('lanes' in link ? link.lanes.length : link.throughLanes);

/** Linear between the points, and level beyond them. */
function valueAt(points: readonly TimedValue[], seconds: number): number {
  const next = points.findIndex(({ atSeconds }) => atSeconds > seconds);
  if (next <= 0) return points.at(next)?.value ?? 0;
  const [a, b] = [points[next - 1], points[next]];
  return a.value + ((b.value - a.value) * (seconds - a.atSeconds)) / (b.atSeconds - a.atSeconds);
}

function rateOf({ profile, vehiclesPerHour }: EntryDemand, statedAt: number, seconds: number): number {
  if (profile?.kind !== 'counts') return profile ? valueAt(profile.points, seconds) : vehiclesPerHour;
  const { points } = profile;
  const next = points.findIndex(({ atSeconds }) => atSeconds > seconds);
  const at = next < 0 ? points.length - 1 : next;
  return (3600 * points[at].value) / (points[at].atSeconds - (points[at - 1]?.atSeconds ?? statedAt));
}

const pointAt = <Point extends { atSeconds: number }>(
  points: readonly Point[] | undefined,
  seconds: number,
): Point | undefined => points?.findLast(({ atSeconds }) => atSeconds <= seconds) ?? points?.[0];

function usualWeight({ from, turn, to }: Way): number {
  if (!isStreet(from)) return turn === 'through' ? 1 - USUAL_EXIT_SHARE : USUAL_EXIT_SHARE;
  const weight = { through: 1, diagonal: 0.5, uTurn: 0, left: USUAL_TURN_WEIGHT, right: USUAL_TURN_WEIGHT }[
    kindOf(turn)
  ];
  return from.ways.length === 1 ? 1 : weight * lanesOf(to ?? from);
}

/** At `seconds` from the start of the case. */
export function caseDemandAt(roads: Roads, seconds: number): CaseDemand {
  const { periods } = roads.scenario;
  const [entries, rates, sources] = [new ByLink<EntryDemand>(), new ByLink<number>(), new ByLink<number>()];
  const weights = new ByLink<Partial<Period['turns'][number]['shares']>>();
  const driveways = new Map<string, SourceSink>();
  let start = 0;
  for (const period of periods) {
    if (start > seconds) break;
    for (const entry of period.entries) {
      entries.set(entry, entry);
      rates.set(entry, rateOf(entry, start, seconds));
    }
    for (const turns of period.turns) weights.set(turns, (pointAt(turns.profile, seconds) ?? turns).shares);
    for (const exit of period.exits) {
      const { percent } = pointAt(exit.profile, seconds) ?? exit;
      weights.set(exit, { through: 100 - percent, right: percent });
    }
    for (const source of period.sources) {
      const value = Math.round(valueAt(source.flow, seconds));
      if (!isDriveway(source)) sources.set(source, value);
      else
        driveways.set(`${linkKey(source)} ${source.side} ${source.position}`, {
          ...source,
          flow: [{ atSeconds: 0, value }],
        });
    }
    start += period.seconds;
  }

  const hasTraffic = rates.values().some((rate) => rate > 0);
  const shares = new Float64Array(roads.ways.length);
  for (const { link, ways } of roads.all) {
    const stated = ways.map(({ turn }) => weights.get(link)?.[turn] ?? 0);
    const chosen = sum(stated) > 0 ? stated : ways.map(usualWeight);
    ways.forEach(({ index }, at) => (shares[index] = chosen[at] / sum(chosen)));
  }
  const supply = Float64Array.from(roads.all, (road) => {
    if (!road.isEntry) return sources.get(road.link) ?? 0;
    return hasTraffic ? (rates.get(road.link) ?? 0) : USUAL_LANE_FLOW * lanesOf(road);
  });
  for (const driveway of driveways.values()) supply[indexOf(roads, driveway)] += driveway.flow[0].value;
  return { shares, flows: spread(roads, supply, shares), entries, sources, driveways: [...driveways.values()] };
}

export const indexOf = (roads: Roads, link: LinkRef): number => roads.byLink.get(link)!.index;

/** Follows the supply through the shares, until the flows settle. */
function spread({ all, ways }: Roads, supply: Float64Array, shares: Float64Array): Float64Array {
  const flows = new Float64Array(ways.length);
  for (let sweep = 0, change = Infinity; sweep < MOST_SWEEPS && change > 1e-3; sweep++) {
    change = 0;
    for (const road of sweep % 2 === 0 ? all : all.toReversed()) {
      const arriving = road.feeders.reduce((total, { index }) => total + flows[index], supply[road.index]);
      for (const { index } of road.ways) {
        const flow = Math.max(0, arriving) * shares[index];
        change = Math.max(change, Math.abs(flow - flows[index]));
        flows[index] = flow;
      }
    }
  }
  return flows;
}

import type { Road } from '@corsim/geometry';
import type { TurnName } from '@corsim/scenario';
import { linkKey, TURNS } from '@corsim/scenario/internal';
import { levelOf, type Level } from '../levels.js';
import {
  approachDelay,
  mapValues,
  movementDelay,
  NETWORK_MEASURES,
  networkMeasure,
  perVehicle,
  travelTimeOf,
  volumeOf,
} from '../measures.js';
import type { Delay, NetworkMeasure } from '../measures.js';
import { type Approach, type Intersection, turnsOf, isGradedWhole } from '../site/intersections.js';
import { placeOf, type Place, type Site } from '../site/site.js';
import type { Span } from '../span.js';
import { spansOf, type Surveyed } from '../surveyed.js';
import { allowForMany, asPrinted, independentDifference, pairedDifference, type Difference } from './difference.js';
import { facilityGauges, type FacilityGauge, type FacilityMeasure } from './facilities.js';

export interface Changes {
  /** s/veh: control delay per vehicle served, or for a link its travel time, or for an entry the wait. */
  time: Difference;
  /** veh/h served. */
  volume: Difference;
}

/** The one rule by which a link or a movement is counted as changed. One that changes only weakly is not. */
export const hasChanged = ({ time, volume }: Changes): boolean => time.isFirm || volume.isFirm;

/** How one alternative differs from the base. */
export interface Contrast {
  /** By delay per vehicle. It is `mixed` if the travel time, the delay per person or the vehicles left waiting say the opposite. */
  verdict: 'better' | 'worse' | 'mixed' | 'undecided';
  network: Record<NetworkMeasure, Difference>;
  intersections: (Changes & { node: number; name?: string; baseLevel?: Level; level?: Level })[];
  links: (Changes & Place & { isEntry: boolean })[];
  movements: (Changes & Place & { movement: TurnName })[];
  /** Person delay, transit routes, tolls, driveways and crosswalks, if either case has some. One that a case lacks is NaN there. */
  facilities?: (FacilityMeasure & { difference: Difference })[];
  /** Links that only one of the two has. They count in the network's measures. */
  added: Place[];
  removed: Place[];
}

/** @param perPerson Everyone's delay per person, in a case with transit. */
export function verdictOf(
  { delayPerVehicle, timePerVehicle, leftWaiting }: Contrast['network'],
  perPerson?: Difference,
): Contrast['verdict'] {
  const signOf = ({ isSignificant, change }: Difference): number => (isSignificant ? Math.sign(change) : 0);
  const sign = signOf(delayPerVehicle) || signOf(timePerVehicle);
  if (sign === 0) return 'undecided';
  if (perPerson && signOf(perPerson) === -sign) return 'mixed';
  if (signOf(timePerVehicle) === -sign || (sign < 0 && signOf(leftWaiting) > 0 && leftWaiting.change >= 1))
    return 'mixed';
  return sign < 0 ? 'better' : 'worse';
}

/** The things that both cases have, as pairs. */
function shared<Item>(base: Item[], other: Item[], key: (item: Item) => unknown): [Item, Item][] {
  const byKey = new Map(base.map((item) => [key(item), item]));
  return other.flatMap((item): [Item, Item][] => (byKey.has(key(item)) ? [[byKey.get(key(item))!, item]] : []));
}

/** With the links of uncontrolled nodes, where a turn may also have to wait. */
function approachesOf({ links, intersections }: Site): Pick<Approach, 'road' | 'upstream'>[] {
  const controlled = new Map(intersections.flatMap(({ approaches }) => approaches).map((each) => [each.road, each]));
  return links
    .filter(({ model, kind }) => model === 'street' && kind === 'link')
    .map((road) => controlled.get(road) ?? { road, upstream: [] });
}

function levelAt({ control }: Intersection, delay: number): Level | undefined {
  return !isGradedWhole(control) ? undefined : levelOf(control === 'signal' ? 'signal' : 'sign', delay);
}

/** Those of either case, each with its twin if the other has one. */
function pairedGauges(...sites: [Site, Site]): [FacilityGauge | undefined, FacilityGauge | undefined][] {
  const hasTransit = sites.some(({ scenario }) => scenario.transit.routes.some(({ fleet }) => fleet === undefined));
  const [before, after] = sites.map(
    (site) => new Map(facilityGauges(site, hasTransit).map((gauge) => [`${gauge.subject} ${gauge.title}`, gauge])),
  );
  return [...new Set([...before.keys(), ...after.keys()])].map((key) => [before.get(key), after.get(key)]);
}

export function contrast(base: Surveyed, other: Surveyed, isIndependent: boolean): Contrast {
  const test = isIndependent ? independentDifference : pairedDifference;
  const [before, after] = [spansOf(base), spansOf(other)];
  const differenceOf = <Item>(
    [a, b]: [Item, Item],
    measure: (span: Span, item: Item) => number,
    digits = 1,
  ): Difference =>
    asPrinted(
      test(
        before.map((span) => measure(span, a)),
        after.map((span) => measure(span, b)),
      ),
      digits,
    );
  const delaysOf = <Item>(pair: [Item, Item], delayIn: (span: Span, item: Item) => Delay): Changes => ({
    time: differenceOf(pair, (span, item) => perVehicle(delayIn(span, item))),
    volume: differenceOf(pair, (span, item) => span.hourly(delayIn(span, item).trips), 0),
  });

  const intersections = shared(base.site.intersections, other.site.intersections, ({ node }) => node).map((pair) => {
    const { time, volume } = delaysOf(pair, (span, { approaches }) => approachDelay(span, approaches));
    return {
      node: pair[0].node,
      ...(pair[1].name && { name: pair[1].name }),
      time,
      volume,
      baseLevel: levelAt(pair[0], time.base),
      level: levelAt(pair[1], time.alternative),
    };
  });
  const links = shared(base.site.links, other.site.links, linkKey).map((pair) => ({
    ...placeOf(other.site, pair[1]),
    isEntry: pair[1].kind === 'entry',
    time: differenceOf(pair, travelTimeOf),
    volume: differenceOf(pair, volumeOf, 0),
  }));
  const movements = shared(approachesOf(base.site), approachesOf(other.site), ({ road }) => linkKey(road))
    .filter(
      (pair) =>
        pair.some(({ road }) => road.outs.length > 1) ||
        intersections.some(({ node }) => node === pair[0].road.downNode),
    )
    .flatMap((pair) =>
      TURNS.filter((turn) => pair.some(({ road }) => turnsOf(road).includes(turn))).map((movement) => ({
        ...placeOf(other.site, pair[1].road),
        movement,
        ...delaysOf(pair, (span, approach) => movementDelay(span, approach, movement)),
      })),
    )
    .filter(({ time }) => !Number.isNaN(time.base) || !Number.isNaN(time.alternative));
  for (const family of [intersections, links, movements]) {
    for (const measure of ['time', 'volume'] as const) allowForMany(family.map((changes) => changes[measure]));
  }

  const network = mapValues(NETWORK_MEASURES, (name) =>
    differenceOf([name, name], networkMeasure, NETWORK_MEASURES[name].digits),
  );
  const facilities = pairedGauges(base.site, other.site).map((pair) => {
    const { read, ...measure } = (pair[0] ?? pair[1])!;
    return { ...measure, difference: differenceOf(pair, (span, gauge) => gauge?.read(span) ?? NaN) };
  });
  allowForMany(facilities.map(({ difference }) => difference));
  const common = new Set(links.map(linkKey));
  const onlyIn = (site: Site): Place[] =>
    site.links.filter((road: Road) => !common.has(linkKey(road))).map((road) => placeOf(site, road));
  return {
    verdict: verdictOf(network, facilities.find(({ kind }) => kind === 'persons')?.difference),
    network,
    intersections,
    links,
    movements,
    ...(facilities.length > 0 && { facilities }),
    added: onlyIn(other.site),
    removed: onlyIn(base.site),
  };
}

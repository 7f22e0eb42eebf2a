// A period lists only what changes at its start, so what holds in one may have been given in any before it.
import type { Edit, LinkRef } from '@corsim/scenario';
import { isSameLink } from '@corsim/scenario/internal';
import { isObject } from '@corsim/scenario/internal/formats';
import { timesOf } from '@corsim/scenario/internal/forms';
import { inside, itemsOf, type Members, membersOf, type Spot, spotAt } from '../spots/spot.js';

/** The members that say which item a later one replaces. */
const KEYS = [
  'upNode',
  'downNode',
  'node',
  'leg',
  'station',
  'route',
  'vehicleType',
  'interchange',
  'origin',
  'destination',
];
const DRIVEWAY_KEYS = ['upNode', 'downNode', 'side', 'position'];

const keysOf = (list: string): string[] => (list === 'sources' ? DRIVEWAY_KEYS : KEYS);

export const identityOf = (list: string, item: object): string =>
  JSON.stringify(keysOf(list).map((key) => (item as Members)[key]));

export interface Point extends Members {
  atSeconds: number;
}

/** Those of its profile, if it has one. */
export function pointsOf(item: object): Point[] | undefined {
  const { profile, flow } = item as Members;
  return ((isObject(profile) ? profile['points'] : profile) ?? flow) as Point[] | undefined;
}

/** An item as it stands at `start`, in a later period than its own, which began at `ownStart`. A profile has run its course. */
export function carried(item: Members, ownStart: number, start: number): Members {
  const points = pointsOf(item);
  const { profile, ...rest } = item;
  if (!points?.length) return rest;
  const { atSeconds, value, ...last } = points.at(-1)!;
  if (!profile) return { ...rest, flow: [{ atSeconds: start, value }] };
  if (!isObject(profile)) return { ...rest, ...last };
  const counted = Math.max(1, atSeconds - (points.at(-2)?.atSeconds ?? ownStart));
  return {
    ...rest,
    vehiclesPerHour: profile['kind'] === 'counts' ? Math.round((3600 * Number(value)) / counted) : value,
  };
}

/** An item that holds in a period. */
export interface Held {
  spot: Spot;
  /** The periods that give it, in order. */
  givenIn: number[];
}

const listIn = (root: Spot, period: number, list: string): Spot => spotAt(root, ['periods', period, list])!;

/** Stands for an item that a period does not list, and adds it there when it is changed. */
function unlisted(
  root: Spot,
  period: number,
  list: string,
  given: Members,
  completed: unknown,
  before: Edit[] = [],
): Spot {
  const holder = listIn(root, period, list);
  const selector = Object.fromEntries(
    keysOf(list).flatMap((key) => (key in given || list === 'sources' ? [[key, given[key] ?? 0]] : [])),
  );
  const spot = inside(holder, holder.schema.items!, -1, given, completed, selector);
  return { ...spot, prelude: [...before, { kind: 'add', path: holder.path, value: given }] };
}

/** The items of a period's list that pass a test, and those of earlier periods that still hold. */
export function heldIn(root: Spot, period: number, list: string, test: (item: Members) => boolean): Held[] {
  const times = timesOf(root.within.scenario.periods);
  const found = new Map<string, { period: number; spot: Spot }[]>();
  for (const [place, { [list]: items = [] }] of (
    root.within.scenario.periods as unknown as Record<string, Members[]>[]
  ).entries()) {
    if (!items.some(test)) continue;
    for (const spot of itemsOf(listIn(root, place, list)).filter((each) => test(membersOf(each)))) {
      const identity = identityOf(list, membersOf(spot));
      found.set(identity, [...(found.get(identity) ?? []), { period: place, spot }]);
    }
  }
  return [...found.values()].flatMap((statements) => {
    const givenIn = statements.map((each) => each.period);
    const last = statements.findLast((each) => each.period <= period);
    if (!last || last.period === period) return last ? { spot: last.spot, givenIn } : [];
    const at = (place: number, item: unknown): Members =>
      carried(item as Members, times[last.period].start, times[place].start);
    const given = last.spot.given ?? last.spot.completed;
    // A flow ramps across the periods that do not give it, so those before this one are first held level.
    const wouldRamp = list === 'entries' && last.period < period - 1 && last === statements.at(-1);
    const level: Edit[] = wouldRamp
      ? [{ kind: 'add', path: ['periods', period - 1, list], value: at(period - 1, given) }]
      : [];
    const spot = unlisted(root, period, list, at(period, given), at(period, last.spot.completed), level);
    return { spot: { ...spot, at: last.spot.at }, givenIn };
  });
}

/** A link's item, such as its entry flow. If it has none yet, one that is made when it is first changed. */
export function heldOn(root: Spot, period: number, list: string, link: LinkRef): Held {
  const { upNode, downNode } = link;
  const [held] = heldIn(root, period, list, (item) => isSameLink(item as unknown as LinkRef, link));
  return held ?? { spot: unlisted(root, period, list, { upNode, downNode }, undefined), givenIn: [] };
}

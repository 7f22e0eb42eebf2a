// What the controls of a form do.
import type { Edit, LinkRef } from '@corsim/scenario';
import { copyOf, linkRef } from '@corsim/scenario/internal';
import { isObject } from '@corsim/scenario/internal/formats';
import { joined, type Outcome, outcomeOf } from '../../working/outcome.js';
import { itemsOf, memberOf, type Members, nounOf, type Spot, trailOf, valueOf } from '../spots/spot.js';
import { nextItemOf, startOf, unusedAt } from '../spots/starting.js';
import { consequencesOfAdding, consequencesOfRemoving, consequencesOfSetting } from './consequences.js';
import { isSameSite } from './references.js';
import type { Change } from './rewrite.js';
import { typeTraffic } from './traffic.js';

/** An undefined value leaves the member out. */
function setMembers(holder: Spot, members: Members): Outcome {
  const own = Object.entries(members).flatMap(([name, value]): Edit[] => {
    const path = [...holder.path, name];
    if (value !== undefined) return [{ kind: 'set', path, value }];
    return isObject(holder.given) && name in holder.given ? [{ kind: 'remove', path }] : [];
  });
  const { edits, remarks } = consequencesOfSetting(holder, members);
  // A driveway that an earlier period gave is moved there, and not given again.
  const isMovedEarlier = trailOf(holder) === 'periods.sources' && holder.prelude.length > 0 && edits.length > 0;
  if (own.length === 0) return outcomeOf([]);
  return { edits: isMovedEarlier ? edits : [...holder.prelude, ...own, ...edits], remarks };
}

/** Gives each spot the same value or, with none, its default. */
export function setValue(spots: readonly Spot[], value: unknown): Change {
  const set = (spot: Spot): Outcome =>
    typeof spot.name === 'string'
      ? setMembers(spot.parent!, { [spot.name]: value })
      : outcomeOf([...spot.prelude, { kind: 'set', path: spot.path, value }]);
  return {
    label: `${value === undefined ? 'Reset' : 'Change'} ${nounOf(spots[0])}`,
    ...(typeTraffic(spots, value) ?? joined(...spots.map(set))),
  };
}

export const moveToLink = (item: Spot, link: LinkRef): Change => ({
  label: `Move ${nounOf(item)}`,
  ...setMembers(item, { ...linkRef(link) }),
});

/** Gives an absent object a first value. */
export const addMember = (spots: readonly Spot[]): Change => ({
  label: `Add ${nounOf(spots[0])}`,
  edits: spots
    .filter((spot) => valueOf(spot) === undefined)
    .flatMap((spot) => [...spot.prelude, { kind: 'set', path: spot.path, value: startOf(spot) } as Edit]),
});

export function addValue(list: Spot, value: unknown): { label: string; edits: Edit[] } {
  const others = isObject(value) ? consequencesOfAdding(list, value) : [];
  return {
    label: `Add ${nounOf(nextItemOf(list))}`,
    edits: [...list.prelude, { kind: 'add', path: list.path, value }, ...others],
  };
}

export function addItem(list: Spot, link?: LinkRef): Change {
  if (valueOf(list) === undefined && (list.schema.minItems ?? 0) > 1) return addMember([list]);
  if (trailOf(list) !== 'periods.meters.detectors')
    return addValue(list, startOf(nextItemOf(list), link && linkRef(link)));
  const read = itemsOf(list).map(valueOf) as Parameters<typeof isSameSite>[0][];
  const unread = list.within.scenario.freeways.detectors.find(
    (each) =>
      (!link || isSameSite(each, { ...each, ...linkRef(link) })) && !read.some((site) => isSameSite(site, each)),
  );
  if (!unread)
    return { refusal: 'That link has no detector that the meter does not read. Click the link, and add one.' };
  return addValue(list, { ...linkRef(unread), lane: unread.lane, position: unread.position });
}

/** The copy has a number or a name of its own. */
export function duplicateItem(item: Spot): Change {
  const copy = copyOf(item.given ?? item.completed);
  for (const key of ['id', 'name']) {
    const member = isObject(copy) && item.schema.required?.includes(key) && memberOf(item, key);
    if (!member || member.schema.refersTo) continue;
    copy[key] = unusedAt(member, (key === 'id' ? (member.schema.example ?? 1) : copy[key]) as string | number);
  }
  // A type that kept its share of a fleet would take the total past 100.
  if (isObject(copy)) for (const name of ['fleetPercents', 'counterpart']) delete copy[name];
  return { ...addValue(item.parent!, copy), label: `Duplicate ${nounOf(item)}` };
}

export function removeItem(item: Spot): Change {
  const label = `Remove ${nounOf(item)}`;
  const { edits, remarks } = consequencesOfRemoving(item);
  // An optional list that is empty may mean something else than one that is absent, or not be allowed.
  const list = item.parent!;
  const isEmptied = itemsOf(list).length === list.schema.minItems && list.given !== undefined;
  return {
    label,
    edits: [...item.prelude, ...edits, { kind: 'remove', path: isEmptied ? list.path : item.path }],
    remarks,
  };
}

/** One place towards the end of its list, or towards the start. */
export function moveItem(item: Spot, by: -1 | 1): Change {
  const list = item.parent!;
  const items = copyOf(valueOf(list)) as unknown[];
  const place = Number(item.name);
  items.splice(place + by, 0, ...items.splice(place, 1));
  return { label: `Move ${nounOf(item)}`, edits: [...list.prelude, { kind: 'set', path: list.path, value: items }] };
}

export const removeMember = (spots: readonly Spot[]): Change => ({
  ...setValue(spots, undefined),
  label: `Remove ${nounOf(spots[0])}`,
});

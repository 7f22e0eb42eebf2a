// What a new item or member holds at first: the least that fits the schema, and names things that exist.
import type { LinkRef } from '@corsim/scenario';
import { copyOf, reverseOf } from '@corsim/scenario/internal';
import { isObject } from '@corsim/scenario/internal/formats';
import { type MemberSchema, timesOf } from '@corsim/scenario/internal/forms';
import { choicesOf, linksOfSort } from './choices.js';
import { isStreet, roadsOf } from './roads.js';
import { toExit } from './routes.js';
import { inside, memberOf, type Members, namesLink, periodOf, type Spot, valueOf } from './spot.js';

/** Between one point of a profile and the next. */
const POINT_SECONDS = 300;

const listAt = (spot: Spot | undefined): unknown[] => {
  const value = spot && (spot.completed ?? spot.given);
  return Array.isArray(value) ? value : [];
};

/** What the other items of its list have in the same place. */
function siblingsOf(spot: Spot): unknown[] {
  if (typeof spot.name === 'number') return listAt(spot.parent);
  return listAt(spot.parent?.parent).map((item) => (isObject(item) ? item[spot.name] : undefined));
}

/** A number or a name that no other item of its list has. */
export function unusedAt(spot: Spot, first: string | number): string | number {
  const taken = new Set(siblingsOf(spot));
  const nth = (count: number): string | number =>
    typeof first === 'number' ? first + count : count === 0 ? first : `${first} ${count + 1}`;
  let count = 0;
  while (taken.has(nth(count))) count++;
  return typeof first === 'number' ? Math.min(first + count, spot.schema.maximum ?? Infinity) : nth(count);
}

function firstPath(spot: Spot): number[] {
  const { scenario } = spot.within;
  const roads = roadsOf(scenario);
  if (spot.schema.refersTo === 'routePath') {
    const entries = linksOfSort(scenario, 'entry');
    const entry = entries.find((link) => isStreet(roads.get(link)!)) ?? entries[0];
    return entry ? toExit(scenario, [entry.upNode, entry.downNode]) : [];
  }
  const street = scenario.streets.links.find((link) => roads.get(reverseOf(link)));
  return street ? [street.upNode, street.downNode] : [1, 2];
}

function firstNumber(spot: Spot): number {
  const { minimum = 0, exclusiveMinimum, maximum = Infinity, usual } = spot.schema;
  if (spot.name === 'atSeconds') {
    const last = siblingsOf(spot).at(-1);
    const { start } = timesOf(spot.within.scenario.periods)[periodOf(spot) ?? 0];
    return typeof last === 'number' ? last + POINT_SECONDS : start;
  }
  return Math.min(maximum, Math.max(0, minimum, usual?.[0] ?? 0, exclusiveMinimum === undefined ? 0 : 1));
}

/** `members` are those that are already settled, such as its link. */
function firstObject(spot: Spot, members: Members): Members {
  const { properties = {}, required = [], links } = spot.schema;
  const link = namesLink(spot.schema) && (linksOfSort(spot.within.scenario, links)[0] ?? { upNode: 1, downNode: 2 });
  const value: Members = { ...link, ...members };
  for (const name of Object.keys(properties).filter((each) => required.includes(each))) {
    value[name] ??= startOf(memberOf({ ...spot, given: value, completed: undefined }, name));
  }
  return value;
}

/** An item that is not yet in its list. */
export const nextItemOf = (list: Spot): Spot =>
  inside(list, list.schema.items!, listAt(list).length, undefined, undefined);

export function startOf(spot: Spot, members: Members | LinkRef = {}): unknown {
  const { schema, name } = spot;
  const example = spot.union?.example ?? schema.example;
  if (name === 'id' || name === 'name') {
    if (!schema.refersTo) return unusedAt(spot, (example as string | number | undefined) ?? (name === 'id' ? 1 : ''));
  }
  if (example !== undefined) return copyOf(example);
  if (schema.type === 'object') return firstObject(spot, { ...members });
  if (schema.type === 'array') {
    if (schema.refersTo) return firstPath(spot);
    const items: unknown[] = [];
    const list = { ...spot, given: items, completed: items };
    const canName = !schema.items!.refersTo || choicesOf(spot).values.length > 0;
    while (items.length < (schema.minItems ?? Number(canName))) items.push(startOf(nextItemOf(list)));
    return items;
  }
  if (schema.const !== undefined) return schema.const;
  if (schema.options || schema.refersTo) {
    const [{ values }, taken] = [choicesOf(spot), siblingsOf(spot)];
    const isKey = schema.refersTo !== undefined || typeof name === 'number';
    return (isKey ? values.find((value) => !taken.includes(value)) : undefined) ?? values[0] ?? schema.minimum ?? '';
  }
  if (schema.type === 'string') return schema.pattern ? '00:00' : '';
  return schema.type === 'boolean' ? false : firstNumber(spot);
}

/** The value of a union as another of its alternatives. It keeps what the two have in common. */
export function startAs(spot: Spot, variant: MemberSchema): unknown {
  const value = valueOf(spot);
  const fresh = { ...spot, schema: variant, union: undefined, given: undefined, completed: undefined };
  if (variant.type === 'integer') {
    const counts = listAt(spot).map((item) => Number((item as Members)['count'] ?? 1));
    return Math.min(
      variant.maximum ?? Infinity,
      Math.max(
        1,
        counts.reduce((total, each) => total + each, 0),
      ),
    );
  }
  if (variant.type === 'object')
    return startOf(fresh, isObject(value) && 'node' in value ? { node: value['node'] } : {});
  if (Array.isArray(spot.completed)) return copyOf(spot.completed);
  // Only booths are a number that completing does not spell out.
  const payments = variant.items?.properties?.['takes']?.items?.options?.map(([payment]) => payment);
  return payments ? [{ count: value, takes: payments }] : startOf(fresh);
}

// What a closed item says of itself.
import type { Units } from '@corsim/outproc';
import type { Scenario } from '@corsim/scenario';
import { isEqual, isObject } from '@corsim/scenario/internal/formats';
import type { MemberSchema } from '@corsim/scenario/internal/forms';
import { approachName, linkName, nodeName } from '../../fields/names.js';
import { formatQuantity } from '../../fields/quantity.js';
import { choicesOf, type Value } from './choices.js';
import { defaultOf } from './defaults.js';
import { isLink, memberOf, membersOf, namesLink, nounOf, type Spot, valueOf } from './spot.js';

const MOST_FACTS = 3;

export const isChosen = ({ options, refersTo, type }: MemberSchema): boolean =>
  type !== 'array' && Boolean(options ?? refersTo);

/** A value as it is read, with its unit or by its name. */
export function textAt(spot: Spot, value: unknown, units: Units): string {
  const { schema } = spot;
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (Array.isArray(value)) {
    const { items } = schema;
    return items && isChosen(items) ? value.map(choicesOf(spot).nameOf).join(', ') : '';
  }
  if (isChosen(schema)) return choicesOf(spot).nameOf(value as Value);
  if (typeof value === 'number') return schema.unit ? formatQuantity(value, schema.unit, units) : String(value);
  return isObject(value) ? '' : String(value);
}

/** The member by which an item is known, if it has no link. */
function keyOf(item: Spot): string | undefined {
  const { properties = {}, required = [] } = item.schema;
  return Object.keys(properties).find(
    (name) => required.includes(name) && isChosen(properties[name]) && properties[name].refersTo,
  );
}

/** Such as `Route 4` or `Main St eastbound, 1st Ave to 2nd Ave`. */
export function headingOf(item: Spot): string {
  const { scenario } = item.within;
  const members = membersOf(item);
  const title = (item.union ?? item.schema).title;
  const key = keyOf(item);
  if (typeof members['name'] === 'string' && members['name'] && item.parent?.name !== 'links') return members['name'];
  if (namesLink(item.schema) && isLink(members)) return linkName(scenario, members);
  if (key && key !== 'lane') return textAt(memberOf(item, key), members[key], 'us');
  return `${title} ${members['id'] ?? Number(item.name) + 1}`;
}

/** A route is known by the roads on which it comes and goes, and a median by the nodes at its ends. */
function endsText(scenario: Scenario, nodes: readonly number[], isRoute: boolean): string {
  const roadAt = (place: number): string =>
    approachName(scenario, { upNode: nodes[place], downNode: nodes[place + 1] });
  const ends = isRoute
    ? [0, nodes.length - 2].map(roadAt)
    : [nodes[0], nodes[nodes.length - 1]].map((node) => nodeName(scenario, node));
  return [...new Set(ends)].join(' to ');
}

/** Its first few values, such as `Radar · lane 2 · position 500 ft`. */
export function factsOf(item: Spot, units: Units): string {
  const { properties = {} } = item.schema;
  const members = membersOf(item);
  const nodes = members['nodes'];
  const ends = Array.isArray(nodes) && nodes.length > 1 ? (nodes as number[]) : undefined;
  const facts: string[] = [];
  if (item.union && members['kind']) facts.push(item.schema.title);
  if (ends) facts.push(endsText(item.within.scenario, ends, properties['nodes'].refersTo === 'routePath'));
  for (const name of Object.keys(properties)) {
    if (facts.length >= MOST_FACTS) break;
    if (['upNode', 'downNode', 'id', 'name', 'nodes'].includes(name) || (name === keyOf(item) && name !== 'lane'))
      continue;
    const member = memberOf(item, name);
    const value = valueOf(member);
    if (member.schema.const !== undefined || !value || value === true || isEqual(value, defaultOf(member))) continue;
    const text = member.union && isObject(value) ? member.schema.title : textAt(member, value, units);
    const isPlain = member.union ? isObject(value) : typeof value === 'string' || member.schema.options !== undefined;
    if (text) facts.push(isPlain ? text : `${nounOf(member)} ${text}`);
  }
  return facts.join(' · ');
}

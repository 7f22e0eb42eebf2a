// A place in a case, with what the schema says of it. A form is a walk from one spot to those inside it.
import type { Edit, EditStep, LinkRef } from '@corsim/scenario';
import { pathText } from '@corsim/scenario/internal';
import { isObject } from '@corsim/scenario/internal/formats';
import { FORM_SCHEMA, type MemberSchema } from '@corsim/scenario/internal/forms';
import type { Working } from '../../state.js';

export type Members = Record<string, unknown>;

export interface Spot {
  within: Working;
  /** Of a union, the alternative that the value has. */
  schema: MemberSchema;
  union?: MemberSchema;
  parent?: Spot;
  /** In its parent. */
  name: string | number;
  path: readonly EditStep[];
  /** The path that messages give. */
  at: string;
  /** As the input has it, and with the defaults. */
  given: unknown;
  completed: unknown;
  /** What must be done before it is changed: an item that holds from an earlier period is first written into this one. */
  prelude: readonly Edit[];
}

export const isLink = (value: unknown): value is LinkRef & Members =>
  isObject(value) && typeof value['upNode'] === 'number' && typeof value['downNode'] === 'number';

/** Whether the schema's objects name a link. */
export const namesLink = ({ required = [] }: MemberSchema): boolean =>
  required.includes('upNode') && required.includes('downNode');

/** What is shown. A check may have adjusted the completed value, so the one that was given comes first. */
export const valueOf = ({ given, completed }: Spot): unknown =>
  isObject(given) ? (completed ?? given) : (given ?? completed);

export const membersOf = (spot: Spot): Members => {
  const value = valueOf(spot);
  return isObject(value) ? value : {};
};

export const isRequired = ({ parent, name }: Spot): boolean =>
  typeof name === 'number' || !parent || (parent.schema.required?.includes(name) ?? false);

/** Such as `periods.entries.profile`: the path without its places in lists. */
export const trailOf = ({ path }: Spot): string => path.filter((step) => typeof step === 'string').join('.');

export const kindOf = (schema: MemberSchema): unknown => schema.properties?.['kind']?.const;

function variantOf({ anyOf = [] }: MemberSchema, value: unknown): MemberSchema {
  const fits = (each: MemberSchema): boolean =>
    isObject(value) ? kindOf(each) === value['kind'] : (each.type === 'array') === Array.isArray(value);
  return anyOf.find(fits) ?? anyOf[0];
}

export function inside(
  parent: Spot,
  declared: MemberSchema,
  name: string | number,
  given: unknown,
  completed: unknown,
  step: EditStep = name,
): Spot {
  const union = declared.anyOf && declared;
  return {
    within: parent.within,
    schema: union ? variantOf(union, given ?? completed) : declared,
    union,
    parent,
    name,
    path: [...parent.path, step],
    at: typeof name === 'number' ? `${parent.at}[${name}]` : `${parent.at}${parent.at && '.'}${name}`,
    given,
    completed,
    prelude: parent.prelude,
  };
}

export const rootOf = (within: Working): Spot => ({
  within,
  schema: FORM_SCHEMA,
  name: '',
  path: [],
  at: pathText([]),
  given: within.input,
  completed: within.scenario,
  prelude: [],
});

export function memberOf(spot: Spot, name: string): Spot {
  const [given, completed] = [spot.given, spot.completed].map((holder) =>
    isObject(holder) ? holder[name] : undefined,
  );
  return inside(spot, spot.schema.properties![name], name, given, completed);
}

/** The members that pick an item out of a list to which the defaults may add. */
function selectorOf(item: unknown): Members | undefined {
  if (!isObject(item)) return undefined;
  const names = [['id'], ['node'], ['upNode', 'downNode'], ['upNode']].find((each) =>
    each.every((name) => name in item),
  );
  return names && Object.fromEntries(names.map((name) => [name, item[name]]));
}

const fits = (item: unknown, selector: object): boolean =>
  isObject(item) && Object.entries(selector).every(([name, value]) => (item[name] ?? 0) === value);

const listsOf = (list: Spot): unknown[][] =>
  [list.given, list.completed].map((each) => (Array.isArray(each) ? each : []));

function givenItem(list: Spot, place: number): Spot {
  const [given, completed] = listsOf(list);
  const item = given[place];
  // Completing sorts the lists whose items have numbers.
  const selector = isObject(item) && 'id' in item && { id: item['id'] };
  const twin =
    !selector || fits(completed[place], selector) ? completed[place] : completed.find((each) => fits(each, selector));
  return inside(list, list.schema.items!, place, item, twin);
}

/** The items that were given, and then those that the defaults add. */
export function itemsOf(list: Spot): Spot[] {
  const [given, completed] = listsOf(list);
  const items = given.map((_, place) => givenItem(list, place));
  const paired = new Set(items.map((item) => item.completed));
  const added = given.length === 0 ? completed : completed.filter((item) => isObject(item) && !paired.has(item));
  return [
    ...items,
    ...added.map((item, place) =>
      inside(list, list.schema.items!, given.length + place, undefined, item, selectorOf(item) ?? place),
    ),
  ];
}

/** Whether the defaults put it in its list, so that it cannot be taken out. */
export const isBuiltIn = ({ given, path }: Spot): boolean => given === undefined && typeof path.at(-1) === 'object';

/** By the steps of an edit's path. Undefined if they lead to no member of the schema, or to no item. */
export function spotAt(from: Spot, path: readonly EditStep[]): Spot | undefined {
  return path.reduce<Spot | undefined>((spot, step) => {
    if (!spot) return undefined;
    if (typeof step === 'string') return spot.schema.properties?.[step] ? memberOf(spot, step) : undefined;
    if (spot.schema.items && typeof step === 'number' && step in listsOf(spot)[0]) return givenItem(spot, step);
    const items = spot.schema.items ? itemsOf(spot) : [];
    return typeof step === 'number' ? items[step] : items.find((item) => fits(valueOf(item), step));
  }, from);
}

/** Itself and what holds it, innermost first. */
export const lineageOf = (spot: Spot): Spot[] => [spot, ...(spot.parent ? lineageOf(spot.parent) : [])];

/** The period that it lies in, if any. */
export const periodOf = ({ path }: Spot): number | undefined =>
  path[0] === 'periods' && typeof path[1] === 'number' ? path[1] : undefined;

/** Its title, for the middle of a sentence. */
export const nounOf = ({ union, schema }: Spot): string =>
  (union ?? schema).title.replace(/^[A-Z](?![A-Z-])/, (letter) => letter.toLowerCase());

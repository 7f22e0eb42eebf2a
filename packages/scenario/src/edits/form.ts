// Edits may come from a file, where no type has checked them.
import { listed } from '../diagnostics/wording.js';
import { TURNS } from '../network/turns.js';
import { EditFault, type Holder, isHolder, isObject } from './draft.js';
import type { Edit } from './edit.js';

/** Throws unless the value of the member `name` has the form. */
type Form = (value: unknown, name: string) => void;

const mustBe =
  (wanted: string, holds: (value: unknown) => boolean): Form =>
  (value, name) => {
    if (!holds(value)) throw new EditFault(`"${name}" must be ${wanted}.`);
  };

const optional =
  (form: Form): Form =>
  (value, name) =>
    value === undefined ? undefined : form(value, name);

const listOf =
  (form: Form, least = 1): Form =>
  (value, name) => {
    if (!Array.isArray(value) || value.length < least)
      throw new EditFault(`"${name}" must be a list${least > 0 ? ` of ${least} or more` : ''}.`);
    value.forEach((item, place) => form(item, `${name}[${place}]`));
  };

const oneOrList =
  (one: Form, list: Form): Form =>
  (value, name) =>
    (Array.isArray(value) ? list : one)(value, name);

const objectOf =
  (members: Record<string, Form>): Form =>
  (value, name) => {
    const names = Object.keys(members);
    if (!isObject(value)) throw new EditFault(`"${name}" must be an object, with ${listed(names)}.`);
    const stray = Object.keys(value).find((each) => !names.includes(each));
    const holder = name ? `"${name}"` : 'this kind of edit';
    if (stray !== undefined)
      throw new EditFault(`"${stray}" is not a member of ${holder}, which has ${listed(names)}.`);
    for (const each of names) members[each](value[each], name ? `${name}.${each}` : each);
  };

const within = (least: number, most: number): Form =>
  mustBe(`a number from ${least} to ${most}`, (value) => typeof value === 'number' && value >= least && value <= most);

const whole = (least: number, most = Infinity): Form =>
  mustBe(
    `a whole number from ${least}${most < Infinity ? ` to ${most}` : ''}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  );

const oneOf = (words: readonly string[]): Form =>
  mustBe(listed(words, 'or'), (value) => words.includes(value as string));

/** Several times the depth of a scenario. */
const MOST_STEPS = 50;

/** In a function, so that a bundler can leave it out of a program that makes no edits. */
function membersByKind(): Record<Edit['kind'], Record<string, Form>> {
  const path = mustBe(
    'a list of names, places and the members of items',
    (steps) =>
      Array.isArray(steps) &&
      steps.length > 0 &&
      steps.length <= MOST_STEPS &&
      steps.every((step) => typeof step === 'string' || Number.isInteger(step) || isObject(step)),
  );
  const value = mustBe(
    'given, and a finite number if it is one',
    (given) => given !== undefined && (typeof given !== 'number' || Number.isFinite(given)),
  );
  const link = mustBe(
    'an upNode and a downNode',
    (given) => isHolder(given) && [given['upNode'], given['downNode']].every(Number.isInteger),
  );
  const [flow, seconds, feet] = [within(0, 100_000), within(1, 3600), within(1, 100_000)];
  const movements = listOf(oneOf(TURNS), 0);

  const siteTrips = objectOf({
    vehiclesPerHour: oneOrList(flow, listOf(flow)),
    paths: listOf(
      objectOf({
        nodes: listOf(whole(1), 2),
        percent: optional(within(0, 100)),
        side: optional(oneOf(['left', 'right'])),
        position: optional(feet),
      }),
    ),
  });

  const pocket: Form = (given, name) => {
    if (given === undefined || given === 'none') return;
    mustBe('"none", or an object such as { "length": 200 }', isObject)(given, name);
    objectOf({ lanes: optional(whole(1, 3)), length: optional(feet), movements: optional(movements) })(given, name);
  };

  return {
    set: { path, value },
    add: { path, value },
    remove: { path },
    removeLink: { link },
    setControl: {
      control: mustBe('a sign or signal with its node', (given) => isHolder(given) && Number.isInteger(given['node'])),
      period: optional(
        mustBe('a whole number from 0, or "all"', (given) => given === 'all' || Number.isInteger(given)),
      ),
    },
    growth: {
      factor: optional(within(0, 100)),
      percentPerYear: optional(within(-50, 50)),
      years: optional(within(0, 100)),
      entries: optional(listOf(link)),
    },
    trips: { in: optional(siteTrips), out: optional(siteTrips) },
    lanes: {
      link,
      lanes: optional(oneOrList(whole(1, 7), listOf(movements))),
      leftPocket: pocket,
      rightPocket: pocket,
    },
    retime: {
      node: whole(1),
      cycle: optional(seconds),
      splits: optional(listOf(objectOf({ phase: whole(1), seconds }))),
      offset: optional(within(0, 3600)),
      periods: optional(listOf(whole(0))),
    },
  };
}

/** @throws EditFault */
export function checkForm(edit: unknown): asserts edit is Edit {
  const kinds = membersByKind();
  const { kind, note, ...given }: Holder = isHolder(edit) ? edit : {};
  if (typeof kind !== 'string' || !Object.hasOwn(kinds, kind))
    throw new EditFault(`"kind" must be ${listed(Object.keys(kinds), 'or')}.`);
  optional(mustBe('text', (text) => typeof text === 'string'))(note, 'note');
  objectOf(kinds[kind as Edit['kind']])(given, '');
}

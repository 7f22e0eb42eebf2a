import { makeEdits } from '../edits/apply-edits.js';
import { Draft, type Holder, isObject } from '../edits/draft.js';
import type { Edit, EditStep } from '../edits/edit.js';
import { changesLayout } from '../edits/followers.js';
import { cloned, isEqual } from '../edits/sharing.js';
import type { ScenarioInput } from '../model/input.js';
import { ORDERED } from './lasting-edits.js';

type Path = readonly EditStep[];

/** `lasting` edits pick no item by its place. Nothing follows from `direct` ones, which set whole a street whose layout changes. */
type Style = 'lasting' | 'brief' | 'direct';

/** The members that may tell the items of a list apart, the likeliest first. */
const NAMINGS = [
  ['upNode', 'downNode'],
  ['node'],
  ['id'],
  ['phase'],
  ['route'],
  ['upNode'],
  ['origin', 'destination'],
  ['station'],
  ['name'],
  ['atSeconds'],
  ['upNode', 'downNode', 'setback'],
  ['upNode', 'downNode', 'lane', 'position'],
];

/** Lanes and detectors follow an edit of a street's layout, and each round puts right what the last one brought on. */
const ROUNDS = 4;

const FEW = 20;

const keyOf = (item: unknown, names: string[]): string => JSON.stringify(names.map((name) => (item as Holder)[name]));
const stepTo = (item: unknown, names: string[]): Holder =>
  Object.fromEntries(names.map((name) => [name, (item as Holder)[name]]));

function isNamedBy(items: readonly unknown[], names: string[]): boolean {
  const hasNames = (item: unknown): boolean =>
    isObject(item) && names.every((name) => ['number', 'string'].includes(typeof item[name]));
  return items.every(hasNames) && new Set(items.map((item) => keyOf(item, names))).size === items.length;
}

/**
 * An item is added at the end of its list, so one that has changed its place is removed and added again. A new one that
 * stands where another has gone, as a link with a new node does, is set over that, so that those after it can stay.
 */
function byName(before: unknown[], after: unknown[], path: Path, names: string[], style: Style): Edit[] {
  const [olds, news] = [before, after].map((items) => items.map((item) => keyOf(item, names)));
  const [places, wanted] = [new Map(olds.map((key, place) => [key, place])), new Set(news)];
  const kept: number[] = [];
  for (const key of news) {
    const next = (kept.at(-1) ?? -1) + 1;
    const place = places.get(key) ?? (next < olds.length && !wanted.has(olds[next]) ? next : -1);
    if (place < next) break;
    kept.push(place);
  }
  const isOwn = (now: number): boolean => olds[kept[now]] === news[now];
  while (kept.length > 0 && !isOwn(kept.length - 1)) kept.pop();
  const stays = new Set(kept);
  const to = (item: unknown): Path => [...path, stepTo(item, names)];
  return [
    ...before.flatMap((item, place): Edit[] => (stays.has(place) ? [] : [{ kind: 'remove', path: to(item) }])),
    ...kept.flatMap((place, now): Edit[] => {
      if (before[place] === after[now]) return [];
      if (isOwn(now)) return between(before[place], after[now], to(after[now]), style);
      return [{ kind: 'set', path: to(before[place]), value: after[now] }];
    }),
    ...after.slice(kept.length).map((value): Edit => ({ kind: 'add', path, value })),
  ];
}

/** Most changes leave each item in its place, and then only those that differ need be told from the rest. */
function inPlace(before: unknown[], after: unknown[], path: Path, style: Style): Edit[] | undefined {
  if (before.length !== after.length) return undefined;
  const places = [...after.keys()].filter((place) => !isEqual(before[place], after[place]));
  const names = NAMINGS.find((each) => isNamedBy([before[0]], each));
  if (!names || places.length > FEW) return undefined;
  const picks = (list: unknown[], place: number): boolean => {
    const own = after[place] as Holder;
    const fits = (item: unknown): boolean => names.every((name) => (item as Holder)[name] === own[name]);
    return isNamedBy([own], names) && list.findIndex(fits) === place && list.findLastIndex(fits) === place;
  };
  if (!places.every((place) => picks(before, place) && picks(after, place))) return undefined;
  return places.flatMap((place) => between(before[place], after[place], [...path, stepTo(after[place], names)], style));
}

function byPlace(before: unknown[], after: unknown[], path: Path, style: Style): Edit[] {
  const common = Math.min(before.length, after.length);
  return [
    ...after.slice(0, common).flatMap((item, place) => between(before[place], item, [...path, place], style)),
    ...before.slice(common).map((): Edit => ({ kind: 'remove', path: [...path, common] })),
    ...after.slice(common).map((value): Edit => ({ kind: 'add', path, value })),
  ];
}

function betweenLists(before: unknown[], after: unknown[], path: Path, style: Style): Edit[] | undefined {
  const name = path[path.length - 1];
  if (name === 'lanes' || ![...before, ...after].every(isObject)) return undefined;
  const few = ORDERED.includes(name) ? undefined : inPlace(before, after, path, style);
  if (few) return few;
  const names = NAMINGS.find((each) => isNamedBy(before, each) && isNamedBy(after, each));
  if (names && !ORDERED.includes(name)) return byName(before, after, path, names, style);
  const hasOnlyGrown = before.every((item, place) => isEqual(item, after[place]));
  return ORDERED.includes(name) || hasOnlyGrown || style !== 'lasting'
    ? byPlace(before, after, path, style)
    : undefined;
}

function between(before: unknown, after: unknown, path: Path, style: Style): Edit[] {
  if (isEqual(before, after)) return [];
  if (after === undefined) return [{ kind: 'remove', path }];
  const whole: Edit[] = [{ kind: 'set', path, value: after }];
  if (Array.isArray(before) && Array.isArray(after)) return betweenLists(before, after, path, style) ?? whole;
  if (!isObject(before) || !isObject(after) || before['kind'] !== after['kind']) return whole;
  const names = Object.keys({ ...before, ...after });
  const isRelaid = (name: string): boolean => changesLayout([...path, name]) && !isEqual(before[name], after[name]);
  if (style === 'direct' && path.length === 3 && names.some(isRelaid)) return whole;
  return names.flatMap((name) => between(before[name], after[name], [...path, name], style));
}

/** The edits that turn what lies at a path into another value. Nothing else follows from them, unless the path is within a street link. */
export const differencesAt = (path: Path, before: unknown, after: unknown): Edit[] =>
  between(before, after, path, 'direct');

/**
 * Few edits that make exactly `after` of `before`, however it came about. Those that are to last pick no item by its place,
 * unless an alternative may.
 */
export function editsBetween(before: ScenarioInput, after: ScenarioInput, { isLasting = true } = {}): Edit[] {
  const style = isLasting ? 'lasting' : 'brief';
  const first = between(before, after, [], style);
  if (!first.some((edit) => 'path' in edit && changesLayout(edit.path))) return first;
  const draft = new Draft(cloned(before));
  const edits: Edit[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const more = round === 0 ? first : between(draft.input, after, [], style);
    if (more.length === 0) return edits;
    if (makeEdits(draft, more).length > 0) break;
    for (const edit of more) edits.push(edit);
  }
  // Nothing follows a whole part of a scenario, so this cannot fail.
  return Object.keys({ ...before, ...after }).flatMap((name): Edit[] => {
    const [old, value] = [before, after].map((input) => Reflect.get(input, name));
    if (isEqual(old, value)) return [];
    return [value === undefined ? { kind: 'remove', path: [name] } : { kind: 'set', path: [name], value }];
  });
}

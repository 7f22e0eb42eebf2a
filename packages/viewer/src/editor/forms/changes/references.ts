// Keeps what names a station, a route, a fleet and the like in step when that is renumbered or removed.
import type { FreewayDetector, ScenarioInput } from '@corsim/scenario';
import { isSameLink } from '@corsim/scenario/internal';
import { isObject } from '@corsim/scenario/internal/formats';
import { FORM_SCHEMA, type MemberSchema, type Referent } from '@corsim/scenario/internal/forms';
import { drop } from '../../working/drop.js';
import { FIXED_RATE_REMARK, fixRateIfBlind } from '../../working/meters.js';
import { kindOf, type Members } from '../spots/spot.js';

/** The lists whose items others name, and the member by which they do. */
export const NAMED: Record<string, [Referent, key: string] | undefined> = {
  'transit.stations': ['station', 'id'],
  'transit.routes': ['route', 'id'],
  'streets.crossings': ['crossing', 'id'],
  'streets.interchanges': ['interchange', 'id'],
  'periods.controls.phases': ['phase', 'id'],
  fleets: ['fleet', 'name'],
};

/** A list of these that has become empty would mean "all", or nothing that can run. */
const CAUSES = ['Preemption', 'Transit priority', 'Queue jump'];

const GONE = Symbol('gone');

/**
 * Gives every reference in `root` to `old` the value `fresh`. With none, it removes each, and whatever cannot do without
 * it. It works in place, and gives the titles of what it changed.
 */
export function redirect(
  root: unknown,
  referent: Referent,
  old: unknown,
  fresh?: unknown,
  rootSchema = FORM_SCHEMA,
): string[] {
  const touched = new Set<string>();
  function visit(value: unknown, declared: MemberSchema, title: string): unknown {
    const schema =
      declared.anyOf?.find((each) => isObject(value) && kindOf(each) === value['kind']) ??
      declared.anyOf?.at(-1) ??
      declared;
    if (schema.refersTo === referent && value === old) {
      touched.add(title);
      return fresh ?? GONE;
    }
    if (Array.isArray(value) && schema.items) {
      const items = value.map((item) => visit(item, schema.items!, title === '' ? schema.title : title));
      const kept = items.filter((item) => item !== GONE);
      value.splice(0, value.length, ...kept);
      return kept.length < items.length && kept.length < (schema.minItems ?? 0) ? GONE : value;
    }
    if (!isObject(value) || !schema.properties) return value;
    for (const [name, member] of Object.entries(value)) {
      const had = Array.isArray(member) && member.length > 0;
      const after = schema.properties[name]
        ? visit(member, schema.properties[name], name === 'periods' ? '' : titleFor(schema.properties[name], title))
        : member;
      const isLost = after === GONE || (had && name === 'routes' && (after as unknown[]).length === 0);
      if (isLost && CAUSES.includes(schema.title) && ['routes', 'crossing', 'fleet'].includes(name)) return GONE;
      if (after === GONE && schema.required?.includes(name)) return GONE;
      if (after === GONE) delete value[name];
      else value[name] = after;
    }
    return value;
  }
  visit(root, rootSchema, '');
  return [...touched];
}

/** What a reader would call the place: the innermost list of objects. */
const titleFor = (member: MemberSchema, outer: string): string =>
  member.items?.type === 'object' ? member.title : outer;

type Site = Pick<FreewayDetector, 'upNode' | 'downNode' | 'lane' | 'position'>;

export const isSameSite = (a: Site, b: Site): boolean =>
  isSameLink(a, b) && a.lane === b.lane && a.position === b.position;

/** Meters name a detector by its place. They follow one that moves, or give it up. Gives what there is to say of that. */
export function redirectMeters(input: ScenarioInput, old: Site, moved?: Members): string[] {
  const meters = input.periods.flatMap((period) => period.meters ?? []);
  const reading = meters.filter(({ detectors }) => detectors?.some((site) => isSameSite(site, old)));
  for (const { detectors } of reading) {
    if (moved) for (const site of detectors!) Object.assign(site, isSameSite(site, old) && moved);
    else drop(detectors, (site) => isSameSite(site, old));
  }
  if (moved || reading.length === 0) return [];
  return [
    reading.filter(fixRateIfBlind).length > 0 ? FIXED_RATE_REMARK : 'The ramp meter that read it no longer does.',
  ];
}

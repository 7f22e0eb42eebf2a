import { violationsOf } from '@corsim/scenario/internal/formats';
import { FORM_SCHEMA } from '@corsim/scenario/internal/forms';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ELSEWHERE, sectionsOf } from '../case/sections.js';
import { addItem, addMember, setValue } from '../changes/spot-changes.js';
import { after, example, town } from '../testing/cases.js';
import { defaultOf } from './defaults.js';
import { fieldKindOf, isNumber } from './field-kind.js';
import { findingsWithin } from './findings.js';
import { findSettings } from './search.js';
import { itemsOf, memberOf, rootOf, spotAt, trailOf, valueOf } from './spot.js';
import { startAs } from './starting.js';
import { factsOf, headingOf } from './summary.js';

/** Each member, with its path and the help that a form shows for it. */
function membersIn(schema, path = '', help = undefined) {
  const inner = Object.entries(schema.properties ?? {});
  const isTable = inner.every(([, member]) => !member.description);
  return [
    ...(schema.anyOf ?? []).flatMap((each) => membersIn(each, path, help)),
    ...(schema.items ? membersIn(schema.items, path, help) : []),
    ...inner.flatMap(([name, member]) => {
      const own = {
        path: path ? `${path}.${name}` : name,
        schema: member,
        help: member.description ?? (isTable ? help : undefined),
      };
      return [own, ...membersIn(member, own.path, own.help)];
    }),
  ];
}

const MEMBERS = membersIn(FORM_SCHEMA);
const PATHS = new Set(MEMBERS.map(({ path }) => path));
const leavesOf = (schema) => schema.anyOf?.flatMap(leavesOf) ?? (schema.items ? leavesOf(schema.items) : [schema]);
const pathsOf = (members) => members.map(({ path }) => path);

test('the forms know every member of the published schema', () => {
  const published = JSON.parse(
    readFileSync(new URL(import.meta.resolve('@corsim/scenario/scenario.schema.json')), 'utf8'),
  );
  const pathsIn = (node, path) => [
    ...(node.$ref ? pathsIn(published.definitions[decodeURIComponent(node.$ref.split('/').pop())], path) : []),
    ...(node.allOf ?? []).flatMap(({ then }) => pathsIn(then, path)),
    ...(node.items ? pathsIn(node.items, path) : []),
    ...Object.entries(node.properties ?? {}).flatMap(([name, each]) => [
      [...path, name].join('.'),
      ...pathsIn(each, [...path, name]),
    ]),
  ];
  expect(PATHS.size).toBeGreaterThan(900);
  expect(PATHS).toEqual(new Set(pathsIn(published, [])));
});

test('every member has a title in words, and help that names nothing as a file would', () => {
  const shown = MEMBERS.filter(({ path, schema }) => path !== '$schema' && fieldKindOf(schema) !== 'fixed');
  expect(
    pathsOf(shown.filter(({ schema }) => !/^[A-Z]/.test(schema.title) || /[a-z][A-Z]/.test(schema.title))),
  ).toEqual([]);
  expect(pathsOf(shown.filter(({ help }) => !help?.endsWith('.') || /`|\b[a-z]+[A-Z][a-z]|@/.test(help)))).toEqual([]);
});

test('every number that is not a count has a unit, and a name that tells one agrees with it', () => {
  const numbers = MEMBERS.flatMap(({ path, schema }) =>
    leavesOf(schema)
      .filter(isNumber)
      .map((leaf) => ({ path, ...leaf })),
  );
  expect(pathsOf(numbers.filter(({ type, unit, const: fixed }) => type === 'number' && !unit && !fixed))).toEqual([]);
  const told = [
    [/[mM]ph$/, 'mph'],
    [/[sS]econds$|(?<!seeds\.)[hH]eadway$/, 's'],
    [/[pP]ercents?$/, '%'],
    [/([lL]ength|[dD]istance|[sS]etback|position|[wW]idths?|[rR]adius|diameter|\.[xy])$/, 'ft'],
  ];
  expect(
    pathsOf(numbers.filter(({ path, unit }) => told.some(([name, wanted]) => name.test(path) && unit !== wanted))),
  ).toEqual([]);
});

test('the case’s panel has a place for every member, and for one that is new', () => {
  const placed = [...ELSEWHERE, ...sectionsOf().flatMap(({ members }) => members)];
  expect(placed.filter((path) => !PATHS.has(path))).toEqual([]);
  expect(
    [...PATHS].filter(
      (path) => !placed.some((each) => `${path}.`.startsWith(`${each}.`) || each.startsWith(`${path}.`)),
    ),
  ).toEqual([]);

  const grown = structuredClone(FORM_SCHEMA);
  grown.properties.weather = grown.properties.periods.items.properties.rain = { type: 'number', title: 'New' };
  expect(sectionsOf(grown).at(-1)).toMatchObject({ title: 'Other', members: ['periods.rain', 'weather'] });
});

test('whatever can be added starts as the schema wants it, and so reaches every member', () => {
  const reached = new Set();
  function visit(spot) {
    const next = (change, path = spot.path) => {
      const within = after(spot.within, change);
      expect(violationsOf(within.input), `${change.label} at ${spot.at}`).toEqual([]);
      return spotAt(rootOf(within), path);
    };
    reached.add(trailOf(spot));
    for (const variant of spot.union?.anyOf ?? [spot.schema]) {
      let own = variant === spot.schema ? spot : next(setValue([spot], startAs(spot, variant)));
      if (variant.properties && valueOf(own) === undefined) own = next(addMember([own]));
      for (const name of Object.keys(variant.properties ?? {})) visit(memberOf(own, name));
      if (!['list', 'rows'].includes(fieldKindOf(variant))) continue;
      const place = own.given?.length ?? 0;
      if (place < (variant.maxItems ?? Infinity)) {
        const within = after(own.within, addItem(own));
        expect(violationsOf(within.input), `Add to ${own.at}`).toEqual([]);
        own = spotAt(rootOf(within), own.path);
      }
      const item = itemsOf(own).findLast(({ given }) => given !== undefined);
      if (item.schema.properties)
        expect(`${headingOf(item)} ${factsOf(item, 'metric')}`, item.at).not.toMatch(/undefined|NaN|object/);
      visit(item);
    }
  }
  const { input } = town();
  visit(
    rootOf(
      town(undefined, {
        freeways: { ...input.freeways, detectors: [{ upNode: 11, downNode: 12, lane: 1, position: 9 }] },
      }),
    ),
  );
  expect([...PATHS].filter((path) => !reached.has(path))).toEqual([]);
});

test('a default is found even where the file writes every value out', () => {
  const at = (within, ...path) => defaultOf(spotAt(rootOf(within), path));
  const [corsim, hcm] = [example('interchange.trf'), town(undefined, { run: { driving: 'hcm', startClock: '07:00' } })];
  expect(at(corsim, 'streets', 'links', 1, 'dischargeHeadway')).toBe(1.8);
  expect(at(hcm, 'streets', 'links', 1, 'dischargeHeadway')).toBe(1.895);
  expect(at(hcm, 'streets', 'links', 2, 'freeFlowMph')).toBe(30);
  expect(at(hcm, 'run', 'driving')).toBe('corsim');
  expect(at(hcm, 'run', 'startClock')).toBe('00:00');
  expect(at(corsim, 'streets', 'vehicleTypes', { id: 4 }, 'length')).toBe(
    corsim.scenario.streets.vehicleTypes[3].length,
  );
  expect(at(corsim, 'periods', 0, 'entries', 0, 'truckPercent')).toBe(0);
  expect(at(corsim, 'periods', 0, 'seconds')).toBeUndefined();
});

test('a message is found at its member, and at whatever holds that', () => {
  const spot = (within, ...path) => spotAt(rootOf(within), ['streets', 'links', ...path]);
  const within = after(town(), setValue([spot(town(), 1, 'dischargeHeadway')], 19));
  expect(findingsWithin(spot(within, 1, 'dischargeHeadway'))).toMatchObject([{ code: 9104 }]);
  expect(findingsWithin(spot(within))).toHaveLength(1);
  expect(findingsWithin(spot(within, 2))).toEqual([]);
});

test.each([
  ['warm up limit', 'run.warmUp.maxSeconds'],
  ['SEED', 'run.seeds'],
  ['rubbernecking', 'freeways.incidents'],
  ['alinea', 'periods.meters'],
  ['left turn speed', 'streets.behaviour.leftTurnSpeed'],
  ['toll', 'tollPlazas'],
  ['fleets', 'fleets'],
])('a search for "%s" finds %s', (query, path) => {
  expect(
    findSettings(query)
      .slice(0, 3)
      .map(({ names }) => names.join('.')),
  ).toContain(path);
});

import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { applyEdits, formatDiagnostic, readAlternative, readScenarioJson } from '../index.js';
import { BASE, EVERY_EDIT, link } from '../../../../tools/workspace/src/two-signals.js';

/** Edit n, from 0, is on line n + 2. */
const alternative = (base, ...edits) =>
  `{ "version": 1, "base": "${base}", "edits": [\n${edits.map((edit) => JSON.stringify(edit)).join(',\n')}] }`;
const json = (value) => JSON.stringify(value, undefined, 1);

async function read(files, options = {}) {
  const all = { 'base.json': json(BASE), ...files };
  const open = (name) => ({ name, content: all[name] ?? expect.unreachable(`No ${name}.`) });
  const result = await readAlternative(open('a.json'), { open, ...options });
  return { ...result, said: result.diagnostics.map((each) => formatDiagnostic(each, 'a.json')) };
}

const growth = (factor) => ({ kind: 'growth', factor });
const lengthOf = (value) => ({ kind: 'set', path: ['streets', 'links', link(1, 2), 'length'], value });

it('makes the edits of its bases first, and follows a correction that reorders the base', async () => {
  const chain = {
    'a.json': alternative('b.json', lengthOf(700), growth(2)),
    'b.json': alternative('base.json', lengthOf(800), growth(1.5)),
  };
  const corrected = structuredClone(BASE);
  corrected.streets.links.reverse();
  corrected.periods[1].entries[0].vehiclesPerHour = 100;
  const { scenario, bases, said } = await read({ ...chain, 'base.json': json(corrected) }, { driving: 'hcm' });
  expect([said, bases.map(({ name }) => name), scenario.run.driving]).toEqual([[], ['b.json', 'base.json'], 'hcm']);
  expect(scenario.periods[1].entries[0].vehiclesPerHour).toBe(300);
  expect(scenario.streets.links.filter(({ length }) => length === 700)).toMatchObject([link(1, 2)]);
});

it.each([
  [
    { 'a.json': alternative('b.json'), 'b.json': alternative('a.json') },
    /^b.json:1:17 base .*circle: a.json → b.json → a.json/,
  ],
  [{ 'a.json': alternative('c.trf') }, /^a.json:1:17 base {2}error 9213 .*missing.*No c.trf/],
  [{ 'a.json': '{ "version": 2, "base": "base.json", "edits": [] }' }, /"version" must be 1/],
  [{ 'a.json': '{ "version": 1, "edits": [] }' }, /"base" is missing/],
  [{ 'a.json': '{ "version": 1, "base": "base.json", "edit": [] }' }, /"edit" is not a member/],
  [
    {
      'a.json': alternative('b.json'),
      'b.json': alternative('base.json', growth(1), { kind: 'retime', node: 7, offset: 1 }),
    },
    /^b.json:3:1 edits\[1\] {2}error 9212 {2}Node 7 has no signal/,
  ],
  [
    { 'a.json': alternative('base.json', { ...lengthOf(5), path: ['streets', 'links', 7, 'length'] }) },
    /Write \{"upNode":1,"downNode":2\} for 7/,
  ],
  [
    {
      'a.json': alternative(
        'base.json',
        { kind: 'retime', node: 1, offset: 1, periods: [1] },
        { kind: 'setControl', control: { kind: 'signs', node: 1 } },
      ),
    },
    /Add "period": "all"/,
  ],
  [
    { 'a.json': alternative('base.json', growth(1), lengthOf(-5), growth(1), growth(1)) },
    /^a.json:3:1 edits\[1\] {2}error \d+ {2}"length" is -5/,
  ],
  [
    { 'a.json': alternative('base.json', growth(1)), 'base.json': '{\n"periods": [{ "seconds": "1" }] }' },
    /^base.json:2:\d+ periods\[0\].seconds/,
  ],
])('refuses %j with the file, the place and the cause', async (files, message) => {
  const { scenario, said } = await read(files);
  expect([scenario, said[0]]).toEqual([undefined, expect.stringMatching(message)]);
});

it("points a warning to the base's line or to the edit that drew it, and drops one that an edit mends", async () => {
  const flow = (up, down, value) => ({
    kind: 'set',
    path: ['periods', 0, 'entries', link(up, down), 'vehiclesPerHour'],
    value,
  });
  const base = json(applyEdits(BASE, [flow(8011, 11, 7001), flow(8021, 21, 7002)]).input);
  const line = base.split('\n').findIndex((text) => text.includes('7001')) + 1;
  const { diagnostics } = await read({
    'base.json': base,
    'a.json': alternative('base.json', flow(8021, 21, 100), flow(8020, 20, 7003), lengthOf(800)),
  });
  expect(diagnostics.map(({ file, line, link }) => [file, line, link.upNode])).toEqual([
    ['base.json', line, 8011],
    [undefined, 3, 8020],
  ]);
});

it('is not taken for a scenario with unknown members', () => {
  expect(readScenarioJson(alternative('base.json')).diagnostics).toMatchObject([{ code: 9213 }]);
});

it('has a schema that takes every kind of edit, and refuses a stray member', () => {
  const schema = JSON.parse(readFileSync(new URL('../../generated/alternative.schema.json', import.meta.url), 'utf8'));
  const fits = new Ajv({ strict: false }).compile(schema);
  expect(fits(JSON.parse(alternative('base.json', ...EVERY_EDIT)))).toBe(true);
  for (const edit of EVERY_EDIT) {
    expect(fits(JSON.parse(alternative('base.json', { ...edit, stray: 1 })))).toBe(false);
    expect(applyEdits(BASE, [edit]).input).toBeDefined();
  }
});

import { readFileSync } from 'node:fs';
import { unusualValues } from '@corsim/scenario/internal/formats';
import { expect, test } from 'vitest';
import { checkScenario, defaultScenario, readScenario } from '../src/index.js';
import { card, FREEWAY, replacing, scenarioOf, streetLink, STREETS, trf } from '../src/testing/cards.js';

const schema = JSON.parse(readFileSync(new URL('../generated/scenario.schema.json', import.meta.url), 'utf8'));

/** For each number that the schema lets be as large as `value`: its path, and an input that holds only that. */
function* inputsWith(value: number, node = schema, path = ''): Generator<[string, unknown]> {
  if (node.maximum < value || node.$ref?.endsWith('/NodeNumber')) return;
  if (node.$ref) yield* inputsWith(value, schema.definitions[decodeURIComponent(node.$ref.split('/').pop())], path);
  for (const { then } of node.allOf ?? []) yield* inputsWith(value, then, path);
  if (node.items) for (const [at, item] of inputsWith(value, node.items, path)) yield [at, [item]];
  for (const [name, member] of Object.entries(node.properties ?? {}))
    for (const [at, item] of inputsWith(value, member, `${path}.${name}`)) yield [at, { [name]: item }];
  if (['number', 'integer'].includes(node.type) && !('const' in node)) yield [path, value];
}

test.each([
  [100_000_000, /seeds/],
  [
    1_000_000,
    /seeds|(at|start|end|duration|spacing)Seconds|(periods|busHeadways|closures)\.(seconds|offset)|\.[xy]$|parameters|\.(\w*[iI]d|stations?|routes?|crossing|interchange)$/,
  ],
])('every member that accepts %d warns of it, but for those that match %s', (value, exempt) => {
  const inputs = [...inputsWith(value)];
  expect(inputs.length).toBeGreaterThan(100);
  const silent = inputs.filter(([path, input]) => !exempt.test(path) && unusualValues(input as never).length !== 1);
  expect(silent.map(([path]) => path)).toEqual([]);
});

test('no default is unusual, and nor is what an ordinary .trf file converts to', () => {
  expect(unusualValues(defaultScenario())).toEqual([]);
  expect(unusualValues(scenarioOf(trf({ streets: STREETS, freeways: FREEWAY })))).toEqual([]);
});

test('tenths of a second in JSON draw a warning at their place, and are used as given', () => {
  const scenario = scenarioOf(trf({ streets: STREETS }));
  scenario.streets.links[1].dischargeHeadway = 19;
  const result = readScenario(JSON.stringify(scenario, null, 1));
  expect(result.scenario?.streets.links[1].dischargeHeadway).toBe(19);
  expect(result.diagnostics).toMatchObject([
    {
      code: 9104,
      line: expect.any(Number),
      path: 'streets.links[1].dischargeHeadway',
      link: { upNode: 1, downNode: 2 },
      message: '"dischargeHeadway" is 19 s, outside the usual 1.4 to 9.9 s.',
      remedy: expect.stringContaining('For 1.9 s, write 1.9.'),
    },
  ]);
});

test('a .trf file and its JSON are warned of the same values', () => {
  const link = streetLink(2, 3, { 12: 30, 22: 2, 44: 8003, 60: 120 });
  const { scenario, diagnostics } = readScenario(
    trf({ streets: [...replacing(STREETS, 11, '   2', link), card(81, { 8: 45 })] }),
  );
  const figures = (found: typeof diagnostics) =>
    found.map(({ code, message }) => [code, /is \S+ \w+, outside the usual \S+/.exec(message)?.[0]]);
  expect(diagnostics).toHaveLength(3);
  expect(figures(checkScenario(scenario).diagnostics).sort()).toEqual(figures(diagnostics).sort());
});

test('a value that is refused is not also called unusual', () => {
  const scenario = scenarioOf(trf({ streets: STREETS }));
  scenario.streets.links[1].gradePercent = 50;
  expect(checkScenario(scenario).diagnostics.filter(({ code }) => code === 9104)).toEqual([]);
});

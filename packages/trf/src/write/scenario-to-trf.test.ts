import { expect, test } from 'vitest';
import { checkScenario, parseTrf, scenarioToTrf } from '../index.js';
import { RECORD_TABLE } from '../records/record.js';
import { card, scenarioOf } from '../testing/cards.js';
import { EVERY_FEATURE } from '../testing/every-feature.js';
import { wholeWeights } from './weights.js';

function written(change) {
  const { scenario } = checkScenario(EVERY_FEATURE);
  change(scenario);
  return scenarioToTrf(scenario);
}

test('a scenario with every feature comes back the same', () => {
  const { text, diagnostics } = scenarioToTrf(EVERY_FEATURE);
  const sorted = (scenario) => {
    for (const period of scenario.periods)
      for (const list of [period.controls, period.turns])
        list.sort((a, b) => (a.node ?? a.upNode * 1e4 + a.downNode) - (b.node ?? b.upNode * 1e4 + b.downNode));
    return scenario;
  };
  expect(diagnostics).toEqual([]);
  expect(sorted(scenarioOf(text))).toEqual(sorted(checkScenario(EVERY_FEATURE).scenario));
});

test('that scenario uses every CORSIM record but those that others stand in for', () => {
  const used = new Set(parseTrf(scenarioToTrf(EVERY_FEATURE).text).records.map(({ kind }) => String(kind)));
  const unused = Object.entries(RECORD_TABLE).filter(([kind, { status }]) => status !== 'extension' && !used.has(kind));
  expect(unused.map(([kind]) => kind)).toEqual(['52', '65', '151']);
});

test("fields are written in CORSIM's columns and units", () => {
  const lines = scenarioToTrf(EVERY_FEATURE).text.split('\r\n');
  expect(lines).toContain(card(50, { 4: 8001, 8: 1, 12: 700, 16: 4, 20: 6, 25: 0 }));
  expect(lines).toContain(card(25, { 4: 11, 8: 12, 12: 13, 16: 7, 20: 21, 24: 1 }));
  expect(lines).toContain(card(42, { 4: 1, 8: 2, 12: 9, 20: 205, 26: 7, 32: 400, 35: 1 }));
  expect(lines.filter((line) => line !== '' && !line.startsWith('<') && Buffer.byteLength(line) !== 80)).toEqual([]);
});

test.each([
  [
    'a flow of five digits',
    (s) => (s.periods[0].entries[2].vehiclesPerHour = 12000),
    'periods[0].entries[2].vehiclesPerHour',
  ],
  [
    'a zero that would select the default',
    (s) => (s.streets.links[3].startupLostTime = 0),
    'streets.links[3].startupLostTime',
  ],
  ['a street above 65 mph', (s) => (s.streets.links[3].freeFlowMph = 70), 'streets.links[3].freeFlowMph'],
  [
    'a time between minutes',
    (s) => (s.periods[0].sources[0].flow[1].atSeconds = 200),
    'periods[0].sources[0].flow[1].atSeconds',
  ],
  ['the modern rate set', (s) => (s.environment.rateSet = 'moves'), 'environment.rateSet'],
  ['twenty periods', (s) => s.periods.push(...Array(15).fill({ seconds: 60 })), 'periods'],
  ['lanes that cross', (s) => (s.streets.links[1].lanes[1].movements = ['left', 'right']), 'streets.links[1].lanes'],
])('%s is refused with its path', (_, change, path) => {
  expect(written(change)).toEqual({ diagnostics: [expect.objectContaining({ code: 9401, severity: 'error', path })] });
});

test('rounding and shortening are written with a warning', () => {
  const { text, diagnostics } = written((s) =>
    Object.assign(s.streets.links[3], { length: 300.4, name: 'Martin Luther King Blvd' }),
  );
  expect(scenarioOf(text).streets.links[3]).toMatchObject({ length: 300, name: 'Martin Luthe' });
  expect(diagnostics.map(({ code, path }) => [code, path]).sort()).toEqual([
    [9402, 'streets.links[3].length'],
    [9402, 'streets.links[3].name'],
  ]);
});

test('a line break in a title cannot become a record', () => {
  const { text } = written((s) => (s.about.title = [`one\n${card(210, { 4: 1 })}`]));
  expect(scenarioOf(text).periods).toHaveLength(5);
});

test('an invalid scenario is not written', () => {
  expect(scenarioToTrf({ periods: [] })).toMatchObject({ diagnostics: [{ code: 9009 }] });
});

test('fractional weights keep their proportions', () => {
  expect(wholeWeights([100 / 3, 200 / 3, 0])).toEqual([1, 2, 0]);
  expect(wholeWeights([30000, 10000])).toEqual([3, 1]);
});

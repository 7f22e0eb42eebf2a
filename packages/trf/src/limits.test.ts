import { expect, test } from 'vitest';
import { checkScenario, LIMITS, parseTrf, readScenario, scenarioToTrf, writeTrf } from './index.js';
import { card, fields, STREETS, trf } from './testing/cards.js';

const entry = { upNode: 8001, downNode: 1 };

function road({ length = 1000, run = {}, periods = [{ seconds: 900 }], transit = {}, ...first } = {}) {
  const links = [
    { ...entry, receivers: { through: 2 } },
    { upNode: 1, downNode: 2, length, lanes: 4, receivers: { through: 8002 } },
  ];
  return { run, transit, streets: { links }, periods: periods.with(0, { ...periods[0], ...first }) };
}

const refusal = (message, more = {}) => ({
  diagnostics: [expect.objectContaining({ code: 9010, message: expect.stringContaining(message), ...more })],
});

test('each limit is at least 100 times the largest real case known', () => {
  // Its JSON has the most bytes and values. Its vehicles are all those of its 36 minutes.
  const real = {
    fileBytes: 3_186_497,
    lines: 11_983,
    jsonValues: 122_296,
    links: 3004,
    periods: 19,
    seconds: 86_400,
    vehicles: 56_102,
    vehiclesAtOnce: 56_102,
    messages: 59,
  };
  expect(Object.keys(LIMITS).filter((name) => !(LIMITS[name] >= 100 * real[name]))).toEqual([]);
});

test.each([
  ['bytes', () => new Uint8Array(LIMITS.fileBytes + 1), '400,000,000 bytes'],
  ['lines', () => 'x\n'.repeat(LIMITS.lines + 1), '1,500,000 lines'],
  ['JSON values', () => `[${'0,'.repeat(LIMITS.jsonValues)}0]`, '15,000,000 values'],
  ['faulty fields', () => `${card(3, { 76: 'x'.repeat(76) })}\n`.repeat(LIMITS.messages / 18), '100,000 faults'],
  ['periods', () => trf({ streets: STREETS, global: Array(LIMITS.periods).fill(fields(210, 0)) }), '10,000 periods'],
])('a file with too many %s gets one error, which gives the limit', (_, make, message) => {
  expect(readScenario(make())).toMatchObject(refusal(message));
});

test('a file that is past a limit is still written back whole', () => {
  const text = 'x\n'.repeat(LIMITS.lines + 1);
  expect(writeTrf(parseTrf(text)) === text).toBe(true);
});

const months = (count) => Array(count).fill({ seconds: 30 * 86_400 });
const flow = (vehiclesPerHour) => [{ ...entry, vehiclesPerHour }];
const counts = [{ ...entry, profile: { kind: 'counts', points: [{ atSeconds: 60, value: 1e12 }] } }];
const source = [{ upNode: 1, downNode: 2, flow: [{ atSeconds: 0, value: 1e300 }] }];
const buses = {
  transit: { routes: [{ id: 1, nodes: [8001, 1, 2, 8002] }] },
  busHeadways: [{ route: 1, seconds: 1e-9 }],
};

test.each([
  ['400,000 links', { streets: { links: Array(LIMITS.links + 1).fill(0) } }, undefined],
  ['10,000 periods', road({ periods: Array(LIMITS.periods + 1).fill({ seconds: 60 }) }), undefined],
  ['31,622,400 s', road({ periods: months(13) }), 'periods[0].seconds'],
  ['31,622,400 s', road({ run: { warmUp: { maxSeconds: 1e8 } } }), 'run.warmUp.maxSeconds'],
  ['1,000,000,000 vehicles', road({ periods: months(2), entries: flow(1e6) }), 'periods[0].entries[0].vehiclesPerHour'],
  ['1,000,000,000 vehicles', road({ entries: counts }), 'periods[0].entries[0].profile'],
  ['1,000,000,000 vehicles', road({ sources: source }), 'periods[0].sources[0].flow'],
  ['1,000,000,000 vehicles', road(buses), 'periods[0].busHeadways[0].seconds'],
  [
    '10,000,000 vehicles at once',
    road({ length: 1e8, periods: months(6), entries: flow(5000) }),
    'periods[0].entries[0].vehiclesPerHour',
  ],
])('a scenario with more than %s is refused', (message, input, path) => {
  const errors = checkScenario(input).diagnostics.filter(({ severity }) => severity === 'error');
  expect({ diagnostics: errors }).toEqual(refusal(message, path && { path }));
});

test('a year of heavy traffic on a road of ordinary length is within the limits', () => {
  expect(checkScenario(road({ periods: months(12), entries: flow(5000) })).diagnostics).toEqual([]);
});

test('of a flood of faults in JSON, a few are listed', () => {
  const { diagnostics } = checkScenario({ periods: [{ seconds: 60, entries: Array(LIMITS.messages).fill({}) }] });
  expect(diagnostics).toHaveLength(21);
  expect(diagnostics[0].message).toMatch(/too many faults/);
});

// A pattern that goes back over what it has read would not finish these, or would overflow its stack.
test.each([
  ['carriage returns', '\r'.repeat(1e6), 9001],
  ['a text in JSON that is not closed', `{"about": "${'\\n'.repeat(5e6)}`, 9008],
])('a long run of %s is refused', (_, text, code) => {
  expect(readScenario(text).diagnostics).toMatchObject([{ code }]);
});

test('a title of any length is cut to its record', () => {
  const { text } = scenarioToTrf({ ...road(), about: { title: ['ab'.repeat(1e6)] } });
  expect(text.slice(0, 80)).toBe(`${'ab'.repeat(38)}a  0`);
});

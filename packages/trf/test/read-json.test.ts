import { describe, expect, test } from 'vitest';
import { checkScenario, readScenario } from '../src/index.js';
import { fields, scenarioOf, streetLink, trf } from '../src/testing/cards.js';
import { EVERY_FEATURE } from '../src/testing/every-feature.js';

const road = (more = {}) => ({
  streets: {
    links: [
      { upNode: 8001, downNode: 1, receivers: { through: 2 } },
      { upNode: 1, downNode: 2, length: 500, receivers: { through: 8002 }, ...more },
    ],
  },
  periods: [{ seconds: 600, entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour: 400 }] }],
});

const errorsIn = (value) => checkScenario(value).diagnostics.filter(({ severity }) => severity === 'error');

function changed(change) {
  const scenario = checkScenario(EVERY_FEATURE).scenario;
  change(scenario);
  return scenario;
}

describe('defaults', () => {
  test('a member left out means what a blank field does', () => {
    const streets = [streetLink(8001, 1, { 44: 2 }), streetLink(1, 2, { 12: 500, 44: 8002 }), fields(50, 8001, 1, 400)];
    expect(checkScenario(road()).scenario).toEqual(scenarioOf(trf({ streets }, { 60: 0 })));
  });

  test('a complete scenario is unchanged, and so is the input', () => {
    const input = structuredClone(EVERY_FEATURE);
    const { scenario } = checkScenario(input);
    expect(input).toEqual(EVERY_FEATURE);
    expect(checkScenario(scenario).scenario).toStrictEqual(scenario);
  });

  test('scenarios share no lists', () => {
    checkScenario(road()).scenario.streets.behaviour.freeFlowPercents.fill(0);
    expect(checkScenario(road()).scenario.streets.behaviour.freeFlowPercents[0]).toBe(75);
  });

  test("a type of one's own takes over its fleet and gets a twin in the other model", () => {
    const input = road();
    input.streets.vehicleTypes = [{ id: 10, length: 22, fleetPercents: { auto: 100 } }];
    const { streets, freeways } = checkScenario(input).scenario;
    expect(streets.vehicleTypes.filter(({ fleetPercents }) => fleetPercents.auto > 0).map(({ id }) => id)).toEqual([
      10,
    ]);
    expect(freeways.vehicleTypes.at(-1)).toMatchObject({ id: 10, counterpart: 10, length: 22 });
  });
});

describe('the schema', () => {
  test.each([
    [{ lenght: 5 }, 'streets.links[1].lenght', /Did you mean "length"/],
    [{ length: '500' }, 'streets.links[1].length', /must be a number.*quotation marks/],
    [{ length: -1 }, 'streets.links[1].length', /at least 0/],
    [{ length: NaN }, 'streets.links[1].length', /must be a number/],
    [{ lanes: 1e9 }, 'streets.links[1].lanes', /at most 7/],
    [{ lanes: [] }, 'streets.links[1].lanes', /at least 1/],
    [{ pedestrians: 'many' }, 'streets.links[1].pedestrians', /"none", "light", "moderate" or "heavy"/],
    [{ leftPocket: { lanes: 1 } }, 'streets.links[1].leftPocket', /has no "length"/],
    [{ leftPocket: { lanes: 1, Length: 90 } }, 'streets.links[1].leftPocket.Length', /Did you mean "length"/],
  ])('%j gives one error with its path', (more, path, text) => {
    const errors = errorsIn(road(more));
    expect(errors).toMatchObject([{ code: 9009, path }]);
    expect(`${errors[0].message} ${errors[0].remedy}`).toMatch(text);
  });

  test('a value out of range does not hide a mistake elsewhere, and a wrong share is not also a wrong total', () => {
    const input = road({ gradePercent: 50 });
    input.periods[0].entries[0].lanePercents = [90];
    expect(errorsIn(input).map(({ code }) => code)).toEqual([9009, 9207]);
    input.periods[0].entries[0].lanePercents = [900];
    expect(errorsIn(input).map(({ code }) => code)).toEqual([9009, 9009]);
  });

  test('a control is judged only as its own kind', () => {
    const input = road();
    input.periods[0].controls = [
      { kind: 'pretimed', node: 2, approaches: [1], intervals: [{ seconds: 9, displays: ['blue'] }] },
    ];
    expect(errorsIn(input)).toMatchObject([{ path: 'periods[0].controls[0].intervals[0].displays[0]', node: 2 }]);
  });

  test.each([undefined, null, 7, [], {}, { periods: [] }, { periods: [{ seconds: 1n }] }])(
    '%o is refused without an exception',
    (value) => {
      expect(errorsIn(value).map(({ code }) => code)).toEqual([9009]);
    },
  );
});

describe('the checks of the network apply to JSON', () => {
  const signal = (scenario) => scenario.periods[0].controls[2];

  test.each([
    [
      'a receiver that is not there',
      (s) => (s.streets.links[6].receivers.through = 9),
      9203,
      'streets.links[6].receivers.through',
    ],
    ['a link of no length', (s) => (s.streets.links[3].length = 0), 9103, 'streets.links[3].length'],
    [
      'a lane with a movement that its link lacks',
      (s) => s.streets.links[7].lanes[0].movements.push('right'),
      2083,
      'streets.links[7].lanes[0].movements',
    ],
    [
      'a later change in the number of lanes',
      (s) => s.periods[1].streetOperations[0].lanes.pop(),
      9209,
      'periods[1].streetOperations[0].lanes',
    ],
    [
      'too few displays',
      (s) => s.periods[0].controls[1].intervals[1].displays.pop(),
      9304,
      'periods[0].controls[1].intervals[1].displays',
    ],
    [
      'a minimum green above the maximum',
      (s) => (signal(s).phases[0].minGreen = 21),
      9209,
      'periods[0].controls[2].phases[0].minGreen',
    ],
    [
      'a force-off beyond the cycle',
      (s) => (signal(s).coordination.forceOffs[0].seconds = 81),
      9208,
      'periods[0].controls[2].coordination.forceOffs[0].seconds',
    ],
    [
      'no force-off',
      (s) => (signal(s).coordination.forceOffs = []),
      9103,
      'periods[0].controls[2].coordination.forceOffs',
    ],
    ['an off-ramp without a share', (s) => (s.periods[0].exits = []), 9005, 'freeways.links[1].offRamp.node'],
    [
      'a feeder lane that is not there',
      (s) => (s.freeways.links[1].offRamp.feederLane = 10),
      9204,
      'freeways.links[1].offRamp.feederLane',
    ],
    ['HOV lanes that come later', (s) => (s.periods[0].hovLanes = []), 9005, 'periods[2].hovLanes[0].upNode'],
    [
      'a meter whose detector has moved',
      (s) => (s.freeways.detectors[2].position = 901),
      9204,
      'periods[0].meters[0].detectors[0].lane',
    ],
    [
      'a stop that is off the route',
      (s) => Object.assign(s.transit.stations[0], { upNode: 2, downNode: 1 }),
      9306,
      'transit.routes[0].stations',
    ],
    [
      'a trip with no path',
      (s) => (s.periods[0].streetTrips[0].destinations[0].node = 8001),
      9306,
      'periods[0].streetTrips[0].destinations[0].node',
    ],
    ['a period shorter than an interval', (s) => (s.periods[4].seconds = 20), 9209, 'periods[4].seconds'],
  ])('%s', (_, change, code, path) => {
    expect(errorsIn(changed(change))).toMatchObject([{ code, path }]);
  });
});

describe('JSON text', () => {
  test('a finding has the line and columns of its member', () => {
    const lines = JSON.stringify(road({ length: 0 }), null, 2).split('\n');
    const line = lines.indexOf('        "length": 0,') + 1;
    expect(readScenario(lines.join('\r\n')).diagnostics).toMatchObject([
      { line, columns: [9, 16], path: 'streets.links[1].length' },
    ]);
  });

  test('a byte order mark, UTF-16 and Ctrl-Z are accepted', () => {
    expect(scenarioOf(Buffer.from(`\uFEFF${JSON.stringify(road())}\r\n\x1a`, 'utf16le'))).toEqual(
      checkScenario(road()).scenario,
    );
  });

  test.each([
    ['{\n "periods": [1,]\n}', 2, 16, /comma/],
    ['{\n // note\n}', 2, 2, /no comments/],
    ["{ 'periods': [] }", 1, 3, /double quotation/],
    ['{ "about": { "user": "C:\\maps" } }', 1, 22, /backslash/],
    ['{ "periods": [', 1, 15, /cut off/],
  ])('%j is refused at its fault', (text, line, column, remedy) => {
    const [{ code, columns, ...rest }] = readScenario(text).diagnostics;
    expect([code, rest.line, columns[0], rest.remedy]).toEqual([9008, line, column, expect.stringMatching(remedy)]);
  });

  test('a member given twice is refused, not dropped', () => {
    const text = JSON.stringify(road()).replace('"length":500', '"length":500,"length":50');
    expect(readScenario(text).diagnostics).toMatchObject([
      { code: 9201, message: '"length" is given twice in one object.' },
    ]);
  });

  test('very deep nesting is an error, not a crash', () => {
    expect(readScenario('['.repeat(50000) + ']'.repeat(50000)).diagnostics).toMatchObject([{ severity: 'error' }]);
  });
});

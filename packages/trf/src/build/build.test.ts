import { describe, expect, test } from 'vitest';
import { readScenario } from '../read-scenario.js';
import { card, codesOf, fields, FREEWAY, replacing, scenarioOf, streetLink, STREETS, trf } from '../testing/cards.js';

const withStreets = (...more) => scenarioOf(trf({ streets: [...STREETS, ...more] }));
const withFreeway = (...more) => scenarioOf(trf({ freeways: [...FREEWAY, ...more] }));
const withGlobal = (...global) => scenarioOf(trf({ streets: STREETS, global }));

test('a plain file draws no message', () => {
  expect(codesOf(trf({ streets: STREETS, freeways: FREEWAY }))).toEqual([]);
});

describe('run control', () => {
  test('record 02 sets the task, clock, seeds and headways', () => {
    const { run } = scenarioOf(
      trf({ streets: STREETS }, { 8: -1, 16: 1, 20: -7, 29: 77, 38: 24, 56: 705, 68: 88, 76: 99 }),
    );
    expect(run).toMatchObject({
      checkOnly: true,
      startClock: '07:05',
      warmUp: { mode: 'full', maxSeconds: 420, requireEquilibrium: true },
      seeds: { headway: 77, vehicle: 88, traffic: 99 },
      entryHeadways: { distribution: 'erlang', erlangShape: 4 },
    });
  });

  test('periods are cut to whole intervals, and the warm-up is at least three', () => {
    const { run, periods } = scenarioOf(trf({ streets: STREETS }, { 20: 2 }, [card(4, { 20: 140 })]));
    expect([periods[0].seconds, run.warmUp.maxSeconds]).toEqual([560, 420]);
  });

  test('a sync time of 0000 is midnight and forces the full warm-up', () => {
    const { run } = scenarioOf(trf({ streets: STREETS }, {}, [card(4, { 28: '0000' })]));
    expect(run).toMatchObject({ syncClock: '00:00', warmUp: { mode: 'full' } });
  });

  test('record 147 belongs to the section that it is in', () => {
    const { streets, freeways } = scenarioOf(
      trf({ streets: STREETS, freeways: [...FREEWAY, fields(147, ...Array(10).fill(100))] }),
    );
    expect([streets.behaviour.freeFlowPercents[0], freeways.behaviour.freeFlowPercents[0]]).toEqual([75, 100]);
  });
});

describe('streets', () => {
  test('speed and headway are held to the limits of record 11', () => {
    const fast = streetLink(2, 3, { 12: 600, 22: 2, 44: 8003, 64: 12, 68: 70 });
    const { scenario, diagnostics } = readScenario(trf({ streets: replacing(STREETS, 11, '   2   3', fast) }));
    expect(scenario.streets.links[2]).toMatchObject({ dischargeHeadway: 1.4, freeFlowMph: 65 });
    expect(diagnostics.map(({ code }) => code)).toEqual([9111, 9111]);
  });

  test('a later record 11 changes lane use but not speed', () => {
    const later = streetLink(2, 3, { 12: 600, 22: 2, 30: 3, 44: 8003, 68: 45 });
    const { scenario, diagnostics } = readScenario(trf([{ streets: STREETS }, { streets: [later] }]));
    expect(scenario.periods[1].streetOperations[0].lanes.map(({ movements }) => movements)).toEqual([[], ['through']]);
    expect(diagnostics).toMatchObject([{ code: 9112, columns: [65, 68] }]);
  });

  test('repeated lane alignments are united', () => {
    const feeds = (column) => card(14, { 4: 1, 8: 2, 12: 2, 16: 3, 20: 1, [column]: 1 });
    expect(withStreets(feeds(23), feeds(22)).streets.links[1].connections).toEqual([
      { lane: 1, toNode: 3, toLanes: [1, 2] },
    ]);
  });

  test('a later record 53 keeps the vehicle mix, and its times count from the start of the run', () => {
    const { periods } = scenarioOf(trf([{ streets: STREETS }, { streets: [fields(53, 8001, 1, 40, 15, 70, 20)] }]));
    const points = [
      { atSeconds: 900, value: 40 },
      { atSeconds: 1200, value: 70 },
    ];
    expect(periods[1].entries).toMatchObject([{ truckPercent: 5, profile: { kind: 'counts', points } }]);
  });

  test('a source without a time starts with its period', () => {
    const { periods } = scenarioOf(trf([{ streets: STREETS }, { streets: [fields(51, '', 2, 3, -80)] }]));
    expect(periods[1].sources[0].flow).toEqual([{ atSeconds: 600, value: -80 }]);
  });

  test('record 24 names the single-unit truck by its freeway number', () => {
    expect(withStreets(fields(24, 1, 2, 3, '', 100, 50)).periods[0].turnMultipliers).toMatchObject([
      { vehicleType: 2, percents: { left: 0, through: 100, right: 50 } },
    ]);
  });

  test('record 58 restates a fleet and outranks record 52', () => {
    const types = withStreets(fields(52, 150), card(58, { 4: 1, 76: 110 }), card(58, { 4: 6, 48: 100 })).streets
      .vehicleTypes;
    expect([types[0].occupancy, types[4].occupancy]).toEqual([1.1, 1.5]);
    expect(types.map(({ fleetPercents }) => fleetPercents.truck)).toEqual([0, 0, 0, 0, 0, 100, 0, 0, 0]);
  });

  test('record 140 changes only the pairs that it lists', () => {
    expect(withStreets(fields(140, 2, 10)).streets.behaviour.jumperPercents).toEqual([38, 10, 38, 38, 38, 38, 38]);
  });

  test('detector lane codes 8 and 9 are all full lanes and all lanes', () => {
    const detectors = withStreets(card(42, { 4: 1, 8: 2, 12: 8 }), card(42, { 4: 1, 8: 2, 12: 9 })).streets.detectors;
    expect(detectors.map(({ lanes }) => lanes)).toEqual([
      [1, 2],
      [1, 2, 7],
    ]);
  });

  test('only a bay near the stop line and numbered below 64 serves as a pocket', () => {
    const station = (id, setback) => [card(185, { 2: id, 8: 2, 12: 3, 16: setback, 18: 1 }), fields(186, id, 20)];
    const { stations } = withGlobal(...station(1, 50), ...station(2, 51), ...station(64, 10)).transit;
    expect(stations.map(({ turnPocket }) => turnPocket)).toEqual([true, false, false]);
  });
});

describe('actuated signals', () => {
  const timing = (id, more) => card(47, { 4: 2, 6: id, 13: 10, 15: 25, 47: 35, 55: 1, ...more });
  const actuated = [
    ...replacing(replacing(STREETS, 35, '   2'), 36, '   2'),
    fields(43, 2, 1, 2, 4, 2),
    card(45, { 4: 2, 8: 2, 14: 11122 }),
    card(45, { 4: 2, 8: 4, 24: 22122 }),
    timing(2, { 18: 25, 29: 1, 33: 20, 40: 200, 44: 450 }),
    timing(4, { 10: 20 }),
  ];
  const signalOf = (period) => period.controls.find(({ node }) => node === 2);

  test('the maximum extension adds to the minimum, and gap code 1 steps every second', () => {
    expect(signalOf(scenarioOf(trf({ streets: actuated })).periods[0]).phases[0]).toMatchObject({
      maxGreen: 35,
      passage: 2.5,
      yellow: 3.5,
      gapReduction: { method: 'stepped', maxGap: 4.5, minGap: 2, reduceBy: 0.2, reductionSeconds: 1 },
    });
  });

  test('a later period restates one phase and keeps the rest', () => {
    const later = [card(44, { 4: 2, 7: 70, 10: 5, 16: 8, 40: 24 }), timing(4, { 10: 30 })];
    const signal = signalOf(scenarioOf(trf([{ streets: actuated }, { streets: later }])).periods[1]);
    expect(signal.phases.map(({ maxGreen }) => maxGreen)).toEqual([35, 30]);
    expect(signal.coordination).toMatchObject({
      cycle: 70,
      forceOffs: [{ phase: 4, seconds: 24 }],
      permissives: [{ begin: 0, end: 8, phases: [4] }],
    });
  });

  test('nonsense in the permissive phases never refuses a file', () => {
    expect(codesOf(trf({ streets: [...actuated, card(44, { 4: 2, 7: 70, 16: 8, 40: 24, 64: 7 })] }))).toEqual([9109]);
  });

  test('a controller without phases runs, with a warning', () => {
    expect(codesOf(trf({ streets: actuated.slice(0, -4) }))).toEqual([9305]);
  });
});

describe('freeways', () => {
  test('the off-ramp comes from records 19, 20 and 25, and counts become a percentage', () => {
    const { freeways, periods } = scenarioOf(
      trf({ freeways: replacing(FREEWAY, 25, '  11', fields(25, 11, 12, 13, 3000, 21, 1000)) }),
    );
    expect(freeways.links[1].offRamp).toEqual({ node: 21, feederLane: 9, signDistance: 2500, hovSignDistance: 2500 });
    expect(periods[0].exits).toEqual([{ upNode: 11, downNode: 12, percent: 25 }]);
  });

  test('an entry link has no length whatever is coded', () => {
    const long = card(19, { 4: 8011, 8: 11, 12: 12, 17: 99, 20: 3 });
    expect(scenarioOf(trf({ freeways: replacing(FREEWAY, 19, '8011', long) })).freeways.links[0].length).toBe(0);
  });

  test('the last lane field of an incident is lane 9', () => {
    const [incident] = withFreeway(card(29, { 4: 13, 8: 14, 10: 1, 30: 2, 44: 50, 56: 60, 64: 20 })).freeways.incidents;
    expect(incident).toMatchObject({ blockedLanes: [9], rubberneckLanes: [1], signDistance: 1500 });
  });

  test('a detector of blank type is a loop if it has a length', () => {
    const { detectors } = withFreeway(fields(28, 11, 12, 1, 100, 6), fields(28, 11, 12, 2, 100)).freeways;
    expect(detectors.map(({ kind }) => kind)).toEqual(['loop', 'radar']);
  });

  test('an origin named by its entry node becomes its mainline node', () => {
    const { freewayTrips } = withFreeway(fields(74, 8011, 12, 20, 8031, 14, 100)).periods[0];
    expect(freewayTrips.map(({ origin }) => origin)).toEqual([11, 13]);
  });

  test('a blank fleet share on record 71 is 0 only if the fleet needs it to be', () => {
    const autos = (...records) =>
      withFreeway(...records)
        .freeways.vehicleTypes.slice(0, 2)
        .map(({ fleetPercents }) => fleetPercents.auto);
    expect(autos(fields(71, 1, 15))).toEqual([25, 75]);
    expect(autos(fields(71, 1, 15), card(71, { 4: 2, 20: 100 }))).toEqual([0, 100]);
  });
});

describe('records that are not known for certain', () => {
  test.each([[[1, 2, 2, 3]], [[1, 2, 3]]])('a section of nodes %j is read, with a warning', (nodes) => {
    const { scenario, diagnostics } = readScenario(trf({ streets: [...STREETS, fields(90, 7, ...nodes)] }));
    expect(scenario.streets.sections).toEqual([
      {
        id: 7,
        links: [
          { upNode: 1, downNode: 2 },
          { upNode: 2, downNode: 3 },
        ],
      },
    ]);
    expect(diagnostics.map(({ code }) => code)).toEqual([9108]);
  });

  test.each([
    ['a section of links that do not exist', { streets: [...STREETS, fields(90, 7, 5, 6)] }],
    ['a section in letters', { streets: [...STREETS, fields(90, 7, 'MAIN')] }],
    ['look-ahead shares that do not average 100', { streets: [...STREETS, fields(152, 10, 90)] }],
    ['trips against the flow', { freeways: [...FREEWAY, fields(74, 13, 12, 50)] }],
    [
      'detection at stations that do not exist',
      { freeways: [...FREEWAY, fields(61, 10, 60, 20, 0, 1), fields(63, 4, 5)] },
    ],
  ])('the run goes on without %s', (_, period) => {
    const { scenario, diagnostics } = readScenario(trf(period));
    expect(diagnostics.map(({ code }) => code)).toEqual([9109]);
    expect(scenario).toEqual(scenarioOf(trf(period.streets ? { streets: STREETS } : { freeways: FREEWAY })));
  });

  test('an interchange that makes no sense is refused, with the way to give it in JSON', () => {
    const { scenario, diagnostics } = readScenario(
      trf({ streets: [...STREETS, fields(95, 1, 1, 2), fields(96, 1, 1, 2, 9, 9, 2, 100)] }),
    );
    expect(scenario).toBeUndefined();
    expect(diagnostics).toMatchObject([
      { code: 9110, recordType: 96, remedy: expect.stringContaining('interchangeTrips') },
    ]);
  });

  test('extension records and fields, and record 151, say that they are not simulated', () => {
    const streets = [...STREETS, fields(13, 1, 2, 50), fields(151, 1), card(24, { 4: 1, 8: 2, 12: 1, 20: 100, 32: 5 })];
    const { diagnostics } = readScenario(trf({ streets, global: [fields(201, 1, 100)] }));
    expect(diagnostics.map(({ recordType, message }) => [recordType, message.includes('not simulated')])).toEqual(
      [13, 151, 24, 201].map((type) => [type, true]),
    );
  });
});

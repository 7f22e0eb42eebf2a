import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkScenario, formatDiagnostic, readScenario, scenarioToTrf } from './index.js';
import { card, codesOf, errorsOf, fields, FREEWAY, replacing, streetLink, STREETS, trf } from './testing/cards.js';
import { EVERY_FEATURE } from './testing/every-feature.js';

const streetsWith = (type, start, ...replacements) =>
  trf({ streets: replacing(STREETS, type, start, ...replacements) });
const freewayWith = (type, start, ...replacements) =>
  trf({ freeways: replacing(FREEWAY, type, start, ...replacements) });
const approach = (more) =>
  streetsWith(11, '   1   2', streetLink(1, 2, { 12: 800, 22: 2, 40: 8005, 44: 3, 48: 8006, ...more }));
const middle = (more) => freewayWith(19, '  12  13', card(19, { 4: 12, 8: 13, 12: 14, 17: 2000, 20: 3, ...more }));
const adding = (...records) => trf({ streets: [...STREETS, ...records] });
const addingToFreeway = (...records) => trf({ freeways: [...FREEWAY, ...records] });
const LINK = STREETS[2];

describe('one mistake gives one error, at its place', () => {
  test.each([
    ['a letter in a number', approach({ 12: '8O0' }), 9101, [9, 12]],
    ['a decimal point', approach({ 64: '1.8' }), 9101, [61, 64]],
    ['a letter in a node', approach({ 8: 'Z' }), 9101, [5, 8]],
    ['a letter in a receiver', approach({ 44: 'x' }), 9101, [41, 44]],
    ['an unknown channelization code', approach({ 31: 'X' }), 9102, [31, 31]],
    ['no lanes', approach({ 22: ' ' }), 9103, [22, 22]],
    ['no length', approach({ 12: '   ' }), 9103, [9, 12]],
    ['a record shifted right', streetsWith(11, '   2   3', ` ${LINK}`), 9003, [81, 81]],
    ['a record shifted left', streetsWith(11, '   2   3', LINK.slice(1)), 9003, [79, 79]],
    ['a tab', streetsWith(11, '   2   3', LINK.replace('        ', '\t')), 9003, [13, 13]],
    ['a link left out', streetsWith(11, '   2   3'), 9203, [41, 44]],
    ['a link given twice', adding(LINK), 9201, undefined],
    ['a pocket longer than its link', approach({ 16: 900, 24: 1 }), 9206, [13, 16]],
    ['a turn lane without its turn', approach({ 31: 'D' }), 2083, [31, 31]],
    ['a code for a lane that is not there', approach({ 32: 1 }), 2084, [32, 32]],
    ['no lane for the left turn', approach({ 31: 'T' }), 2089, [30, 36]],
    ['no lane for the diagonal', approach({ 31: '41', 52: 8007 }), 2091, [30, 36]],
    ['no lane for the right turn', approach({ 30: 'T' }), 2094, [30, 36]],
    ['an undefined distribution', approach({ 29: 3 }), 9204, [29, 29]],
    ['no turn shares', streetsWith(21, '   1'), 9005, [1, 4]],
    ['traffic without a receiver', streetsWith(21, '   1', fields(21, 1, 2, 10, 80, 5, 5)), 9303, [21, 24]],
    ['a record 35 without its 36', streetsWith(36, '   2'), 9005, [1, 4]],
    ['a signal code at a sign', streetsWith(36, '   3', card(36, { 4: 3, 6: 2 })), 9102, [6, 10]],
    [
      'more trucks and carpools than traffic',
      streetsWith(50, '8004', fields(50, 8004, 4, 200, 60, 60)),
      9207,
      [17, 20],
    ],
    ['times that fall', adding(fields(53, 8004, 4, 10, 8, 10, 4)), 9208, [21, 24]],
    ['a distribution that does not average 100', adding(fields(148, 100, 100)), 9207, [1, 40]],
    ['a fleet that does not add up', adding(card(58, { 4: 1, 44: 80 })), 9207, [41, 44]],
    ['a detector in a missing lane', adding(card(42, { 4: 2, 8: 3, 12: 7 })), 9204, [12, 13]],
    ['a detector on an entry link', adding(card(42, { 4: 8001, 8: 1, 12: 1 })), 9205, [1, 4]],
    [
      'an interface node with one link',
      trf({
        streets: [
          ...replacing(STREETS, 11, '   2   3', streetLink(2, 3, { 12: 600, 44: 7001 })),
          streetLink(3, 7001, { 12: 90 }),
        ],
      }),
      9301,
      [5, 8],
    ],
    [
      'a bus route that skips a node',
      trf({ streets: STREETS, global: [fields(187, 1, 8001, 1, 3, 8003), fields(189, 1, 300)] }),
      9306,
      [5, 76],
    ],
    ['a record 19 without its 20', freewayWith(20, '  12  13'), 9005, [1, 4]],
    ['a ramp in the mainline', middle({ 18: 1 }), 6500, [18, 18]],
    [
      'a mainline loop',
      freewayWith(
        19,
        '  13  14',
        card(19, { 4: 13, 8: 14, 12: 12, 17: 900, 20: 3, 22: 9, 23: 1, 28: 600 }),
        card(19, { 4: 14, 8: 12, 12: 13, 17: 900, 20: 3 }),
        fields(20, 14, 12),
      ),
      6500,
      [9, 12],
    ],
    [
      'a merge without a lane for it',
      freewayWith(19, '  31  32', card(19, { 4: 31, 8: 32, 12: 13, 17: 400, 18: 1, 20: 2 })),
      6404,
      [20, 20],
    ],
    ['an auxiliary lane longer than its link', middle({ 22: 6, 23: 2, 28: 2100 }), 9206, [24, 28]],
    [
      'a drop of a lane that is not there',
      addingToFreeway(card(32, { 4: 12, 8: 13, 12: 2, 14: 5, 21: 900 })),
      9204,
      [14, 14],
    ],
    [
      'an incident beyond its link',
      addingToFreeway(card(29, { 4: 12, 8: 13, 10: 2, 37: 2000, 44: 50, 56: 60 })),
      9206,
      [33, 37],
    ],
    ['a meter at a merge', addingToFreeway(fields(37, 13, 1, 0, 60)), 9205, [1, 4]],
    ['a clock-time meter without a headway', addingToFreeway(fields(37, 32, 1)), 9102, [13, 16]],
    ['a responsive meter without detectors', addingToFreeway(fields(37, 32, 2, 0, '', 2000)), 9005, [1, 4]],
    ['metric input', trf({ streets: STREETS }, { 46: 1 }), 9113, [46, 46]],
    ['assignment without trips', trf({ streets: STREETS }, { 8: 3 }), 9005, [7, 8]],
  ])('%s', (_, text, code, columns) => {
    expect(errorsOf(text).map((error) => [error.code, error.columns])).toEqual([[code, columns]]);
    expect(readScenario(text).scenario).toBeUndefined();
  });
});

test('independent mistakes at every level are found in one pass, in the order of the file', () => {
  let streets = replacing(STREETS, 11, '   4   2', streetLink(4, 2, { 12: '5x0', 48: 3 }));
  streets = replacing(streets, 21, '   1', fields(21, 1, 2, 10, 80, 5, 5));
  const freeways = [...FREEWAY, fields(28, 12, 13, 4, 100)];
  expect(errorsOf(trf({ streets, freeways })).map(({ code, recordType }) => [code, recordType])).toEqual([
    [9101, 11],
    [9303, 21],
    [9204, 28],
  ]);
});

test('a message gives the file, line, column, number, cause and remedy', () => {
  const [error] = errorsOf(streetsWith(11, '   4   2', streetLink(4, 2, { 12: 500, 22: 2, 40: 3 })));
  expect(formatDiagnostic(error, 'main.trf')).toBe(
    'main.trf:7:30  error 2083  Lane 1 of link (4,2) serves no movement.\n' +
      '  The link only turns left. Code the lane 1 (left turn only) in column 30, or give the link a through receiver.',
  );
});

test.each([
  ['trucks without a flow', streetsWith(50, '8004', fields(50, 8004, 4, '', 5)), 252],
  ['8,000 veh/h on a street', streetsWith(50, '8004', fields(50, 8004, 4, 8000)), 259],
  ['an opposing link that takes no traffic', approach({ 56: 4 }), 500],
  [
    'a lane-drop sign before the freeway',
    addingToFreeway(card(32, { 4: 13, 8: 14, 12: 2, 14: 3, 21: 1000, 26: 6001 })),
    713,
  ],
  ['a link shorter than CORSIM documents', approach({ 12: ' 40' }), 9104],
  ['an unknown code in a field that is not simulated', trf({ streets: STREETS }, { 40: 7 }), 9107],
  ['a name for a link that is not there', adding(card(10, { 4: 8, 8: 9, 12: 'Elm' })), 9112],
  ['a detector that overhangs its link', adding(card(42, { 4: 2, 8: 3, 12: 1, 20: 5900, 32: 200 })), 9111],
  [
    'auxiliary lanes that overlap',
    freewayWith(19, '  13  14', card(19, { 4: 13, 8: 14, 12: 8014, 17: 900, 20: 3, 23: 91, 28: 600, 31: 92, 36: 400 })),
    9111,
  ],
  ['text between fields', approach({ 69: 7 }), 9106],
  ['a second record 21', adding(fields(21, 1, 2, 0, 100)), 9202],
  ['a node without control records', trf({ streets: replacing(replacing(STREETS, 35, '   3'), 36, '   3') }), 9305],
  ['a detector in a later period', trf([{ streets: STREETS }, { streets: [card(42, { 4: 2, 8: 3, 12: 1 })] }]), 9006],
  ['records after the last period', `${trf({ streets: STREETS })}${STREETS.at(-1)}\n`, 9006],
])('%s runs with a warning', (_, text, code) => {
  expect(codesOf(text)).toEqual([code]);
  expect(readScenario(text).scenario).toBeDefined();
});

test.each([
  ['a street grade', approach({ 28: 4 }), 9112, /grade of link \(1,2\) has no effect: .* on freeways only/],
  ['a record four columns short', adding(fields(51, 1, 2, 100).replace('    ', '')), 9004, /ends in column 76/],
  ['a record four columns long', adding(`    ${fields(51, 1, 2, 100)}`), 9004, /ends in column 84/],
  ['record 151', adding(fields(151, 1, 2)), 9107, /no description or sample/],
  ['a micro-node', streetsWith(36, '   3', card(36, { 4: 3, 6: 1, 77: 1 })), 9107, /runs as an ordinary node/],
  ['fuel option 13', trf({ streets: STREETS }, { 32: 13 }), 9107, /only 0 and 10 are known. It is taken as 10/],
  [
    'a copied row of rates',
    trf({ streets: STREETS, global: [fields(172, 1, 3, 2)] }),
    9107,
    /Index 3 keeps its built-in/,
  ],
])('the warning for %s says why it has no effect', (_, text, code, reason) => {
  const warnings = readScenario(text).diagnostics.filter((each) => each.code !== 9108);
  expect(warnings).toMatchObject([{ severity: 'warning', code, message: expect.stringMatching(reason) }]);
});

describe('what is not a whole .trf file', () => {
  const whole = trf([{ streets: STREETS }, {}]);

  test.each([
    ['nothing', '', 9001, /empty/],
    ['prose', 'Dear all,\nthe model is attached.\n', 9001, /neither/],
    ['a binary file', new Uint8Array([80, 75, 3, 4, 0, 0, 0, 200, 0]), 9001, /binary/],
    ['a report', ` CARD FILE LIST\n     1 :${STREETS[0]}\n`, 9001, /report/],
    ['a file cut off in a record', whole.slice(0, 500), 9002, /without the record 210/],
    ['a file cut off between periods', whole.slice(0, -81), 9002, /period 1 of 2/],
    ['a file that is indented throughout', whole.replace(/^/gm, ' '), 9003, /20 more lines/],
  ])('%s gets one error', (_, input, code, message) => {
    expect(readScenario(input).diagnostics).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  });

  test("the editor's own file is recognised by its name", () => {
    expect(readScenario('64 0 0\n', { fileName: 'Main.TNO' }).diagnostics[0].remedy).toMatch(/translate/);
  });

  test('a comment that starts with a brace does not make it JSON', () => {
    expect(codesOf(`{draft 2}\n${whole}`)).toEqual([]);
  });
});

test('a file with a wrong character gives either an error or a scenario that passes every check as JSON', () => {
  const lines = scenarioToTrf(EVERY_FEATURE).text.split('\r\n');
  const plain = trf({ streets: STREETS, freeways: FREEWAY }).split('\n');
  const slips = fc.tuple(fc.constantFrom(lines, plain), fc.nat(), fc.nat(79), fc.constantFrom(...'0189 -x'));
  const holds = ([file, index, column, character]) => {
    const line = file[index % file.length];
    const text = file.with(index % file.length, line.slice(0, column) + character + line.slice(column + 1)).join('\n');
    const { scenario, diagnostics } = readScenario(text);
    if (scenario) expect(checkScenario(scenario).scenario).toEqual(scenario);
    else expect(diagnostics.some(({ severity, line }) => severity === 'error' && line > 0)).toBe(true);
  };
  fc.assert(fc.property(slips, holds), { seed: 2, numRuns: 200 });
});

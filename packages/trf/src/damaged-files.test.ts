import { describe, expect, test } from 'vitest';
import { parseTrf, readRates, readScenario, scenarioToTrf } from './index.js';
import { card, codesOf, errorsOf, fields, replacing, scenarioOf, streetLink, STREETS, trf } from './testing/cards.js';
import { EVERY_FEATURE } from './testing/every-feature.js';

const whole = scenarioToTrf({ ...EVERY_FEATURE, drawing: {} }).text.replace('Côte Rd', 'Cote Rd ');
const { lines, records } = parseTrf(whole);
const withLine = (line, text) => lines.map((each, index) => (index === line - 1 ? text : each.text)).join('\n');
const oneOfEachKind = [...new Map(records.map((record) => [record.kind, record])).values()].filter(
  ({ type }) => type > 1,
);

describe('a record that is out of its columns', () => {
  test.each([
    ['a column late', (text) => ` ${text}`],
    ['a column early', (text) => text.replace(' ', '')],
    ['a column late, with a type such as 03', (text) => ` ${text.replace(/ (\d)$/, '0$1')}`],
    ['by a tab', (text) => text.replace(/ {2,8}/, '\t')],
  ])('%s gives one error, on its line, whatever its kind', (_, damage) => {
    expect(oneOfEachKind.length).toBeGreaterThan(70);
    for (const { line, text, kind } of oneOfEachKind) {
      expect(errorsOf(withLine(line, damage(text))), `record ${kind}`).toMatchObject([{ code: 9003, line }]);
    }
  });

  test('is only skipped, with a warning, if it is a title or the identification', () => {
    const labels = [`${'Main St'.padEnd(78)}0`, ` ${card(1, { 6: 'Author' })}`, ''].join('\n');
    const { scenario, diagnostics } = readScenario(labels + trf({ streets: STREETS }));
    expect(scenario).toBeDefined();
    expect(diagnostics.map(({ code, message }) => [code, /too \w+/.exec(message)[0]])).toEqual([
      [9004, 'too short'],
      [9004, 'too long'],
    ]);
  });
});

test('a file that is cut off at any byte after its first record gives one error, which says so', () => {
  const text = `${card(0, { 7: 'Main St' })}\n${trf([{ streets: STREETS }, { streets: [STREETS.at(-1)] }])}`;
  for (let length = 80; length < text.length - 1; length++) {
    expect(codesOf(text.slice(0, length)), `${length} bytes`).toEqual([9002]);
  }
});

test('UTF-16 that is cut off inside a character is not taken for a binary file', () => {
  const bytes = Buffer.from(`\uFEFF${whole}`, 'utf16le').subarray(0, 1001);
  expect(errorsOf(bytes)).toMatchObject([{ code: 9001, remedy: expect.stringContaining('cut off') }]);
});

test('no-break spaces, as mail leaves them, are blanks', () => {
  const text = trf({ streets: STREETS });
  expect(readScenario(text.replaceAll('  ', '\u00a0 '))).toMatchObject({ scenario: scenarioOf(text), diagnostics: [] });
});

test('an accent that is stored apart from its letter takes no column', () => {
  const name = card(10, { 4: 1, 8: 2, 20: 'Côté St     ' }).normalize('NFD');
  expect(scenarioOf(trf({ streets: [name, ...STREETS] })).streets.links[1].name).toBe('Côté St');
});

test('a character that cannot be seen is named', () => {
  const streets = replacing(STREETS, 11, '   2   3', streetLink(2, 3, { 12: '6\u200b00', 22: 2, 44: 8003 }));
  expect(errorsOf(trf({ streets }))).toMatchObject([
    { message: 'The length in columns 9-12 holds the character U+200B.' },
  ]);
});

test('an extension record without its nodes hides no error', () => {
  expect(errorsOf(trf({ streets: replacing(STREETS, 21, '   1', card(13)) }))).toMatchObject([{ code: 9005 }]);
});

test('durations that come only after the first period are missing', () => {
  const text = trf([{ streets: STREETS }, { global: [fields(3, 600, 600)] }]).replace(`${fields(3, 600, 600)}\n`, '');
  expect(errorsOf(text)).toMatchObject([{ code: 9005, message: expect.stringContaining('record 03') }]);
});

describe('a file of rates', () => {
  const row = '{"quantity": "co", "performanceIndex": 1, "acceleration": 0, "rates": [1,1,1,1,1,1,1,1,1,1,1,2]}';

  test('may be UTF-16 with a final Ctrl-Z, and gets its defaults', () => {
    expect(readRates(Buffer.from(`\uFEFF{"rates": [${row}]}\r\n\x1a`, 'utf16le'))).toEqual({
      environment: { rateSet: 'corsim', rates: [JSON.parse(row)] },
      diagnostics: [],
    });
  });

  test.each([
    ['{\n"rateset": "moves"}', 9009, 2],
    ['{"rateSet": "moves",\n"rateSet": "corsim"}', 9201, 2],
    [`{"rates": [\n${row},\n${row}]}`, 9201, 3],
    [`{"rates": [\n${row.replace('2]', '-2]')}]}`, 9102, 2],
    [`{"rates": [\n${row.replace('2]', '2O]')}]}`, 9008, 2],
    ['{"rates": [\n', 9008, 2],
  ])('%j is refused at its line', (text, code, line) => {
    expect(readRates(text)).toEqual({ diagnostics: [expect.objectContaining({ code, line })] });
  });
});

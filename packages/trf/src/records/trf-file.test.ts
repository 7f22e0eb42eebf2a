import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { card, fields, replacing, scenarioOf, STREETS, trf } from '../testing/cards.js';
import { updateRecord } from './encode.js';
import { inputListing, parseTrf, writeTrf, writeTrfBytes } from './trf-file.js';

const only = (text) => parseTrf(text).records[0];

describe('reading fields', () => {
  test('fields that touch are cut by column', () => {
    expect(only(card(11, { 12: '   8   71110', 22: 2 })).values).toMatchObject({
      upNode: 8,
      downNode: 7,
      length: 1110,
    });
  });

  test('values come in whole units, and a blank or zero is the default', () => {
    const { values } = only(card(11, { 4: 1, 8: 2, 22: 1, 60: 25, 64: 0 }));
    expect(values).toMatchObject({
      startupLostTime: 2.5,
      dischargeHeadway: 1.8,
      freeFlowMph: 30,
      rightTurnOnRed: true,
    });
  });

  test('a blank share of HOV violators is 1%, and a typed zero is none', () => {
    expect(only(fields(50, 8001, 1)).values.hovViolatorPercent).toBe(1);
    expect(only(card(50, { 4: 8001, 8: 1, 25: 0 })).values.hovViolatorPercent).toBe(0);
  });

  test('trailing blanks are zeros, with a warning', () => {
    const { records, diagnostics } = parseTrf(fields(50, 8001, 1, '12  '));
    expect(records[0].values.vehiclesPerHour).toBe(1200);
    expect(diagnostics).toMatchObject([{ code: 9105, columns: [9, 12] }]);
  });

  test.each([
    ['4035', 40],
    ['1535', 15],
    ['2135', 21],
  ])('a line ending in %s is a record 35', (ending, minMainGreen) => {
    expect(only(card(35, { 4: 1, 80: ending }))).toMatchObject({ kind: 35, values: { minMainGreen } });
  });

  test('the strategy picks the layout of record 37', () => {
    expect([1, 5, 6].map((strategy) => only(fields(37, 9, strategy)).kind)).toEqual([37, '37B', '37C']);
  });

  test('comments, text past column 80 and the trailer are not records', () => {
    const lines = ['a\tcomment', '', `${fields(170, 0)}  remark`, fields(210, 1), 'x'.repeat(77) + '188'];
    expect(inputListing(parseTrf(lines.join('\n')))).toEqual([fields(170, 0), fields(210, 1)]);
  });
});

describe('files as people have them', () => {
  const named = [card(10, { 4: 1, 8: 2, 20: 'Côte St     ' }), ...STREETS];
  const text = trf({
    streets: replacing(named, 11, '   2   3', card(11, { 4: 2, 8: 3, 12: 600, 22: 2, 31: 'tt', 44: 8003 })),
  });
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const variants = {
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    CR: Buffer.from(text.replaceAll('\n', '\r')),
    'no last line ending': Buffer.from(text.trimEnd()),
    'a byte order mark': Buffer.from(`\uFEFF${text}`),
    'UTF-16LE': utf16,
    'UTF-16BE': Buffer.from(utf16).swap16(),
    'UTF-16 without a mark': utf16.subarray(2),
    'Latin-1': Buffer.from(text, 'latin1'),
    'UTF-8 aligned by bytes': Buffer.from(text.replace('Côte St ', 'Côte St')),
    'Ctrl-Z': Buffer.from(`${text.trimEnd()}\x1a`),
    'trailing blanks': Buffer.from(text.replaceAll('\n', '   \n')),
  };

  test.each(Object.entries(variants))('%s reads the same and is written back as it was', (_, bytes) => {
    const scenario = scenarioOf(bytes);
    expect(scenario.streets.links[1].name).toBe('Côte St');
    expect(scenario).toEqual(scenarioOf(text));
    expect(Buffer.from(writeTrfBytes(parseTrf(bytes)))).toEqual(bytes);
  });

  test('any bytes are written back as they were', () => {
    const same = (bytes) => Buffer.from(writeTrfBytes(parseTrf(bytes))).equals(bytes);
    fc.assert(fc.property(fc.uint8Array({ maxLength: 300 }), same), { seed: 1, numRuns: 300 });
  });
});

describe('editing a record', () => {
  const before = `comment\r\n${card(11, { 4: '0001', 8: 2, 12: 500, 22: 2, 64: 18 })} tail\r\n`;

  test('only the changed columns differ', () => {
    const file = parseTrf(before);
    updateRecord(file.records[0], {
      length: 1250,
      dischargeHeadway: 2.1,
      channel: [undefined, 'T'],
      pedestrians: 'heavy',
    });
    expect(writeTrf(file)).toBe(
      `comment\r\n${card(11, { 4: '0001', 8: 2, 12: 1250, 22: 2, 31: 'T', 64: 21, 71: 3 })} tail\r\n`,
    );
    expect(file.records[0].values.length).toBe(1250);
  });

  test.each([
    [{ length: 12000 }, /columns 9-12\) has no room for 12000 ft/],
    [{ dischargeHeadway: 1.85 }, /would read as 1.9/],
    [{ startupLostTime: 0 }, /a zero there means 2 s/],
    [{ pedestrians: 'many' }, /cannot be many/],
    [{ lenght: 100 }, /no field "lenght"/],
  ])('%o is refused and changes nothing', (changes, message) => {
    const file = parseTrf(before);
    expect(() => updateRecord(file.records[0], { gradePercent: 2, ...changes })).toThrow(message);
    expect(writeTrf(file)).toBe(before);
  });
});

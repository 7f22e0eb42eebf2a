import { describe, expect, test } from 'vitest';
import { checkScenario, readScenario } from '../index.js';
import { codesOf, FREEWAY, replacing, scenarioOf, STREETS, trf } from '../testing/cards.js';

const withLine = (line: string) => trf({ streets: [line, ...STREETS] });

describe('a comment of numbers', () => {
  test.each([
    ['8004 4 250 0 0 50', 50],
    ['   1   2 300 600'.padEnd(60) + '55', 55],
    ['   1   2 300 600'.padEnd(95) + '55', 55],
    ['  11  12 2       900 15029', 29],
    ['1 2 -300 10 187', 187],
    ['0 170', 170],
  ])('"%s" is said to look like a record %d', (line, type) => {
    const { scenario, diagnostics } = readScenario(withLine(line));
    expect(scenario).toBeDefined();
    expect(diagnostics).toMatchObject([{ code: 9004, line: 3, message: expect.stringContaining(`record ${type} `) }]);
  });

  test.each([
    '1234567890123456789012345678901234567890',
    '12345678 1 2345678 2 2345678 3 234567',
    '----+----1----+----2',
    ' 11 ---- 12 ---- 14',
    '                21          25',
    ' 300 600 99',
    ' Flow was 50',
  ])('"%s" draws nothing', (line) => expect(codesOf(withLine(line))).toEqual([]));
});

describe('a number that is not within its field', () => {
  const entry = (text: string) => trf({ streets: replacing(STREETS, 50, '8004', `${text.padEnd(78)}50`) });

  test.each([
    ['8004   412000  0', '"12000" runs over the end of the flow in columns 9-12, which is read as 1200.'],
    ['8004   4  900', '"900" runs over the end of the flow in columns 9-12, which is read as 90.'],
    ['8004   41  5', 'The flow in columns 9-12 is "1  5", which reads as 1005.'],
  ])('"%s" draws a warning', (text, message) => {
    expect(readScenario(entry(text)).diagnostics).toMatchObject([{ code: 9114, severity: 'warning', message }]);
  });

  test('draws one message, wherever its last digits land', () => {
    expect(codesOf(entry('8004   412000  5'))).toEqual([9114]);
    expect(codesOf(trf({ streets: [...STREETS, `${'   1   2  30   20'.padEnd(78)}54`] }))).toEqual([9114]);
  });

  test('is not one that only touches a full field', () => {
    expect(codesOf(entry('8004   412000005'))).toEqual([]);
  });
});

describe('freeway geometry', () => {
  const link = (scenario: ReturnType<typeof scenarioOf>, downNode: number) =>
    scenario.freeways.links.find((each) => each.downNode === downNode && each.upNode < 20)!;

  test('a mainline link on an off-ramp draws 6189 at the node where the ramp leaves, and 6500', () => {
    const scenario = scenarioOf(trf({ freeways: FREEWAY }));
    const ramp = link(scenario, 21);
    scenario.freeways.links.push({ ...ramp, upNode: 21, downNode: 22, kind: 'mainline' });
    ramp.throughNode = 22;
    const expected = (upNode: number) => [
      { code: 6500, link: { upNode } },
      { code: 6189, node: 12, message: expect.stringContaining('node 12') },
    ];
    expect(checkScenario(scenario).diagnostics).toMatchObject(expected(21));
    ramp.kind = 'mainline';
    expect(checkScenario(scenario).diagnostics).toMatchObject(expected(12));
  });

  test('two lanes may be dropped at one point, but not one added and one dropped', () => {
    const changes = (second: number) => `${`  13  14   2 1   2000          ${second} 1   2000`.padEnd(78)}32`;
    expect(codesOf(trf({ freeways: [...FREEWAY, changes(2)] }))).toEqual([]);
    expect(codesOf(trf({ freeways: [...FREEWAY, changes(1)] }))).toEqual([9208]);
  });
});

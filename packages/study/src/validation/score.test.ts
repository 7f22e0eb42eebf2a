import { describe, expect, test } from 'vitest';
import type { FieldRow } from '../field/field-data.js';
import { arterial, scenarioOf } from '../testing/known-truth.js';
import { scorerOf, type ScoreOptions } from './score.js';
import { surveyOf } from './survey.js';
import { readThresholds } from './thresholds.js';

const input = arterial();
input.periods[0].seconds = 20 * 3600;
const scenario = scenarioOf(input);

type Row = Partial<FieldRow> & { model: number };

/** Rows are on link 1-2 in the first hour unless they say otherwise, and each carries the model's value. */
function score(rows: Row[], options: ScoreOptions = {}) {
  const full = rows.map((row) => ({ place: '', upNode: 1, downNode: 2, startSeconds: 0, endSeconds: 3600, ...row }));
  const survey = surveyOf(scenario, { rows: full, warnings: [] });
  const model = survey.observations.map(({ site: { legs }, measure, startSeconds }) => {
    const isOf = (row: FieldRow) =>
      row.upNode === legs[0].road.upNode &&
      row.movement === legs[0].movement &&
      row.startSeconds === startSeconds &&
      measure in row;
    return full.find(isOf)!.model;
  });
  const result = scorerOf(survey, options)(model);
  return { ...result, ...Object.fromEntries(result.tests.map((each) => [each.id, each])) } as typeof result &
    Record<string, (typeof result.tests)[number]>;
}

const span = (at: number, seconds = 3600) => ({ startSeconds: at * seconds, endSeconds: (at + 1) * seconds });

describe('2004', () => {
  test('the GEH is of hourly flows, whatever the span of the counts', () => {
    const { linkGeh } = score([{ volume: 100, model: 150, endSeconds: 900 }]);
    // 400 and 600 veh/h: √(2 × 200² / 1000).
    expect(linkGeh.checks).toMatchObject([{ field: 400, model: 600, value: expect.closeTo(8.944, 3), passed: false }]);
  });

  test('quarters are added up by the hour, so errors within an hour cancel', () => {
    const { linkGeh } = score([160, 40, 100, 100, 100].map((model, at) => ({ ...span(at, 900), volume: 100, model })));
    expect(linkGeh.checks).toMatchObject([
      { endSeconds: 3600, value: 0 },
      { startSeconds: 3600, field: 400 },
    ]);
  });

  test.each([
    [699, 100],
    [700, 105],
    [2700, 405],
    [2701, 400],
  ])('a flow of %i may be out by %i veh/h, and no more', (volume, limit) => {
    const passes = (error: number) => score([{ volume, model: volume + error }]).linkFlow.passed;
    expect([limit, -limit, limit + 1, -limit - 1].map(passes)).toEqual([true, true, false, false]);
  });

  test('85% of the links is not enough: it must be over that', () => {
    const passes = (bad: number) =>
      score(Array.from({ length: 20 }, (_, at) => ({ ...span(at), volume: 500, model: at < bad ? 900 : 500 }))).linkGeh
        .passed;
    expect([2, 3].map(passes)).toEqual([true, false]);
  });

  test('links that each pass can fail in total', () => {
    const result = score([1, 2, 3].map((upNode) => ({ upNode, downNode: upNode + 1, volume: 1500, model: 1600 })));
    expect(result).toMatchObject({
      passed: false,
      linkGeh: { passed: true },
      linkFlow: { passed: true },
      totalFlow: { passed: false },
    });
    // √(2 × 300² / 9300)
    expect(result.totalGeh.checks).toMatchObject([{ field: 4500, value: expect.closeTo(4.399, 3), passed: false }]);
  });

  test('swapped turns add up to the link, but fail as movements; a link is not counted twice', () => {
    const turns: Row[] = [
      { movement: 'through', volume: 800, model: 200 },
      { movement: 'right', volume: 200, model: 800 },
    ];
    for (const rows of [turns, [...turns, { volume: 1000, model: 1000 }]]) {
      expect(score(rows)).toMatchObject({
        linkGeh: { passed: true, checks: [{ site: 'Link 1-2', field: 1000 }] },
        totalFlow: { checks: [{ field: 1000 }] },
        movementGeh: { passed: false },
      });
    }
  });

  test.each([
    [100, 60],
    [1000, 150],
  ])('a travel time of %i s may be out by %i s', (travelTime, limit) => {
    expect([limit, limit + 1, NaN].map((error) => score([{ travelTime, model: travelTime + error }]).passed)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('speeds decide the verdict only when nothing else was measured', () => {
    const speed = { speed: 30, model: 10 };
    expect(score([speed]).passed).toBe(false);
    expect(score([speed, { volume: 500, model: 500 }])).toMatchObject({
      passed: true,
      speed: { passed: false, advisory: true },
    });
  });

  test("an agency's thresholds are used and printed", () => {
    const thresholds = readThresholds('{ "version": 1, "linkGeh": 3, "linksPercent": 100 }');
    expect(score([{ volume: 400, model: 480 }], { thresholds }).linkGeh).toMatchObject({
      passed: false,
      criterion: 'GEH under 3',
    });
    expect(score([{ volume: 400, model: 440 }], { thresholds }).linkGeh.passed).toBe(true);
  });
});

describe('2019', () => {
  // The other days are 10 s either side of Tuesday, so the deviation is 10, as is their mean absolute difference.
  const TUESDAY = [100, 150, 200, 190, 160, 100];
  const against = (errors: number[], options?: ScoreOptions) =>
    score(
      Object.entries({ Mon: -10, Tue: 0, Wed: 10 }).flatMap(([day, shift]) =>
        TUESDAY.map((time, at) => ({ ...span(at, 900), day, travelTime: time + shift, model: time + errors[at] })),
      ),
      options,
    );
  const failures = (errors: number[], options?: ScoreOptions) =>
    against(errors, options).tests.flatMap(({ id, passed }) => (passed ? [] : id));

  test('the representative day is the one nearest the mean', () => {
    expect(against([3, -3, 3, -3, 3, 3])).toMatchObject({
      passed: true,
      representativeDay: 'Tue',
      meanError: { checks: [{ value: 3, limit: 10 }] },
      bias: { checks: [{ value: 1, limit: expect.closeTo(3.333, 3) }] },
    });
  });

  test.each<[string, number[], string[]]>([
    ['one outlier in fewer than 20 points', [25, 0, 0, -9, 0, 0], []],
    ['a second point just inside 1.96 deviations', [25, -19.5, 0, 0, 0, 0], []],
    ['a second point just outside', [25, -19.7, 0, 0, 0, 0], ['outerBand']],
    ['exactly two thirds within one', [11, -11, 0, 0, 0, 0], []],
    ['only half within one', [11, -11, 0, 0, 0, 11], ['innerBand']],
    ['the slowest interval outside one', [0, 0, 11, 0, 0, 0], ['innerBand']],
    ['its neighbour outside one', [0, 0, 0, 11, 0, 0], []],
    ['the slowest that is not its neighbour outside one', [0, 0, 0, 0, 11, 0], ['innerBand']],
    ['large errors that cancel', [19, -19, 9, -9, 9, -9], ['meanError']],
    ['small errors all one way', [-4, -4, -4, -4, -4, -4], ['bias']],
  ])('%s', (_, errors, failed) => expect(failures(errors)).toEqual(failed));

  test('the outlier can be refused, and an edition chosen', () => {
    expect(failures([25, 0, 0, -9, 0, 0], { thresholds: { outliersAllowed: 0 } })).toEqual(['outerBand']);
    expect(failures([40, 40, 40, 40, 40, 40], { edition: 2004 })).toEqual([]);
    expect(() => score([{ volume: 1, model: 1 }], { edition: 2019 })).toThrow('several days');
  });

  test('places counted on different days give no 2019 tests', () => {
    const { tests } = score([
      { day: 'Mon', volume: 500, model: 500 },
      { day: 'Tue', upNode: 2, downNode: 3, volume: 500, model: 500 },
    ]);
    expect(tests.map(({ edition }) => edition)).toEqual([2004, 2004, 2004, 2004]);
  });
});

test.each([
  ['{ "linkGeh": 3 }', 'It has no version'],
  ['{ "version": 2 }', 'Its version is 2'],
  ['{ "version": 1, "geh": 3 }', 'There is no threshold "geh"'],
  ['{ "version": 1, "linkGeh": "3" }', 'must be a number from 0'],
  ['{ "version": 1, "linksPercent": 0.85 }', 'such as 85'],
  ['{ "version": 1, "lowFlow": 3000 }', 'is above highFlow'],
  ['{ version', 'not valid JSON'],
])('the thresholds %s are refused', (text, message) => expect(() => readThresholds(text)).toThrow(message));

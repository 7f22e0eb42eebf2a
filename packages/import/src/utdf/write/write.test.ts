import { readFileSync } from 'node:fs';
import type { Scenario } from '@corsim/scenario';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../../../tools/reference/src/reference.js';
import type { SourceFile } from '../../account.js';
import { byPhase, type Junction, street } from '../signals/testing/street.js';
import { read } from '../testing/reading.js';
import { planIn, retimedByChance, signalsOf } from '../testing/retiming.js';
import { timingAsUtdf } from './index.js';

const TIMING_ROW =
  /^(Control Type|Cycle Length|Offset|Referenced To|Reference Phase|BRP|MaxGreen|InhibitMax|Recall|End|(Local)?(Start|Yield|Yield170))[,;]/;

const textOf = (content?: string | Uint8Array) => Buffer.from(content!).toString('latin1');
const scenarioOf = async (source: SourceFile) => (await read([source])).scenario;
const draws = fc
  .array(fc.integer({ min: 0, max: 9999 }), { minLength: 37, maxLength: 37 })
  .map((each) => each.map((value, at) => value + at));

async function expectRoundTrip(source: SourceFile, timed: Scenario) {
  const { content, warnings } = await timingAsUtdf(source, timed);
  expect(warnings.filter((text) => !text.includes('did not fit before either'))).toEqual([]);
  const again = await scenarioOf({ ...source, content: content! });
  expect(signalsOf(again).map(planIn)).toEqual(signalsOf(timed).map(planIn));
  const others = (text: string) => text.split('\n').filter((line) => !TIMING_ROW.test(line));
  expect(others(textOf(content))).toEqual(others(textOf(source.content)));
}

/** Cycle 100 and offset 30, with phase 1 leading and phase 5 lagging. */
async function retimed(source: SourceFile) {
  const scenario = await scenarioOf(source);
  const [signal] = signalsOf(scenario);
  const splits = { 1: 15.5, 2: 54.5, 4: 30, 5: 20, 6: 50, 8: 30 };
  signal.rings = [
    [[1, 2], [4]],
    [[6, 5], [8]],
  ];
  Object.assign(signal.coordination!, {
    ...{ cycle: 100, offset: 30 },
    splits: Object.entries(splits).map(([phase, seconds]) => ({ phase: Number(phase), seconds })),
  });
  return scenario;
}

test('any timing that is written imports to the same plan, and no other row changes', async () => {
  const junction = fc
    .record({
      type: fc.integer({ min: 0, max: 3 }),
      reference: fc.integer({ min: 0, max: 4 }),
      phases: fc.constantFrom(206, 408, 2, 6, 0),
      phaseRows: fc.subarray<Junction['phases']>([
        { Start: null, End: null },
        { InhibitMax: null },
        { InhibitMax: byPhase(0, 0, 0, 1, 0, 0) },
        { Yellow: byPhase(3.2, 4.3, 3.6, 3.2, 4.7, 3.6) },
        { Walk: byPhase('', 7, 7, '', 7, 7), DontWalk: byPhase('', 12, 14, '', 11, 14) },
      ]),
    })
    .map(({ type, reference, phases, phaseRows }): Junction => ({
      plan: { 'Control Type': type, 'Referenced To': reference, 'Reference Phase': phases },
      phases: Object.assign({}, ...phaseRows),
    }));
  const property = fc.asyncProperty(junction, junction, draws, async (first, second, numbers) => {
    const source = street([first, second]);
    await expectRoundTrip(source, retimedByChance(await scenarioOf(source), numbers));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
}, 180_000);

test('the rows have the times that the plan gives by hand, on both clocks', async () => {
  const phases = {
    Yield: byPhase(60, 40, 0, 15, 60, 0),
    Yield170: byPhase(60, 28, 0, 15, 60, 0),
    LocalStart: byPhase(25, 75, 45, 75, 0, 45),
  };
  const source = street([{ phases }]);
  const { content, written } = await timingAsUtdf(source, await retimed(source));
  // Phase 2 is the later to turn green, at the offset. So phases 1 and 6 start 15.5 s before that.
  expect(textOf(content).split('\n')).toEqual(
    expect.arrayContaining([
      ...['Cycle Length,10,100', 'Offset,10,30', 'Referenced To,10,0', 'Reference Phase,10,206'],
      'BRP,10,111,112,,212,122,121,,222,,',
      'MaxGreen,10,10.5,49.5,,25,15,45,,25,,',
      'Start,10,14.5,30,,84.5,64.5,14.5,,84.5,,',
      'End,10,30,84.5,,14.5,84.5,64.5,,14.5,,',
      'Yield,10,25,79.5,,9.5,79.5,59.5,,9.5,,',
      'Yield170,10,25,67.5,,9.5,79.5,59.5,,9.5,,',
      'LocalStart,10,84.5,0,,54.5,34.5,84.5,,54.5,,',
    ]),
  );
  expect(written).toEqual([10]);
});

test("a spreadsheet's separators, decimal commas, line ends and code page are kept", async () => {
  const text = `${textOf(street().content)}\n[Café]\n`
    .replaceAll(',', ';')
    .replaceAll('.', ',')
    .replaceAll('\n', '\r\n');
  const source = { name: 'rue.csv', content: Buffer.from(text, 'latin1') };
  expect(textOf((await timingAsUtdf(source, await scenarioOf(source))).content)).toBe(text);
  const written = textOf((await timingAsUtdf(source, await retimed(source))).content);
  for (const part of ['\r\nMaxGreen;10;10,5;49,5;;25;15;45;;25;;\r\n', '[Café]']) expect(written).toContain(part);
});

test('a clearance that the user changed goes back too, and a renumbered node under its own id', async () => {
  const source = street();
  const timed = await retimed(source);
  const [signal] = signalsOf(timed);
  signal.phases[0].yellow = 4;
  signal.node = timed.drawing.nodes.find(({ id }) => id === 10)!.id = 77;
  expect(textOf((await timingAsUtdf(source, timed)).content)).toContain('Yellow,10,4.0,4,,4,3.5,4,,4,,');
});

test('a signal without timing in the file, and a walk that a shorter green loses, are named', async () => {
  const walk = { Walk: { D1: 7 }, DontWalk: { D1: 20 } };
  const source = street([{ phases: walk }, { plan: null, phases: null }]);
  const timed = await retimed(source);
  signalsOf(timed)[1].phases[0].maxGreen = 12;
  expect(await timingAsUtdf(source, timed)).toMatchObject({
    written: [10],
    warnings: [
      'The timing of node 20 is not written as UTDF: the file has no phases for it.',
      expect.stringMatching(/^Phase 1 of node 10 now has 10.5 s of green.* needs 27 s/),
    ],
  });
});

test('a file of another network, or one that is not UTDF, gives nothing', async () => {
  const timed = await retimed(street());
  for (const node of timed.drawing.nodes) node.y += 5000;
  expect(await timingAsUtdf(street(), timed)).toEqual({
    written: [],
    warnings: ["street.csv has none of the case's signals."],
  });
  const { content, warnings } = await timingAsUtdf({ name: 'a.csv', content: 'a,b' }, timed);
  expect([content, warnings]).toEqual([undefined, [expect.stringContaining('not a combined UTDF file')]]);
});

describe.skipIf(!hasReference)('real Synchro models', () => {
  test.each([
    'cortaro-diamond/am-coordinated.csv',
    'chattanooga/resaved.csv',
    'dearborn/am.csv',
    'i17-dunlap/am.csv',
    'grand-ave-east/saturday.csv',
  ])(
    '%s is unchanged by its own timing, and imports to any other',
    async (name) => {
      const source = { name, content: readFileSync(referencePath(`imports/utdf/${name}`)) };
      const scenario = await scenarioOf(source);
      expect(textOf((await timingAsUtdf(source, scenario)).content)).toBe(textOf(source.content));
      await expectRoundTrip(source, retimedByChance(scenario, fc.sample(draws, { seed: 1, numRuns: 1 })[0]));
    },
    60_000,
  );
});

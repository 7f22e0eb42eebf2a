import { readFileSync } from 'node:fs';
import { readScenario, scenarioToTrf } from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { arterial, bottleneck, scenarioOf } from '../testing/known-truth.js';
import { Roads } from '../validation/roads.js';
import { EditableCase } from './editable-case.js';
import { settingsOf, type Bounds, type Setting } from './settings.js';

const example = (name: string) => readFileSync(new URL(`../../../../examples/${name}`, import.meta.url), 'latin1');
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

function settingsIn(editable: EditableCase, bounds: Bounds = {}) {
  const { scenario } = editable.original;
  return settingsOf(scenario, new Roads(scenario), bounds);
}

const profiled = bottleneck();
profiled.periods[1].entries![0].profile = {
  kind: 'rates',
  points: [600, 1200].map((atSeconds) => ({ atSeconds, value: 1500 })),
};
const asTrf = scenarioToTrf(scenarioOf(profiled)).text!;

/** By record type, from the record reference. */
const COLUMNS: Record<number, number[][]> = {
  11: [[57, 68]],
  20: [
    [21, 22],
    [29, 33],
    [65, 72],
  ],
  29: [[65, 69]],
  32: [[22, 26]],
  50: [[9, 12]],
  53: [
    [9, 12],
    [17, 20],
  ],
};

const elsewhere = (setting: Setting) => ({ setting, value: Number(setting.least.toFixed(1)) });

describe.each([
  ['interchange.trf', example('interchange.trf').replaceAll('\n', '\r\n').replace('Mill SB', 'Müll SB')],
  ['corridor.trf', example('corridor.trf')],
  ['a lane drop and a profile', asTrf],
  ['JSON with defaults left out', JSON.stringify(profiled, undefined, 2)],
  ['incident-detection.json', example('incident-detection.json')],
])('%s', (_, text) => {
  const editable = new EditableCase(Buffer.from(text, 'latin1'));
  const edits = settingsIn(editable).map(elsewhere);
  const { bytes } = editable.with(edits);

  test('every setting reads back as it was edited, with no new warning', () => {
    expect(settingsIn(new EditableCase(bytes)).map(({ coded }) => coded)).toEqual(edits.map(({ value }) => value));
    expect(readScenario(bytes).diagnostics).toEqual(readScenario(editable.original.bytes).diagnostics);
  });

  if (text.startsWith('{')) return;
  test('no byte outside their columns changes', () => {
    const masked = (file: string) =>
      file.split('\n').map((line) => {
        const spans = COLUMNS[Number(line.slice(77, 80))] ?? [];
        return spans.reduce(
          (rest, [first, last]) => rest.slice(0, first - 1).padEnd(last, '#') + rest.slice(last),
          line,
        );
      });
    expect(textOf(bytes)).not.toBe(text);
    expect(masked(textOf(bytes))).toEqual(masked(text));
  });
});

test('JSON keeps its layout, and gains only the members that changed', () => {
  const text = JSON.stringify(bottleneck(), undefined, 2);
  const editable = new EditableCase(text);
  const setting = settingsIn(editable).find(({ target }) => target.field === 'dropSign')!;
  expect(textOf(editable.with([{ setting, value: 900 }]).bytes)).toBe(
    text.replace(/( +)"position": 1500/, '$&,\n$1"signDistance": 900'),
  );
});

test('a record 11 that a later period repeats is kept in agreement', () => {
  const text = example('interchange.trf');
  const [record] = /^ {2}11 {3}11100 .*\n/m.exec(text)!;
  const editable = new EditableCase(text.replace('8001  111000', `${record}$&`));
  const [setting] = settingsIn(editable);
  const lines = textOf(editable.with([{ setting, value: 2.4 }]).bytes).split('\n');
  expect(lines.filter((line) => line.startsWith('  11   11100')).map((line) => line.slice(60, 64))).toEqual([
    '  24',
    '  24',
  ]);
});

test('the usual bounds make room for a coded value, but given ones do not', () => {
  const editable = new EditableCase(JSON.stringify(arterial({ dischargeHeadway: 3.5 })));
  expect(settingsIn(editable)[0]).toMatchObject({ least: expect.closeTo(1.4), most: 3.5 });
  expect(settingsIn(editable, { headway: [2, 2.4] })[0]).toMatchObject({ least: 2, most: expect.closeTo(2.4) });
});

test('a sign is not moved to before the freeway starts', () => {
  const settings = settingsIn(new EditableCase(example('interchange.trf')));
  expect(settings.find(({ target }) => target.field === 'exitSign')).toMatchObject({
    coded: 3500,
    least: 1750,
    most: 4200,
  });
});

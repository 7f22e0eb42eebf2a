import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits, editFile, readScenario, scenarioToTrf } from '../index.js';
import { card, fields, FREEWAY, replacing, scenarioOf, STREETS, trf } from '../testing/cards.js';
import { EVERY_FEATURE } from '../testing/every-feature.js';
import { differences } from '../write/differences.js';

const example = (name: string) => readFileSync(new URL(`../../../../examples/${name}`, import.meta.url), 'utf8');
const link = (upNode: number, downNode: number) => ({ upNode, downNode });
const set = (path, value) => ({ kind: 'set', path, value });

function edited(text: string, ...edits) {
  const { bytes, diagnostics } = editFile(text, edits);
  if (!bytes) throw new Error(diagnostics.map(({ path, message }) => `${path} ${message}`).join('\n'));
  return Buffer.from(bytes).toString();
}

/** The lines that only one of two texts has. */
function changes(before: string, after: string) {
  const [old, now] = [before, after].map((text) => text.split('\n'));
  return { removed: old.filter((line) => !now.includes(line)), added: now.filter((line) => !old.includes(line)) };
}

describe('a .trf file', () => {
  const text = trf({ streets: ['  A comment', ...STREETS] });

  test('changes only the columns of a value', () => {
    expect(edited(text, set(['periods', 0, 'entries', link(8001, 1), 'vehiclesPerHour'], 1250))).toBe(
      text.replace('8001   1 900', '8001   11250'),
    );
    expect(edited(text)).toBe(text);
  });

  test('gains a record in the order of types, and loses it again', () => {
    const event = { ...link(2, 3), perHour: 20, meanSeconds: 15 };
    const added = edited(text, { kind: 'add', path: ['streets', 'shortEvents'], value: event });
    expect(added).toBe(trf({ streets: ['  A comment', ...STREETS, fields(54, 2, 3, 20, 15)] }));
    expect(edited(added, { kind: 'remove', path: ['streets', 'shortEvents', link(2, 3)] })).toBe(text);
  });

  test("loses a link's records, and its place in the signal", () => {
    const after = edited(text, ...[link(8004, 4), link(4, 2)].map((each) => ({ kind: 'removeLink', link: each })));
    const { removed, added } = changes(text, after);
    expect(removed.map((line) => Number(line.slice(77)))).toEqual([11, 11, 35, 35, 36, 36, 50]);
    expect(added.map((line) => Number(line.slice(77)))).toEqual([35, 36]);
    expect(scenarioOf(after).periods[0].controls.find(({ node }) => node === 2).approaches).toEqual([1]);
  });

  test('takes an actuated signal in the place of a pretimed one', () => {
    const phase = (id, upNode, movements) => ({
      id,
      serves: [{ upNode, movements }],
      minGreen: 8,
      maxGreen: 30,
      recall: 'max',
    });
    const control = {
      kind: 'actuated',
      node: 2,
      phases: [phase(2, 1, ['left', 'through', 'right']), phase(4, 4, ['right'])],
    };
    const { removed, added } = changes(text, edited(text, { kind: 'setControl', control }));
    expect(removed.map((line) => line.slice(0, 4) + line.slice(77))).toEqual(['   2 35', '   2 36']);
    expect(added.map((line) => Number(line.slice(77)))).toEqual([43, 45, 45, 47, 47]);
  });

  test('gains a period and a section, which its delimiters announce, and loses them again', () => {
    const value = { seconds: 600, entries: [{ ...link(8001, 1), vehiclesPerHour: 500 }] };
    const longer = edited(text, { kind: 'add', path: ['periods'], value });
    expect(readScenario(longer)).toMatchObject({ diagnostics: [], scenario: { periods: [{}, value] } });
    expect(readScenario(edited(longer, { kind: 'remove', path: ['periods', 1] })).scenario).toEqual(scenarioOf(text));
  });

  test('finds a value in whichever record and place the file has it', () => {
    const points = [fields(53, 8001, 1, 100, 2, 110, 4), fields(53, 8001, 1, 120, 6, 130, 10)];
    const profiled = trf({ streets: [...STREETS, ...points] });
    const path = ['periods', 0, 'entries', link(8001, 1), 'profile', 'points', { atSeconds: 360 }, 'value'];
    expect(edited(profiled, set(path, 125))).toBe(profiled.replace(' 120   6', ' 125   6'));
  });

  test('lets unmarked lanes, and a detector across all lanes, follow a change of layout', () => {
    const approach = ['streets', 'links', link(21, 1)];
    const arterial = example('arterial.trf');
    const widened = scenarioOf(edited(arterial, set([...approach, 'lanes'], 2)));
    const { phases } = widened.periods[0].controls.find(({ node }) => node === 1);
    const across = phases.find(({ id }) => id === 4).detectors.find(({ upNode }) => upNode === 21);
    expect(across.lanes).toEqual([1, 2, 7]);

    const narrowed = scenarioOf(edited(arterial, { kind: 'remove', path: [...approach, 'leftPocket'] }));
    const { lanes } = narrowed.streets.links.find(({ upNode, downNode }) => upNode === 21 && downNode === 1);
    expect(lanes[0].movements).toEqual(['left', 'through', 'right']);
  });

  test('loses a leg of an actuated signal', () => {
    const legs = [link(8021, 21), link(21, 1), link(1, 21)];
    const after = scenarioOf(edited(example('arterial.trf'), ...legs.map((link) => ({ kind: 'removeLink', link }))));
    expect(after.periods[0].controls.find(({ node }) => node === 1).approaches).toHaveLength(3);
  });

  test('leaves blank a field whose default follows the edited one', () => {
    const freeway = trf({ freeways: FREEWAY });
    const after = edited(freeway, set(['freeways', 'links', link(12, 13), 'freeFlowMph'], 45));
    expect(after).toBe(trf({ freeways: replacing(FREEWAY, 20, '  12  13', card(20, { 4: 12, 8: 13, 22: 45 })) }));
    expect(scenarioOf(after).freeways.links[2].anticipation.belowMph).toBe(30);
  });

  test('has a later period restate what it took over from an earlier one', () => {
    const first = example('arterial.trf');
    const [control] = scenarioOf(first).periods[0].controls.filter(({ kind }) => kind === 'actuated');
    const later = { ...control, coordination: { ...control.coordination, yieldPoint: 7 } };
    const full = edited(first, { kind: 'add', path: ['periods'], value: { seconds: 600, controls: [later] } });
    const second = full.lastIndexOf('170', full.lastIndexOf(' 210') - 100);
    const [head, tail] = [full.slice(0, second), full.slice(second)];
    const sparse = head + tail.replace(/^.{77} 4[35-8]\n/gm, '');
    expect(sparse.length).toBeLessThan(full.length);
    const after = scenarioOf(
      edited(sparse, set(['periods', 0, 'controls', { node: control.node }, 'phases', 0, 'passage'], 4.4)),
    );
    const passages = after.periods.map(
      ({ controls }) => controls.find(({ node }) => node === control.node)?.phases[0].passage,
    );
    expect([passages[0], passages.at(-1)]).toEqual([4.4, control.phases[0].passage]);
  });

  test('keeps its encoding and its line endings', () => {
    const named = trf({ streets: [card(10, { 4: 1, 8: 2, 12: 'Côte' }), ...STREETS] }).replaceAll('\n', '\r\n');
    const { bytes } = editFile(Buffer.from(named, 'latin1'), [set(['streets', 'links', link(2, 3), 'name'], 'Elm')]);
    expect(Buffer.from(bytes).toString('latin1')).toBe(
      named.replace(' 10\r\n', ` 10\r\n${card(10, { 4: 2, 8: 3, 11: 'Elm' })}\r\n`),
    );
  });

  test('takes and gives up a background picture, and keeps what else follows the records', () => {
    const background = { path: 'a & b.png', min: { x: 0, y: 1 }, max: { x: 20, y: 30 } };
    const trailed = `${text}<AdditionalData>\n<Other>1</Other>\n</AdditionalData>\n`;
    const after = edited(trailed, set(['drawing', 'background'], background));
    expect(scenarioOf(after).drawing.background).toEqual(background);
    expect(edited(after, { kind: 'remove', path: ['drawing', 'background'] })).toBe(trailed);
  });

  test.each([
    [set(['periods', 0, 'entries', link(8001, 1), 'vehiclesPerHour'], 12_000), /has no room for 12000 veh\/h/],
    [set(['streets', 'links', link(1, 2), 'receivers', 'uTurn'], 8009), /cannot hold the U-turn of link \(1,2\)/],
    [set(['environment', 'rateSet'], 'moves'), /cannot hold "moves"/],
    [set(['streets', 'links', link(1, 2), 'length'], 100), /reaches 200 ft along link/],
    [set(['streets', 'links', link(9, 9), 'length'], 100), /There is no streets.links/],
  ])('is not written for %j', (edit, message) => {
    const { bytes, scenario, diagnostics } = editFile(text, [edit]);
    expect([bytes, scenario]).toEqual([undefined, undefined]);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { message: expect.stringMatching(message) },
    ]);
  });

  test('warns of a value that it had to round', () => {
    const { scenario, diagnostics } = editFile(text, [set(['streets', 'links', link(1, 2), 'dischargeHeadway'], 2.04)]);
    expect(scenario.streets.links[1].dischargeHeadway).toBe(2);
    expect(diagnostics).toMatchObject([{ code: 9402, message: '2.04 is written as 2.' }]);
  });
});

/** Each number's path, and that of each item of a list of objects. */
function placesIn(value, path = []) {
  if (typeof value === 'number') return [{ path, value }];
  if (typeof value !== 'object') return [];
  const own = typeof path.at(-1) === 'number' ? [{ path }] : [];
  return [
    ...own,
    ...Object.entries(value).flatMap(([key, each]) =>
      placesIn(each, [...path, Array.isArray(value) ? Number(key) : key]),
    ),
  ];
}

const editsOf = (scenario) =>
  fc.array(
    fc
      .constantFrom(
        ...placesIn(scenario).filter(({ path }) => !/Percents$|^performance/.test(path.slice(0, -1).join())),
      )
      .map(({ path, value }) =>
        value === undefined ? { kind: 'remove', path } : set(path, Number((value + 1).toFixed(4))),
      ),
    { minLength: 1, maxLength: 2 },
  );

test.each([
  ['arterial.trf', example('arterial.trf')],
  ['interchange.trf', example('interchange.trf')],
  ['every feature', scenarioToTrf(EVERY_FEATURE).text],
])('%s takes any edit that a new file could hold, and keeps its comments', (_, text) => {
  const scenario = scenarioOf(text);
  const comments = (file: string) =>
    file.split('\n').filter((line) => !/^.{77}[ \d]{2}\d|^<BitmapBackgroundBounds/.test(line));
  let made = 0;
  fc.assert(
    fc.property(editsOf(scenario), (edits) => {
      const wanted = applyEdits(scenario, edits).scenario;
      const written = wanted && scenarioToTrf(wanted).text;
      if (!written) return;
      made++;
      const after = edited(text, ...edits);
      const unlike = differences(scenarioOf(written), scenarioOf(after)).map(({ path }) => path.at(-1));
      expect(unlike.filter((name) => !['belowMph', 'hovSignDistance', 'end'].includes(name))).toEqual([]);
      expect(comments(after)).toEqual(comments(text));
    }),
    { seed: 1, numRuns: 120 },
  );
  expect(made).toBeGreaterThan(20);
});

describe('scenario JSON', () => {
  const text = example('six-legs.json');

  test('keeps its layout, with a new member or item laid out as its neighbours are', () => {
    const after = edited(
      text,
      set(['run', 'startClock'], '07:15'),
      set(['run', 'warmUp', 'maxSeconds'], 300),
      { kind: 'add', path: ['nodes'], value: { id: 100_010, name: 'East "gate"' } },
      { kind: 'remove', path: ['drawing', 'nodes', 0] },
    );
    expect(changes(text, after)).toEqual({
      removed: [
        expect.stringContaining('"16:00"'),
        '    { "id": 100061, "kind": "boundary" }',
        '      { "id": 100000, "x": 0, "y": 0 },',
      ],
      added: [
        '  "run": { "startClock": "07:15", "entryHeadways": { "distribution": "erlang" }, "warmUp": { "maxSeconds": 300 } },',
        '    { "id": 100061, "kind": "boundary" },',
        '    { "id": 100010, "name": "East \\"gate\\"" }',
      ],
    });
  });

  test('says what the same edits do to the object, whatever its layout', () => {
    const input = JSON.parse(text);
    fc.assert(
      fc.property(editsOf(input), fc.constantFrom(0, 1, '\t'), (edits, indent) => {
        const expected = applyEdits(input, edits);
        const { bytes } = editFile(JSON.stringify(input, undefined, indent), edits);
        expect(bytes && JSON.parse(Buffer.from(bytes).toString())).toEqual(expected.scenario && expected.input);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  test('keeps a byte order mark and UTF-16', () => {
    const wide = (json: string) => Buffer.from(`\uFEFF${json}`, 'utf16le');
    expect(Buffer.from(editFile(wide(text), [set(['run', 'startClock'], '07:15')]).bytes)).toEqual(
      wide(text.replace('16:00', '07:15')),
    );
  });
});

import { expect, test } from 'vitest';
import { checkScenario, formatDiagnostic, readScenario, scenarioToTrf, writeTrf } from '../src/index.js';
import { layoutOf } from '../src/records/record.js';
import { parseTrf } from '../src/records/trf-file.js';
import { card, errorsOf, fields, FREEWAY, replacing, STREETS, trf } from '../src/testing/cards.js';
import { EVERY_FEATURE } from '../src/testing/every-feature.js';

const NODE_FIELD = /^(upNode|downNode|node|throughNode|offRamp|approaches|downNodes|left|through|right)$/;

/** The file again with each of its node numbers in turn made one that it does not have. */
function mistypings(text, kinds) {
  const { lines, records } = parseTrf(text);
  return records
    .filter(({ kind }) => !kinds || kinds.includes(kind))
    .flatMap((record) =>
      Object.entries(layoutOf(record.kind).fields)
        .filter(([name, { kind }]) => kind === 'id' && NODE_FIELD.test(name))
        .flatMap(([name, { starts }]) => starts.map((start, index) => [start, [record.values[name]].flat()[index]]))
        .filter(([, node]) => node > 0 && node < 8000)
        .map(([start, node]) => {
          const typed = record.text.slice(0, start - 1) + String(node + 500).padStart(4) + record.text.slice(start + 3);
          const changed = lines.map(({ text }) => text).with(record.line - 1, typed);
          return { line: record.line, node, text: changed.join('\n') };
        }),
    );
}

test.each([
  ['streets', trf({ streets: STREETS }), undefined],
  ['a freeway', trf({ freeways: FREEWAY }), undefined],
  ['an actuated signal, detectors and HOV lanes', scenarioToTrf(EVERY_FEATURE).text, [28, 33, 43, 45, 47]],
])('any mistyped node of %s gives at most one error, and no wrong correction', (_, text, kinds) => {
  const all = mistypings(text, kinds);
  expect(all.length).toBeGreaterThan(25);
  for (const { line, node, text } of all) {
    const errors = errorsOf(text);
    expect(errors.map(({ message }) => message).slice(1), `line ${line}`).toEqual([]);
    if (errors[0]?.code !== 9211) continue;
    expect(errors[0].line).toBe(line);
    // A link that is listed only for its detectors could be any of several.
    if (errors[0].recordType !== 43) expect(errors[0].message).toContain(`node ${node} would`);
  }
});

test('the error is at the number, names the one that fits, and keeps a symptom', () => {
  const text = trf({
    freeways: replacing(FREEWAY, 19, '  12  13', card(19, { 4: 12, 8: 31, 12: 14, 17: 2000, 20: 3 })),
  });
  const { diagnostics, scenario, file } = readScenario(text);
  expect(diagnostics.map((each) => formatDiagnostic(each, 'a.trf'))).toEqual([
    'a.trf:7:5  error 9211  Node 31 does not fit the rest of the input, but node 13 would.\n' +
      '  Correct it. If 31 is meant, start with line 7: Link (12,31) has a record 19 but no record 20.',
  ]);
  expect(scenario).toBeUndefined();
  expect([writeTrf(file), file.records[6].values.downNode]).toEqual([text, 31]);
});

test('two mistyped nodes and another mistake give three errors', () => {
  let streets = replacing(STREETS, 36, '   3', card(36, { 4: 33, 6: 1 }));
  streets = replacing(streets, 50, '8004', fields(50, 8004, 4, 200, 60, 60));
  const freeways = replacing(FREEWAY, 20, '  12  13', fields(20, 112, 13));
  expect(errorsOf(trf({ streets, freeways })).map(({ code, recordType }) => [code, recordType])).toEqual([
    [9211, 36],
    [9207, 50],
    [9211, 20],
  ]);
});

test.each([
  ['streets', 1, 'downNode'],
  ['streets', 8, 'downNode'],
  ['streets', 9, 'upNode'],
  ['freeways', 2, 'upNode'],
  ['freeways', 3, 'downNode'],
])('in JSON, a mistyped node of %s link %i gives one error, at its path', (model, index, member) => {
  const input = structuredClone(EVERY_FEATURE);
  input[model].links[index][member] += 500;
  const errors = checkScenario(input).diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([{ path: `${model}.links[${index}].${member}` }]);
});

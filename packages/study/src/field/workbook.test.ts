import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readFieldData } from './read-field-data.js';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

interface Options {
  /** Of style 1. */
  format?: string;
  properties?: string;
  prefixed?: boolean;
}

/** A workbook as a program other than Excel may write it, with no place on any row or cell. */
function workbook(
  sheets: { rows?: string; state?: string }[],
  { format = 'h:mm', properties = '', prefixed }: Options = {},
) {
  const part = (name: string, content: string) => {
    const xml = `<${name} xmlns${prefixed ? ':x' : ''}="${MAIN}" xmlns:r="${RELATION}">${content}</${name}>`;
    return strToU8(prefixed ? xml.replace(/<(\/?)/g, '<$1x:') : xml);
  };
  const tabs = sheets.map(
    ({ state = 'visible' }, at) => `<sheet name="S${at}" sheetId="${at + 1}" state="${state}" r:id="s${at}"/>`,
  );
  const relations = sheets.map(
    ({ rows }, at) =>
      `<Relationship Id="s${at}" Type="${RELATION}/${rows ? 'work' : 'chart'}sheet" Target="/xl/worksheets/s${at}.xml"/>`,
  );
  return zipSync({
    'xl/workbook.xml': part('workbook', `<workbookPr ${properties}/><sheets>${tabs.join('')}</sheets>`),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships>${relations.join('')}<Relationship Id="f" Type="${RELATION}/styles" Target="styles.xml"/></Relationships>`,
    ),
    'xl/styles.xml': part(
      'styleSheet',
      `<numFmts><numFmt numFmtId="170" formatCode="${format}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="170"/></cellXfs>`,
    ),
    ...Object.fromEntries(
      sheets.map(({ rows }, at) => [`xl/worksheets/s${at}.xml`, part('worksheet', `<sheetData>${rows}</sheetData>`)]),
    ),
  });
}

const cell = (value: string | number) =>
  typeof value === 'number'
    ? `<c><v>${value}</v></c>`
    : value.startsWith('<')
      ? value
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...values: (string | number)[]) => `<row>${values.map(cell).join('')}</row>`;
const styled = (value: number) => `<c s="1"><v>${value}</v></c>`;
const HEADINGS = row('upNode', 'downNode', 'start', 'end', 'volume', 'speed');
const counts = (volume: string | number) => ({ rows: HEADINGS + row(1, 2, 0, 900, volume, 30) });

test.each([false, true])('cells that give no place follow one another (prefixed: %s)', async (prefixed) => {
  const rows = `${HEADINGS}<row/>${row(1, 2, 0, 900, '<c/>', 30)}${row(2, 3, 0, 900, '<c r="F4"><v>41</v></c>')}`;
  expect((await readFieldData(workbook([{ rows }], { prefixed }))).rows).toMatchObject([
    { place: 'Row 3', upNode: 1, volume: undefined, speed: 30 },
    { place: 'Row 4', upNode: 2, volume: undefined, speed: 41 },
  ]);
});

test.each([
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ["<c t='e' r='E2'><v>#REF!</v></c>", '#REF!'],
  ['<c><f t="shared" si="0"/></c>', 'a formula with no saved result'],
  ['<c s="1" r="E2"><f t="shared" si="0"/><v/></c>', 'a formula with no saved result'],
  ['<c t="str"><f>A1</f></c>', 'a formula with no saved result'],
])('the cell %s is not taken for a blank, with a prefix or without', async (xml, shown) => {
  for (const prefixed of [false, true])
    await expect(readFieldData(workbook([counts(xml)], { prefixed }))).rejects.toThrow(
      `column E: volume is "${shown}"`,
    );
});

test.each([
  ['<c><f t="shared" si="0"/><v>77</v></c>', 77],
  ['<c t="str"><f>IF(1,"")</f><v></v></c>', undefined],
])('the formula %s gives its saved result', async (xml, volume) => {
  expect((await readFieldData(workbook([counts(xml)]))).rows).toMatchObject([{ volume }]);
});

test.each(['hidden', 'veryHidden'])(
  'a %s sheet is left out, with a warning, and a chart is passed over',
  async (state) => {
    expect(await readFieldData(workbook([{}, { ...counts(11), state }, counts(22)]))).toMatchObject({
      rows: [{ volume: 22 }],
      warnings: ['Sheet "S1": not read, as it is hidden.'],
    });
  },
);

test('hidden rows, and a hidden sheet that has the only data, are read with a warning', async () => {
  const rows = HEADINGS + row(1, 2, 0, 900, 5).replace('<row', '<row hidden="1"');
  expect(await readFieldData(workbook([{ rows, state: 'hidden' }]))).toMatchObject({
    rows: [{ volume: 5 }],
    warnings: [expect.stringContaining('Sheet "S0": hidden, but read'), 'Row 2: hidden in the workbook, but read.'],
  });
});

test.each([
  ['date1904="true"', 44_622],
  ['date1904="1"', 44_622],
  ['date1904="false"', 46_084],
])('with %s, day %d is 3 March 2026', async (properties, serial) => {
  const rows = HEADINGS + row(1, 2, styled(serial + 0.25), styled(serial + 0.5), 5);
  const data = await readFieldData(workbook([{ rows }], { properties, format: 'yyyy-mm-dd h:mm' }));
  expect(data.rows).toMatchObject([{ day: '2026-03-03', startSeconds: 21_600 }]);
});

test.each([
  ['hhmm', 7.5 / 24, 7.75 / 24],
  ['[$-409]HHMM;@', 7.5 / 24, 7.75 / 24],
  ['yyyymmdd\\ hhmm', 46_084 + 7.5 / 24, 46_084 + 7.75 / 24],
  ['0000', 730, 745],
])('times in the format %s are clock times', async (format, start, end) => {
  const data = await readFieldData(
    workbook([{ rows: HEADINGS + row(1, 2, styled(start), styled(end), 5) }], { format }),
  );
  expect(data.rows).toMatchObject([{ startSeconds: 27_000, endSeconds: 27_900, isClock: true }]);
});

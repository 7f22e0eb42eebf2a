import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import * as kit from './index.js';

const NASTY = `</style><script>alert("x")</script>'&`;
const { scenario } = readScenario(readFileSync(new URL('../../../examples/interchange.trf', import.meta.url)));

const pageOf = (blocks: kit.Block[], text = 'Title'): kit.Page => ({
  title: text,
  subtitles: [text],
  sections: [{ title: text, blocks }],
  provenance: {
    version: '9.9.9',
    inputs: [{ role: 'Case', name: text, sha256: 'abc123' }],
    runs: [{ run: 1, seeds: { headway: 11, vehicle: 13, traffic: 17 } }],
  },
});

const delays: kit.Table = {
  title: 'Delay: by [node]',
  columns: [
    { heading: 'Node', isKey: true },
    { heading: 'Change', unit: 's', digits: 1, signed: true },
  ],
  rows: [['=1+1', { value: 1234.56, margin: 0.26 }], { total: ['=1+1', -0.04] }],
};

test("a user's text stays text wherever it is put", () => {
  const caption = { title: NASTY, note: NASTY };
  const axis = { label: NASTY };
  const legend = [{ label: NASTY, colour: '#000000' }];
  const mark = { colour: '#000000', tip: NASTY, text: NASTY };
  const blocks = [
    NASTY,
    kit.callout(NASTY),
    kit.bullets([NASTY]),
    kit.tiles([{ label: NASTY, value: NASTY, note: NASTY }]),
    { ...caption, columns: [{ heading: NASTY, unit: NASTY }], rows: [[NASTY], [{ value: NASTY, colour: NASTY }]] },
    kit.xyChart({ ...caption, x: axis, y: axis, series: [{ name: NASTY, points: [{ x: 1, y: 2, tip: NASTY }] }] }),
    kit.intervalChart({ ...caption, axis: NASTY, rows: [{ label: NASTY, value: 1, margin: NaN }] }),
    kit.heatMap({ ...caption, x: axis, edges: [0, 1], rows: [{ label: NASTY, size: 1, colours: [NASTY] }], legend }),
    kit.networkMap({ ...caption, scenario: scenario!, link: () => mark, node: () => mark, legend }),
  ];
  const page = kit.renderPage(pageOf(blocks, NASTY));
  expect(page).not.toMatch(/<script|"x"|NaN|undefined/);
  expect(page.match(/<\/style>/g)).toHaveLength(1);
  expect(page).toContain('&#60;/style&#62;&#60;script&#62;alert(&#34;x&#34;)&#60;/script&#62;&#39;&#38;');
});

test('a page rounds its numbers, does not repeat a key, and ends with its provenance', () => {
  const text = kit
    .renderPage(pageOf([delays]))
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
  expect(text).toMatch(/=1\+1 \+1,234\.6 ±0\.3 0\.0 Inputs and seeds .*corsim 9\.9\.9.*abc123.*Run 1: 11, 13, 17/);
});

test('a workbook has the same tables unrounded, with margins in columns of their own', async () => {
  const bytes = await kit.renderWorkbook(pageOf([delays, delays, { ...delays, only: 'page' }]));
  const sheets = await readXlsxFile(Buffer.from(bytes));
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    'Contents',
    'Delay  by  node',
    'Delay  by  node 2',
    'Inputs',
    'Seeds',
  ]);
  expect(sheets[1].data).toEqual([
    ['Node', 'Change (s)', 'Change ±95%'],
    ['=1+1', 1234.56, 0.26],
    ['=1+1', -0.04, null],
  ]);
});

test('a chart puts its points where its axes say', () => {
  const points = [
    { x: 7 * 3600, y: 0 },
    { x: 8 * 3600, y: 100 },
  ];
  const { markup } = kit.xyChart({
    title: '',
    x: { label: '', isClock: true },
    y: { label: '' },
    series: [{ points }],
  });
  const labelAt = (text: string): number[] =>
    new RegExp(`x="([\\d.]+)" y="([\\d.]+)"[^>]*>${text}<`).exec(markup)!.slice(1).map(Number);
  const [x, y] = /d="M[\d.,]+L([\d.]+),([\d.]+)"/.exec(markup)!.slice(1).map(Number);
  expect(x).toBe(labelAt('08:00')[0]);
  expect(Math.abs(y - labelAt('100')[1])).toBeLessThan(5);
});

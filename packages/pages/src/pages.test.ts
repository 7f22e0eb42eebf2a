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
    kit.networkMap({
      ...caption,
      scenario: scenario!,
      link: () => mark,
      node: () => mark,
      labels: [{ text: NASTY, node: 1 }],
      legend,
    }),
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

test('a figure that may be more has ≥ on the page, and stays a number in the workbook', async () => {
  const rows = [[{ value: 900, isLeast: true }], [{ value: 52, isLeast: false }]];
  const page = pageOf([{ title: 'Queues', columns: [{ heading: 'Queue' }], rows }]);
  expect(kit.renderPage(page).match(/≥\d+/g)).toEqual(['≥900']);
  expect((await readXlsxFile(Buffer.from(await kit.renderWorkbook(page))))[1].data).toEqual([
    ['Queue', 'Queue may be more'],
    [900, 'Yes'],
    [52, 'No'],
  ]);
});

test('a tall map keeps north up, and crowded labels are all shown, apart and within it', () => {
  const labels = [
    ...[101, 104].map((node) => ({ text: `Node ${node}`, node })),
    ...scenario!.streets.links.map((link) => ({ text: `Harbor Road (${link.upNode}-${link.downNode})`, link })),
  ];
  const { markup } = kit.networkMap({ title: '', scenario: scenario!, link: () => undefined, labels, legend: [] });
  const boxes = [...markup.matchAll(/<rect\s+x="(.*?)"\s+y="(.*?)"\s+width="(.*?)"\s+height="(.*?)"/g)].map((match) =>
    match.slice(1).map(Number),
  );
  expect(boxes).toHaveLength(labels.length);
  // Node 101 is two miles north of node 104.
  expect(boxes[1][1] - boxes[0][1]).toBeGreaterThan(400);
  const height = Number(/viewBox="0 0 700 ([\d.]+)"/.exec(markup)![1]);
  for (const [place, [x, y, wide, high]] of boxes.entries()) {
    expect(Math.min(x, y, 700 - x - wide, height - y - high)).toBeGreaterThanOrEqual(-0.01);
    const covered = boxes
      .slice(0, place)
      .filter(([a, b, c, d]) => a < x + wide && x < a + c && b < y + high && y < b + d);
    expect(covered).toEqual([]);
  }
});

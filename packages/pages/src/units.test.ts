import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { formatQuantity, networkMap, renderPage, renderWorkbook, restate, xyChart } from './index.js';
import type { Html, Page, Table, Units } from './index.js';
import { renderDocument } from './word.js';

const pageOf = (table: Table): Page => ({
  title: 'Title',
  subtitles: [],
  sections: [{ title: 'Section', blocks: [table] }],
  provenance: { version: '1', inputs: [], runs: [] },
  units: 'metric',
});

const wordsOf = (markup: string) => markup.replace(/(<[^>]*>|\s)+/g, ' ');
const labelsOf = ({ markup }: Html) => [...markup.matchAll(/<text[^>]*>(.*?)</g)].map(([, text]) => text);

test("a table is converted by its columns' and cells' units in every format, and a name is left alone", async () => {
  const page = pageOf({
    title: 'Queues',
    columns: [
      { heading: 'Of' },
      { heading: 'Queue', unit: 'ft' },
      { heading: 'Delay', unit: 's' },
      { heading: 'Mean' },
    ],
    rows: [
      ['Avenue of 100 ft', { value: 1000, margin: 100 }, 30, 7],
      { total: [{ value: 'Speed, mph', unit: 'mph' }, NaN, 0, { value: 50, unit: 'mph' }] },
    ],
  });
  const expected = 'Of Queue m Delay s Mean Avenue of 100 ft 305 ±30 30 7 Speed, km/h – 0 80';
  expect(wordsOf(renderPage(page))).toContain(expected);
  expect(wordsOf(strFromU8(unzipSync(await renderDocument(page))['word/document.xml']))).toContain(expected);
  const [, { data }] = await readXlsxFile(Buffer.from(await renderWorkbook(page)));
  expect(data).toEqual([
    ['Of', 'Queue (m)', 'Queue ±95%', 'Delay (s)', 'Mean'],
    ['Avenue of 100 ft', expect.closeTo(304.8), expect.closeTo(30.48), 30, 7],
    ['Speed, km/h', null, null, 0, expect.closeTo(80.467)],
  ]);
});

test('a margin in mpg is refused, since it has no value in L/100 km', () => {
  const table = { title: 'Fuel', columns: [{ heading: 'Economy', unit: 'mpg' }], rows: [[{ value: 25, margin: 1 }]] };
  expect(() => renderPage(pageOf(table))).toThrow('Convert each run');
});

test('an axis has round metric ticks, and a point lies at its converted value', () => {
  const chart = xyChart({
    title: 'Speeds',
    units: 'metric',
    x: { label: 'Field', unit: 'mph', including: [0, 60] },
    y: { label: 'Delay', unit: 's' },
    series: [{ points: [{ x: 31.0686, y: 1 }] }],
  });
  expect(labelsOf(chart).join(' ')).toMatch(/^0 10 20 30 40 50 60 70 80 90 100 Field, km\/h .* Delay, s$/);
  const [, x] = /<circle cx="([\d.]+)"/.exec(chart.markup)!;
  expect(chart.markup).toMatch(new RegExp(`<text x="${x}"[^>]*>50<`));
});

test("a map's scale bar is round in metres, and to the same scale", () => {
  const { scenario } = readScenario(readFileSync(new URL('../../../examples/interchange.trf', import.meta.url)));
  const barOf = (units: Units) => {
    const { markup } = networkMap({ title: 'Map', scenario: scenario!, link: () => undefined, legend: [], units });
    const [, end, length, unit] = /M4 [\d.]+L([\d.]+) [^>]*><text[^>]*>([125],?0*) (\w+)</.exec(markup)!;
    return (Number(length.replace(',', '')) * { ft: 0.3048, m: 1, km: 1000 }[unit]!) / (Number(end) - 4);
  };
  expect(barOf('metric') / barOf('us')).toBeCloseTo(1, 3);
});

test('a sentence gives its quantities in the units asked for', () => {
  expect([undefined, 'metric' as const].map((units) => formatQuantity({ value: 1500, unit: 'ft' }, units))).toEqual([
    '1,500 ft',
    '457 m',
  ]);
  expect(restate('Within 20% or 5 mph, or 2.5 mph at 5,280 ft', 'metric')).toBe(
    'Within 20% or 8 km/h, or 4 km/h at 1,609.3 m',
  );
});

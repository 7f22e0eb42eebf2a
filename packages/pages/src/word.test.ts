import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test, vi } from 'vitest';
import { laneDiagram, renderPage, renderWorkbook, turningDiagram, type JunctionDiagram, type Page } from './index.js';
import { renderDocument } from './word.js';

const NASTY = '</w:t><b>"$&\u0080\u0007';

const northbound: JunctionDiagram = {
  caption: NASTY,
  exits: [],
  approaches: [
    {
      heading: Math.PI / 2,
      movements: [
        { turn: Math.PI / 2, text: '120' },
        { turn: 0, text: '450' },
      ],
      lanes: [{ turns: [Math.PI / 2], isPocket: true }],
    },
  ],
};

const page: Page = {
  title: NASTY,
  subtitles: [],
  provenance: { version: '1', inputs: [], runs: [] },
  sections: [
    {
      title: 'Movements',
      blocks: [
        {
          title: 'Peak',
          columns: [
            { heading: 'Movement' },
            ...['Existing', 'Build'].map((group) => ({ group, heading: 'Delay', unit: 's', digits: 1 })),
          ],
          rows: [[NASTY, 12.34, { value: 98.76, isMarked: true }]],
        },
        { title: 'Diagrams', sketches: [turningDiagram(northbound), laneDiagram(northbound)] },
      ],
    },
  ],
};

test('a document has real headings, tables and shapes, and text stays text', async () => {
  const xml = strFromU8(unzipSync(await renderDocument(page))['word/document.xml']);
  const texts = [...xml.matchAll(/<w:t\b[^>]*>([^<]*)<\/w:t>/g)].map(([, text]) => text);
  expect(texts).toEqual(expect.arrayContaining(['Movements', 'Existing', 'Build', '12.3', '98.8', '120', '450']));
  expect(xml).toMatch(/w:val="Heading1".*w:val="Heading2".*<w:tbl>.*<w:tblHeader\/>/);
  expect(xml.match(/<w:drawing>/g)).toHaveLength(2);
  expect(xml).not.toMatch(/<b>|\p{Cc}|NaN/u);
});

test('a document is the same bytes on another day', async () => {
  const first = await renderDocument(page);
  vi.setSystemTime(new Date(2040, 5, 5));
  expect(await renderDocument(page).finally(() => vi.useRealTimers())).toEqual(first);
});

test('a northbound left turn is drawn south of the node, left of its through movement, and points west', () => {
  const { texts, layers } = turningDiagram(northbound);
  const [[leftX, leftY], [throughX]] = texts.map(({ at }) => at);
  const [stem] = layers.find(({ width }) => width)!.paths;
  expect([leftY > 100, leftX < throughX, stem.at(-1)![0] < stem[0][0]]).toEqual([true, true, true]);
});

test('groups of columns and marks reach the page and the workbook', async () => {
  expect(renderPage(page)).toMatch(/colspan="1">\s*Build.*marked[^>]*>98\.8/s);
  const [, { data }] = await readXlsxFile(Buffer.from(await renderWorkbook(page)));
  expect(data[0]).toEqual(['Movement', 'Existing: Delay (s)', 'Build: Delay (s)', 'Over a threshold']);
  expect(data[1].slice(1)).toEqual([12.34, 98.76, 'Build: Delay']);
});

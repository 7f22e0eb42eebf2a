import { Document, Footer, Packer, PageNumber, Paragraph, Table, TableCell, TableRow, TextRun } from 'docx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Caption } from './figures/figure.js';
import type { Sketch, Sketches } from './figures/sketches.js';
import { isSketches, isTable, shownSections, type Block, type Page } from './page.js';
import { provenanceTables } from './provenance.js';
import { drawingXml } from './word/shapes.js';
import { CELL_SIZE, NO_RULE, plain, TEXT_WIDTH, wordTable } from './word/tables.js';

const SKETCHES_ACROSS = 5;
const SKETCH_WIDTH = Math.floor(TEXT_WIDTH / SKETCHES_ACROSS);
/** Three rows of them fit a sheet, under a section's heading. */
const SKETCH_POINTS = 116;

/** Stands in a run until the drawings are put in. No user's text has it, since `plain` takes out control characters. */
const PLACE_HOLDER = '\u0080';

const [BLUE, GREY] = ['1F5FAE', '59616C'];

const headingStyle = (size: number, color: string, before: number): object => ({
  run: { size, color, bold: true },
  paragraph: { keepNext: true, spacing: { before, after: 80 } },
});

const cellStyle = (name: string, alignment: 'left' | 'right' | 'center'): { id: string } & Record<string, unknown> => ({
  id: `Table${name}`,
  name: `Table ${name}`,
  basedOn: 'Normal',
  run: { size: CELL_SIZE },
  paragraph: { alignment, spacing: { after: 0 } },
});

/** Sizes are in half points. */
const STYLES = {
  default: {
    document: { run: { font: 'Arial', size: 20 }, paragraph: { spacing: { after: 100 } } },
    title: headingStyle(40, '1B1F24', 0),
    heading1: headingStyle(28, BLUE, 280),
    heading2: headingStyle(20, '1B1F24', 200),
  },
  paragraphStyles: [
    { id: 'Normal', name: 'Normal', quickFormat: true },
    { id: 'Note', name: 'Note', basedOn: 'Normal', run: { size: 16, color: GREY }, paragraph: { keepNext: true } },
    cellStyle('Text', 'left'),
    cellStyle('Number', 'right'),
    cellStyle('Centre', 'center'),
  ],
};

const captionOf = ({ title, note }: Caption, pageBreakBefore?: boolean): Paragraph[] => [
  new Paragraph({ text: plain(title), heading: 'Heading2', pageBreakBefore }),
  ...(note ? [new Paragraph({ text: plain(note), style: 'Note' })] : []),
];

function sketchTable({ sketches, staysWithNext: keepNext }: Sketches): Table {
  const across = Math.min(SKETCHES_ACROSS, sketches.length);
  const cellOf = (sketch?: Sketch): TableCell =>
    new TableCell({
      width: { size: SKETCH_WIDTH, type: 'dxa' },
      verticalAlign: 'bottom',
      children: (sketch ? [plain(sketch.caption), PLACE_HOLDER] : ['']).map(
        (text) => new Paragraph({ text, style: 'TableCentre', keepNext }),
      ),
    });
  const rows = Array.from({ length: Math.ceil(sketches.length / across) }, (_, row) =>
    Array.from({ length: across }, (_, at) => cellOf(sketches[row * across + at])),
  );
  return new Table({
    layout: 'fixed',
    columnWidths: Array<number>(across).fill(SKETCH_WIDTH),
    width: { size: across * SKETCH_WIDTH, type: 'dxa' },
    margins: { left: 0, right: 0 },
    borders: Object.fromEntries(
      ['top', 'bottom', 'left', 'right', 'insideHorizontal', 'insideVertical'].map((side) => [side, NO_RULE]),
    ),
    rows: rows.map((children) => new TableRow({ children, cantSplit: true })),
  });
}

/** A section's first paragraph stays with what it introduces. */
function partsOf(block: Block, place: number, blocks: Block[]): (Paragraph | Table)[] {
  if (typeof block === 'string')
    return [new Paragraph({ text: plain(block), keepNext: place === 0, spacing: { before: 100 } })];
  if (isSketches(block)) {
    // LibreOffice keeps no table with what follows it, so each set of rows after the first starts a sheet.
    const before = blocks[place - 1];
    const startsSheet = block.staysWithNext && isSketches(before) && !before.staysWithNext;
    return block.sketches.length > 0 ? [...captionOf(block, startsSheet || undefined), sketchTable(block)] : [];
  }
  return isTable(block) && block.rows.length > 0 && block.only !== 'workbook'
    ? [...captionOf(block), wordTable(block)]
    : [];
}

/**
 * A page's headings, paragraphs, tables and sketches as a `.docx`, on letter sheets turned on their side. Its markup, such
 * as charts and maps, is left out. The same page gives the same bytes.
 */
export async function renderDocument(page: Page): Promise<Uint8Array> {
  const { title, subtitles, notices = [], provenance } = page;
  const sections = shownSections(page);
  const parts = [...sections, { title: 'Inputs and seeds', blocks: provenanceTables(provenance) }].flatMap(
    (section) => {
      const content = section.blocks.flatMap(partsOf);
      return content.length > 0 ? [new Paragraph({ text: plain(section.title), heading: 'Heading1' }), ...content] : [];
    },
  );
  const number = new TextRun({ children: [PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES] });
  const margin = { top: 864, bottom: 864, left: 864, right: 864, footer: 432 };
  const document = new Document({
    title: plain(title),
    creator: 'corsim',
    lastModifiedBy: 'corsim',
    styles: STYLES,
    sections: [
      {
        properties: { page: { size: { width: 12_240, height: 15_840, orientation: 'landscape' }, margin } },
        footers: { default: new Footer({ children: [new Paragraph({ style: 'TableNumber', children: [number] })] }) },
        children: [
          new Paragraph({ text: plain(title), heading: 'Title' }),
          ...[...subtitles, ...notices].map((text) => new Paragraph(plain(text))),
          ...parts,
          // Word wants a paragraph after a table.
          new Paragraph(''),
        ],
      },
    ],
  });

  const files = unzipSync(new Uint8Array(await Packer.toArrayBuffer(document)));
  const edit = (path: string, pattern: RegExp, replacement: () => string): void => {
    files[path] = strToU8(strFromU8(files[path]).replace(pattern, replacement));
  };
  const sketches = sections.flatMap(({ blocks }) => blocks.filter(isSketches)).flatMap((block) => block.sketches);
  let [drawn, id] = [0, 0];
  edit('word/document.xml', new RegExp(`<w:t [^>]*>${PLACE_HOLDER}</w:t>`, 'g'), () =>
    drawingXml(sketches[drawn++], SKETCH_POINTS, () => ++id),
  );
  edit('docProps/core.xml', /<dcterms:(created|modified)\b.*?<\/dcterms:\1>/g, () => '');
  const entries = Object.entries(files).filter(([path]) => !path.endsWith('/'));
  return zipSync(Object.fromEntries(entries), { level: 3, mtime: new Date(2000, 0, 1) });
}

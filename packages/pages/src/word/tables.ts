import { Paragraph, Table as WordTable, TableCell, TableRow, TextRun, type ITableCellOptions } from 'docx';
import { inkOn, TONES } from '../colours.js';
import { formatNumber } from '../numbers.js';
import {
  cellsOf,
  cellText,
  figureColumns,
  groupsOf,
  repeatedKeys,
  type Column,
  type StyledCell,
  type Table,
} from '../table.js';

/** Twentieths of a point across a letter sheet on its side, within margins of 0.6 in. */
export const TEXT_WIDTH = 14_112;

const [HEAD_FILL, TOTAL_FILL, MARKED_FILL] = ['E9EEF5', 'F3F5F8', 'FBE3DF'];
const RULE = { style: 'single', size: 4, color: 'AAB2BD' } as const;
const FINE_RULE = { style: 'single', size: 2, color: 'DDE1E6' } as const;
export const NO_RULE = { style: 'none', size: 0, color: 'FFFFFF' } as const;

/** Half points, of a cell and of a column's heading. */
export const [CELL_SIZE, HEADING_SIZE] = [14, 12];
/** A cell's two margins, where room is short and where it is not. */
const [TIGHT, ROOMY] = [60, 140];
/** Text that needs more than this is wrapped. */
const LONGEST_LINE = 3400;
/** A table of no more rows is kept on one sheet. */
const SHORT_ROWS = 36;

/** XML has no control characters. */
export const plain = (text: string): string => text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');

function textOf(cell: StyledCell, column: Column): string {
  const spread = Number.isFinite(cell.margin) ? ` ±${formatNumber(cell.margin!, cell.digits ?? column.digits)}` : '';
  return plain(cellText(cell, column) + spread);
}

/** What text takes in bold Arial, whose digits are 0.556 of its size. */
function lengthOf(text: string, size: number): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return 10 * size * (0.58 * text.length + 0.16 * count(/[A-Zmw]/g) - 0.29 * count(/[ ,./il]/g));
}

/** Figures keep the room that they need. What is short is taken from text, which can wrap. */
function layOut(columns: Column[], texts: string[][]): { widths: number[]; padding: number } {
  const longest = (all: string[], size: number): number =>
    all.reduce((most, text) => Math.max(most, lengthOf(text, size)), 0);
  const needs = columns.map(({ heading, unit = '' }, at) => {
    const cells = texts.map((row) => row[at]);
    const least = Math.max(
      longest([...heading.split(' '), unit], HEADING_SIZE),
      longest(
        cells.flatMap((text) => text.split(/ (?![±(])/)),
        CELL_SIZE,
      ),
    );
    return { least, wanted: Math.max(least, Math.min(LONGEST_LINE, longest(cells, CELL_SIZE))) };
  });
  const [least, wanted] = (['least', 'wanted'] as const).map((name) =>
    needs.reduce((sum, need) => sum + need[name], 0),
  );
  const padding = wanted + ROOMY * columns.length > TEXT_WIDTH ? TIGHT : ROOMY;
  const room = TEXT_WIDTH - padding * columns.length;
  const share = wanted > room ? Math.max(0, (room - least) / (wanted - least)) || 0 : 1;
  const scale = Math.min(2, room / (least + share * (wanted - least)));
  return {
    padding,
    widths: needs.map((need) => Math.floor(padding + scale * (need.least + share * (need.wanted - need.least)))),
  };
}

/** Its heading rows repeat on each sheet. */
export function wordTable({ columns, rows }: Table): WordTable {
  const body = rows.map(cellsOf);
  const shown = body.map((cells, place) => {
    const repeated = repeatedKeys(columns, cells, body[place - 1]);
    return columns.map((_, at): StyledCell => (at >= repeated && cells[at]) || { value: undefined });
  });
  const texts = shown.map((cells) => cells.map((cell, at) => textOf(cell, columns[at])));
  const { widths, padding } = layOut(columns, texts);
  const groups = groupsOf(columns);
  const starts = new Set(groups.map(({ first }) => first));
  const isNumber = figureColumns(columns, body);
  const cellAt = (at: number, children: Paragraph[], fill?: string, more?: Partial<ITableCellOptions>): TableCell =>
    new TableCell({
      children,
      width: { size: widths.slice(at, at + (more?.columnSpan ?? 1)).reduce((sum, width) => sum + width), type: 'dxa' },
      ...(fill && { shading: { fill, type: 'clear' } }),
      ...(at > 0 && starts.has(at) && { borders: { left: RULE } }),
      ...more,
    });
  const line = (run: TextRun, style: string, keepNext: boolean): Paragraph =>
    new Paragraph({ style, children: [run], ...(keepNext && { keepNext }) });
  const styleAt = (at: number): string => (isNumber[at] ? 'TableNumber' : 'TableText');

  const above = groups.map(({ name = '', first, count }) =>
    cellAt(first, [line(new TextRun({ text: plain(name), bold: true }), 'TableCentre', true)], HEAD_FILL, {
      columnSpan: count,
    }),
  );
  const head = columns.map(({ heading, unit }, at) => {
    const runs = [
      new TextRun({ text: plain(heading), bold: true, size: HEADING_SIZE }),
      ...(unit ? [new TextRun({ text: unit, size: HEADING_SIZE })] : []),
    ];
    return cellAt(
      at,
      runs.map((run) => line(run, styleAt(at), true)),
      HEAD_FILL,
      { verticalAlign: 'bottom' },
    );
  });
  const lines = shown.map((cells, place) => {
    const isTotal = 'total' in rows[place];
    const children = cells.map(({ tone, colour, isMarked }, at) => {
      const ink = isMarked
        ? TONES.bad
        : colour
          ? inkOn(colour) === '#fff'
            ? '#ffffff'
            : '#111111'
          : tone && TONES[tone];
      const run = new TextRun({
        text: texts[place][at],
        ...((isTotal || tone || isMarked) && { bold: true }),
        ...(isMarked && { underline: {} }),
        ...(ink && { color: ink.slice(1) }),
      });
      const fill = isMarked ? MARKED_FILL : (colour?.slice(1) ?? (isTotal ? TOTAL_FILL : undefined));
      return cellAt(at, [line(run, styleAt(at), rows.length <= SHORT_ROWS && place < rows.length - 1)], fill);
    });
    return new TableRow({ children, cantSplit: true });
  });
  return new WordTable({
    layout: 'fixed',
    columnWidths: widths,
    width: { size: widths.reduce((sum, width) => sum + width), type: 'dxa' },
    margins: { left: padding / 2, right: padding / 2, top: 10, bottom: 10 },
    borders: {
      top: RULE,
      bottom: RULE,
      left: NO_RULE,
      right: NO_RULE,
      insideHorizontal: FINE_RULE,
      insideVertical: NO_RULE,
    },
    rows: [...(groups.length > 0 ? [above] : []), head]
      .map((children) => new TableRow({ children, tableHeader: true, cantSplit: true }))
      .concat(lines),
  });
}

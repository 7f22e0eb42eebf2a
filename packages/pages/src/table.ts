import { inkOn } from './colours.js';
import { html, type Html } from './html.js';
import { formatNumber } from './numbers.js';

export interface Column {
  heading: string;
  /** That of its numbers, such as `ft`, `mph` or `pc/mi/ln`. A page in metric units converts them by it. */
  unit?: string;
  /** Decimals on the page; 0 by default. A workbook has them all. */
  digits?: number;
  /** Shows a plus sign, for a difference. */
  signed?: boolean;
  /** It names the row, and on the page is not repeated from the row above. */
  isKey?: boolean;
  /** For a first column of long keys: on the page, each is a line above its rows. */
  isHeading?: boolean;
  /** A heading above it, which it shares with its neighbours of the same group. */
  group?: string;
  /** It is set to the right, as numbers are, even if it has only text. */
  isFigure?: boolean;
}

export interface StyledCell {
  value: string | number | undefined;
  /** Half the 95% confidence interval. In a workbook it has a column of its own. */
  margin?: number;
  /** The true value may be more: it is printed after ≥. A workbook says so in a column after the others. */
  isLeast?: boolean;
  /** In place of the column's. */
  digits?: number;
  /** In place of the column's, and not shown. Text that ends in it, such as `Speed, mph`, ends in the page's own. */
  unit?: string;
  tone?: 'good' | 'bad';
  /** Puts the value on a patch of this `#rrggbb` colour. */
  colour?: string;
  /** It crosses a threshold, and stands out even in black and white. A workbook lists a row's in a last column. */
  isMarked?: boolean;
}

export type Cell = StyledCell | StyledCell['value'];

export interface Table {
  title: string;
  note?: string;
  columns: Column[];
  /** A `total` row is in bold. */
  rows: (Cell[] | { total: Cell[] })[];
  /** Its name in a workbook, if that is not its title. Excel allows 31 characters. */
  sheet?: string;
  /** For what is too long for the page, or is an extract of another table. */
  only?: 'page' | 'workbook';
}

export function cellsOf(row: Table['rows'][number]): StyledCell[] {
  return ('total' in row ? row.total : row).map((cell) => (typeof cell === 'object' ? cell : { value: cell }));
}

/** Shorter text is kept on one line. */
const WRAPPED_LENGTH = 24;

/** Without its margin. */
export function cellText({ value, digits, isLeast }: StyledCell, column: Column): string {
  return typeof value === 'number'
    ? (isLeast ? '≥' : '') + formatNumber(value, digits ?? column.digits, column)
    : (value ?? '');
}

export const figureColumns = (columns: Column[], body: StyledCell[][]): boolean[] =>
  columns.map(({ isFigure }, at) => isFigure ?? body.some((cells) => typeof cells[at]?.value === 'number'));

/** How many of a row's first cells are keys that the row above has too. */
export const repeatedKeys = (columns: Column[], cells: StyledCell[], above?: StyledCell[]): number =>
  columns.findIndex(({ isKey }, at) => !isKey || cells[at]?.value !== above?.[at]?.value);

/** The runs of columns that share a group, or have none. It is empty if no column has one. */
export function groupsOf(columns: Column[]): { name?: string; first: number; count: number }[] {
  if (columns.every(({ group }) => group === undefined)) return [];
  const firsts = [...columns.keys()].filter((at) => at === 0 || columns[at].group !== columns[at - 1].group);
  return firsts.map((first, place) => ({
    name: columns[first].group,
    first,
    count: (firsts[place + 1] ?? columns.length) - first,
  }));
}

function cellHtml(cell: StyledCell, column: Column, isNumber: boolean, edge: string): Html {
  const { margin = NaN, digits = column.digits, tone, colour, isMarked } = cell;
  const text = cellText(cell, column);
  const shown = colour ? html`<b class="patch" style="background:${colour};color:${inkOn(colour)}">${text}</b>` : text;
  const spread = Number.isFinite(margin) && html` <small>±${formatNumber(margin, digits)}</small>`;
  const kind = isNumber ? 'number' : text.length < WRAPPED_LENGTH ? 'word' : 'text';
  return html`<td class="${kind}${tone && ` ${tone}`}${isMarked && ' marked'}${edge}">${shown}${spread}</td>`;
}

export function tableHtml({ title, note, columns, rows }: Table): Html {
  const body = rows.map(cellsOf);
  const isNumber = figureColumns(columns, body);
  const first = columns[0].isHeading ? 1 : 0;
  const spanning = groupsOf(columns.slice(first));
  const edgeAt = (column: number): string =>
    column > first && spanning.some((group) => group.first === column - first) ? ' edge' : '';
  const above = spanning.map(
    ({ name, count, first: at }) => html`<th class="group${edgeAt(at + first)}" colspan="${count}">${name}</th>`,
  );
  const head = columns
    .map(
      ({ heading, unit }, column) =>
        html`<th class="${isNumber[column] ? 'number' : 'text'}${edgeAt(column)}">
          ${heading}${unit && html`<small>${unit}</small>`}
        </th>`,
    )
    .slice(first);

  // Rows with the same first key form a group, which a printer keeps on one sheet if it can.
  const groups: Html[][] = [];
  for (const [place, cells] of body.entries()) {
    const repeated = repeatedKeys(columns, cells, body[place - 1]);
    if (place === 0 || (columns[0].isKey && repeated === 0)) {
      groups.push(
        first
          ? [
              html`<tr class="heading">
                <td colspan="${head.length}">${cells[0].value}</td>
              </tr>`,
            ]
          : [],
      );
    }
    const shown = columns.map((column, at) =>
      cellHtml((at >= repeated && cells[at]) || { value: undefined }, column, isNumber[at], edgeAt(at)),
    );
    groups[groups.length - 1].push(
      html`<tr${'total' in rows[place] && html` class="total"`}>${shown.slice(first)}</tr>`,
    );
  }
  return html`<div class="table${rows.length <= 12 && ' short'}">
    <h3>${title}</h3>
    ${note && html`<p class="note">${note}</p>`}
    <table>
      <thead>
        ${
          above.length > 0 &&
          html`<tr>
            ${above}
          </tr>`
        }
        <tr>
          ${head}
        </tr>
      </thead>
      ${groups.map((group) => html`<tbody${group.length <= 20 && html` class="short"`}>${group}</tbody>`)}
    </table>
  </div>`;
}

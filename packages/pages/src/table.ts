import { inkOn } from './colours.js';
import { html, type Html } from './html.js';
import { formatNumber } from './numbers.js';

export interface Column {
  heading: string;
  unit?: string;
  /** Decimals on the page; 0 by default. A workbook has them all. */
  digits?: number;
  /** Shows a plus sign, for a difference. */
  signed?: boolean;
  /** It names the row, and on the page is not repeated from the row above. */
  isKey?: boolean;
  /** For a first column of long keys: on the page, each is a line above its rows. */
  isHeading?: boolean;
}

export interface StyledCell {
  value: string | number | undefined;
  /** Half the 95% confidence interval. In a workbook it has a column of its own. */
  margin?: number;
  /** The true value may be more: it is printed after ≥. A workbook says so in a column after the others. */
  isLeast?: boolean;
  /** In place of the column's. */
  digits?: number;
  tone?: 'good' | 'bad';
  /** Puts the value on a patch of this `#rrggbb` colour. */
  colour?: string;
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

function cellHtml(cell: StyledCell, column: Column, isNumber: boolean): Html {
  const { value, margin = NaN, digits = column.digits, tone, colour } = cell;
  const sign = cell.isLeast ? '≥' : '';
  const text = typeof value === 'number' ? sign + formatNumber(value, digits, column) : (value ?? '');
  const shown = colour ? html`<b class="patch" style="background:${colour};color:${inkOn(colour)}">${text}</b>` : text;
  const spread = Number.isFinite(margin) && html` <small>±${formatNumber(margin, digits)}</small>`;
  const kind = isNumber ? 'number' : text.length < WRAPPED_LENGTH ? 'word' : 'text';
  return html`<td class="${kind}${tone && ` ${tone}`}">${shown}${spread}</td>`;
}

export function tableHtml({ title, note, columns, rows }: Table): Html {
  const body = rows.map(cellsOf);
  const isNumber = columns.map((_, column) => body.some((cells) => typeof cells[column]?.value === 'number'));
  const first = columns[0].isHeading ? 1 : 0;
  const head = columns
    .map(
      ({ heading, unit }, column) =>
        html`<th class="${isNumber[column] ? 'number' : 'text'}">
          ${heading}${unit && html`<small>${unit}</small>`}
        </th>`,
    )
    .slice(first);

  // Rows with the same first key form a group, which a printer keeps on one sheet if it can.
  const groups: Html[][] = [];
  for (const [place, cells] of body.entries()) {
    const repeated = columns.findIndex(({ isKey }, at) => !isKey || cells[at]?.value !== body[place - 1]?.[at]?.value);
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
      cellHtml((at >= repeated && cells[at]) || { value: undefined }, column, isNumber[at]),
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
        <tr>
          ${head}
        </tr>
      </thead>
      ${groups.map((group) => html`<tbody${group.length <= 20 && html` class="short"`}>${group}</tbody>`)}
    </table>
  </div>`;
}

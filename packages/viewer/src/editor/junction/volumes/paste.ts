// Cells from a spreadsheet as volumes. Headings say where they go, and without any they fill the grid from the cell in focus.
import { approachIn, cheapestPairing, DIRECTIONS, movementNamed, turnNamed, wordsOf } from '@corsim/import/internal';
import type { TurnName } from '@corsim/scenario';
import { counted, groupBy, turnDegrees } from '@corsim/scenario/internal';
import { readQuantity } from '../../fields/quantity.js';
import { Refusal } from '../../working/outcome.js';
import type { Column } from './columns.js';
import { MOST_VOLUME, type Typed } from './type-volumes.js';

export interface Grid {
  columns: Column[];
  periods: number;
}

export interface Place {
  period: number;
  column: number;
}

type Table = string[][];

/** A pasted cell, and the movement that it is for. `column` is absent if the junction has no such approach or turn. */
interface Cell {
  text: string;
  period: number;
  label: string;
  column: Column | undefined;
}

interface Named {
  direction: string;
  turn: TurnName;
}

const MOST_NAMED = 4;
/** Of an approach from the direction that a sheet gives it. Any further, and it is taken for a leg that is not there. */
const MOST_DEGREES_OFF = 65;

function tableOf(text: string): Table {
  const lines = text.replace(/(\r?\n)+$/, '').split(/\r\n?|\n/);
  const isGrouped = lines.every((line) => /^\s*\d{1,2},\d{3}\s*$|^[^,]*$/.test(line));
  const separator = text.includes('\t') ? '\t' : text.includes(';') ? ';' : isGrouped ? /\s+/ : ',';
  const rows = lines.map((line) => (separator instanceof RegExp ? line.trim() : line).split(separator));
  return rows.map((row) => row.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')));
}

function transposed(table: Table): Table {
  const width = table.reduce((most, { length }) => Math.max(most, length), 0);
  return Array.from({ length: width }, (_, place) => table.map((row) => row[place] ?? ''));
}

/**
 * The label of the approach that a sheet's direction means. A sheet may call a skewed junction's legs by the points of
 * the compass or by the diagonals, so those of the other sort go to the nearest, and no two to one.
 */
function boundFor({ columns }: Grid, direction: string): string | undefined {
  const headings = new Map(columns.map(({ bound, heading }) => [bound, heading]));
  const labelOf = (name: string): string => (name.endsWith('B') ? name : `${name}B`);
  if (headings.has(labelOf(direction))) return labelOf(direction);
  const sort = DIRECTIONS.filter((each) => each.endsWith('B') === direction.endsWith('B'));
  const lacking = sort.filter((each) => !headings.has(labelOf(each)));
  const free = [...headings].filter(([bound]) => !sort.map(labelOf).includes(bound));
  const costs = lacking.map((each) => [
    ...free.map(([, heading]) => {
      const radians = ((45 * DIRECTIONS.indexOf(each) - (heading ?? NaN)) * Math.PI) / 180;
      const off = (Math.acos(Math.cos(radians)) * 180) / Math.PI;
      return off <= MOST_DEGREES_OFF ? off : Infinity;
    }),
    180,
  ]);
  const { chosen, margin } = cheapestPairing(costs);
  // A diagonal lies as near to one leg of a square junction as to the next.
  return margin < 1 ? undefined : free[chosen[lacking.findIndex((each) => each === direction)]]?.[0];
}

function cellFor(grid: Grid, { direction, turn }: Named, label: string): Pick<Cell, 'label' | 'column'> {
  const meant = boundFor(grid, direction);
  const own = grid.columns.filter(({ bound }) => bound === meant);
  const column = own.find((each) => turnDegrees(each.link, each.turn) === turnDegrees({}, turn));
  return { label: column?.label ?? label, column };
}

const isTotal = (row: string[]): boolean => row.some((cell) => /^(grand )?(total|sum)s?\b|^phf\b/i.test(cell));

/** A heading for each column, such as `NBL`, or `Northbound` over `Left`, `Thru` and `Right`. A row below is a period. */
function underHeadings(grid: Grid, table: Table, first: number): Cell[] | undefined {
  for (const [at, row] of table.slice(0, 10).entries()) {
    let direction: string | undefined;
    const headings = row.map((text, place) => {
      const above = table[at - 1]?.[place];
      if (above) direction = approachIn(wordsOf(above))?.direction;
      const own = grid.columns.find(({ label }) => label === text);
      const turn = turnNamed(wordsOf(text))?.turn;
      const named = movementNamed(wordsOf(text)) ?? (direction && turn ? { direction, turn } : undefined);
      return own
        ? { label: text, column: own }
        : named && cellFor(grid, named, named.direction === direction ? `${direction} ${text}` : text);
    });
    const rows = table.slice(at + 1).filter((each) => !isTotal(each) && each.some(Boolean));
    const isHeading = (text = ''): boolean =>
      movementNamed(wordsOf(text)) !== undefined || grid.columns.some(({ label }) => label === text);
    if (!headings.some(Boolean) || rows.length === 0) continue;
    if (rows.some((each) => headings.some((heading, place) => heading && isHeading(each[place])))) return undefined;
    // A whole table of periods starts at the first, wherever it is dropped.
    const from = rows.length === grid.periods ? 0 : first;
    return rows.flatMap((each, down) =>
      headings.flatMap((heading, place) =>
        heading ? { ...heading, text: each[place] ?? '', period: from + down } : [],
      ),
    );
  }
  return undefined;
}

/** A row for each approach, named in its first cell, with its turns under headings or else left, through and right. */
function besideApproaches(grid: Grid, table: Table, period: number): Cell[] | undefined {
  const rows = table.flatMap(([name, ...texts]) => {
    const direction = approachIn(wordsOf(name))?.direction;
    return direction && !texts.some((text) => approachIn(wordsOf(text))) ? { direction, texts } : [];
  });
  const headings = table[0].slice(1).map((text) => turnNamed(wordsOf(text))?.turn);
  const turns: (TurnName | undefined)[] = headings.some(Boolean) ? headings : ['left', 'through', 'right'];
  if (rows.length === 0 || rows.some(({ texts }) => texts.length !== turns.length)) return undefined;
  return rows.flatMap(({ direction, texts }) =>
    turns.flatMap((turn, place) =>
      turn ? { ...cellFor(grid, { direction, turn }, `${direction} ${turn}`), text: texts[place], period } : [],
    ),
  );
}

function byPosition({ columns, periods }: Grid, pasted: Table, at: Place): Cell[] {
  const isTime = ([first]: string[]): boolean => /^\d{1,2}:\d\d|^period \d+$/i.test(first);
  let table = pasted.every(isTime) ? pasted.map((row) => row.slice(1)) : pasted;
  const isLong = table.length > periods - at.period;
  const approaches = [...groupBy(columns.slice(at.column), ({ link }) => link).values()];
  // What cannot run down the periods is one period's volumes, in a column or with a row for each approach.
  if (
    isLong &&
    table.every((row, place) => row.length === 1 || row.length === approaches[place]?.length) &&
    table.length > periods
  )
    table = [table.flat()];
  const width = table.reduce((most, { length }) => Math.max(most, length), 0);
  if (at.column + width > columns.length) {
    const room = `${counted(columns.length - at.column, 'column')} from ${columns[at.column].label} on`;
    throw new Refusal(
      `Nothing was pasted: there are ${width} volumes in a row, and ${room}. Copy the headings too, such as NBL, or start further left.`,
    );
  }
  return table.flatMap((row, down) =>
    row.map((text, place) => ({
      text,
      period: at.period + down,
      label: columns[at.column + place].label,
      column: columns[at.column + place],
    })),
  );
}

/** What a cell's text means, or why it cannot be used. A blank or a dash is no traffic. */
export function readVolume(text: string): { value: number } | { refusal: string } {
  if (/^\s*[-–—]?\s*$/.test(text)) return { value: 0 };
  const reading = readQuantity(text, { unit: 'veh/h', min: 0, max: MOST_VOLUME }, 'us');
  return 'value' in reading ? { value: Math.round(reading.value) } : reading;
}

/** It refuses the whole paste if any cell of it cannot be used, and names those cells. */
export function readPaste(text: string, grid: Grid, at: Place): Typed[] {
  const table = tableOf(text);
  const turned = transposed(table);
  const cells =
    underHeadings(grid, table, at.period) ??
    underHeadings(grid, turned, at.period) ??
    besideApproaches(grid, table, at.period) ??
    besideApproaches(grid, turned, at.period) ??
    byPosition(grid, table, at);
  const rows = new Set(cells.map(({ period }) => period));
  if ([...rows].some((period) => period >= grid.periods)) {
    const room = `${counted(grid.periods - at.period, 'period')}${at.period > 0 ? ' from this one on' : ''}`;
    throw new Refusal(
      `Nothing was pasted: there are ${rows.size} rows of volumes, and the case has ${room}. Add periods, or copy fewer rows.`,
    );
  }
  const [faults, typed, seen]: [string[], Typed[], Set<string>] = [[], [], new Set()];
  for (const { text: own, period, label, column } of cells) {
    const name = grid.periods > 1 ? `${label} in period ${period + 1}` : label;
    const reading = readVolume(own);
    if ('refusal' in reading) faults.push(`${name} is “${own.slice(0, 20)}”. ${reading.refusal}`);
    else if (column?.exists && seen.size === seen.add(name).size) faults.push(`${name} is given twice.`);
    else if (column?.exists) typed.push({ period, link: column.link, turn: column.turn, volume: reading.value });
    else if (reading.value > 0) faults.push(`${name} is ${reading.value}, but this junction has no such movement.`);
  }
  const more =
    faults.length > MOST_NAMED ? ` ${counted(faults.length - MOST_NAMED, 'more cell')} cannot be used either.` : '';
  if (faults.length > 0) throw new Refusal(`Nothing was pasted. ${faults.slice(0, MOST_NAMED).join(' ')}${more}`);
  if (typed.length === 0)
    throw new Refusal('Nothing was pasted: there is no volume for any movement of this junction.');
  return typed;
}

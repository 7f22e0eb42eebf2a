import type { TurnName } from '@corsim/scenario';
import { sum } from '../lists.js';
import { cellOf, mostOf, NumberReader, refuse, textOf } from './cell-reader.js';
import type { Line } from './cells.js';
import { columnLetters, readDuration } from '@corsim/import/internal';
import { unitOf, type Column, type Columns, type Unit } from './columns.js';
import {
  FIELD_MEASURES,
  isQueue,
  MEASURE_COLUMNS,
  type FieldMeasure,
  type FieldRow,
  type Remarks,
} from './field-data.js';
import { SpanReader } from './span-reader.js';
import type { Table } from './tables.js';
import { turnNamed } from './turns.js';

/** A row as the file has it, which may be one class or lane of a place's traffic, or its U-turns. */
export interface Observation extends Omit<FieldRow, 'movement'> {
  turn?: TurnName;
  class?: string;
  lane?: string;
}

export const WHOLE = /^(all( (vehicles|classes|lanes))?|total|sum|link|approach)$/i;

const WITH_UNIT = /^(.*\d) ?([a-z][a-z/.]*)$/i;

/** A cell's own unit comes before its column's. */
function unitIn(column: Column, text: string): Unit | undefined {
  const [, , suffix] = WITH_UNIT.exec(text) ?? [];
  return suffix ? unitOf(column.name, suffix) : (column.unit ?? 1);
}

/** Turns the rows under one set of headings into values. */
export class RowReader {
  private readonly columns: Columns;
  private readonly numbers: NumberReader;
  private readonly spans: SpanReader;

  /** @throws FieldDataError */
  constructor(
    private readonly table: Table,
    private readonly remarks: Remarks,
  ) {
    this.columns = table.columns;
    this.numbers = new NumberReader(table.columns, table.lines);
    this.spans = new SpanReader(table, this.numbers, remarks);
  }

  /**
   * The row's own values, and then one observation for each turn that has a column.
   *
   * @throws FieldDataError
   */
  read(line: Line): Observation[] {
    const { columns } = this;
    const [upNode, downNode] = [columns.upNode, columns.downNode].map((column) => this.node(line, column as Column));
    const span = this.spans.read(line);
    const seconds = span.endSeconds - span.startSeconds;
    const values = this.measures(line, seconds);
    const day = textOf(line, columns.day)?.replace(/[ T]0?0:00(:00)?$/, '') ?? span.day ?? this.table.days.get(line);
    const [name, kind, lane] = [columns.name, columns.class, columns.lane].map((column) => textOf(line, column));
    const where = { place: line.place, upNode, downNode, ...span, day, via: this.via(line), name, class: kind, lane };
    const turns = columns.turns.flatMap((column) => {
      const count = this.measure(line, column, seconds);
      const place = `${line.place}, column ${columnLetters(column.index)}`;
      return count === undefined ? [] : [{ ...where, place, turn: column.turn, volume: count }];
    });
    const own = { ...where, turn: this.turn(line), ...values };
    if (turns.length === 0) return [own];
    const hasOwn = FIELD_MEASURES.some((measure) => own[measure] !== undefined);
    return [...(hasOwn ? [own] : []), ...(this.areCounts(turns, own) ? turns : [])];
  }

  /** Beside a total that they do not add up to, the turns may be percentages. */
  private areCounts(turns: readonly { volume: number }[], { volume, place }: Observation): boolean {
    const total = sum(turns.map((turn) => turn.volume));
    if (volume === undefined || Math.abs(total - volume) < 1) return true;
    const areCounts = total < volume && Math.abs(total - 100) > 1 && total > 1.01;
    const outcome = areCounts ? 'Both are used.' : 'They may be shares, so only the total is used.';
    this.remarks.add(place, `the turns do not add up to the total. ${outcome}`);
    return areCounts;
  }

  private node(line: Line, column: Column): number {
    if (cellOf(line, column) === '')
      refuse(line, column, 'but every row needs it. Unmerge the cells, and fill it down.');
    const node = this.numbers.read(line, column);
    if (Number.isInteger(node) && node >= 1 && node <= mostOf(column)) return node;
    return refuse(line, column, 'but must be the number of a node.');
  }

  private measures(line: Line, spanSeconds: number): Partial<Record<FieldMeasure, number>> {
    return Object.fromEntries(
      MEASURE_COLUMNS.flatMap((name) => {
        const column = this.columns[name];
        const value = this.measure(line, column, spanSeconds);
        if (!column || value === undefined) return [];
        return [[unitIn(column, String(cellOf(line, column))) === 'queued' ? `${name}Vehicles` : name, value]];
      }),
    );
  }

  private measure(line: Line, column: Column | undefined, spanSeconds: number): number | undefined {
    if (!column || cellOf(line, column) === '') return undefined;
    const text = textOf(line, column);
    const value = text === undefined ? undefined : this.value(line, column, text, spanSeconds);
    if (
      value !== undefined &&
      (value > 0 || column.name === 'volume' || column.name === 'delay' || isQueue(column.name))
    )
      return value;
    this.remarks.add(line.place, `a ${column.name} of "${cellOf(line, column)}" is taken as not measured.`);
    return undefined;
  }

  private value(line: Line, column: Column, text: string, spanSeconds: number): number {
    const duration = column.name === 'travelTime' || column.name === 'delay' ? readDuration(text) : undefined;
    const [, digits] = WITH_UNIT.exec(text) ?? [];
    const unit = unitIn(column, text);
    const factor = unit === 'perHour' ? spanSeconds / 3600 : unit === 'queued' ? 1 : (unit ?? NaN);
    const value = duration ?? this.numbers.read(line, column, digits) * factor;
    if (Number.isNaN(value)) refuse(line, column, 'which is not a number. Leave the cell blank if there is no value.');
    if (value < 0) refuse(line, column, 'but cannot be negative. Leave the cell blank if there is no value.');
    if (value <= mostOf(column)) return value;
    const hint = duration === undefined ? '' : ' Excel takes 2:30 for hours and minutes: write 0:02:30, or seconds.';
    return refuse(line, column, `but cannot be above ${mostOf(column)}.${hint}`);
  }

  private turn(line: Line): TurnName | undefined {
    const column = this.columns.movement;
    const text = textOf(line, column);
    if (!column || text === undefined || WHOLE.test(text)) return undefined;
    return (
      turnNamed(text.toLowerCase().replace(/[\s._-]/g, '')) ??
      refuse(
        line,
        column,
        'but must be left, through, right or diagonal, a U-turn, a hard left or right, or blank for the whole link.',
      )
    );
  }

  private via(line: Line): number[] | undefined {
    const column = this.columns.via;
    const nodes = textOf(line, column)?.split(/[\s,;>-]+/);
    if (column && nodes?.some((node) => !/^\d{1,16}$/.test(node)))
      refuse(line, column, 'but must be node numbers, as in 2 3 14.');
    return nodes?.map(Number);
  }
}

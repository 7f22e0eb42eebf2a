import { type Place, subjectOf } from '@corsim/scenario/internal/formats';
import { columnsOf, type Field, type Layout } from './field.js';
import { CALIBRATION_RECORDS } from './table/calibration.js';
import { CONTROL_RECORDS } from './table/control.js';
import { EXTENSION_RECORDS } from './table/extensions.js';
import { FREEWAY_RECORDS } from './table/freeways.js';
import { GLOBAL_RECORDS } from './table/global.js';
import { RUN_RECORDS } from './table/run.js';
import { STREET_RECORDS } from './table/streets.js';

/** The one description of every record. Reading, writing, range checks, types and the manual all come from it. */
export const RECORD_TABLE = {
  ...RUN_RECORDS,
  ...STREET_RECORDS,
  ...CONTROL_RECORDS,
  ...FREEWAY_RECORDS,
  ...CALIBRATION_RECORDS,
  ...GLOBAL_RECORDS,
  ...EXTENSION_RECORDS,
};

/** A record's type number, or `37B` or `37C` for the other two layouts of record 37. */
export type RecordKind = keyof typeof RECORD_TABLE;

type FieldsOf<Kind extends RecordKind> = (typeof RECORD_TABLE)[Kind]['fields'];

/** The fields of a record by name, in whole units (seconds, not tenths), with a blank read as its default. */
export type RecordValues<Kind extends RecordKind> = {
  -readonly [Name in keyof FieldsOf<Kind>]: FieldsOf<Kind>[Name] extends Field<infer Value> ? Value : never;
};

/** A line of a file: a record, a comment or part of the trailer. */
export interface TrfLine {
  /** Without its ending. */
  text: string;
  /** Empty on a last line that has none. */
  ending: string;
}

interface RecordOf<Kind extends RecordKind> extends TrfLine {
  kind: Kind;
  /** The number in columns 78-80. */
  type: number;
  /** From 1. */
  line: number;
  /** Change them with `updateRecord`. */
  values: Readonly<RecordValues<Kind>>;
}

/** Comparing `kind` narrows the type of `values`. */
export type TrfRecord<Kind extends RecordKind = RecordKind> = { [Each in Kind]: RecordOf<Each> }[Kind];

export const layoutOf = (kind: RecordKind): Layout => RECORD_TABLE[kind];

export const isRecordType = (type: number): type is number & RecordKind => type in RECORD_TABLE;

export const typeOf = (kind: RecordKind): number => (typeof kind === 'number' ? kind : 37);

/** The place of a record, or of one field. Without an index, a repeated field is taken whole. */
export function placeOf(record: TrfRecord, name?: string, index?: number): Place {
  const field: Field | undefined = name === undefined ? undefined : layoutOf(record.kind).fields[name];
  const place: Place = { line: record.line, recordType: record.type, ...subjectOf(record.values) };
  if (!field) return place;
  const last = field.starts.length - 1;
  place.columns =
    index === undefined ? [field.starts[0], columnsOf(field, last)[1]] : columnsOf(field, Math.min(index, last));
  return place;
}

import { cardOf } from '../records/card.js';
import { columnsOf } from '../records/field.js';
import { layoutOf, type TrfRecord } from '../records/record.js';
import type { TrfFile } from '../records/trf-file.js';
import { LineChanges, withPeriodsOf } from './lines.js';
import { type Group, groupsOf } from './outline.js';

/**
 * How much of a file is written anew: the fields that differ, but for blank ones that follow another (`least`), all fields
 * that differ (`fields`), or all the records of each link and node that differs (`records`).
 */
export type Extent = 'least' | 'fields' | 'records';

/** By record type, the fields that take their value from another while they are blank. */
const FOLLOWING_FIELDS: Readonly<Record<number, readonly string[] | undefined>> = {
  19: ['auxiliaryLength'],
  20: ['belowMph', 'hovSignDistance'],
  33: ['end'],
};

/** One repetition of one field of a record. */
interface Cell {
  record: TrfRecord;
  name: string;
  slot: number;
}

const valueOf = ({ record, name, slot }: Cell): unknown =>
  [(record.values as Record<string, unknown>)[name]].flat()[slot];

const follows = (cell: Cell): boolean =>
  !valueOf(cell) && (FOLLOWING_FIELDS[cell.record.type]?.includes(cell.name) ?? false);

function cellsOf(record: TrfRecord): Cell[] {
  return Object.entries(layoutOf(record.kind).fields).flatMap(([name, { starts }]) =>
    starts.map((_, slot) => ({ record, name, slot })),
  );
}

/** The cell among the file's `own` records that holds what `cell` does. They may have their repetitions in another order. */
function counterpartOf(cell: Cell, own: readonly TrfRecord[], place: number): Cell | undefined {
  const { fields } = layoutOf(cell.record.kind);
  const { starts } = fields[cell.name];
  const fellows = Object.keys(fields).filter((name) => fields[name].starts.length === starts.length);
  const likeness = (other: Cell): number =>
    4 * fellows.filter((name) => valueOf({ ...other, name }) === valueOf({ ...cell, name })).length +
    2 * Number(other.slot === cell.slot) +
    Number(other.record === own[place]);
  return own
    .filter(({ kind }) => kind === cell.record.kind)
    .flatMap((record) => starts.map((_, slot) => ({ record, name: cell.name, slot })))
    .filter((other) => valueOf(other) === valueOf(cell))
    .sort((a, b) => likeness(b) - likeness(a))[0];
}

/** Copies the fields that differ, if the file has the old value of each. Says whether it did. */
function copyFields(
  changes: LineChanges,
  own: readonly TrfRecord[],
  before: readonly TrfRecord[],
  after: Group,
  extent: Extent,
): boolean {
  if (before.length !== after.records.length || before.some(({ kind }, place) => kind !== after.records[place].kind))
    return false;
  const copies = before.flatMap((record, place) =>
    cellsOf(record)
      // The order of a file's sections is its own.
      .filter((cell) => cell.name !== 'next' && valueOf(cell) !== valueOf({ ...cell, record: after.records[place] }))
      .filter((cell) => extent !== 'least' || !follows(cell))
      .map((cell) => ({ from: { ...cell, record: after.records[place] }, to: counterpartOf(cell, own, place) })),
  );
  // A later period need not repeat all that the first says of a link.
  const isRepeat = after.period > 0 && own[0]?.kind === 11;
  if (!isRepeat && copies.some(({ to }) => !to)) return false;
  for (const { from, to } of copies) {
    const field = layoutOf(from.record.kind).fields[from.name];
    const [first, last] = columnsOf(field, from.slot);
    if (to) changes.overwrite(to.record, columnsOf(field, to.slot)[0], cardOf(from.record.text).slice(first - 1, last));
  }
  return true;
}

const missingFrom = (records: readonly TrfRecord[], others: readonly TrfRecord[]): TrfRecord[] =>
  records.filter(({ text }) => !others.some((other) => other.text === text));

/** Adds or removes whole records, if that is all that differs. Says whether it did. */
function addOrRemove(
  changes: LineChanges,
  own: readonly TrfRecord[],
  before: readonly TrfRecord[],
  after: Group,
): boolean {
  const [removed, added] = [missingFrom(before, after.records), missingFrom(after.records, before)];
  const isPlain =
    removed.length * added.length === 0 && before.length - removed.length + added.length === after.records.length;
  if (!isPlain || own.length !== before.length) return false;
  for (const record of removed) changes.remove(own[before.indexOf(record)]);
  changes.insert(after, added, own.at(-1));
  return true;
}

function replace(changes: LineChanges, own: readonly TrfRecord[], after: Group): void {
  for (const record of own) changes.remove(record);
  changes.insert(after, after.records, own.at(-1));
}

/**
 * Changes a file as one written from its scenario, `from`, differs from one written from the scenario that is wanted, `to`.
 */
export function patch(given: TrfFile, from: TrfFile, to: TrfFile, extent: Extent): TrfFile {
  const wholly = extent === 'records';
  const file = withPeriodsOf(given, to);
  const [own, before, after] = [file, from, to].map(groupsOf);
  const changes = new LineChanges(file);
  const recordsOf = (groups: Map<string, Group>, key: string): TrfRecord[] => groups.get(key)?.records ?? [];
  const textOf = (groups: Map<string, Group>, key: string): string =>
    recordsOf(groups, key)
      .map(({ text }) => text)
      .join();
  const all = new Map([...before, ...after]);
  const differing = new Set([...all.keys()].filter((key) => textOf(before, key) !== textOf(after, key)));
  const subjects = new Set([...differing].map((key) => all.get(key)!.subject));
  for (const [key, group] of wholly ? new Map([...own, ...all]) : all) {
    if (wholly ? !subjects.has(group.subject) : !differing.has(key)) continue;
    const [mine, old, wanted] = [
      recordsOf(own, key),
      recordsOf(before, key),
      { ...group, records: recordsOf(after, key) },
    ];
    if (wholly || !(copyFields(changes, mine, old, wanted, extent) || addOrRemove(changes, mine, old, wanted)))
      replace(changes, mine, wanted);
  }
  return changes.result();
}
